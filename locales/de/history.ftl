# A vessel's earlier values, how a later sheet was read, and the other reading beside a guess.

assumed-renewal = Eine spätere Liste nannte das Ablaufdatum { $until }. Das gilt als Erneuerung um den { $date }; sie kann zwischen { $first } und { $last } liegen.
assumed-extension = Eine spätere Liste nannte das Ablaufdatum { $until }, höchstens ein Jahr nach dem vorigen. Das gilt als Verlängerung ohne Untersuchung.
warning-overlong-extension = Ein späteres Ablaufdatum wurde als Verlängerung gelesen, aber: { $breach } Wurde das Zeugnis erneuert, erfassen Sie den Tag der Erneuerung.
warning-expiry-unused = Beim Schiff steht das Ablaufdatum { $expiry }, doch keine bisherige Erneuerung kann so lange gelten. Es zählt weiter das frühere Ablaufdatum. Prüfen Sie das Datum, oder erfassen Sie den Tag der Erneuerung.
warning-zone-unknown = Es ist nicht erfasst, ob das Zeugnis für den Rhein (Zone R) gilt, und davon hängen die Tabellen ab. Falls es { $other ->
        [rhine] für den Rhein
       *[outside] nicht für den Rhein
    } gilt: { $counts }.
warning-first-certificate-late = Das erste erfasste Zeugnis ({ $first }) ist { $years } Jahre jünger als das Schiff. Vielleicht ist es das Datum der heutigen Urkunde und nicht der allerersten. Mit einem ersten Zeugnis von { $built }: { $counts }.
warning-no-manifest-danger = Sehen Sie unter Nummer 52 des Zeugnisses nach. Außerhalb der Zone R darf ein Fahrzeug dieser Art, das bis zum { $day } untersucht wurde, jeden dort als nicht offenkundig gefährlich eingetragenen Mangel behalten, bis das Teil ersetzt oder geändert wird ({ $source }).
warning-tolerated-too-late = Der Mangel zu Artikel { $requirement } wird als nicht offenkundig gefährlich geduldet. Das ist nur bei Fahrzeugen möglich, die bis zum { $day } untersucht wurden ({ $source }), und dieses erhielt sein erstes Zeugnis später. Fragen Sie die Untersuchungskommission.
lapse-policy = Nach niederländischer Praxis entfällt seit { $policy } nach jeder Unterbrechung der Gültigkeit der gesamte Bestandsschutz, und Artikel 32.01 verlangt ein gültiges Zeugnis.
lapse-article = Artikel 32.01 verlangt ein gültiges Zeugnis; eine Unterbrechung kann daher den gesamten Bestandsschutz kosten.
lapse-between-sheets = Das Zeugnis war nach dem { $from } offenbar abgelaufen: Eine am { $to } importierte Liste nannte noch dieses Ablaufdatum. Wurde es rechtzeitig erneuert, erfassen Sie den Tag.
warning-lapse-forgiven = { $what } Die niederländische Praxis sieht über eine solche Unterbrechung hinweg ({ $source }); der Bestandsschutz bleibt daher auch nach der strengen Auslegung.
regime-none-in-full = Es muss den Standard vollständig erfüllen.
regime-none-short-list = Für das Fahrzeug gilt nur die kurze Liste von Anforderungen in Artikel { $source }.
regime-none-tolerated = Es muss den Standard erfüllen, bis auf die unter Nummer 52 des Zeugnisses eingetragenen Mängel.
regime-assumed = Dies beruht auf einer Annahme: { $reason }
step-relief-lengthened = Ohne Empfehlung der ZKR verlängert, hat das Schiff keinen Bestandsschutz nach Kapitel 32: Die Anforderung gilt bereits.
step-exemption-ran-out = Das galt nur bis { $until }. Ab dem Folgetag zählt es als Befund „nicht erfüllt“, bis zu einem späteren Befund oder einer Untersuchung.
step-caught-about = Die letzte Erneuerung ist nicht erfasst, lag aber jedenfalls nach dem { $deadline }, um den { $day }. Damit wurde die Anforderung fällig.
decision-guess-not-overdue = Entscheidung: Eine Annahme ist nie überfällig. Die Anforderung gilt vielleicht schon, doch eine offene Frage könnte das ändern; sie wird daher als fällig gezeigt.
count-overdue = { $count } überfällig
count-relief-lost = { $count } mit verlorenem Bestandsschutz
count-due-and-later = { $due } fällig, { $later } später
label-outstanding = Offen
alternative = { $counts }, falls { $condition }
if-zone-r = das Zeugnis für den Rhein gilt
if-not-zone-r = das Zeugnis nicht für den Rhein gilt
if-first-certificate = das erste Zeugnis von { $year } stammt
if-under-construction = das Schiff am { $day } im Bau oder Umbau war
if-not-under-construction = das Schiff am { $day } nicht im Bau oder Umbau war
if-recommended = für die Verlängerung eine Empfehlung der ZKR vorliegt
nothing-on-this-reading = Nach dieser Lesart steht kein Stichtag bevor, doch sie beruht auf einer offenen Frage. { $no_relief }
count-no-relief = { $count ->
        [0] Keine Zeile der Tabellen ist ohne Bestandsschutz.
        [one] Eine Anforderung hat keinen Bestandsschutz und muss heute vollständig erfüllt sein.
       *[other] { $count } Anforderungen haben keinen Bestandsschutz und müssen heute vollständig erfüllt sein.
    }
no-tables-no-relief = Keine Tabelle gibt diesem Schiff Aufschub: Was für das Schiff gilt, muss heute erfüllt sein.
section-shortcoming = Überfällig: bekannte Mängel
section-unconfirmed = Gilt bereits, noch nicht bestätigt
section-may-apply = Fällig: gilt vielleicht schon, je nach einer offenen Frage
fleet-lost = Verl.
fleet-legend-lost = Verl.: Anforderungen, deren Bestandsschutz verloren ist und die jetzt zu erfüllen sind.
fleet-legend-shortcoming = *: Darunter sind bekannte Mängel; die übrigen überfälligen gelten bereits und sind noch nicht bestätigt.
fleet-legend-alternative = 2/55: Die Tabellen beruhen auf einer Annahme; die zweite Zahl gilt, falls { $conditions }.
if-another-answer = eine offene Frage anders beantwortet wird
plan-alternatives = { $count ->
        [one] Bei einem Schiff beruhen die Tabellen auf einer Annahme.
       *[other] Bei { $count } Schiffen beruhen die Tabellen auf einer Annahme.
    } Mit der anderen Antwort hätte der Plan { $items } Positionen.
mail-shortcoming-action = Folgendes wurde als nicht erfüllt festgestellt, oder die Abweichung dafür ist abgelaufen. Führen Sie die Arbeiten aus, und lassen Sie das von der Untersuchungskommission bestätigen:
mail-unconfirmed = { $count ->
        [one] Eine Anforderung gilt seit dem { $day } und ist noch nicht bestätigt
       *[other] { $count } Anforderungen gelten seit dem { $day } und sind noch nicht bestätigt
    }
mail-relief-lost = { $count ->
        [one] Eine Anforderung hat keinen Bestandsschutz mehr
       *[other] { $count } Anforderungen haben keinen Bestandsschutz mehr
    }
counts-on-a-guess = Diese Zahlen beruhen auf einer Annahme. Insgesamt: { $counts }.
item52-warnings = Vor dem Eintrag zu prüfen: Dies gilt vielleicht nicht oder wird nicht übernommen
news-renewed = { $name } wurde erneuert ({ $date }). Das frühere Zeugnis bleibt im Verlauf.
news-renewal = { $name } gilt jetzt bis { $until }. Das wird als Erneuerung gelesen; geben Sie zur Sicherheit ihren Tag an.
news-extension = { $name } gilt jetzt bis { $until }. Das wird als Verlängerung ohne Untersuchung gelesen.
news-change = { $name }: „{ $column }“ weicht ab. Das wird als Änderung am Schiff bis zum { $day } gelesen; für frühere Tage gilt weiter der alte Wert.
news-old-sheet = dies ist eine alte Liste. Für { $name } nennt sie inzwischen ersetzte Werte, die übergangen wurden: { $columns }. Sind sie doch richtig, importieren Sie sie als Berichtigung.
problem-history-column = „{ $value }“ ist keine Spalte der Schiffsliste.
problem-history-column-option = Nennen Sie eine wie valid_until.
problem-history-column-group = Unbekannte Spalte
problem-history-value = „{ $value }“ ist kein Wert für { $column }. Schreiben Sie ihn wie im Export, etwa 2031-06-01, 9.5 oder yes.
problem-history-value-group = Unlesbarer früherer Wert
about-history = Was bei einem Schiff stand, bevor es ersetzt wurde
column-step = Laufende Nummer der Änderung
column-column = Spalte des Schiffes
column-confirmed = Zuletzt in einer Liste am
column-replaced = Ersetzt am
column-corrected = Es war ein Fehler
web-sheet-history = Frühere Werte
web-add-history = Früheren Wert hinzufügen
web-meaning = Falls Sie Ablaufdatum, Fahrzeugart, Länge oder Fahrgastzahl ändern: warum?
web-meaning-correction = Der alte Wert war falsch
web-meaning-change = Es hat sich wirklich geändert: erneuert, verlängert oder umgebaut
web-import-correct = Geänderte Werte sind Berichtigungen und keine Neuigkeiten
web-card-unconfirmed = gilt bereits, nicht bestätigt
web-badge-unconfirmed = zu bestätigen
web-card-inspection = wiederkehrende Prüfung überfällig
web-badge-inspection = Prüfung überfällig
web-relief-lost = Bestandsschutz verloren
moment-changed = Bis dahin geändert: { $column }, vorher { $value }
item52-see-warnings = Beachten Sie die Warnungen auf dem Hinweisblatt.
