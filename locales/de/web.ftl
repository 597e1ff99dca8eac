# Model-translated from locales/en.
# The web application.

web-skip = Zum Inhalt springen
web-menu = Hauptmenü
web-fleet = Flotte
web-plan = Nachrüstplan
web-schedule = Termine
web-reminders = Erinnerungen
web-import-export = Import und Export
web-overview = Übersicht
web-what-if = Was wäre, wenn
web-to-fleet = Zur Flotte
web-show = Anzeigen
web-show-all = Alle anzeigen
web-show-outstanding = Nur offene anzeigen
web-save = Speichern
web-cancel = Abbrechen
web-not-now = Jetzt nicht
web-edit = Bearbeiten
# A verb: enter that it was done.
web-record = Erfassen
web-remove = Entfernen
web-undo = Rückgängig
web-print = Druckansicht
web-download = Herunterladen
web-no-match = Keine Treffer.
web-first-shown = Nur die ersten { $count } werden angezeigt.
web-saved = { $count ->
        [0] Keine Änderung nötig.
        [one] Gespeichert.
       *[other] { $count } Änderungen gespeichert.
    }

web-log-in = Anmelden
web-log-out = Abmelden
web-password = Passwort
web-wrong-password = Name oder Passwort stimmen nicht.
web-wait = Zu viele Fehlversuche. Versuchen Sie es in { $seconds } Sekunden erneut.
web-needs-token = Dafür ist eine Anmeldung oder ein Token nötig.
web-error = Das hat nicht funktioniert
web-not-found = Diese Seite oder dieses Schiff gibt es nicht. Prüfen Sie die Adresse.
web-gone = Diesen Datensatz gibt es nicht, oder er wurde inzwischen entfernt. Es wurde nichts gespeichert.
web-cross-site = Diese Anfrage kam von einer anderen Website und wurde abgelehnt. Es wurde nichts gespeichert.
web-form-expired = Das Formular ist abgelaufen; es wurde nichts gespeichert. Gehen Sie zurück, laden Sie die Seite neu und senden Sie es erneut.
web-read-only = Dieser Server ist schreibgeschützt: Hier lässt sich nichts ändern.
web-too-large = Der Upload überschreitet die Grenze von { $limit } MB. Teilen Sie ihn in mehrere Dateien auf.
web-unreadable = Das Formular kam unvollständig an oder ist zu groß. Gehen Sie zurück und senden Sie es erneut.

web-empty = Noch kein Schiff erfasst
web-empty-advice = Nehmen Sie das Zeugnis zur Hand, und legen Sie Ihr Schiff in drei kurzen Schritten an. Für eine ganze Flotte importieren Sie eine Liste: ENI, Name und Art genügen.
web-import-sheet = Tabellendatei importieren
# Under a number of vessels.
web-card-expired = kein gültiges Zeugnis
web-card-overdue = bekannte Mängel
web-card-expiring = Ablauf binnen eines Jahres
web-card-unbooked = Ablauf naht, ohne Termin
web-card-no-expiry = Ablaufdatum nicht erfasst
web-badge-expired = abgelaufen
web-badge-overdue = Mängel
web-badge-expiring = läuft bald ab
web-badge-unbooked = ohne Termin
web-badge-no-expiry = Ablaufdatum fehlt
web-count = { $count } von { $total } Schiffen
web-search-fleet = Name, ENI oder Eigner
web-sort = Sortieren nach
web-sort-urgency = Dringlichkeit
web-sort-name = Name
web-sort-eni = ENI
web-sort-expiry = Ablaufdatum
web-sort-overdue = Anzahl überfällig
web-sort-due = Anzahl fällig bei Erneuerung
web-regime-old-rhine = 32.02: Rhein, vor 1995
web-regime-new-rhine = 32.05: Rhein, später
web-regime-outside-rhine = 33.02: außerhalb des Rheins
web-regime-none = keine Tabelle
web-attention = Zu beachten
web-overdue = Überfällig
web-due = Fällig bei Erneuerung
web-later = Später
web-page = Seite { $page } von { $pages }
web-previous = Zurück
web-next = Weiter
web-removed = Das Schiff { $eni } wurde entfernt. Seine Datensätze bleiben erhalten.
chart-renewals = Erneuerungen pro Jahr

web-open-questions = { $count } offen
web-with-provisions = mit den genutzten Übergangsbestimmungen
web-as-text = als Text zum Einfügen
web-jump = Auf dieser Seite:
web-requirements = Anforderungen
web-records = Datensätze
web-caveat = Vorbehalt
web-in-tables = In den Tabellen
web-other-reading = Andere Auslegung zum Ablauf des Zeugnisses anzeigen
web-slips = Prüfen Sie diese Einträge
web-other-inspections = { $count ->
        [one] Eine weitere kann dieses Schiff betreffen: Fragen beantworten
       *[other] { $count } weitere können dieses Schiff betreffen: Fragen beantworten
    }
web-changes = Letzte Änderungen
web-action-added = hinzugefügt
web-action-corrected = berichtigt
web-action-removed = entfernt
web-action-restored = wiederhergestellt
web-sheet-vessels = Schiffsdaten
web-sheet-certificates = Zeugnisverlauf
web-sheet-works = Ausgeführte Arbeiten
web-sheet-findings = Befunde
web-sheet-facts = Angaben
web-sheet-equipment = Ausrüstung
web-sheet-inspections = Prüfungen und Dokumente
web-sheet-plates = Dickenmessungen
web-sheet-remarks = Eigener Text für Nummer 52
web-sheet-contacts = Kontakte
web-sheet-bookings = Untersuchungstermine
web-sheet-estimates = Schätzungen
web-add-vessels = Schiff anlegen
web-add-certificates = Vorgang zum Zeugnis erfassen
web-add-works = Arbeiten erfassen
web-add-findings = Befund erfassen
web-add-facts = Angabe erfassen
web-add-equipment = Ausrüstung hinzufügen
web-add-inspections = Prüfung oder Dokument erfassen
web-add-plates = Plattendicke erfassen
web-add-remarks = Text für Nummer 52 hinzufügen
web-add-contacts = Kontakt hinzufügen
web-add-bookings = Termin erfassen
web-add-estimates = Schätzung hinzufügen

web-not-saved = Es wurde nichts gespeichert.
web-required = Füllen Sie dieses Feld aus.
web-exists = Das ist bereits erfasst. Bearbeiten Sie den vorhandenen Datensatz.
web-hint-date = Tag, Monat oder Jahr: 1.6.2031, 6.2031 oder 2031.
web-hint-day = Ein Tag, etwa 1.6.2031.
web-day-wrong = „{ $value }“ ist kein gültiger Tag. Schreiben Sie etwa 1.6.2031.
web-hint-value = Ja oder nein, eine Zahl, ein Datum oder ein Name, je nach Frage.
web-hint-inspection = Wählen Sie einen Eintrag, oder nennen Sie ein eigenes Dokument und sein Ablaufdatum.
web-not-known = nicht bekannt
web-force = Es steht wirklich so im Dokument: trotz Verstoß gegen eine gesetzliche Grenze erfassen.
web-now-on-record = Dies ist derzeit erfasst. Erneutes Speichern ersetzt es durch Ihre Eingaben unten.
web-remove-record = Die Werte bleiben im Änderungsprotokoll erhalten.
web-remove-vessel = Die Datensätze des Schiffes bleiben erhalten, und Sie können dies rückgängig machen.
web-copy = Angaben und Schätzungen auf Schwesterschiffe kopieren
web-copy-advice = Kopiert werden Angaben ohne Datum und Schätzungen. Was für ein Schwesterschiff schon erfasst ist, bleibt erhalten.
web-sisters = Schwesterschiffe: je Zeile eine ENI oder ein Name

web-questions-progress = Offene Fragen: { $open }. Offene Anforderungen: { $outstanding }; eine Antwort könnte { $uncertain } davon verschieben oder entfallen lassen.
web-questions-advice = Beantworten Sie, was Sie wissen, und lassen Sie den Rest offen: Die Schiffsakte der Untersuchungskommission gibt oft Auskunft. Die wichtigsten Fragen stehen oben.
web-save-answers = Antworten speichern
web-more-questions = { $count } weitere anzeigen
web-questions-elsewhere = In anderen Datensätzen zu beantworten
web-fell-due = Was bis zur Erneuerung ({ $day }) fällig wurde
web-findings-rest = Ergebnis für alle unten leer gelassenen Anforderungen

web-what-if-advice = Spielen Sie Arbeiten an einem Teil, eine Änderung am Zeugnis oder beides durch. Es wird nichts gespeichert.
web-what-if-on = Tag der Arbeiten
web-what-if-change = Änderung am Zeugnis
web-what-if-day = Tag dieser Änderung oder neues Ablaufdatum
web-change-renew = an einem anderen Tag erneuern
web-change-extend = bis zu einem Tag verlängern
web-change-rhine = auf den Rhein wechseln
web-change-non-rhine = den Rhein verlassen
web-change-lapse = ablaufen lassen
web-compare = Auswirkungen anzeigen

web-fleet-estimates = Schätzungen für alle Schiffe
web-no-estimates = Noch keine. keelwatch enthält keine eigenen Preise.
web-until = Bis (Monat oder Jahr)
web-capacity = Untersuchungen pro Woche
web-capacity-wrong = Geben Sie eine ganze Zahl ab 1 an.
web-hit-by = Schiffe, betroffen von
web-hidden = Nicht angezeigt: { $count } weitere. Grenzen Sie den Filter ein, oder laden Sie die Liste herunter.
web-calendar = Termine für Ihren Kalender herunterladen

web-pending = Ausstehende E-Mails: { $count }
web-pending-advice = Dieses Programm sendet sie nicht von selbst. Schalten Sie das in den E-Mail-Einstellungen ein, oder laden Sie jede als Entwurf herunter und senden Sie sie selbst. Ein nächtlicher Lauf, falls eingerichtet, sendet sie ebenfalls.
web-without-contact = Etwas ist fällig, aber kein Kontakt erhält die Erinnerung ({ $count }):
web-without-expiry = Kein Ablaufdatum erfasst, daher wird niemand daran erinnert ({ $count }):
web-sent = Gesendet
web-none-sent = Kein Versand erfasst.
web-delivery-sent = gesendet
web-delivery-in-flight = nicht bestätigt
web-delivery-deferred = wird erneut versucht
web-delivery-failed = abgelehnt
web-delivery-superseded = durch eine spätere ersetzt

web-rules-advice = Die Übergangsbestimmungen des ES-TRIN { $edition }, von einem KI-Modell kodiert. Ein Stichtag ist meist ein Auslöser: Die Anforderung wird bei der ersten Erneuerung danach fällig.
web-search-rules = Artikel oder Stichwörter
web-no-date = ohne Datum
web-triggered-by = Bauteil:
web-concerns = Die Anforderung betrifft Schiffe, für die gilt:
web-only-if = Nur für Schiffe, für die gilt:
web-in-force = Nur für Schiffe, die vor dem { $day } für Zone R zugelassen wurden.
web-which-vessels = Welche Schiffe sind betroffen?

web-import = Importieren
web-import-files = Tabellendateien
web-import-advice = XLSX, XLS, ODS oder CSV, bis { $limit } MB, mit Spaltenköpfen auf Deutsch, Englisch, Niederländisch oder Französisch. Vor dem Speichern sehen Sie eine Vorschau.
web-import-no-file = Wählen Sie eine Datei. Falls Sie schon eine gewählt hatten, ist deren Vorschau abgelaufen.
web-blank = Leere Arbeitsmappe zum Ausfüllen herunterladen
web-export = Exportieren
web-export-advice = Das gesamte Register als eine Arbeitsmappe, die sich wieder importieren lässt.
web-preview = Vorschau
web-preview-again = Vorschau aktualisieren
web-preview-counts = Neu: { $added }. Berichtigt: { $corrected }. Unverändert: { $unchanged }. Ungültige Zeilen: { $invalid }.
web-preview-changed = Was importiert würde, hat sich seit Ihrer Vorschau geändert. Prüfen Sie es erneut, und importieren Sie dann.
web-preview-blocked = Einige Zeilen sind ungültig. Berichtigen Sie die Datei, oder wählen Sie unten, diese Zeilen auszulassen.
web-nothing-saved = Noch wurde nichts gespeichert.
web-errors = Fehler
web-line = Zeile { $line }
web-columns = Spalten
web-rows = Zeilen: { $count }
web-header = Spaltenkopf
web-read-as = Gelesen als
web-example = Beispiel
web-ignored = ignoriert
web-what-changes = Was sich ändern würde
web-new = neu
web-skip-invalid = Ungültige Zeilen auslassen und die übrigen importieren.

# Each language in its own name, the same in every translation.
choice-en = English
choice-de = Deutsch
choice-nl = Nederlands
choice-fr = Français
choice-approval-current = geltende Vorschriften
choice-approval-rhine = frühere Rheinvorschriften
choice-approval-national = nationale Vorschriften
choice-approval-ais-1_0 = Inland AIS Standard, Edition 1.0
choice-approval-annex-xiv = Anhang XIV
choice-approval-ccnr-recommendation = Empfehlung der ZKR
choice-propulsion = Antrieb
choice-auxiliary-variable = Hilfsmotor, variable Drehzahl
choice-auxiliary-constant = Hilfsmotor, konstante Drehzahl
choice-co2 = CO₂
choice-other = Sonstiges
choice-steel = Stahl
choice-aluminium = Aluminium
choice-wood = Holz
choice-plastic = Kunststoff
choice-neither = keines von beiden
choice-solas = SOLAS
choice-load-line = Freibord-Übereinkommen
choice-both = beide
