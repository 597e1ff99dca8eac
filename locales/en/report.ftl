# Headings and labels of `due`, `explain` and `questions`.

vessel-heading = { $name } ({ $eni }), { $craft }, on { $day }
fleet-heading = { $count ->
        [one] 1 vessel
       *[other] { $count } vessels
    } on { $day }
fleet-legend = Due: by the next renewal. Later: after it. Asks: open questions. +: the additional table for old keels applies too. !: a past lapse. ?: a missing fact could change the tables. Requirements with no relief are not counted here, and must be met in full today.
# The fleet table has room for 7, 7, 4, 6 and 5 characters in these headers.
fleet-tables = Tables
fleet-overdue = Overdue
fleet-due = Due
fleet-later = Later
fleet-asks = Asks
# Before a date: room for 3, 5 and 5 characters. Alone: 16.
fleet-to = to
fleet-provisional = prov.
fleet-expired = EXP.
fleet-withdrawn = WITHDRAWN
fleet-unknown = expiry unknown
certificate-valid = valid until { $day }
certificate-provisional = provisional, until { $day }
certificate-expired = expired on { $day }
certificate-valid-vague = valid until a day in { $expiry }
certificate-maybe-expired = may have expired: valid until a day in { $expiry }
certificate-expired-vague = expired in { $expiry }
certificate-withdrawn = withdrawn
certificate-unknown = expiry not on record
section-next-renewal = Due at the next renewal, { $day }
section-later-renewal = At the renewal projected for { $day }
section-fixed = On { $day }, whatever the renewal
section-due-undated = Due at the next renewal, unless the last one caught it
section-after = At the first renewal after { $day }
section-relief-lost = Relief lost: to be met now
section-status = Status: { $status }
nothing-outstanding = No requirement is outstanding. { $no_relief }
count-status = { $count } { $status }
not-listed = Not listed: { $counts }.
legend-question = (?) A missing fact could change the answer. The soonest one is shown.
unit-depends-on = This depends on: { $facts }.
question-settles = { $count ->
        [0] Bears on no outstanding requirement.
        [one] Bears on 1 outstanding requirement.
       *[other] Bears on { $count } outstanding requirements.
    }
label-certificate = Certificate
label-tables = Tables
label-table = Table
label-status = Status
label-due-on = Due on
label-deadline = Deadline
label-component = Component
label-why = Why
label-units = Units
label-caveats = Caveats
label-warnings = Warnings
label-assumptions = Assumptions
label-questions = Questions
label-top-questions = Questions that settle most (of { $count })
label-article = Article
label-as-of = Records as of
label-timeline = Timeline
label-inspections = Recurring inspections and documents
label-plating = Plating
label-demands = What it demands
label-how-to-check = How to check
label-text-source = Rests on
summary-notice = What a requirement demands and how to check it are model-written summaries, not the law.
summaries-notice = { summary-notice } Those marked † rest on the earlier Rhine regulations, which ES-TRIN may have changed.
