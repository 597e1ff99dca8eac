# Model-translated from locales/en; not the official wording.
# The retrofit plan, what-if and the renewal schedule.

plan-title = Aanpassingsplan
plan-heading = Aanpassingsplan voor { $count ->
        [one] één schip
       *[other] { $count } schepen
    }, op { $day }
plan-by-year = Per jaar
plan-total = Totaal
plan-undated = Geen datum
plan-announced = Aangekondigd voor een latere editie, niet bevestigd
plan-legend = Kosten en dagen zijn de som van uw eigen ramingen. Achterstallig werk telt mee in het lopende jaar, en latere vernieuwingen zijn een prognose. (?) staat bij een post die door een ontbrekend gegeven kan verschuiven of vervallen.
plan-no-estimates = { $items ->
        [one] 1 post, zonder raming.
       *[other] { $items } posten, alle zonder raming.
    }
plan-totals = { $items ->
        [one] 1 post.
       *[other] { $items } posten.
    } { $cost } { $days }
plan-cost = Kosten { $cost } ({ $without } zonder raming).
plan-days = Werfdagen { $days } ({ $without } zonder raming).
plan-no-cost = Er zijn geen kosten geraamd.
plan-no-days = Er zijn geen werfdagen geraamd.
plan-item-cost = kosten { $cost }
plan-item-days = werfdagen { $days }
chart-items = Eisen die verplicht worden, per jaar
chart-cost = Geraamde kosten per jaar (posten zonder raming: { $without })
label-year = Jaar
label-items = Posten
label-no-estimate = Zonder raming
label-vessel = Schip
label-to-verify = Te controleren
# Between groups of three digits.
thousands-mark = .

what-if-heading = Wat als, voor { $name } ({ $eni }). Het register wordt niet gewijzigd.
what-if-summary = Eisen die naar voren schuiven: { $forward }. Naar achteren: { $back }.
what-if-no-change = Geen enkele eis verschuift.
what-if-nothing = er is geen wijziging opgegeven. Noem een onderdeel om te vervangen of om te bouwen, of een wijziging van het certificaat.
what-if-past = { $day } ligt vóór de peildatum, { $as_of }. Geef een latere dag op, of leg vast wat er werkelijk is gebeurd.
what-if-no-expiry = hiervoor is een certificaat met een vastgelegde vervaldatum nodig. Leg dat eerst vast.
what-if-no-longer = het certificaat loopt al tot en met { $expiry }. Geef voor de verlenging een latere dag op.
what-if-early = Alleen de commissie van deskundigen kan het gevolg van een vervroegde vernieuwing bevestigen.
what-if-extension = De commissie van deskundigen beslist of een verlenging wordt toegestaan.
what-if-move = Bij een overstap tussen de Rijn en andere wateren wordt het certificaat vervangen. De commissie van deskundigen beslist welk overgangsrecht het schip behoudt.
what-if-lapse = Dit is de strenge lezing, die het Nederlandse beleid volgt: zodra het certificaat verloopt, vervalt al het overgangsrecht. Volgens de andere lezing (CESNI FAQ 230) blijft het overgangsrecht behouden en verschuift alleen de dag van de vernieuwing.
what-if-renewals-assumed = Aangenomen is dat de verwachte vernieuwingen vóór { $day } hebben plaatsgevonden.
# $from and $to are each a date or one of the when- messages. $by is empty or one of the by- messages.
move-forward = Vervroegd van { $from } naar { $to }{ $by }
move-back = Uitgesteld van { $from } naar { $to }{ $by }
when-renewal-after = de eerste vernieuwing na { $deadline }
when-already = "geldt al"
when-status = "{ $status }"
by-days = , met minder dan een maand
by-months = , met { $months ->
        [one] 1 maand
       *[other] { $months } maanden
    }
by-years = , met { $years } jaar
by-years-months = , met { $years } jaar en { $months ->
        [one] 1 maand
       *[other] { $months } maanden
    }

schedule-title = Planning van de vernieuwingen
schedule-counts = Schepen: { $count }. Zonder afgesproken onderzoek vóór de vervaldatum: { $unbooked }.
schedule-hits = Schepen waarvoor de eis openstaat of bij vervanging verplicht wordt: { $count }.
schedule-all-fit = Met een capaciteit van { $capacity } per week past alles.
schedule-do-not-fit = Met een capaciteit van { $capacity } per week is er voor { $count } geen dag meer vrij vóór de vervaldatum: { $names }.
schedule-to-verify = { $count } te controleren
schedule-booked = afgesproken voor { $day }
schedule-booked-late = afgesproken voor { $day }, na de vervaldatum
schedule-unbooked = geen afspraak
schedule-proposed = voorstel: { $day }
schedule-no-room = past niet
schedule-expired = verlopen
schedule-uncertain = gegeven ontbreekt
schedule-announced = met de aangekondigde datum: { $day }

about-estimates = Uw eigen ramingen van kosten en werfdagen
column-cost = Kosten
column-yard_days = Werfdagen
choice-withdrawn-row = ingetrokken: geen overgangsrecht
rule-never = van geen enkele soort
edition-unconfirmed = { $notice } Deze editie is als onbevestigd aangemerkt.
plan-empty = Er is geen werk te plannen. Aan wat geen overgangsrecht heeft moet toch nu zijn voldaan: de uitkomst van elk schip noemt het aantal.
