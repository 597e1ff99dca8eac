# Measurements, and the checks that are computed from them.

check-list-complete = All are entered: { $kind }
about-measurements = What is measured on board or read from the stability booklet, for `check`
record-measurements = measurement
list-of-measurements = measurements
web-sheet-measurements = Measurements
web-add-measurements = Record a measurement
column-quantity = What was measured
column-item = Which door, room or load case
choice-incomplete = incomplete
web-checks = Measure
check-title = Measured checks
check-label = Measured check
check-advice = Where the law gives a figure, your measurements show whether the vessel meets it, and by how much.
check-summary = Not met: { $not_met }. Met: { $met }. Incomplete: { $incomplete }. Nothing measured yet: { $waiting }.
check-notice = The checks are model-encoded, and cover only the figures shown. A check changes no status: only the inspection body does.
check-method = Values are compared unrounded. Curves are interpolated linearly, integrated by trapezoids and never extrapolated.
check-waiting = Nothing measured yet
check-cannot = What cannot be checked
check-missing = Missing: { $inputs }
check-is-missing = missing
check-outdated = { $title }: measure again, as the part has been rebuilt
check-no-answer = The values lie outside the formula or the table, or a curve ends too soon. Check them, or ask a naval architect.
check-may-not-concern = Whether this concerns the vessel depends on an open question: { $question }
check-earlier-law = The figures are those of the earlier Rhine regulations, which ES-TRIN may have changed.
check-draft = The figures are from a draft of UNECE Resolution No. 61. The adopted text may differ.
check-is-planned = This puts { $articles } on the plan, unless a later review says otherwise.
check-covers-part = This covers only a part of { $articles }.
check-settles = So { $articles } needs no work, only the surveyor's confirmation.
check-list-open = It counts for { $articles } once you confirm that all are entered.
check-own = Measured check: { $result } ({ $title }).
check-own-short = Measured: { $result }.
check-adopt = Adopt as my finding
check-print = Calculation to print
check-questions = Questions that the checks depend on ({ $count })
check-input = Input
check-step = Step
check-formula = Formula
check-criterion = Criterion
check-required = Required
check-measured = Found
check-margin = Margin
check-plot = Righting levers
measure-enter = Enter measurements
measure-sheet = Sheet to take on board
measure-sheet-head = Measured on ____________ by ________________________
measure-advice = Fill in what you have, and leave the rest. What you change is dated today. Emptying a field removes that measurement.
measure-which = name or place
measure-new = Add one
measure-another = Save, and add another
measure-save = Save and check
measure-curve-hint = Paste two columns: the heel in degrees, and the lever in metres.
measure-name-taken = "{ $name }" is on the list already. Change that one, or give this one another name.
problem-quantity = no check reads "{ $value }".{ $hint }
problem-quantity-option = `keelwatch measurement quantities VESSEL` lists what can be measured.
problem-measured-choice = "{ $value }" is none of the choices. Write one of: { $known }.
problem-item = this is measured once for the whole vessel. Leave out "{ $value }", or put it in the note.
problem-curve = this is no table of levers. Give two columns, with at least two rising angles and the lever at each.
problem-curve-line = the line "{ $line }" of the table is not an angle and a lever. Correct or remove it.
problem-curve-range = the table is not plausible. Give the angles first, from 0 to 180 degrees, and the levers in metres.
problem-implausible-group = Implausible measurements
problem-quantity-group = Unreadable measurements
problem-measured-choice-group = Unreadable measurements
problem-item-group = Unreadable measurements
problem-curve-group = Unreadable measurements
problem-curve-line-group = Unreadable measurements
problem-curve-range-group = Unreadable measurements
check-figures = { $demand ->
        [at-least] { $measured }; needs at least { $required } (margin { $margin })
        [at-most] { $measured }; may be at most { $required } (margin { $margin })
       *[yes] { $measured }; must be yes
    }
problem-implausible = "{ $value }" is not plausible: expected { $least } to { $most }. { $in_metres ->
        [yes] Write metres, not centimetres: 0.65, or 65 cm.
       *[no] Check the number and its unit.
    }
measure-some-vessels = Only for some vessels
