# Change sets, undo, restore, and where results are written.

set-import = import of { $files }
set-form = form on the web
set-takes-back = change set { $id } taken back ({ $what })
set-puts-back = change set { $id } put back ({ $what })
set-count = { $sheet }: { $count }
set-and = { $first }; { $second }
set-extent = { $count ->
    [1] { $vessel }
   *[other] { $count } vessels
  }. { $records }
set-named = { $id } ({ $what }, { $at })
set-more = and { $count } more
set-number = change set { $id }
set-missing = no change set
set-undone = taken back
set-none = No change set is on record.
set-older = Changes made with an older keelwatch belong to no change set, and cannot be undone.
undo-done = Done: { $what }.
undo-next = To reverse this: keelwatch undo { $id }
undo-depended-on = change set { $id } cannot be taken back, because later change sets depend on it: { $later }. Nothing was changed. Undo those first, in this order, or correct the records by hand.
undo-already = change set { $id } has already been taken back, by change set { $by }. To put it back, undo that one.
undo-unknown = there is no change set { $id }.
undo-unknown-option = `keelwatch changes --sets` lists them.
undo-nothing = there is nothing left to take back.
undo-nothing-option = `keelwatch changes --sets` shows what was done and undone.
undo-only-older = the remaining changes were made with an older keelwatch, which kept no change sets, so they cannot be undone. `keelwatch changes` shows the old values: correct them by hand, or restore a backup.
undo-tampered = change set { $id } cannot be taken back, because another program has changed its records. Nothing was changed. Correct the records by hand, or restore a backup.
restore-done = Restored { $path } from { $backup }.
restore-kept = What it replaced is kept as { $path }.
restore-note = The password, the tokens and the record of sent reminders are now those of the backup too.
restore-itself = { $path } is the registry itself. Name a backup of it.
restore-unsound = { $path } is damaged, or is not a keelwatch registry. Nothing was changed. Name another file that `keelwatch backup` wrote.
export-not-ours = { $path } exists, and is not an export. Name an empty folder.
export-kept = { $path } may hold edits of yours, so a copy is kept as { $copy }.
excel-not-csv = --excel is a form of CSV, and --format asks for something else. Leave one of them out.
output-written = Wrote { $path }.
output-of-server = the server has no result to write to a file. Leave out --output.
output-is-registry = --output { $path } is the registry itself. Name another file.
output-is-input = --output { $path } would overwrite a file that this command uses. Name another file.
web-changes-link = See recent changes, or take one back
web-due-csv = What falls due in the whole fleet, as CSV for Excel:
web-due-csv-vessels = By vessel
web-due-csv-requirements = By requirement
