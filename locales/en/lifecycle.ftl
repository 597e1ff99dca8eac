# Legal limits, the timeline, recurring inspections and plating.

limit-validity = the certificate of { $date } runs until { $until }, but this vessel's may run { $years } years at most ({ $source }). The latest lawful date is { $latest }.
limit-validity-group = Valid for too long
limit-extension = the certificate that expires on { $expiry } is extended to { $until }, but extensions may come to { $months } months in all ({ $source }). The latest lawful date is { $latest }.
limit-extension-group = Extended for too long
limit-provisional = the provisional certificate of { $date } runs until { $until }, but ground ({ $ground }) allows { $months ->
        [one] one month
       *[other] { $months } months
    } at most ({ $source }). The latest lawful date is { $latest }.
limit-provisional-group = Provisional for too long
limit-amendment = the amendment of { $date } runs until { $until }, but an inspection after an alteration ({ $source }) does not lengthen the validity. The latest lawful date is { $latest }.
limit-amendment-group = Amendment beyond the expiry
limit-duplicate = the duplicate of { $date } runs until { $until }, longer than the certificate that it copies. The latest lawful date is { $latest }.
limit-duplicate-group = Duplicate beyond the expiry
problem-force = If the paper really says so, record it with --force.

warning-limit = A record breaks a legal limit, and is used as it stands: { $breach }
warning-inspection-needed = The work of { $date } ({ $part }) is taken to be a major alteration. That needs an inspection before the next voyage ({ $source }), and no amended or renewed certificate is on record since.
warning-lengthened = The vessel was lengthened beyond { $limit } m ({ $date }). It keeps the relief of chapter 32 only on a CCNR recommendation. { $answer ->
        [yes] This result takes it to have one.
        [no] It has none, and so no relief.
       *[unknown] None is on record, so this result gives no relief.
    }
warning-maybe-lengthened = If the work on the hull ({ $date }) lengthened the vessel beyond { $limit } m, it keeps the relief of chapter 32 only on a CCNR recommendation.
warning-type-changed = The type changed from { $before } to { $after } ({ $date }). The inspection body must review which relief the vessel keeps. This result assumes that it keeps all.
warning-work = Work of { $date }: { $caveat }
warning-moved = The certificate of { $date } ({ $to }) replaced one of another kind ({ $from }). CCNR derogations do not carry over (CESNI FAQ 205).{ $count ->
        [0] { "" }
        [one] { " " }One derogation on record is older ({ $articles }): check that it still holds.
       *[other] { " " }{ $count } derogations on record are older ({ $articles }): check that they still hold.
    }

moment-keel = Keel laid
moment-built = Built
# $event is one of choice-issued to choice-withdrawn.
moment-certificate = Certificate: { $event }
moment-certificate-kind = { $kind }: { $event }
moment-ground = ground ({ $ground })
moment-assumed = date assumed
moment-lapse = The certificate lapsed
moment-gap = Gap in the certificate records
moment-work = { $part }: { $action }
moment-installed = Installed: { $kind }{ $label }
moment-removed = Taken off: { $kind }{ $label }
moment-fact = From then on: { $statement }
moment-finding = Finding, { $result }: { $articles }
moment-many-met = { $count } requirements found met
moment-today = The day asked about
moment-next-renewal = Next renewal: { $count ->
        [0] nothing falls due
        [one] 1 requirement falls due
       *[other] { $count } requirements fall due
    }
moment-later-renewal = Projected renewal: { $count ->
        [0] nothing falls due
        [one] 1 requirement falls due
       *[other] { $count } requirements fall due
    }
moment-fixed = Fixed date: { $count ->
        [one] 1 requirement falls due
       *[other] { $count } requirements fall due
    }

interval-years = { $years ->
        [one] every year
       *[other] every { $years } years
    }
interval-months = every { $months } months
interval-renewal = at each renewal
interval-stated = by the date that its maker or issuer gives
upkeep-current = Last done { $last }; next due { $due }.
upkeep-overdue = Overdue: it was due { $due }; last done { $last }.
upkeep-after-work = Overdue: it is due after the work of { $work }.
upkeep-never = Never recorded.
upkeep-never-renewal = Never recorded; next due { $due }.
upkeep-no-end = Last done { $last }; the day it runs out is not on record.
upkeep-capped = The record runs longer than the interval allows.
upkeep-left-out = Never recorded, and so not listed: { $count }. `keelwatch inspection due VESSEL` names them.
upkeep-may-apply = These may concern the vessel too, depending on:

plate-renew = Must be renewed: { $thickness } mm is below the minimum of { $minimum } mm.
plate-sufficient = Sufficient: { $thickness } mm, against a minimum of { $minimum } mm.
plate-undecided = Not known: { $thickness } mm, against a minimum of { $minimum } mm or more. Missing: { $missing }.
warning-plating = Plating is below its minimum thickness and must be renewed: { $plates }.
