# A vessel's earlier values, how a later sheet was read, and the other reading beside a guess.

assumed-renewal = Een latere lijst gaf de vervaldatum { $until }. Dat is gelezen als een vernieuwing rond { $date }, die tussen { $first } en { $last } kan liggen.
assumed-extension = Een latere lijst gaf de vervaldatum { $until }, hoogstens een jaar na de vorige. Dat is gelezen als een verlenging zonder onderzoek.
warning-overlong-extension = Een latere vervaldatum is als verlenging gelezen, maar: { $breach } Is het certificaat vernieuwd, leg dan de dag van die vernieuwing vast.
warning-expiry-unused = Bij het schip staat de vervaldatum { $expiry }, maar geen vernieuwing tot nu toe kan zo lang lopen. De eerdere vervaldatum blijft tellen. Controleer de datum, of leg de dag van de vernieuwing vast.
warning-zone-unknown = Uit de gegevens blijkt niet of het certificaat voor de Rijn (zone R) geldt, en dat bepaalt de tabellen. Als het { $other ->
        [rhine] wel
       *[outside] niet
    } voor de Rijn geldt: { $counts }.
warning-first-certificate-late = Het eerste vastgelegde certificaat ({ $first }) is { $years } jaar jonger dan het schip. Misschien is dat de datum op het huidige document, en niet die van het allereerste. Met een eerste certificaat uit { $built }: { $counts }.
warning-no-manifest-danger = Kijk bij nummer 52 van het certificaat. Buiten zone R mag een vaartuig van dit type dat uiterlijk op { $day } is onderzocht elke tekortkoming houden die daar als geen klaarblijkelijk gevaar staat, totdat het onderdeel wordt vervangen of gewijzigd ({ $source }).
warning-tolerated-too-late = De tekortkoming bij artikel { $requirement } wordt gedoogd als geen klaarblijkelijk gevaar. Dat kan alleen bij vaartuigen die uiterlijk op { $day } zijn onderzocht ({ $source }), en dit vaartuig kreeg zijn eerste certificaat later. Vraag het na bij de commissie van deskundigen.
lapse-policy = Volgens het Nederlandse beleid sinds { $policy } vervalt al het overgangsrecht zodra een certificaat verloopt, en artikel 32.01 vraagt een geldig certificaat.
lapse-article = Artikel 32.01 vraagt een geldig certificaat, zodat verlopen al het overgangsrecht kan kosten.
lapse-between-sheets = Het certificaat lijkt na { $from } verlopen te zijn: een lijst die op { $to } is ingelezen gaf nog die vervaldatum. Is het op tijd vernieuwd, leg dan de dag vast.
warning-lapse-forgiven = { $what } Het Nederlandse beleid maakt daarvoor een uitzondering ({ $source }); het overgangsrecht blijft dus ook in de strenge lezing.
regime-none-in-full = Het moet volledig aan de standaard voldoen.
regime-none-short-list = Voor het vaartuig geldt alleen de korte lijst van eisen in artikel { $source }.
regime-none-tolerated = Het moet aan de standaard voldoen, op de tekortkomingen na die bij nummer 52 van het certificaat staan.
regime-assumed = Dit berust op een aanname: { $reason }
step-relief-lengthened = Verlengd zonder aanbeveling van de CCR heeft het schip geen overgangsrecht van hoofdstuk 32: de eis geldt al.
step-exemption-ran-out = Dat is op { $until } vervallen. Vanaf de dag erna telt het als bevinding 'niet voldaan', tot een latere bevinding of een later onderzoek.
step-caught-about = De laatste vernieuwing is niet vastgelegd, maar viel in elk geval na { $deadline }, rond { $day }. Toen werd de eis verplicht.
decision-guess-not-overdue = Keuze: een aanname is nooit achterstallig. De eis geldt misschien al, maar het antwoord op een open vraag kan dat veranderen; zij staat daarom als aan de beurt.
count-overdue = { $count } achterstallig
count-relief-lost = { $count } met vervallen overgangsrecht
count-due-and-later = { $due } aan de beurt, { $later } later
label-outstanding = Openstaand
alternative = { $counts } als { $condition }
if-zone-r = het certificaat voor de Rijn geldt
if-not-zone-r = het certificaat niet voor de Rijn geldt
if-first-certificate = het eerste certificaat uit { $year } is
if-under-construction = het schip op { $day } in aanbouw of ombouw was
if-not-under-construction = het schip op { $day } niet in aanbouw of ombouw was
if-recommended = er voor de verlenging een aanbeveling van de CCR is
nothing-on-this-reading = In deze lezing komt er geen grensdatum meer, maar zij berust op een open vraag. { $no_relief }
count-no-relief = { $count ->
        [0] Geen regel van de tabellen is zonder overgangsrecht.
        [one] Eén eis heeft geen overgangsrecht; daaraan moet nu volledig zijn voldaan.
       *[other] { $count } eisen hebben geen overgangsrecht; daaraan moet nu volledig zijn voldaan.
    }
no-tables-no-relief = Geen tabel geeft dit schip uitstel: aan alles wat ervoor geldt moet nu zijn voldaan.
section-shortcoming = Achterstallig: bekende tekortkomingen
section-unconfirmed = Geldt al, nog niet bevestigd
section-may-apply = Aan de beurt: geldt misschien al, afhankelijk van een open vraag
fleet-lost = Verv.
fleet-legend-lost = Verv.: eisen waarvan het overgangsrecht is vervallen en die nu verplicht zijn.
fleet-legend-shortcoming = *: daaronder zijn bekende tekortkomingen; de overige achterstallige eisen gelden al en zijn nog niet bevestigd.
fleet-legend-alternative = 2/55: de tabellen berusten op een aanname; het tweede getal geldt als { $conditions }.
if-another-answer = een open vraag het andere antwoord krijgt
plan-alternatives = { $count ->
        [one] Bij één schip berusten de tabellen op een aanname.
       *[other] Bij { $count } schepen berusten de tabellen op een aanname.
    } Met het andere antwoord zou het plan { $items } punten hebben.
mail-shortcoming-action = Van het volgende is vastgesteld dat er niet aan is voldaan, of de afwijking ervoor is geëindigd. Voer het werk uit en laat de commissie van deskundigen dat bevestigen:
mail-unconfirmed = { $count ->
        [one] Eén eis geldt sinds { $day } en is nog niet bevestigd
       *[other] { $count } eisen gelden sinds { $day } en zijn nog niet bevestigd
    }
mail-relief-lost = { $count ->
        [one] Eén eis heeft geen overgangsrecht meer
       *[other] { $count } eisen hebben geen overgangsrecht meer
    }
counts-on-a-guess = Deze aantallen berusten op een aanname. In totaal: { $counts }.
item52-warnings = Na te gaan vóór de aantekening: dit geldt misschien niet, of gaat niet mee over
news-renewed = { $name } is vernieuwd ({ $date }). Het eerdere certificaat blijft in de geschiedenis.
news-renewal = { $name } is nu geldig tot { $until }. Dat is gelezen als een vernieuwing; geef de dag ervan op voor zekerheid.
news-extension = { $name } is nu geldig tot { $until }. Dat is gelezen als een verlenging zonder onderzoek.
news-change = { $name }: '{ $column }' wijkt af. Dat is gelezen als een wijziging aan het schip uiterlijk op { $day }; voor eerdere dagen blijft de oude waarde gelden.
news-old-sheet = dit is een oude lijst. Voor { $name } geeft zij waarden die intussen zijn vervangen, en die zijn overgeslagen: { $columns }. Kloppen ze toch, lees ze dan in als correctie.
problem-history-column = '{ $value }' is geen kolom van de schepenlijst.
problem-history-column-option = Noem er een zoals valid_until.
problem-history-column-group = Onbekende kolom
problem-history-value = '{ $value }' is geen waarde voor { $column }. Schrijf die zoals in een export, bijvoorbeeld 2031-06-01, 9.5 of yes.
problem-history-value-group = Onleesbare eerdere waarde
about-history = Wat er bij een schip stond voordat het werd vervangen
column-step = Volgnummer van de wijziging
column-column = Kolom van het schip
column-confirmed = Laatst in een lijst op
column-replaced = Vervangen op
column-corrected = Het was een fout
web-sheet-history = Eerdere waarden
web-add-history = Eerdere waarde toevoegen
web-meaning = Als u de vervaldatum, het type, de lengte of het aantal passagiers wijzigt: waarom?
web-meaning-correction = De oude waarde was fout
web-meaning-change = Het is echt veranderd: vernieuwd, verlengd of verbouwd
web-import-correct = Gewijzigde waarden zijn correcties van fouten, geen nieuwe ontwikkelingen
web-card-unconfirmed = geldt al, nog niet bevestigd
web-badge-unconfirmed = te bevestigen
web-card-inspection = periodieke keuring te laat
web-badge-inspection = keuring te laat
web-relief-lost = Overgangsrecht vervallen
moment-changed = Uiterlijk toen gewijzigd: { $column }, was { $value }
item52-see-warnings = Let op de waarschuwingen op het notitieblad.
