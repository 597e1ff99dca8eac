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

import-encoding = not UTF-8, so it was read as { $encoding }. If accents come out wrong, name another with --encoding.
import-sheet-ignored = ignored, as it has no row of headers with an ENI.
import-columns-ignored = ignored columns: { $headers }. To read one, use --map HEADER=COLUMN.
import-month-first = read with the month first, as "{ $value }" proves.
import-day-first = dates such as "{ $value }" were read with the day first.
import-day-first-doubt = dates such as "{ $value }" were read with the day first, although another column has the month first. Check them.
import-short-year = two-digit years, as in "{ $value }", were given the only century that fits this column.
import-passenger-vessel = "{ $value }" was read as cabin where the row gives berths, and as day-trip elsewhere. Check that, as their relief differs.
required = required
