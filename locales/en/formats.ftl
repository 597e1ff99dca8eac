# Spreadsheet files: formats, encodings and limits.

format-line = { $place }, line { $line }
format-damaged = { $name } is not a readable workbook ({ $cause }). Save it again as XLSX, ODS or CSV.
format-password = { $name } has a password. Save it without one.
format-no-spreadsheet = { $name } is not a spreadsheet. Save it as XLSX, ODS or CSV.
format-open-quote = { $place }: a quotation mark opens a cell and is never closed. Close it, or remove it.
format-bad-character = { $place }: a character is not valid { $encoding }, as the rest of the file is. Retype it, or name the encoding with --encoding.
format-other-encoding = { $name } is not UTF-8, and looks like { $encoding }. Confirm that with --encoding { $encoding }, or use --encoding windows-1252.
format-unknown-encoding = unknown encoding. Use a name such as utf-8, utf-16le, windows-1250 or cp850
format-dos = it looks like Excel's "CSV (MS-DOS)", so it was read as code page 850. If accents come out wrong, save it as "CSV UTF-8", or name another with --encoding.
format-hidden-sheet = skipped, as the sheet is hidden. To import it, unhide it and save the file.
format-hidden-rows = hidden rows were read like the others ({ $count } in all): line { $lines }. To leave them out, delete them.
format-uncalculated = formulas with no stored value were read as empty ({ $count } in all): { $cells }. Open the file in a spreadsheet program, recalculate and save it, then import it again.
format-nothing-read = There is nothing to import. { $place }: { $note }
format-past-allowance = { $place }: past the limit of { $megabytes } MB of contents for a workbook of this size. Remove repeated rows and stray cells, or save the sheet as CSV.
format-past-limit = { $place }: past the limit of { $limit }. Split the file, or remove what does not belong in it.
format-limit-rows = { $count } rows
format-limit-columns = { $count } columns
format-limit-cells = { $count } cells
format-limit-characters = { $count } characters in a cell
format-limit-repeats = { $count } repeated rows
format-limit-depth = { $count } nested XML elements
format-limit-text = { $megabytes } MB of text
format-limit-line = { $megabytes } MB in a line
format-limit-piece = { $megabytes } MB in one XML element
format-limit-unpacked = { $megabytes } MB unpacked
