# Measurements, and the checks that are computed from them.

check-list-complete = Alle zijn ingevuld: { $kind }
about-measurements = Wat aan boord is gemeten of uit het stabiliteitsboek komt, voor `check`
record-measurements = meting
list-of-measurements = metingen
web-sheet-measurements = Metingen
web-add-measurements = Meting vastleggen
column-quantity = Wat is gemeten
column-item = Welke deur, ruimte of beladingstoestand
choice-incomplete = onvolledig
web-checks = Meten
check-title = Toetsing met metingen
check-label = Toetsing met metingen
check-advice = Waar de regels een getal noemen, tonen uw metingen of het schip eraan voldoet, en met welke marge.
check-summary = Niet voldaan: { $not_met }. Voldaan: { $met }. Onvolledig: { $incomplete }. Nog niets gemeten: { $waiting }.
check-notice = De toetsen zijn door een model gecodeerd en gaan alleen over de getoonde waarden. Een toets verandert geen status: dat doet alleen de commissie van deskundigen.
check-method = Er wordt onafgerond vergeleken. Krommen worden lineair geïnterpoleerd, met trapezia geïntegreerd en nooit geëxtrapoleerd.
check-waiting = Nog niets gemeten
check-cannot = Wat niet te toetsen is
check-missing = Ontbreekt: { $inputs }
check-is-missing = ontbreekt
check-outdated = { $title }: opnieuw meten, want het deel is verbouwd
check-no-answer = De waarden vallen buiten de formule of tabel, of een kromme eindigt te vroeg. Controleer ze of vraag een scheepsbouwkundige.
check-may-not-concern = Of dit voor het schip geldt, hangt af van een open vraag: { $question }
check-earlier-law = De getallen komen uit het vroegere Reglement onderzoek schepen op de Rijn; ES-TRIN kan ze hebben gewijzigd.
check-draft = De getallen komen uit een ontwerp van UNECE-resolutie nr. 61. De aangenomen tekst kan afwijken.
check-is-planned = Hiermee komt { $articles } op het plan, tenzij een later oordeel anders zegt.
check-covers-part = Dit dekt maar een deel van { $articles }.
check-settles = Voor { $articles } is dus geen werk nodig, alleen de bevestiging van de expert.
check-list-open = Het telt voor { $articles } zodra u bevestigt dat alle zijn ingevuld.
check-own = Toetsing met metingen: { $result } ({ $title }).
check-own-short = Gemeten: { $result }.
check-adopt = Als bevinding overnemen
check-print = Berekening om af te drukken
check-questions = Vragen waarvan de toetsen afhangen ({ $count })
check-input = Gegeven
check-step = Tussenstap
check-formula = Formule
check-criterion = Criterium
check-required = Vereist
check-measured = Gevonden
check-margin = Marge
check-plot = Oprichtende armen
measure-enter = Metingen invullen
measure-sheet = Meetblad voor aan boord
measure-sheet-head = Gemeten op ____________ door ________________________
measure-advice = Vul in wat u hebt en laat de rest open. Wat u wijzigt krijgt de datum van vandaag. Een veld leegmaken verwijdert die meting.
measure-which = naam of plaats
measure-new = Toevoegen
measure-another = Opslaan en nog een toevoegen
measure-save = Opslaan en toetsen
measure-curve-hint = Plak twee kolommen: de helling in graden en de arm in meters.
measure-name-taken = "{ $name }" staat al in de lijst. Wijzig die, of geef deze een andere naam.
problem-quantity = geen toets gebruikt "{ $value }".{ $hint }
problem-quantity-option = `keelwatch measurement quantities VESSEL` toont wat te meten is.
problem-measured-choice = "{ $value }" is geen van de keuzes. Schrijf een van: { $known }.
problem-item = dit wordt eenmaal voor het hele schip gemeten. Laat "{ $value }" weg of zet het in de notitie.
problem-curve = dit is geen tabel van armen. Geef twee kolommen, met ten minste twee oplopende hoeken en bij elk de arm.
problem-curve-line = de regel "{ $line }" van de tabel is geen hoek met een arm. Verbeter of verwijder die.
problem-curve-range = de tabel is niet aannemelijk. Geef eerst de hoeken, van 0 tot 180 graden, en de armen in meters.
problem-implausible-group = Onaannemelijke metingen
problem-quantity-group = Onleesbare metingen
problem-measured-choice-group = Onleesbare metingen
problem-item-group = Onleesbare metingen
problem-curve-group = Onleesbare metingen
problem-curve-line-group = Onleesbare metingen
problem-curve-range-group = Onleesbare metingen
check-figures = { $demand ->
        [at-least] { $measured }; nodig ten minste { $required } (marge { $margin })
        [at-most] { $measured }; toegestaan ten hoogste { $required } (marge { $margin })
       *[yes] { $measured }; moet ja zijn
    }
problem-implausible = "{ $value }" is niet aannemelijk: verwacht { $least } tot { $most }. { $in_metres ->
        [yes] Schrijf meters, geen centimeters: 0,65 of 65 cm.
       *[no] Controleer het getal en de eenheid.
    }
measure-some-vessels = Alleen voor sommige schepen
