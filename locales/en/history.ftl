# A vessel's earlier values, how a later sheet was read, and the other reading beside a guess.

assumed-renewal = A later sheet gave the expiry { $until }. That is read as a renewal about { $date }, which may lie anywhere from { $first } to { $last }.
assumed-extension = A later sheet gave the expiry { $until }, at most a year after the one before. That is read as an extension without inspection.
warning-overlong-extension = A later expiry was read as an extension, but: { $breach } If the certificate was renewed, record the day of that renewal.
warning-expiry-unused = The vessel's record gives the expiry { $expiry }, but no renewal so far can have run that long. The earlier expiry still counts. Check the date, or record the day of the renewal.
warning-zone-unknown = The records do not say whether the certificate is for the Rhine (zone R), and that decides the tables. If it is { $other ->
        [rhine] certified
       *[outside] not certified
    } for the Rhine: { $counts }.
warning-first-certificate-late = The first certificate on record ({ $first }) is { $years } years younger than the vessel. It may be the date on today's paper, and not of the very first one. With a first certificate in { $built }: { $counts }.
warning-no-manifest-danger = Look at item 52 of the certificate. Outside zone R, a craft of this type that was inspected by { $day } may keep any shortcoming listed there as no manifest danger, until the part is replaced or altered ({ $source }).
warning-tolerated-too-late = The shortcoming against Article { $requirement } is tolerated as no manifest danger. That is open only to craft inspected by { $day } ({ $source }), and this one was first certified later. Ask the inspection body.
lapse-policy = Dutch policy since { $policy } withdraws all relief after any lapse, and Article 32.01 asks for a valid certificate.
lapse-article = Article 32.01 asks for a valid certificate, so that a lapse may cost all relief.
lapse-between-sheets = The certificate seems to have lapsed after { $from }: a sheet imported on { $to } still gave that expiry. If it was renewed in time, record the day.
warning-lapse-forgiven = { $what } Dutch policy forgives such a lapse ({ $source }), so the relief stays on the strict reading too.
regime-none-in-full = It must meet the standard in full.
regime-none-short-list = Only the short list of requirements in Article { $source } concerns it.
regime-none-tolerated = It must meet the standard, except for the shortcomings that item 52 of its certificate lists.
regime-assumed = This rests on an assumption: { $reason }
step-relief-lengthened = Lengthened without a CCNR recommendation, the vessel has no relief under chapter 32: the requirement holds already.
step-exemption-ran-out = That ran out on { $until }. From the next day it counts as a finding "not met", until a later finding or inspection.
step-caught-about = The last renewal is not on record, but came after { $deadline } in any case, about { $day }. It fell due then.
decision-guess-not-overdue = Decision: a guess is never overdue. It may apply already, but some answer to an open question would say otherwise, so it is shown as due.
count-overdue = { $count } overdue
count-relief-lost = { $count } with relief lost
count-due-and-later = { $due } due, { $later } later
label-outstanding = Outstanding
alternative = { $counts } if { $condition }
if-zone-r = it is certified for the Rhine
if-not-zone-r = it is not certified for the Rhine
if-first-certificate = it was first certified in { $year }
if-under-construction = it was being built or converted on { $day }
if-not-under-construction = it was not being built or converted on { $day }
if-recommended = a CCNR recommendation covers the lengthening
nothing-on-this-reading = On this reading no deadline lies ahead, but it rests on an open question. { $no_relief }
count-no-relief = { $count ->
        [0] No row of the tables is without relief.
        [one] One requirement has no relief, and must be met in full today.
       *[other] { $count } requirements have no relief, and must be met in full today.
    }
no-tables-no-relief = No table gives this vessel more time: whatever concerns it must be met today.
section-shortcoming = Overdue: known shortcomings
section-unconfirmed = Applies now, not yet confirmed
section-may-apply = Due: may apply already, depending on an open question
fleet-lost = Lost
fleet-legend-lost = Lost: requirements that have lost their relief, and must be met now.
fleet-legend-shortcoming = *: some are known shortcomings; the other overdue ones apply now and are not yet confirmed.
fleet-legend-alternative = 2/55: the tables rest on a guess, and the second number holds if { $conditions }.
if-another-answer = an open question has the other answer
plan-alternatives = { $count ->
        [one] For one vessel the tables rest on a guess.
       *[other] For { $count } vessels the tables rest on a guess.
    } With the other answer the plan would have { $items } items.
mail-shortcoming-action = The following was found not to be met, or its derogation has ended. Do the work, and have the inspection body confirm it:
mail-unconfirmed = { $count ->
        [one] One requirement applies since { $day } and is not yet confirmed
       *[other] { $count } requirements apply since { $day } and are not yet confirmed
    }
mail-relief-lost = { $count ->
        [one] One requirement has no relief any more
       *[other] { $count } requirements have no relief any more
    }
counts-on-a-guess = These counts rest on a guess. In all: { $counts }.
item52-warnings = To check before entering: this may not hold, or not carry over
news-renewed = { $name } was renewed ({ $date }). The earlier certificate stays in its history.
news-renewal = { $name } is now valid until { $until }. That is read as a renewal; give its day to settle it.
news-extension = { $name } is now valid until { $until }. That is read as an extension without inspection.
news-change = { $name }: "{ $column }" differs. That is read as a change to the vessel by { $day }; the earlier value still holds of earlier days.
news-old-sheet = this is an old sheet. For { $name } it gives values that have been replaced since, and they were skipped: { $columns }. If they are right after all, import them as corrections.
problem-history-column = "{ $value }" is not a column of the vessels sheet.
problem-history-column-option = Name one such as valid_until.
problem-history-column-group = Unknown column
problem-history-value = "{ $value }" is not a value of { $column }. Write it as an export does, such as 2031-06-01, 9.5 or yes.
problem-history-value-group = Unreadable earlier value
about-history = What a vessel's row held before it was replaced
column-step = Serial number of the change
column-column = Column of the vessel
column-confirmed = Last given by a sheet on
column-replaced = Replaced on
column-corrected = It was a mistake
web-sheet-history = Earlier values
web-add-history = Add an earlier value
web-meaning = If you change the expiry, the type, the length or the passenger limit: why?
web-meaning-correction = The old value was a mistake
web-meaning-change = It has really changed: renewed, extended or converted
web-import-correct = Changed values are corrections of mistakes, and not news
web-card-unconfirmed = applies now, not yet confirmed
web-badge-unconfirmed = to confirm
web-card-inspection = a recurring inspection overdue
web-badge-inspection = inspection overdue
web-relief-lost = Relief lost
moment-changed = Changed by then: { $column }, which was { $value }
item52-see-warnings = Check the warnings on the notes sheet.
