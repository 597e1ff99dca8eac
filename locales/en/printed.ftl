# Files that hold the standard's tables: formats and limits.

printed-unknown = { $name } is not a PDF, a web page, a workbook, CSV or Markdown. Save the tables in one of these formats.
printed-past-limit = { $name } is past the limit of { $limit }. Save only the chapters with the transitional provisions, and use that file.
printed-limit-size = { $megabytes } MB
printed-limit-depth = { $count } nested elements
printed-limit-pages = { $count } pages
printed-limit-marks = { $count } characters and lines on a page
printed-damaged = { $name } is an incomplete or damaged PDF. Download it again.
printed-bad-page = { $name }, page { $page } cannot be read. Download the file again, or print the chapters with the transitional provisions to a new PDF.
printed-encrypted = { $name } is protected by a password. Use a copy without one.
printed-scan = { $name } holds no text, as with a scan. Use the publisher's own PDF, in which text can be selected.
