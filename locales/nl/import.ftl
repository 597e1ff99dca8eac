# Model-translated from locales/en; not the official wording.
# Reading spreadsheets: what is unclear, and what was assumed.

problem-enis = "{ $value }" bevat meerdere ENI-nummers. Geef elk schip een eigen rij.
problem-enis-group = Meerdere ENI-nummers in één cel
problem-serial = "{ $value }" lijkt op een dagnummer uit een spreadsheet. Maak de kolom op als datum en sla het bestand opnieuw op.
problem-serial-group = Een dagnummer
problem-date-order = deze kolom bevat zowel "{ $day_first }" (dag eerst) als "{ $month_first }" (maand eerst). Schrijf alle datums in dezelfde volgorde.
problem-date-order-group = Dag en maand in wisselende volgorde
problem-century = de eeuw van "{ $value }" is niet zeker. Schrijf het jaar met vier cijfers.
problem-century-group = Jaartal van twee cijfers
problem-date-or-year = deze datumcel bevat het getal { $value }: dat jaar, of een dag rond 1905. Maak de cel op als tekst en typ de waarde opnieuw.
problem-date-or-year-group = Jaartal in een datumcel
problem-thousands = "{ $value }" kan { $small } of { $large } zijn. Schrijf het zonder scheidingsteken voor duizendtallen, en met minder of meer dan drie decimalen.
problem-thousands-group = Duizendtallen of decimalen
problem-formula = de cel bevat de fout { $value }. Corrigeer de formule of maak de cel leeg.
problem-formula-group = Fout in een formule
problem-stray-quote = door een aanhalingsteken zijn meerdere regels in één cel beland. Verwijder of verdubbel het.
problem-stray-quote-group = Los aanhalingsteken
problem-long = de tekst is langer dan { $limit } tekens. Kort de tekst in.
problem-long-group = Te lang

import-encoding = geen UTF-8, daarom gelezen als { $encoding }.
import-encoding-option = Kloppen de accenten niet, geef dan met --encoding een andere codering op.
import-sheet-ignored = genegeerd, want er is geen rij met kolomkoppen waarin ENI voorkomt.
import-columns-ignored = genegeerde kolommen: { $headers }.
import-columns-ignored-option = Gebruik --map HEADER=COLUMN om er een in te lezen.
import-month-first = gelezen met de maand eerst, zoals blijkt uit "{ $value }".
import-day-first = datums zoals "{ $value }" zijn gelezen met de dag eerst.
import-day-first-doubt = datums zoals "{ $value }" zijn gelezen met de dag eerst, hoewel in een andere kolom de maand eerst staat. Controleer ze.
import-short-year = jaartallen van twee cijfers, zoals in "{ $value }", kregen de enige eeuw die bij deze kolom past.
import-passenger-vessel = "{ $value }" is gelezen als hotelschip waar de rij bedden vermeldt, en anders als schip voor dagtochten. Controleer dat, want het overgangsrecht verschilt.
required = verplicht
list-of-vessels = schepen
list-of-certificates = certificaten
list-of-works = werkzaamheden
list-of-findings = bevindingen
list-of-facts = gegevens
list-of-equipment = apparatuur
list-of-inspections = keuringen en papieren
list-of-plates = plaatdiktemetingen
list-of-remarks = aantekeningen
list-of-contacts = contactpersonen
list-of-bookings = afspraken
list-of-estimates = ramingen
list-of-history = eerdere waarden
place-line = { $source }, regel { $line }
place-cell = { $source }, regel { $line }, kolom { $column }
and-more = en nog { $count }
column-dimensions = Lengte × breedte
column-issued = Datum op het huidige certificaat
column-make = Merk en type
import-note = opmerking: { $text }
import-warning = waarschuwing: { $text }
import-empty = { $name } is leeg. Er is een kopregel nodig, zoals ENI, naam, type.
import-empty-folder = { $path } bevat geen spreadsheet. Noem de bestanden.
import-no-headers = { $name }: geen kopregel herkend. Zet er een boven de lijst, met ENI, Naam, Type en dergelijke.
import-no-column = { $option }: er is geen kolom "{ $column }".{ $hint } `keelwatch import --help` noemt ze.
import-value-wrong = de opgegeven betekenis van "{ $text }" is niet bruikbaar: { $cause }
import-map-no-header = de keuze voor "{ $header }" is niet gebruikt, want geen blad heeft die kop. Controleer de spelling.
import-map-no-column = "{ $header }" is niet als { $column } gelezen: het blad is een lijst van { $kind } en heeft die kolom niet. Is het een andere lijst, geef dat dan aan.
import-set-unused = de waarde voor { $column } is niet gebruikt, want geen van deze bladen heeft zo'n kolom.
import-value-unused = de betekenis van "{ $text }" is niet gebruikt, want geen cel in de kolom { $column } bevat die tekst. Controleer de spelling.
import-as-unused = geen blad is als { $kind } gelezen.
import-as-unused-option = Noem bij meer bladen het bedoelde blad: --as NAME=SHEET.
import-which-kind = is dit een lijst van { $one } of van { $other }? De kolommen passen bij beide.
import-which-kind-option = Antwoord met --as { $first } of --as { $second }.
import-two-headers = de koppen "{ $first }" en "{ $second }" staan beide voor "{ $label }". Welke geldt?
import-two-headers-option = Antwoord bijvoorbeeld met --map "{ $first }={ $column }".
import-which-eni = geen kop noemt het ENI-nummer. Staat het onder "{ $header }"?
import-which-eni-option = Zo ja, gebruik --map "{ $header }=eni".
import-missing-column = deze lijst van { $kind } mist de kolom "{ $label }". Voeg die toe, of geef aan welke het is.
import-missing-column-option = Gebruik --map HEADER={ $column }, of --set { $column }=VALUE voor alle regels.
import-stopped = er is niets geïmporteerd.
    { $questions }
import-zero = 0 is als onbekend gelezen.
import-nearest-type = "{ $value }" is geen scheepstype uit de standaard en is gelezen als het meest verwante: { $craft }. Controleer dat op het certificaat.
import-nearest-type-option = Wijzigen kan met --value "type:{ $value }=TYPE".
import-convoy = "{ $value }" is gelezen als het schip dat het samenstel voortbeweegt: { $craft }. Elke bak heeft een eigen certificaat en heeft een eigen regel nodig.
import-two-years = van "{ $value }" telt het vroegste jaar, { $year }. Is er later een scheepsdeel aangezet? Leg dat dan vast als werk aan het casco: de commissie van deskundigen beslist welke overgangsbepalingen blijven.
import-two-years-option = Gebruik `keelwatch work add VESSEL --component hull/section --action installed --date YEAR`.
import-first-year = van "{ $value }" telt het vroegste jaar, { $year }.
import-converted = waarden in { $unit } zijn omgerekend: 1 { $unit } is { $factor } { $own }.
import-power-without-unit = vermogens zonder eenheid zijn als kW gelezen. Zijn het pk's, zet dan "pk" in de kop.
import-units-row = deze regel geeft de eenheden en is overgeslagen.
import-total-row = deze regel is een totaal en is overgeslagen.
import-remembered = "{ $value }" is gelezen als "{ $answer }", zoals u bij een eerdere import hebt aangegeven.
import-certificate-dated = de datum op een certificaat is gelezen als de dag van de laatste afgifte, niet als het eerste certificaat van het schip.
import-certificate-older = het certificaat van { $eni } kan niet zonder vernieuwing van de datum tot de vervaldatum lopen, dus alleen de vervaldatum is overgenomen. Is het de datum van het allereerste certificaat, leg die dan zo vast.
import-twins = apparaten die niet van elkaar te onderscheiden zijn, zijn apart opgenomen en genummerd.
import-removed = schip { $eni } is uit het register verwijderd; de regels ervan zijn overgeslagen.
import-removed-option = Terughalen kan met `keelwatch vessel restore { $eni }`.
import-more-notes = nog { $count } van dit soort.
import-more-news = nog { $count } van dit soort.
import-more-news-option = `keelwatch history list` toont de eerdere waarden.
import-more-slips = nog { $count } van dit soort.
import-more-slips-option = Na de import noemt `keelwatch doctor` ze.
import-refused = ongeldige regels: { $count }; er is niets geïmporteerd.
    { $problems }
    { "" }
    Verbeter deze regels, of laad de andere met --skip-invalid.
import-skipped = Ongeldige regels overgeslagen: { $count }.
import-rows = { $name }: { $kind }, regels: { $count }
import-unit-of = eenheid van { $column }
import-ignored = (niet gelezen)
import-to-save = { $kind }: { $added } toe te voegen, { $changed } te wijzigen
import-saved = { $kind }: { $added } toegevoegd, { $changed } gewijzigd
import-unchanged = { $count } al in het register, ongewijzigd
import-next-dry = Er is niets opgeslagen. Voer het uit zonder --dry-run om te importeren.
import-next = Hierna: keelwatch due
import-next-or-undo = Hierna: keelwatch due. Deze import terugdraaien: keelwatch undo
problem-value-option = Zo geeft u de betekenis voor alle regels, nu en later: --value "{ $column }:{ $value }=VALUE".
problem-repeated = Hetzelfde in { $count } regels: { $lines }.
problem-others = Niet vermelde fouten: { $count }.
problem-dimensions = "{ $value }" is geen lengte en breedte. Schrijf ze als 67 x 8,2 m.
problem-dimensions-group = Geen lengte en breedte
problem-no-unit = { $value } heeft geen eenheid, en andere cellen van deze kolom zijn in { $unit }. Voeg de eenheid toe.
problem-no-unit-group = Geen eenheid
problem-placeholder = 00000000 staat voor "geen ENI". Geef het nummer dat op het certificaat van het schip staat.
problem-placeholder-group = Geen ENI
slip-no-eni = 00000000 staat voor "geen ENI"; regels van verschillende schepen kunnen dus bij dit schip terechtkomen. Voeg het schip toe onder zijn eigen nummer, en verwijder dit.
consequence-vessel = { $name } ({ $eni }): { $from } → { $to }
consequence-build-year = Schepen met een ander bouwjaar: { $count }
consequence-keel-date = Schepen met een andere kielleggingsdatum: { $count }
consequence-tables = Schepen waarvoor andere tabellen gelden: { $count }
consequence-earlier-expiry = Schepen waarvan het certificaat eerder afloopt: { $count }
consequence-later-expiry = Schepen waarvan het certificaat later afloopt: { $count }.
consequence-outstanding = Betrokken schepen in het register: { $count }. Hun openstaande eisen gaan van { $from } naar { $to }.
consequence-same = Betrokken schepen in het register: { $count }. Hun openstaande eisen blijven { $outstanding }.
consequence-added = Nieuwe schepen: { $count }. Hun openstaande eisen volgens de beschikbare gegevens: { $outstanding }.
upkeep-ran-out = Achterstallig: verlopen op { $due }.
upkeep-runs-out = Geldig tot en met { $due }.
upkeep-no-dates = Aanwezig, zonder datum.
web-imported = Geïmporteerd
web-choose = Maak een keuze
web-automatic = Zoals herkend
web-list-of = Dit is een lijst van
web-value = { $column }: "{ $value }" (regels: { $count })
web-values = Wat betekenen deze woorden?
web-values-advice = Uw antwoorden worden onthouden voor de volgende import.
web-import-questions = Beantwoord dit eerst, onder Kolommen
web-import-notes = Zo is het gelezen
web-all-rows = Voor alle regels
web-all-rows-advice = Deze gegevens vullen de regels waarin ze ontbreken, ook bij schepen die al zijn vastgelegd.
web-unknown-value = "{ $value }" is hier niet bekend. Kies hierboven wat het betekent.
