# The plans for a yard and a bank, and the pages that lead to them.

bank-open = { $count ->
        [one] 1 item depends on an open question about the vessel, and could move or drop out.
       *[other] { $count } items depend on open questions about the vessel, and could move or drop out.
    }
bank-complies = { $count ->
        [one] 1 requirement is left out because the owner found that the vessel complies. The inspection body has not confirmed that.
       *[other] { $count } requirements are left out because the owner found that the vessel complies. The inspection body has not confirmed that.
    }
bank-needs-work = { $count ->
        [one] For 1 item, the owner's own review or measurement says that work is needed.
       *[other] For { $count } items, the owner's own review or measurement says that work is needed.
    }
bank-warnings = { $count ->
        [one] The full plan has 1 warning about this vessel. Ask the owner for it.
       *[other] The full plan has { $count } warnings about this vessel. Ask the owner for it.
    }
bank-more-assumptions = Further assumptions, listed in the full plan: { $count }.
bank-title = Retrofit costs of { $name }
bank-introduction = The work that falls due as the transitional provisions of ES-TRIN run out. Amounts are the owner's estimates in { $currency }, simply added up; they are not quotations. What applies already counts in the present year.
bank-without-estimate = Items with no estimate, and so not in the sum: { $count } of { $items }.
bank-uncertain = What is uncertain
bank-projected = Later renewals of the certificate are projected ({ $years }). If one comes sooner or later, its work can move too.
bank-left-out = The estimates for what is left out come to { $currency } { $cost }.
bank-announced = Announced for a later edition, not confirmed, and not reckoned with above: { $change }
yard-title = Yard plan for { $name }
yard-introduction = Items to look at and price: { $items }, by visit and part of the ship. The vessel may meet some of them already. (?) marks one that an open question could move or remove.
yard-price = Price ({ $currency })
yard-notes = Owner's notes
yard-visit-total = Total for this visit
cost-in = Cost ({ $currency })
handover-edition = Edition
handover-format = a plan for a yard or a bank has no such format. Choose html, xlsx or table.
handover-one-vessel = a plan for a yard or a bank covers one vessel. Give its name or ENI, and no other.
problem-currency = "{ $value }" is not a currency code. Give three letters, such as EUR or CHF.
plan-to-confirm = To confirm at the renewal: complies by the owner's review or a measured check, so no work is planned
plan-search = Name or ENI
plan-vessels = Vessels: { $count }
plan-print-parts = Pages to print, by range of vessels
plan-excerpt = Vessels { $first } to { $last } of { $count }. The totals here are theirs alone.
work-yard = Plan for the yard
work-yard-hint = The work and your notes, without your estimates.
work-bank = Plan for a bank or buyer
work-bank-hint = One page with the cost per year.
work-full = Full plan
work-full-hint = For yourself, with estimates and warnings.
work-currency = Currency
work-set-currency = Change
work-how = Type what you expect each item to take, and save before you open a plan. Empty a field to remove its estimate.
work-fleet = A grey figure is the fleet's, and counts until you type your own.
work-save = Save the estimates
