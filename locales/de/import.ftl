# Model-translated from locales/en.
# Reading spreadsheets: what is unclear, and what was assumed.

problem-enis = „{ $value }“ enthält mehrere ENI. Geben Sie jedem Schiff eine eigene Zeile.
problem-enis-group = Mehrere ENI in einer Zelle
problem-serial = „{ $value }“ sieht aus wie die Tageszahl einer Tabellenkalkulation. Formatieren Sie die Spalte als Datum, und speichern Sie die Datei erneut.
problem-serial-group = Tageszahl statt Datum
problem-date-order = diese Spalte enthält sowohl „{ $day_first }“ (Tag zuerst) als auch „{ $month_first }“ (Monat zuerst). Schreiben Sie Tag und Monat überall in derselben Reihenfolge.
problem-date-order-group = Tag und Monat in wechselnder Reihenfolge
problem-century = das Jahrhundert von „{ $value }“ ist nicht eindeutig. Schreiben Sie das Jahr vierstellig.
problem-century-group = Zweistellige Jahreszahl
problem-date-or-year = diese Datumszelle enthält die Zahl { $value }, also entweder dieses Jahr oder einen Tag um 1905. Formatieren Sie die Zelle als Text, und geben Sie den Wert erneut ein.
problem-date-or-year-group = Jahreszahl in einer Datumszelle
problem-thousands = „{ $value }“ kann { $small } oder { $large } bedeuten. Schreiben Sie die Zahl ohne Tausendertrennzeichen und mit weniger oder mehr als drei Nachkommastellen.
problem-thousands-group = Tausender oder Nachkommastellen
problem-formula = die Zelle enthält den Fehler { $value }. Berichtigen Sie die Formel, oder leeren Sie die Zelle.
problem-formula-group = Fehler in einer Formel
problem-stray-quote = ein Anführungszeichen hat mehrere Zeilen zu einer Zelle verbunden. Entfernen oder verdoppeln Sie es.
problem-stray-quote-group = Einzelnes Anführungszeichen
problem-long = der Text ist länger als { $limit } Zeichen. Kürzen Sie ihn.
problem-long-group = Zu lang

import-encoding = kein UTF-8, daher als { $encoding } gelesen. Falls Umlaute falsch erscheinen, geben Sie mit --encoding eine andere Kodierung an.
import-sheet-ignored = ignoriert, da eine Kopfzeile mit ENI fehlt.
import-columns-ignored = ignorierte Spalten: { $headers }. Um eine davon einzulesen, verwenden Sie --map HEADER=COLUMN.
import-month-first = mit dem Monat zuerst gelesen, wie „{ $value }“ belegt.
import-day-first = Datumsangaben wie „{ $value }“ wurden mit dem Tag zuerst gelesen.
import-day-first-doubt = Datumsangaben wie „{ $value }“ wurden mit dem Tag zuerst gelesen, obwohl in einer anderen Spalte der Monat zuerst steht. Prüfen Sie diese Angaben.
import-short-year = zweistellige Jahreszahlen wie in „{ $value }“ wurden dem einzigen Jahrhundert zugeordnet, das zu dieser Spalte passt.
import-passenger-vessel = „{ $value }“ wurde als Kabinenschiff gelesen, wo die Zeile Betten nennt, sonst als Tagesausflugsschiff. Prüfen Sie das, denn der Bestandsschutz ist verschieden.
required = Pflichtfeld
