# The retrofit plan, what-if and the renewal schedule.

plan-title = Retrofit plan
plan-heading = Retrofit plan for { $count ->
        [one] one vessel
       *[other] { $count } vessels
    }, on { $day }
plan-by-year = By year
plan-total = Total
plan-undated = No date
plan-announced = Announced for a later edition, and not confirmed
plan-legend = Costs and days are your own estimates, added up. Overdue work counts in the present year, and later renewals are projections. (?) marks an item that a missing fact could move or remove.
plan-no-estimates = { $items ->
        [one] 1 item, with no estimate.
       *[other] { $items } items, none with an estimate.
    }
plan-totals = { $items ->
        [one] 1 item.
       *[other] { $items } items.
    } { $cost } { $days }
plan-cost = Cost { $cost } ({ $without } without an estimate).
plan-days = Yard days { $days } ({ $without } without an estimate).
plan-no-cost = None has an estimate of cost.
plan-no-days = None has an estimate of yard days.
plan-item-cost = cost { $cost }
plan-item-days = yard days { $days }
chart-items = Requirements that fall due, per year
chart-cost = Estimated cost per year (items without an estimate: { $without })
label-year = Year
label-items = Items
label-no-estimate = No estimate
label-vessel = Vessel
label-to-verify = To verify
# Between groups of three digits.
thousands-mark = ,

what-if-heading = What if, for { $name } ({ $eni }). The registry is not changed.
what-if-summary = Requirements that come forward: { $forward }. That move back: { $back }.
what-if-no-change = No requirement moves.
what-if-nothing = no change is given. Name a part to replace or convert, or a change of the certificate.
what-if-past = { $day } is before the day asked about, { $as_of }. Give a later day, or record what has really happened.
what-if-no-expiry = this needs a certificate with an expiry on record. Record that first.
what-if-no-longer = the certificate already runs until { $expiry }. Give a later day for the extension.
what-if-early = Only the inspection body can confirm the effect of an early renewal.
what-if-extension = Whether to grant an extension is up to the inspection body.
what-if-move = A move between the Rhine and other waters replaces the certificate. The inspection body decides which relief the vessel keeps.
what-if-lapse = This is the strict reading, which Dutch policy follows: any lapse withdraws all relief. On the other reading (CESNI FAQ 230) the relief stays, and only the day of the renewal moves.
what-if-renewals-assumed = The renewals that are projected before { $day } are taken to have happened.
# $from and $to are each a date or one of the when- messages. $by is empty or one of the by- messages.
move-forward = Forward from { $from } to { $to }{ $by }
move-back = Back from { $from } to { $to }{ $by }
when-renewal-after = the first renewal after { $deadline }
when-already = "holds already"
when-status = "{ $status }"
by-days = , by less than a month
by-months = , by { $months ->
        [one] 1 month
       *[other] { $months } months
    }
by-years = , by { $years ->
        [one] 1 year
       *[other] { $years } years
    }
by-years-months = , by { $years ->
        [one] 1 year
       *[other] { $years } years
    } and { $months ->
        [one] 1 month
       *[other] { $months } months
    }

schedule-title = Renewal schedule
schedule-counts = Vessels: { $count }. With no inspection booked before the expiry: { $unbooked }.
schedule-hits = Vessels for which it is outstanding or waits for a replacement: { $count }.
schedule-all-fit = With a weekly capacity of { $capacity }, all fit.
schedule-do-not-fit = With a weekly capacity of { $capacity }, no day before the expiry is left for { $count }: { $names }.
schedule-to-verify = { $count } to verify
schedule-booked = booked for { $day }
schedule-booked-late = booked for { $day }, after the expiry
schedule-unbooked = not booked
schedule-proposed = proposed: { $day }
schedule-no-room = does not fit
schedule-expired = expired
schedule-uncertain = a fact is missing
schedule-announced = with the announced date: { $day }

about-estimates = Your own estimates of cost and yard days
column-cost = Cost
column-yard_days = Yard days
choice-withdrawn-row = withdrawn: no relief
rule-never = of no kind
edition-unconfirmed = { $notice } This edition is marked as unconfirmed.
plan-empty = There is no work to plan. What has no relief must be met today all the same: each vessel's result says how many such requirements it has.
