# Assumptions, warnings, and the steps of an explanation.

assumed-keel = The keel date is not on record. It is taken to lie in { $from } or { $to }.
assumed-keel-unknown = Neither keel date nor build year is on record, so the vessel may be of any age.
assumed-first-certificate = No first certificate is on record. One is assumed in the build year, { $year }.
assumed-first-certificate-early = No first certificate is on record. It is assumed to be early enough for the oldest tables.
assumed-zone-r = The records do not say whether the certificate is for the Rhine (zone R). It is assumed to be.
assumed-outside-zone-r = The records do not say whether the latest certificate is for the Rhine (zone R). Like the one before, it is assumed not to be.
assumed-under-construction = The vessel is assumed to have been under construction on { $day }: its keel was or may have been laid by then, less than { $years } years before its first certificate.
assumed-last-renewal = Only an expiry is on record. The last renewal is shown as about { $date }, and may lie anywhere from { $first } to { $last }.
assumed-expiry-unused = The expiry on record, { $expiry }, is too far ahead for a certificate valid on the day asked about, and is not used.
assumed-no-expiry = No expiry is on record, so no renewal can be dated. A deadline that passed less than { $years } years ago counts as due, and an older one as presumed met.
assumed-expiry-first-day = The expiry, { $expiry }, counts from its first day, { $day }.
assumed-cycle-recorded = Later renewals are projections, every { $years } years as recorded for this vessel.
assumed-cycle-state = Later renewals are projections, every { $years } years as is the practice in { $state }.
assumed-cycle-length = Later renewals are projections, every { $years } years like the current certificate.
assumed-cycle-ceiling = Later renewals are projections, every { $years } years, the longest that the law allows.
assumed-statutory-extension = A certificate ran { $months } months longer by law ({ $source }). The issuing state is assumed not to have opted out.
assumed-not-high-speed = It is taken not to be a high-speed vessel, whose certificate could not run this long.

warning-withdrawn = The certificate is withdrawn. The next renewal is taken to be the day asked about.
warning-lapse = { $what } There are two readings. { $strict } CESNI FAQ 230 says that an expired Union certificate does not make a new build. { $chosen }
lapse-now = The certificate lapsed after { $from }, and no renewal is on record.
lapse-maybe = The certificate may have lapsed: its expiry is on record only as { $expiry }, and no renewal is.
lapse-past = The certificate lapsed between { $from } and { $to }.
lapse-lenient = This result keeps the relief.
lapse-lenient-option = --strict-lapse shows the other reading.
lapse-strict = This result follows the strict reading, and withdraws the relief.
warning-extension = The extension beyond { $expiry } crosses the deadline of { $deadline }. That pulls { $count ->
        [one] one requirement
       *[other] { $count } requirements
    } forward by a whole cycle.
warning-boundary = A renewal falls on the deadline itself, { $deadline }. This boundary case is taken to catch { $count ->
        [one] one requirement
       *[other] { $count } requirements
    }.
warning-near-renewal = The deadline of { $deadline } lies in the twelve months before the renewal of { $renewal }. The inspection date may decide whether { $count ->
        [one] one requirement is
       *[other] { $count } requirements are
    } caught then, and only the inspection body can say.
warning-derogation-ended = The derogation or tolerated shortcoming of { $date } for Article { $requirement } has ended, and no finding shows that the requirement is met.
warning-derogation-ends = The derogation or tolerated shortcoming for Article { $requirement } runs only until { $until }. It is not counted as due before then: plan the work, or ask for a new one.
warning-unknown-record = A { $what } record names "{ $id }", which this edition does not know. It is kept, but not counted.
caution-near-renewal = The deadline lies in the twelve months before this renewal, so the inspection date may decide whether it is caught. Only the inspection body can say.
caution-announced = With the announced date of { $deadline }, it would fall due at the renewal of { $renewal }.
caution-announced-undated = With the announced date, it would fall due at the first renewal after { $deadline }.

regime-early-rhine = The vessel is in zone R and had a Rhine certificate by { $day }. Its tables are { $articles }.
regime-under-construction = The vessel is in zone R and was being built or converted on { $day }. Its tables are { $articles }.
regime-later-rhine = The vessel is in zone R, but had no Rhine certificate by { $day } and is not known to have been under construction then. Its table is { $articles }.
regime-early-outside = The vessel is outside zone R and was certified or licensed before { $day }. Its tables are { $articles }.
regime-none = No transitional provisions apply: the vessel is outside zone R, and was first certified ({ $first }) on or after { $day }. { $then }

terms-open = { $kind }, with no end date
terms-renewal-after = { $kind }, at the latest on renewal after { $day }
terms-at-renewal = { $kind }, at the latest on renewal
terms-on = { $kind }, at the latest on { $day }
terms-years-after = { $kind }, for { $years } years after the { $fact }

rule-always = of every kind
rule-test = whose { $fact } is { $value }
rule-and = { $a } and { $b }
rule-or = { $a } or { $b }
rule-group = ({ $inner })
fact-is = its { $fact } is { $value }

step-not-in-tables = These tables have no row for this requirement.
step-unit = For the unit "{ $label }" ({ $kind }):
step-concerns-yes = It concerns vessels { $rule }. Here { $facts }.
step-concerns-no = It concerns only vessels { $rule }. Here { $facts }, so it does not apply.
step-concerns-unknown = It concerns vessels { $rule }. Here { $facts }, so it may apply.
step-scope-yes = Article { $source } lifts it for craft { $rule }. Here { $facts }, so it does not apply.
step-scope-unknown = Article { $source } lifts it for craft { $rule }. Here { $facts }, so it may still apply.
step-provision = Article { $source } says: { $terms }.
step-in-force = The requirement came into force on { $day }, and this provision helps only vessels certified for zone R before then. For this vessel that was { $admitted }.
step-relief = The relief is for vessels { $rule }. Here { $facts }.
step-holds = That provision holds for this vessel.
step-holds-not = That provision does not hold for this vessel.
step-may-hold = That provision may hold. The status would then be: { $status }.
step-may-hold-on = That provision may hold. The status would then be: { $status }, { $day }.
step-work = On record for { $date }: { $part } { $action }. { $effect }
work-triggers = That triggers the requirement.
work-may-trigger = That may trigger the requirement.
work-not-a-trigger = Work does not trigger this provision.
work-too-early = That was before the requirement came into force on { $since }.
work-keeps-relief = Work of that kind triggers nothing.
step-finding = The latest finding, of { $date }, says: { $result }.
step-finding-ran-out = That finding ran out on { $until }.
step-finding-outdated = Work on the part came after that finding, so it no longer counts.
step-finding-stands = That finding has not run out, and no triggering work came after it.
step-no-relief = The tables give this vessel no extra time: the requirement holds already.
step-relief-withdrawn = On the strict reading of the lapse, all relief is withdrawn: the requirement holds already.
step-due-by-work = It fell due with the work, on { $day }.
step-caught = The first issue or renewal on record after { $deadline } was on { $day }. It fell due then.
step-caught-ahead = The deadline of { $deadline } is a trigger, not a due date. The first renewal after it is expected on { $day }.
step-fixed = No renewal is needed to trigger it: its day is { $day }.
step-no-expiry = With no expiry on record, the deadline of { $deadline } is only compared with the day asked about and a cycle of { $years } years.
step-open = No date ends this relief: only work on the part does.
step-overdue-not-met = It holds already and was found not to be met, so it is overdue.
step-overdue-uninspected = No inspection has granted or amended the certificate since, so it is overdue.
decision-undated = Decision: a row with no date counts from { $day }, when the requirement came into force.
decision-presumed-met = Decision: the inspection body has granted or amended the certificate since, or is assumed to have, so the requirement is presumed met.
decision-boundary = Decision: the renewal is on the deadline itself. This boundary case is taken to be caught, as the Dutch inspectorate reads it.
decision-lapse = Decision: the certificate has lapsed, and the relief is kept. The strict reading would withdraw it.
decision-soonest = Decision: a fact is missing. Of the possible answers, this is the one that leaves work to do soonest.
rule-with = with { $fact }
rule-without = without { $fact }
rule-other-than = other than { $values }
rule-below = below { $limit }
rule-at-most = at most { $limit }
rule-at-least = at least { $limit }
rule-above = above { $limit }
rule-before = before { $limit }
rule-by = on or before { $limit }
rule-from = on or after { $limit }
rule-after = after { $limit }
fact-asked = answer to "{ $question }"
fact-unknown = its { $fact } is not known
fact-has = the vessel has { $fact }
fact-lacks = the vessel is without { $fact }
fact-may-have = it is not known whether the vessel has { $fact }
rules-id = Id
rules-triggers = Triggered by work on
rules-concerns = Concerns
rules-lifted = Lifted by { $source }
rules-vessels = vessels { $rule }
rules-in-force = Only for vessels certified before { $day }.
rules-relief = Only for vessels { $rule }.
