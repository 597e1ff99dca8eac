# Change sets, undo, restore, and where results are written.

set-import = Import von { $files }
set-form = Formular im Web
set-takes-back = Änderungssatz { $id } zurückgenommen ({ $what })
set-puts-back = Änderungssatz { $id } wieder angewendet ({ $what })
set-count = { $sheet }: { $count }
set-and = { $first }; { $second }
set-extent = { $count ->
    [1] { $vessel }
   *[other] { $count } Schiffe
  }. { $records }
set-named = { $id } ({ $what }, { $at })
set-more = und { $count } weitere
set-number = Änderungssatz { $id }
set-missing = kein Änderungssatz
set-undone = zurückgenommen
set-none = Es ist kein Änderungssatz erfasst.
set-older = Änderungen aus einem älteren keelwatch gehören zu keinem Änderungssatz und lassen sich nicht zurücknehmen.
undo-done = Erledigt: { $what }.
undo-next = Um dies umzukehren: keelwatch undo { $id }
undo-depended-on = Änderungssatz { $id } lässt sich nicht zurücknehmen, weil spätere darauf aufbauen: { $later }. Nichts wurde geändert. Nehmen Sie zuerst diese in dieser Reihenfolge zurück, oder berichtigen Sie die Einträge von Hand.
undo-already = Änderungssatz { $id } wurde schon durch Änderungssatz { $by } zurückgenommen. Um ihn wieder anzuwenden, nehmen Sie jenen zurück.
undo-unknown = es gibt keinen Änderungssatz { $id }.
undo-unknown-option = `keelwatch changes --sets` listet sie auf.
undo-nothing = es gibt nichts mehr zurückzunehmen.
undo-nothing-option = `keelwatch changes --sets` zeigt, was geändert und zurückgenommen wurde.
undo-only-older = die übrigen Änderungen stammen aus einem älteren keelwatch ohne Änderungssätze und lassen sich nicht zurücknehmen. `keelwatch changes` zeigt die alten Werte: Berichtigen Sie sie von Hand, oder spielen Sie eine Sicherung zurück.
undo-tampered = Änderungssatz { $id } lässt sich nicht zurücknehmen, weil ein anderes Programm seine Einträge geändert hat. Nichts wurde geändert. Berichtigen Sie die Einträge von Hand, oder spielen Sie eine Sicherung zurück.
restore-done = { $path } wurde aus { $backup } wiederhergestellt.
restore-kept = Der ersetzte Stand liegt in { $path }.
restore-note = Auch das Passwort, die Token und die Liste der gesendeten Erinnerungen sind nun die der Sicherung.
restore-itself = { $path } ist das Register selbst. Nennen Sie eine Sicherung davon.
restore-unsound = { $path } ist beschädigt oder kein keelwatch-Register. Nichts wurde geändert. Nennen Sie eine andere Datei, die `keelwatch backup` geschrieben hat.
export-not-ours = { $path } besteht schon und ist kein Export. Nennen Sie einen leeren Ordner.
export-kept = { $path } kann Änderungen von Ihnen enthalten; eine Kopie liegt daher in { $copy }.
excel-not-csv = --excel ist eine Form von CSV, und --format verlangt etwas anderes. Lassen Sie eines von beiden weg.
output-written = { $path } wurde geschrieben.
output-of-server = der Server hat kein Ergebnis für eine Datei. Lassen Sie --output weg.
output-is-registry = --output { $path } ist das Register selbst. Nennen Sie eine andere Datei.
output-is-input = --output { $path } würde eine Datei überschreiben, die dieser Befehl verwendet. Nennen Sie eine andere Datei.
web-changes-link = Letzte Änderungen ansehen oder eine zurücknehmen
web-due-csv = Was in der ganzen Flotte fällig wird, als CSV für Excel:
web-due-csv-vessels = Je Schiff
web-due-csv-requirements = Je Anforderung
