# Model-translated from locales/en; not the official wording.
# The web application.

web-skip = Naar de inhoud
web-menu = Hoofdmenu
web-fleet = Vloot
web-plan = Aanpassingsplan
web-schedule = Agenda
web-reminders = Herinneringen
web-import-export = Import en export
web-overview = Overzicht
web-what-if = Wat als
web-to-fleet = Naar de vloot
web-show = Tonen
web-show-all = Alles tonen
web-show-outstanding = Alleen tonen wat openstaat
web-save = Opslaan
web-cancel = Annuleren
web-not-now = Niet nu
web-edit = Bewerken
# A verb: enter that it was done.
web-record = Vastleggen
web-remove = Verwijderen
web-undo = Ongedaan maken
web-print = Afdrukversie
web-download = Downloaden
web-no-match = Niets gevonden.
web-first-shown = Alleen de eerste { $count } worden getoond.
web-saved = { $count ->
        [0] Er hoefde niets te worden gewijzigd.
        [one] Opgeslagen.
       *[other] { $count } wijzigingen opgeslagen.
    }

web-log-in = Inloggen
web-log-out = Uitloggen
web-password = Wachtwoord
web-wrong-password = De naam of het wachtwoord klopt niet.
web-wait = Te veel mislukte pogingen. Probeer het over { $seconds } seconden opnieuw.
web-needs-token = Hiervoor moet u inloggen of een token gebruiken.
web-error = Dat is niet gelukt
web-not-found = Deze pagina of dit schip bestaat niet. Controleer het adres.
web-gone = Deze registratie bestaat niet of is intussen verwijderd. Er is niets opgeslagen.
web-cross-site = Dit verzoek kwam van een andere site en is geweigerd. Er is niets opgeslagen.
web-form-expired = Dit formulier is verlopen; er is niets opgeslagen. Ga terug, laad de pagina opnieuw en verstuur het nog eens.
web-read-only = Deze server is alleen-lezen: u kunt hier niets wijzigen.
web-too-large = De upload is groter dan de limiet van { $limit } MB. Verdeel de inhoud over meerdere bestanden.
web-unreadable = Het formulier is onvolledig aangekomen of is te groot. Ga terug en verstuur het opnieuw.

web-empty = Er is nog geen schip vastgelegd
web-empty-advice = Pak het certificaat erbij en voeg uw schip in drie korte stappen toe. Voor een hele vloot importeert u een lijst: ENI, naam en type zijn genoeg.
web-import-sheet = Spreadsheet importeren
# Under a number of vessels.
web-card-expired = geen geldig certificaat
web-card-overdue = bekende tekortkomingen
web-card-expiring = verloopt binnen een jaar
web-card-unbooked = verloopt, nog geen afspraak
web-card-no-expiry = vervaldatum niet vastgelegd
web-badge-expired = verlopen
web-badge-overdue = tekortkomingen
web-badge-expiring = verloopt
web-badge-unbooked = geen afspraak
web-badge-no-expiry = vervaldatum onbekend
web-count = { $count } van { $total } schepen
web-search-fleet = Naam, ENI of eigenaar
web-sort = Sorteren op
web-sort-urgency = urgentie
web-sort-name = naam
web-sort-eni = ENI
web-sort-expiry = vervaldatum
web-sort-overdue = meeste achterstallige eisen
web-sort-due = meeste eisen bij vernieuwing
web-regime-old-rhine = 32.02: Rijn, vóór 1995
web-regime-new-rhine = 32.05: Rijn, later
web-regime-outside-rhine = 33.02: buiten de Rijn
web-regime-none = geen tabel
web-attention = Let op
web-overdue = Achterstallig
web-due = Bij vernieuwing
web-later = Later
web-page = Pagina { $page } van { $pages }
web-previous = Vorige
web-next = Volgende
web-removed = Schip { $eni } is verwijderd. De registraties blijven bewaard.
chart-renewals = Vernieuwingen per jaar

web-open-questions = { $count } open
web-with-provisions = met de toegepaste bepalingen
web-as-text = als tekst om te plakken
web-jump = Op deze pagina:
web-requirements = Eisen
web-records = Registraties
web-caveat = kanttekening
web-in-tables = In de tabellen
web-other-reading = Andere lezing van het verlopen certificaat tonen
web-slips = Controleer deze gegevens
web-other-inspections = { $count ->
        [one] Mogelijk geldt er nog één voor dit schip: beantwoord de vragen
       *[other] Mogelijk gelden er nog { $count } voor dit schip: beantwoord de vragen
    }
web-changes = Recente wijzigingen
web-action-added = toegevoegd
web-action-corrected = gecorrigeerd
web-action-removed = verwijderd
web-action-restored = teruggezet
web-sheet-vessels = Scheepsgegevens
web-sheet-certificates = Verloop van het certificaat
web-sheet-works = Uitgevoerde werkzaamheden
web-sheet-findings = Bevindingen
web-sheet-facts = Gegevens
web-sheet-equipment = Apparatuur
web-sheet-inspections = Keuringen en documenten
web-sheet-plates = Plaatdiktemetingen
web-sheet-remarks = Eigen tekst voor nummer 52
web-sheet-contacts = Contactpersonen
web-sheet-bookings = Afgesproken onderzoeken
web-sheet-estimates = Ramingen
web-add-vessels = Schip toevoegen
web-add-certificates = Certificaatgebeurtenis vastleggen
web-add-works = Werkzaamheden vastleggen
web-add-findings = Bevinding vastleggen
web-add-facts = Gegeven vastleggen
web-add-equipment = Apparatuur toevoegen
web-add-inspections = Keuring of document vastleggen
web-add-plates = Plaatdikte vastleggen
web-add-remarks = Tekst voor nummer 52 toevoegen
web-add-contacts = Contactpersoon toevoegen
web-add-bookings = Afspraak vastleggen
web-add-estimates = Raming toevoegen

web-not-saved = Er is niets opgeslagen.
web-required = Dit veld is verplicht.
web-exists = Dit is al vastgelegd. Bewerk de bestaande registratie.
web-hint-date = Een dag, maand of jaar: 1-6-2031, 6-2031 of 2031.
web-hint-day = Een dag, zoals 1-6-2031.
web-day-wrong = "{ $value }" is geen dag. Schrijf bijvoorbeeld 1-6-2031.
web-hint-value = Ja of nee, een getal, een datum of een naam, afhankelijk van de vraag.
web-hint-inspection = Kies er een, of noem een eigen document en geef de einddatum op.
web-not-known = onbekend
web-force = Het staat echt zo in het document: vastleggen, ook al overschrijdt het een wettelijke grens.
web-now-on-record = Dit is nu vastgelegd. Slaat u opnieuw op, dan wordt het vervangen door wat u hieronder hebt ingevuld.
web-remove-record = De waarden blijven bewaard in het wijzigingslogboek.
web-remove-vessel = De registraties van het schip blijven bewaard, en u kunt dit ongedaan maken.
web-copy = Gegevens en ramingen naar zusterschepen kopiëren
web-copy-advice = Gegevens zonder datum en ramingen worden gekopieerd. Wat voor een zusterschip al is vastgelegd, blijft staan.
web-sisters = Zusterschepen: één ENI-nummer of naam per regel

web-questions-progress = Open vragen: { $open }. Openstaande eisen: { $outstanding }, waarvan { $uncertain } door een antwoord kunnen verschuiven of vervallen.
web-questions-advice = Beantwoord wat u weet en laat de rest open: het dossier van het schip bij de commissie van deskundigen geeft vaak uitsluitsel. De belangrijkste vragen staan bovenaan.
web-save-answers = Antwoorden opslaan
web-more-questions = Nog { $count } tonen
web-questions-elsewhere = Te beantwoorden in andere registraties
web-fell-due = Wat uiterlijk bij de vernieuwing van { $day } verplicht werd
web-findings-rest = Uitkomst voor elke eis die hieronder leeg blijft

web-what-if-advice = Probeer werkzaamheden aan een onderdeel, een wijziging van het certificaat of beide uit. Er wordt niets opgeslagen.
web-what-if-on = Dag van de werkzaamheden
web-what-if-change = Wijziging van het certificaat
web-what-if-day = Dag van die wijziging, of nieuwe vervaldatum
web-change-renew = op een andere dag vernieuwen
web-change-extend = verlengen tot en met een dag
web-change-rhine = overstappen naar de Rijn
web-change-non-rhine = overstappen naar buiten de Rijn
web-change-lapse = laten verlopen
web-compare = Gevolgen tonen

web-fleet-estimates = Ramingen voor alle schepen
web-no-estimates = Nog geen. keelwatch heeft zelf geen prijzen.
web-until = Tot en met (maand of jaar)
web-capacity = Onderzoeken per week
web-capacity-wrong = Geef een geheel getal van 1 of meer op.
web-hit-by = Schepen geraakt door
web-hidden = Niet getoond: nog { $count }. Verfijn het filter of download de lijst.
web-calendar = Datums voor uw agenda downloaden

web-pending = Nog te verzenden e-mails: { $count }
web-pending-advice = Dit programma verstuurt ze niet vanzelf. Zet dat aan bij de e-mailinstellingen, of download ze als concept en verstuur ze zelf. Een nachtelijke taak, als u die hebt, verstuurt ze ook.
web-without-contact = Er is iets aan de beurt, maar geen contactpersoon krijgt de herinnering ({ $count }):
web-without-expiry = Er is geen vervaldatum vastgelegd, dus niemand wordt eraan herinnerd ({ $count }):
web-sent = Verzonden
web-none-sent = Er is geen verzending vastgelegd.
web-delivery-sent = verzonden
web-delivery-in-flight = niet bevestigd
web-delivery-deferred = wordt opnieuw geprobeerd
web-delivery-failed = geweigerd
web-delivery-superseded = vervangen door een latere

web-rules-advice = De overgangsbepalingen van ES-TRIN { $edition }, door een model gecodeerd. Een datum is meestal een grensdatum: de eis wordt verplicht bij de eerste vernieuwing daarna.
web-search-rules = Artikel of trefwoorden
web-no-date = geen datum
web-triggered-by = Onderdeel van het schip:
web-concerns = De eis betreft schepen
web-only-if = Alleen voor schepen
web-in-force = Alleen voor schepen die vóór { $day } een certificaat voor zone R kregen.
web-which-vessels = Welke schepen raakt dit?

web-import = Importeren
web-import-files = Spreadsheets
web-import-advice = XLSX, XLS, ODS of CSV, tot { $limit } MB, met kolomkoppen in het Engels, Duits, Nederlands of Frans. U ziet een voorbeeld voordat er iets wordt opgeslagen.
web-import-no-file = Kies een bestand. Had u er al een gekozen, dan is het voorbeeld verlopen.
web-blank = Lege werkmap downloaden om in te vullen
web-export = Exporteren
web-export-advice = Het hele register als één werkmap, die u weer kunt importeren.
web-preview = Voorbeeld
web-preview-again = Voorbeeld bijwerken
web-preview-counts = Nieuw: { $added }. Gecorrigeerd: { $corrected }. Ongewijzigd: { $unchanged }. Ongeldige rijen: { $invalid }.
web-preview-changed = Wat zou worden geïmporteerd, is sinds uw voorbeeld veranderd. Bekijk het opnieuw en importeer daarna.
web-preview-blocked = Sommige rijen zijn ongeldig. Corrigeer het bestand, of kies hieronder om ze over te slaan.
web-nothing-saved = Er is nog niets opgeslagen.
web-errors = Fouten
web-line = regel { $line }
web-columns = Kolommen
web-rows = rijen: { $count }
web-header = Kolomkop
web-read-as = Gelezen als
web-example = Voorbeeldwaarde
web-ignored = genegeerd
web-what-changes = Wat er zou veranderen
web-new = nieuw
web-skip-invalid = Ongeldige rijen overslaan en de overige importeren.

# Each language in its own name, the same in every translation.
choice-en = English
choice-de = Deutsch
choice-nl = Nederlands
choice-fr = Français
choice-approval-current = de huidige voorschriften
choice-approval-rhine = eerdere Rijnvoorschriften
choice-approval-national = nationale voorschriften
choice-approval-ais-1_0 = Inland AIS-standaard, editie 1.0
choice-approval-annex-xiv = bijlage XIV
choice-approval-ccnr-recommendation = een aanbeveling van de CCR
choice-propulsion = voortstuwing
choice-auxiliary-variable = hulpmotor, variabel toerental
choice-auxiliary-constant = hulpmotor, constant toerental
choice-co2 = CO₂
choice-other = anders
choice-steel = staal
choice-aluminium = aluminium
choice-wood = hout
choice-plastic = kunststof
choice-neither = geen van beide
choice-solas = SOLAS
choice-load-line = Uitwateringsverdrag
choice-both = beide
