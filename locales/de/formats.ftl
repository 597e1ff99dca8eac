# Spreadsheet files: formats, encodings and limits.

format-line = { $place }, Zeile { $line }
format-damaged = { $name } ist keine lesbare Arbeitsmappe ({ $cause }). Speichern Sie sie erneut als XLSX, ODS oder CSV.
format-password = { $name } hat ein Kennwort. Speichern Sie die Datei ohne Kennwort.
format-no-spreadsheet = { $name } ist keine Tabelle. Speichern Sie die Datei als XLSX, ODS oder CSV.
format-open-quote = { $place }: Ein Anführungszeichen öffnet eine Zelle und wird nie geschlossen. Schließen oder entfernen Sie es.
format-bad-character = { $place }: Ein Zeichen ist, anders als der Rest der Datei, kein gültiges { $encoding }. Geben Sie es neu ein, oder nennen Sie die Kodierung mit --encoding.
format-other-encoding = { $name } ist kein UTF-8 und sieht nach { $encoding } aus. Bestätigen Sie das mit --encoding { $encoding }, oder verwenden Sie --encoding windows-1252.
format-unknown-encoding = unbekannte Kodierung. Verwenden Sie einen Namen wie utf-8, utf-16le, windows-1250 oder cp850
format-dos = die Datei sieht nach Excels „CSV (MS-DOS)“ aus und wurde als Codepage 850 gelesen. Sind Umlaute falsch, speichern Sie sie als „CSV UTF-8“, oder nennen Sie eine andere mit --encoding.
format-hidden-sheet = übersprungen, da das Blatt ausgeblendet ist. Um es zu importieren, blenden Sie es ein und speichern Sie die Datei.
format-hidden-rows = ausgeblendete Zeilen wurden wie die anderen gelesen (insgesamt { $count }): Zeile { $lines }. Um sie auszulassen, löschen Sie sie.
format-uncalculated = Formeln ohne gespeicherten Wert wurden als leer gelesen (insgesamt { $count }): { $cells }. Öffnen Sie die Datei in einer Tabellenkalkulation, berechnen Sie sie neu, speichern und importieren Sie sie erneut.
format-nothing-read = Es gibt nichts zu importieren. { $place }: { $note }
format-past-allowance = { $place }: über der Grenze von { $megabytes } MB Inhalt für eine Arbeitsmappe dieser Größe. Entfernen Sie wiederholte Zeilen und verirrte Zellen, oder speichern Sie das Blatt als CSV.
format-past-limit = { $place }: über der Grenze von { $limit }. Teilen Sie die Datei, oder entfernen Sie, was nicht hineingehört.
format-limit-rows = { $count } Zeilen
format-limit-columns = { $count } Spalten
format-limit-cells = { $count } Zellen
format-limit-characters = { $count } Zeichen in einer Zelle
format-limit-repeats = { $count } wiederholten Zeilen
format-limit-depth = { $count } verschachtelten XML-Elementen
format-limit-text = { $megabytes } MB Text
format-limit-line = { $megabytes } MB in einer Zeile
format-limit-piece = { $megabytes } MB in einem XML-Element
format-limit-unpacked = { $megabytes } MB entpackt
