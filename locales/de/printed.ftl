# Files that hold the standard's tables: formats and limits.

printed-unknown = { $name } ist weder PDF noch Webseite, Arbeitsmappe, CSV oder Markdown. Speichern Sie die Tabellen in einem dieser Formate.
printed-past-limit = { $name } überschreitet die Grenze von { $limit }. Speichern Sie nur die Kapitel mit den Übergangsbestimmungen und verwenden Sie diese Datei.
printed-limit-size = { $megabytes } MB
printed-limit-depth = { $count } verschachtelten Elementen
printed-limit-pages = { $count } Seiten
printed-limit-marks = { $count } Zeichen und Linien auf einer Seite
printed-damaged = { $name } ist eine unvollständige oder beschädigte PDF-Datei. Laden Sie sie erneut herunter.
printed-bad-page = { $name }, Seite { $page } ist nicht lesbar. Laden Sie die Datei erneut herunter oder drucken Sie die Kapitel mit den Übergangsbestimmungen in eine neue PDF-Datei.
printed-encrypted = { $name } ist durch ein Passwort geschützt. Verwenden Sie eine Kopie ohne Passwort.
printed-scan = { $name } enthält keinen Text, wie bei einem Scan. Verwenden Sie die PDF-Datei des Herausgebers, in der sich Text markieren lässt.
