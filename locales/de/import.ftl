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

import-encoding = kein UTF-8, daher als { $encoding } gelesen.
import-encoding-option = Falls Umlaute falsch erscheinen, geben Sie mit --encoding eine andere Kodierung an.
import-sheet-ignored = ignoriert, da eine Kopfzeile mit ENI fehlt.
import-columns-ignored = ignorierte Spalten: { $headers }.
import-columns-ignored-option = Um eine davon einzulesen, verwenden Sie --map HEADER=COLUMN.
import-month-first = mit dem Monat zuerst gelesen, wie „{ $value }“ belegt.
import-day-first = Datumsangaben wie „{ $value }“ wurden mit dem Tag zuerst gelesen.
import-day-first-doubt = Datumsangaben wie „{ $value }“ wurden mit dem Tag zuerst gelesen, obwohl in einer anderen Spalte der Monat zuerst steht. Prüfen Sie diese Angaben.
import-short-year = zweistellige Jahreszahlen wie in „{ $value }“ wurden dem einzigen Jahrhundert zugeordnet, das zu dieser Spalte passt.
import-passenger-vessel = „{ $value }“ wurde als Kabinenschiff gelesen, wo die Zeile Betten nennt, sonst als Tagesausflugsschiff. Prüfen Sie das, denn der Bestandsschutz ist verschieden.
required = Pflichtfeld
list-of-vessels = Schiffe
list-of-certificates = Zeugnisse
list-of-works = Arbeiten
list-of-findings = Befunde
list-of-facts = Angaben
list-of-equipment = Ausrüstung
list-of-inspections = Prüfungen und Papiere
list-of-plates = Dickenmessungen
list-of-remarks = Vermerke
list-of-contacts = Kontakte
list-of-bookings = Untersuchungstermine
list-of-estimates = Schätzungen
list-of-history = frühere Werte
place-line = { $source }, Zeile { $line }
place-cell = { $source }, Zeile { $line }, Spalte { $column }
and-more = und { $count } weitere
column-dimensions = Länge × Breite
column-issued = Datum des aktuellen Zeugnisses
column-make = Hersteller und Typ
import-note = Hinweis: { $text }
import-warning = Warnung: { $text }
import-empty = { $name } ist leer. Nötig ist eine Kopfzeile, etwa ENI, Name, Typ.
import-empty-folder = { $path } enthält keine Tabelle. Nennen Sie die Dateien.
import-no-headers = { $name }: Keine Kopfzeile erkannt. Setzen Sie eine über die Liste, mit ENI, Name, Typ und dergleichen.
import-no-column = { $option }: Es gibt keine Spalte „{ $column }“.{ $hint } `keelwatch import --help` nennt alle.
import-value-wrong = die für „{ $text }“ genannte Bedeutung ist nicht verwendbar: { $cause }
import-map-no-header = die Zuordnung für „{ $header }“ wurde nicht verwendet, da kein Blatt diese Überschrift hat. Prüfen Sie die Schreibweise.
import-map-no-column = „{ $header }“ wurde nicht als { $column } gelesen: Das Blatt enthält { $kind } und hat keine solche Spalte. Enthält es etwas anderes, geben Sie das an.
import-set-unused = der Wert für { $column } wurde nicht verwendet, da keines dieser Blätter eine solche Spalte hat.
import-value-unused = die Bedeutung für „{ $text }“ wurde nicht verwendet, da keine Zelle der Spalte { $column } diesen Text enthält. Prüfen Sie die Schreibweise.
import-as-unused = kein Blatt wurde als { $kind } gelesen.
import-as-unused-option = Nennen Sie bei mehreren Blättern das gemeinte: --as NAME=SHEET.
import-which-kind = enthält diese Liste { $one } oder { $other }? Die Spalten passen zu beidem.
import-which-kind-option = Antworten Sie mit --as { $first } oder --as { $second }.
import-two-headers = die Überschriften „{ $first }“ und „{ $second }“ stehen beide für „{ $label }“. Welche gilt?
import-two-headers-option = Antworten Sie etwa mit --map "{ $first }={ $column }".
import-which-eni = keine Überschrift nennt die ENI. Steht sie unter „{ $header }“?
import-which-eni-option = Wenn ja, verwenden Sie --map "{ $header }=eni".
import-missing-column = dieser Liste ({ $kind }) fehlt die Spalte „{ $label }“. Ergänzen Sie sie, oder geben Sie an, welche es ist.
import-missing-column-option = Verwenden Sie --map HEADER={ $column }, oder --set { $column }=VALUE für alle Zeilen.
import-stopped = nichts wurde importiert.
    { $questions }
import-zero = 0 wurde als unbekannt gelesen.
import-nearest-type = „{ $value }“ ist keine Fahrzeugart des Standards und wurde als die ähnlichste gelesen: { $craft }. Prüfen Sie das am Zeugnis.
import-nearest-type-option = Zum Ändern: --value "type:{ $value }=TYPE".
import-convoy = „{ $value }“ wurde als das antreibende Fahrzeug gelesen: { $craft }. Jeder Leichter hat sein eigenes Zeugnis und braucht eine eigene Zeile.
import-two-years = von „{ $value }“ zählt das frühere Jahr, { $year }. Wurde später eine Sektion angesetzt? Dann erfassen Sie das als Arbeit am Schiffskörper: Die Untersuchungskommission entscheidet, welche Übergangsfristen bleiben.
import-two-years-option = Dazu dient `keelwatch work add VESSEL --component hull/section --action installed --date YEAR`.
import-first-year = von „{ $value }“ zählt das frühere Jahr, { $year }.
import-converted = Werte in { $unit } wurden umgerechnet: 1 { $unit } sind { $factor } { $own }.
import-power-without-unit = Leistungen ohne Einheit wurden als kW gelesen. Sind es PS, ergänzen Sie „PS“ in der Überschrift.
import-units-row = diese Zeile nennt die Einheiten und ist kein Eintrag.
import-total-row = diese Zeile ist eine Summe und wurde übersprungen.
import-remembered = „{ $value }“ wurde als „{ $answer }“ gelesen, wie bei einem früheren Import angegeben.
import-certificate-dated = das Datum eines Zeugnisses wurde als Tag der letzten Erteilung gelesen, nicht als erstes Zeugnis des Schiffes.
import-certificate-older = das Zeugnis von { $eni } kann nicht ohne Erneuerung vom Datum bis zum Ablauf gelten, daher wurde nur der Ablauf übernommen. Ist es das Datum des allerersten Zeugnisses, erfassen Sie es so.
import-twins = Geräte, die sich durch nichts unterscheiden, wurden einzeln übernommen und nummeriert.
import-removed = Schiff { $eni } wurde aus dem Register entfernt; seine Zeilen wurden übersprungen.
import-removed-option = Zum Zurückholen: `keelwatch vessel restore { $eni }`.
import-more-notes = { $count } weitere dieser Art.
import-more-news = { $count } weitere dieser Art.
import-more-news-option = `keelwatch history list` zeigt die früheren Werte.
import-more-slips = { $count } weitere dieser Art.
import-more-slips-option = Nach dem Import nennt `keelwatch doctor` alle.
import-refused = ungültige Zeilen: { $count }; nichts wurde importiert.
    { $problems }
    { "" }
    Berichtigen Sie diese Zeilen, oder laden Sie die übrigen mit --skip-invalid.
import-skipped = Ungültige Zeilen übersprungen: { $count }.
import-rows = { $name }: { $kind }, Zeilen: { $count }
import-unit-of = Einheit von { $column }
import-ignored = (nicht gelesen)
import-to-save = { $kind }: { $added } neu, { $changed } zu ändern
import-saved = { $kind }: { $added } hinzugefügt, { $changed } geändert
import-unchanged = { $count } bereits im Register, unverändert
import-next-dry = Nichts wurde gespeichert. Zum Importieren ohne --dry-run ausführen.
import-next = Weiter: keelwatch due
import-next-or-undo = Weiter: keelwatch due. Diesen Import zurücknehmen: keelwatch undo
problem-value-option = Um die Bedeutung für alle Zeilen festzulegen, jetzt und später: --value "{ $column }:{ $value }=VALUE".
problem-repeated = Ebenso in { $count } Zeilen: { $lines }.
problem-others = Nicht aufgeführte Fehler: { $count }.
problem-dimensions = „{ $value }“ ist keine Länge mit Breite. Schreiben Sie etwa 67 x 8,2 m.
problem-dimensions-group = Keine Länge mit Breite
problem-no-unit = { $value } hat keine Einheit, und andere Zellen dieser Spalte sind in { $unit }. Ergänzen Sie die Einheit.
problem-no-unit-group = Keine Einheit
problem-placeholder = 00000000 steht für „keine ENI“. Geben Sie die Nummer aus dem Zeugnis des Schiffes an.
problem-placeholder-group = Keine ENI
slip-no-eni = 00000000 steht für „keine ENI“; Zeilen verschiedener Schiffe können daher diesem zugeordnet werden. Legen Sie das Schiff unter seiner Nummer an, und entfernen Sie dieses.
consequence-vessel = { $name } ({ $eni }): { $from } → { $to }
consequence-build-year = Schiffe mit geändertem Baujahr: { $count }
consequence-keel-date = Schiffe mit geänderter Kiellegung: { $count }
consequence-tables = Schiffe, für die andere Tabellen gelten: { $count }
consequence-earlier-expiry = Schiffe, deren Zeugnis früher abläuft: { $count }
consequence-later-expiry = Schiffe, deren Zeugnis später abläuft: { $count }.
consequence-outstanding = Betroffene Schiffe im Register: { $count }. Ihre offenen Anforderungen ändern sich von { $from } auf { $to }.
consequence-same = Betroffene Schiffe im Register: { $count }. Ihre offenen Anforderungen bleiben bei { $outstanding }.
consequence-added = Neue Schiffe: { $count }. Ihre offenen Anforderungen nach den vorliegenden Angaben: { $outstanding }.
upkeep-ran-out = Überfällig: abgelaufen am { $due }.
upkeep-runs-out = Gültig bis { $due }.
upkeep-no-dates = Vorhanden, ohne Datum.
web-imported = Importiert
web-choose = Bitte wählen
web-automatic = Wie erkannt
web-list-of = Diese Liste enthält
web-value = { $column }: „{ $value }“ (Zeilen: { $count })
web-values = Was bedeuten diese Wörter?
web-values-advice = Ihre Antworten werden für den nächsten Import gespeichert.
web-import-questions = Beantworten Sie dies zuerst, unter Spalten
web-import-notes = So wurde gelesen
web-all-rows = Für alle Zeilen
web-all-rows-advice = Diese Angaben füllen die Zeilen, in denen sie fehlen, auch bei schon erfassten Schiffen.
web-unknown-value = „{ $value }“ ist hier nicht bekannt. Wählen Sie oben die Bedeutung.
