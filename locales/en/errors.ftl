# Why a command or a page could not do its job. A $cause is the system's own wording.

error-day = "{ $value }" is not a day. Write it as YYYY-MM-DD, such as 2031-06-01.
error-unknown-vessel = unknown vessel "{ $vessel }".{ $hint }
error-unknown-vessel-option = `keelwatch vessel list` shows the fleet.
error-ambiguous-vessel = several vessels are named "{ $vessel }": { $enis }. Give the ENI.
error-just-removed = vessel { $eni } has just been removed.

error-reading = cannot read { $path }: { $cause }. Check the path and its permissions.
error-writing = cannot write { $path }: { $cause }. Check the path, its permissions and the free space.
error-stayed-locked = the registry stayed locked
error-output = cannot write the output: { $cause }. Check where it is sent.

error-no-registry = there is no registry at { $path }. Create it with `keelwatch import FILE` or `keelwatch vessel add`, or name another with --db.
error-not-a-registry = { $path } is not a keelwatch registry, and was left as it is. Give another file with --db.
error-registry-too-new = { $path } was written by a newer keelwatch (format { $format }; this one reads up to { $newest }), and was left as it is. Upgrade keelwatch.
error-registry = registry { $path }: { $advice }.
error-registry-full = the disk is full. Nothing was changed. Free some space and try again
error-registry-failing = the disk is full or failing. Nothing was changed. Check the free space and try again
error-registry-read-only = it is read-only. Nothing was changed. Make the file and its folder writable
error-registry-cannot-open = it cannot be opened. Check the path and its permissions
error-registry-locked = another program has kept it locked. Nothing was changed. Try again when that has finished
error-registry-damaged = it is damaged. Restore it from a backup
error-registry-value = a record of vessel { $eni } has a value in column { $column } that keelwatch did not write. Correct it with `edit`, or restore a backup
error-registry-other = { $cause }. Nothing was changed
error-in-use = { $path } is open in another program, such as Excel. Close it there, and try again.
