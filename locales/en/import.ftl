# Reading spreadsheets: what is unclear, and what was assumed.

problem-enis = "{ $value }" holds several ENIs. Give each vessel a row of its own.
problem-enis-group = Several ENIs in a cell
problem-serial = "{ $value }" looks like a spreadsheet's day number. Format the column as dates, and save the file again.
problem-serial-group = A day number
problem-date-order = this column has both "{ $day_first }" (day first) and "{ $month_first }" (month first). Write all its dates in one order.
problem-date-order-group = Day and month in both orders
problem-century = the century of "{ $value }" is not certain. Write the year with four digits.
problem-century-group = Two-digit year
problem-date-or-year = this date cell holds the number { $value }, which is either that year or a day around 1905. Format the cell as text, and type it again.
problem-date-or-year-group = A year in a date cell
problem-thousands = "{ $value }" can be { $small } or { $large }. Write it without a mark for thousands, and with fewer or more than three decimals.
problem-thousands-group = Thousands or decimals
problem-formula = the cell holds the error { $value }. Correct its formula, or empty it.
problem-formula-group = Error in a formula
problem-stray-quote = a quotation mark has joined several lines into one cell. Remove it, or double it.
problem-stray-quote-group = Stray quotation mark
problem-long = the text is longer than { $limit } characters. Shorten it.
problem-long-group = Too long

import-encoding = not UTF-8, so it was read as { $encoding }.
import-encoding-option = If accents come out wrong, name another with --encoding.
import-sheet-ignored = ignored, as it has no row of headers with an ENI.
import-columns-ignored = ignored columns: { $headers }.
import-columns-ignored-option = To read one, use --map HEADER=COLUMN.
import-month-first = read with the month first, as "{ $value }" proves.
import-day-first = dates such as "{ $value }" were read with the day first.
import-day-first-doubt = dates such as "{ $value }" were read with the day first, although another column has the month first. Check them.
import-short-year = two-digit years, as in "{ $value }", were given the only century that fits this column.
import-passenger-vessel = "{ $value }" was read as cabin where the row gives berths, and as day-trip elsewhere. Check that, as their relief differs.
required = required
list-of-vessels = vessels
list-of-certificates = certificates
list-of-works = works
list-of-findings = findings
list-of-facts = facts
list-of-equipment = equipment
list-of-inspections = inspections
list-of-plates = plates
list-of-remarks = remarks
list-of-contacts = contacts
list-of-bookings = bookings
list-of-estimates = estimates
list-of-history = history
place-line = { $source }, line { $line }
place-cell = { $source }, line { $line }, column { $column }
and-more = and { $count } more
column-dimensions = Length × beam
column-issued = Date on the current certificate
column-make = Make and model
import-note = note: { $text }
import-warning = warning: { $text }
import-empty = { $name } is empty. It needs a row of headers, such as eni,name,type.
import-empty-folder = { $path } holds no spreadsheet. Name the files.
import-no-headers = { $name }: no row of headers is recognised. Put one above the list, with ENI, Name, Type and the like.
import-no-column = { $option }: there is no column "{ $column }".{ $hint } `keelwatch import --help` lists them.
import-value-wrong = the meaning given for "{ $text }" cannot be used: { $cause }
import-map-no-header = the choice for "{ $header }" was not used, as no sheet has that header. Check its spelling.
import-map-no-column = "{ $header }" was not read as { $column }: the sheet is a list of { $kind }, which has no such column. If it is a list of something else, say so.
import-set-unused = the value for { $column } was not used, as none of these sheets has such a column.
import-value-unused = the meaning given for "{ $text }" was not used, as no cell in the column { $column } has that text. Check its spelling.
import-as-unused = no sheet was read as { $kind }.
import-as-unused-option = Among several sheets, name the one that you mean: --as NAME=SHEET.
import-which-kind = is this a list of { $one } or of { $other }? Its columns fit both.
import-which-kind-option = Answer with --as { $first } or --as { $second }.
import-two-headers = the headers "{ $first }" and "{ $second }" both stand for "{ $label }". Which one is it?
import-two-headers-option = Answer as in --map "{ $first }={ $column }".
import-which-eni = no header names the ENI. Does "{ $header }" hold it?
import-which-eni-option = If so, use --map "{ $header }=eni".
import-missing-column = this list of { $kind } has no column "{ $label }". Add it, or say which column it is.
import-missing-column-option = Use --map HEADER={ $column }, or --set { $column }=VALUE for all rows.
import-stopped = nothing was imported.
    { $questions }
import-zero = 0 was read as not known.
import-nearest-type = "{ $value }" is none of the standard's types, and was read as the nearest: { $craft }. Check that against the certificate.
import-nearest-type-option = To change it, use --value "type:{ $value }=TYPE".
import-convoy = "{ $value }" was read as the vessel that drives the convoy: { $craft }. Each barge has its own certificate, and needs a row of its own.
import-two-years = of "{ $value }" the earlier year counts, { $year }. Was a hull section joined on later? Then record that as work on the hull: the inspection body decides which relief stays.
import-two-years-option = Use `keelwatch work add VESSEL --component hull/section --action installed --date YEAR`.
import-first-year = of "{ $value }" the earlier year counts, { $year }.
import-converted = values in { $unit } were converted: 1 { $unit } is { $factor } { $own }.
import-power-without-unit = powers without a unit were read as kW. If they are horsepower, add "hp" or "pk" to the header.
import-units-row = this row gives the units, and is no record.
import-total-row = this row is a total, and was skipped.
import-remembered = "{ $value }" was read as "{ $answer }", as you said on an earlier import.
import-certificate-dated = the date on a certificate was read as the day it was last granted, and not as the vessel's first certificate.
import-certificate-older = the certificate of { $eni } cannot have run from its date to its expiry without a renewal, so only the expiry was taken. If that date is of the very first certificate, record it as such.
import-twins = units that nothing tells apart were kept as separate ones, and numbered.
import-removed = vessel { $eni } was removed from the registry, so its rows were skipped.
import-removed-option = To bring it back: `keelwatch vessel restore { $eni }`.
import-more-notes = { $count } more of these kinds.
import-more-news = { $count } more of the kind.
import-more-news-option = `keelwatch history list` shows the earlier values.
import-more-slips = { $count } more of the kind.
import-more-slips-option = After the import, `keelwatch doctor` lists them.
import-refused = { $count } invalid { $count ->
        [one] row
       *[other] rows
    }; nothing was imported.
    { $problems }
    { "" }
    Correct these rows, or load the others with --skip-invalid.
import-skipped = Skipped { $count } invalid { $count ->
        [one] row
       *[other] rows
    }.
import-rows = { $name }: { $count } { $count ->
        [one] row
       *[other] rows
    } of { $kind }
import-unit-of = unit of { $column }
import-ignored = (ignored)
import-to-save = { $kind }: { $added } to add, { $changed } to change
import-saved = { $kind }: { $added } added, { $changed } changed
import-unchanged = { $count } already in the registry, unchanged
import-next-dry = Nothing was saved. Run it without --dry-run to import.
import-next = Next: keelwatch due
import-next-or-undo = Next: keelwatch due. To take this import back: keelwatch undo
problem-value-option = To say what it means in every row, now and later: --value "{ $column }:{ $value }=VALUE".
problem-repeated = The same in { $count } rows, on lines { $lines }.
problem-others = Errors not listed: { $count }.
problem-dimensions = "{ $value }" is not a length and a beam. Write them as in 67 x 8.2 m.
problem-dimensions-group = Not a length and a beam
problem-no-unit = { $value } has no unit, and other cells of this column are in { $unit }. Add the unit.
problem-no-unit-group = No unit
problem-placeholder = 00000000 stands for "no ENI". Give the vessel's own number, which is on its certificate.
problem-placeholder-group = No ENI
slip-no-eni = 00000000 stands for "no ENI", so the rows of different vessels may be taken for this one. Add the vessel under its own number, and remove this one.
consequence-vessel = { $name } ({ $eni }): { $from } → { $to }
consequence-build-year = { $count ->
        [one] 1 vessel changes
       *[other] { $count } vessels change
    } build year
consequence-keel-date = { $count ->
        [one] 1 vessel changes
       *[other] { $count } vessels change
    } keel date
consequence-tables = { $count ->
        [one] 1 vessel changes
       *[other] { $count } vessels change
    } tables
consequence-earlier-expiry = The expiry of { $count ->
        [one] 1 vessel
       *[other] { $count } vessels
    } moves back
consequence-later-expiry = The expiry of { $count ->
        [one] 1 vessel
       *[other] { $count } vessels
    } moves on.
consequence-outstanding = For { $count ->
        [one] the vessel
       *[other] the { $count } vessels
    } on record, outstanding requirements go from { $from } to { $to }.
consequence-same = For { $count ->
        [one] the vessel
       *[other] the { $count } vessels
    } on record, outstanding requirements stay at { $outstanding }.
consequence-added = New vessels: { $count }. Their outstanding requirements, as far as the records go: { $outstanding }.
upkeep-ran-out = Overdue: it ran out on { $due }.
upkeep-runs-out = Valid until { $due }.
upkeep-no-dates = On file, with no dates.
web-imported = Imported
web-choose = Please choose
web-automatic = As recognised
web-list-of = This is a list of
web-value = { $column }: "{ $value }" (rows: { $count })
web-values = What do these words mean?
web-values-advice = Your answers are remembered for the next import.
web-import-questions = Answer this first, under Columns
web-import-notes = How it was read
web-all-rows = For all rows
web-all-rows-advice = These fill the rows that leave them empty, also of vessels already on record.
web-unknown-value = "{ $value }" is not known here. Choose above what it means.
