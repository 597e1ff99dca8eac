# Model-translated from locales/en; not the official wording.
# Assumptions, warnings, and the steps of an explanation.

assumed-keel = De datum van de kiellegging is niet vastgelegd. Aangenomen is dat die in { $from } of { $to } valt.
assumed-keel-unknown = Kiellegging noch bouwjaar is vastgelegd; het schip kan dus elke leeftijd hebben.
assumed-first-certificate = Er is geen eerste certificaat vastgelegd. Aangenomen is dat het uit het bouwjaar stamt, { $year }.
assumed-first-certificate-early = Er is geen eerste certificaat vastgelegd. Aangenomen is dat het oud genoeg is voor de oudste tabellen.
assumed-zone-r = Uit de gegevens blijkt niet of het certificaat voor de Rijn (zone R) geldt. Aangenomen is van wel.
assumed-outside-zone-r = Uit de gegevens blijkt niet of het laatste certificaat voor de Rijn (zone R) geldt. Aangenomen is van niet, net als bij het vorige.
assumed-under-construction = Aangenomen is dat het schip op { $day } in aanbouw was: de kiel was toen (mogelijk) al gelegd, minder dan { $years } jaar vóór het eerste certificaat.
assumed-last-renewal = Alleen een vervaldatum is vastgelegd. De laatste vernieuwing is rond { $date } aangenomen, en kan tussen { $first } en { $last } liggen.
assumed-expiry-unused = De vastgelegde vervaldatum, { $expiry }, ligt te ver vooruit voor een certificaat dat op de peildatum geldig is, en wordt niet gebruikt.
assumed-no-expiry = Er is geen vervaldatum vastgelegd, dus geen vernieuwing is te dateren. Ligt een grensdatum minder dan { $years } jaar terug, dan is de eis aan de beurt; bij een oudere geldt de eis als verondersteld voldaan.
assumed-expiry-first-day = Voor de vervaldatum, { $expiry }, telt de eerste dag: { $day }.
assumed-cycle-recorded = Latere vernieuwingen zijn een prognose: om de { $years } jaar, zoals voor dit schip is vastgelegd.
assumed-cycle-state = Latere vernieuwingen zijn een prognose: om de { $years } jaar, zoals in { $state } gebruikelijk is.
assumed-cycle-length = Latere vernieuwingen zijn een prognose: om de { $years } jaar, net als bij het huidige certificaat.
assumed-cycle-ceiling = Latere vernieuwingen zijn een prognose: om de { $years } jaar, het wettelijke maximum.
assumed-statutory-extension = Een certificaat liep van rechtswege { $months } maanden langer ({ $source }). Aangenomen is dat de staat van afgifte daar niet van heeft afgezien.
assumed-not-high-speed = Aangenomen is dat het geen snel schip is, want dan kon het certificaat niet zo lang lopen.

warning-withdrawn = Het certificaat is ingetrokken. Als volgende vernieuwing is de peildatum aangehouden.
warning-lapse = { $what } Er zijn twee lezingen. { $strict } Volgens CESNI FAQ 230 maakt een verlopen Uniebinnenvaartcertificaat van een schip geen nieuwbouw. { $chosen }
lapse-now = Het certificaat is na { $from } verlopen en er is geen vernieuwing vastgelegd.
lapse-maybe = Het certificaat is mogelijk verlopen: als vervaldatum is alleen { $expiry } vastgelegd, en een vernieuwing ontbreekt.
lapse-past = Het certificaat was verlopen tussen { $from } en { $to }.
lapse-lenient = In deze uitkomst blijft het overgangsrecht behouden.
lapse-lenient-option = --strict-lapse toont de andere lezing.
lapse-strict = Deze uitkomst volgt de strenge lezing: het overgangsrecht vervalt.
warning-extension = Door de verlenging na { $expiry } loopt het certificaat tot voorbij de grensdatum { $deadline }. Dat haalt { $count ->
        [one] één eis
       *[other] { $count } eisen
    } een hele certificaatperiode naar voren.
warning-boundary = Een vernieuwing valt op de grensdatum zelf, { $deadline }. Aangenomen is dat in dit grensgeval { $count ->
        [one] één eis verplicht wordt
       *[other] { $count } eisen verplicht worden
    }.
warning-near-renewal = De grensdatum { $deadline } ligt in de twaalf maanden vóór de vernieuwing van { $renewal }. De datum van het onderzoek kan bepalen of dan { $count ->
        [one] één eis verplicht wordt
       *[other] { $count } eisen verplicht worden
    }; alleen de commissie van deskundigen kan dat zeggen.
warning-derogation-ended = De afwijking of gedoogde tekortkoming van { $date } voor artikel { $requirement } is geëindigd, en uit geen bevinding blijkt dat aan de eis is voldaan.
warning-derogation-ends = De afwijking of gedoogde tekortkoming voor artikel { $requirement } loopt slechts tot { $until }. Tot dan telt de eis niet als verplicht: plan het werk, of vraag een nieuwe afwijking aan.
warning-unknown-record = Een registratie ({ $what }) noemt "{ $id }", wat deze editie niet kent. De registratie blijft bewaard, maar telt niet mee.
caution-near-renewal = De grensdatum ligt in de twaalf maanden vóór deze vernieuwing; de datum van het onderzoek kan dus bepalen of de eis dan verplicht wordt. Alleen de commissie van deskundigen kan dat zeggen.
caution-announced = Met de aangekondigde datum { $deadline } zou de eis verplicht worden bij de vernieuwing van { $renewal }.
caution-announced-undated = Met de aangekondigde datum zou de eis verplicht worden bij de eerste vernieuwing na { $deadline }.

regime-early-rhine = Het schip valt onder zone R en had uiterlijk op { $day } een certificaat van onderzoek voor de Rijn. Zijn tabellen zijn { $articles }.
regime-under-construction = Het schip valt onder zone R en was op { $day } in aanbouw of werd toen omgebouwd. Zijn tabellen zijn { $articles }.
regime-later-rhine = Het schip valt onder zone R, maar had op { $day } nog geen certificaat van onderzoek voor de Rijn en was toen voor zover bekend niet in aanbouw. Zijn tabel is { $articles }.
regime-early-outside = Het schip valt buiten zone R en kreeg vóór { $day } een certificaat of vaarvergunning. Zijn tabellen zijn { $articles }.
regime-none = Er gelden geen overgangsbepalingen: het schip valt buiten zone R en kreeg zijn eerste certificaat ({ $first }) op of na { $day }. { $then }

terms-open = { $kind }, zonder einddatum
terms-renewal-after = { $kind }, uiterlijk bij vernieuwing na { $day }
terms-at-renewal = { $kind }, uiterlijk bij vernieuwing
terms-on = { $kind }, uiterlijk op { $day }
terms-years-after = { $kind }, gedurende { $years } jaar na { $fact }

rule-always = van elke soort
rule-test = waarvan { $fact } { $value } is
rule-and = { $a } en { $b }
rule-or = { $a } of { $b }
rule-group = ({ $inner })
fact-is = { $fact } is { $value }

step-not-in-tables = Deze tabellen hebben geen regel voor deze eis.
step-unit = Voor het apparaat "{ $label }" ({ $kind }):
step-concerns-yes = De eis betreft schepen { $rule }. Hier: { $facts }.
step-concerns-no = De eis betreft alleen schepen { $rule }. Hier: { $facts }; de eis geldt dus niet.
step-concerns-unknown = De eis betreft schepen { $rule }. Hier: { $facts }; de eis geldt dus mogelijk.
step-scope-yes = Artikel { $source } maakt een uitzondering voor vaartuigen { $rule }. Hier: { $facts }; de eis geldt dus niet.
step-scope-unknown = Artikel { $source } maakt een uitzondering voor vaartuigen { $rule }. Hier: { $facts }; de eis geldt dus mogelijk toch.
step-provision = Artikel { $source } bepaalt: { $terms }.
step-in-force = De eis is op { $day } in werking getreden; de bepaling helpt alleen schepen die daarvóór een certificaat voor zone R kregen. Voor dit schip was dat { $admitted }.
step-relief = Het overgangsrecht geldt voor schepen { $rule }. Hier: { $facts }.
step-holds = Die bepaling geldt voor dit schip.
step-holds-not = Die bepaling geldt niet voor dit schip.
step-may-hold = Die bepaling geldt mogelijk. De status zou dan zijn: { $status }.
step-may-hold-on = Die bepaling geldt mogelijk. De status zou dan zijn: { $status }, { $day }.
step-work = Vastgelegd voor { $date }: { $part } { $action }. { $effect }
work-triggers = Daardoor wordt de eis verplicht.
work-may-trigger = Daardoor wordt de eis mogelijk verplicht.
work-not-a-trigger = Werkzaamheden hebben geen gevolgen voor deze bepaling.
work-too-early = Dat was voordat de eis op { $since } in werking trad.
work-keeps-relief = Zulke werkzaamheden maken niets verplicht.
step-finding = De laatste bevinding, van { $date }, luidt: { $result }.
step-finding-ran-out = Die bevinding is op { $until } vervallen.
step-finding-outdated = Na die bevinding is aan het onderdeel gewerkt; zij telt dus niet meer.
step-finding-stands = Die bevinding is niet vervallen, en daarna waren er geen werkzaamheden die de eis verplicht maken.
step-no-relief = De tabellen geven dit schip geen uitstel: de eis geldt al.
step-relief-withdrawn = Volgens de strenge lezing is met het verlopen van het certificaat al het overgangsrecht vervallen: de eis geldt al.
step-due-by-work = De eis werd verplicht met de werkzaamheden, op { $day }.
step-caught = De eerste vastgelegde afgifte of vernieuwing na { $deadline } was op { $day }. Toen werd de eis verplicht.
step-caught-ahead = Op de grensdatum { $deadline } zelf hoeft nog niet te zijn voldaan, wel bij de eerste vernieuwing daarna. Die wordt verwacht op { $day }.
step-fixed = De eis wordt ook zonder vernieuwing verplicht: de datum is { $day }.
step-no-expiry = Omdat er geen vervaldatum is vastgelegd, wordt de grensdatum { $deadline } alleen vergeleken met de peildatum en een certificaatperiode van { $years } jaar.
step-open = Dit overgangsrecht eindigt niet op een datum, alleen door werkzaamheden aan het onderdeel.
step-overdue-not-met = De eis geldt al en er is vastgesteld dat er niet aan is voldaan; de eis is dus achterstallig.
step-overdue-uninspected = Sindsdien is het certificaat niet na een onderzoek afgegeven of gewijzigd; de eis is dus achterstallig.
decision-undated = Keuze: een regel zonder datum telt vanaf { $day }, toen de eis in werking trad.
decision-presumed-met = Keuze: de commissie van deskundigen heeft het certificaat sindsdien afgegeven of gewijzigd, of dat is aangenomen; daarom wordt verondersteld dat aan de eis is voldaan.
decision-boundary = Keuze: de vernieuwing valt op de grensdatum zelf. Aangenomen is dat de eis in dit grensgeval verplicht wordt, zoals de Nederlandse inspectie het leest.
decision-lapse = Keuze: het certificaat is verlopen (geweest) en het overgangsrecht blijft behouden. Volgens de strenge lezing zou het vervallen.
decision-soonest = Keuze: er ontbreekt een gegeven. Van de mogelijke antwoorden is dit het antwoord waarbij het vroegst iets moet gebeuren.
rule-with = met { $fact }
rule-without = zonder { $fact }
rule-other-than = anders dan { $values }
rule-below = minder dan { $limit }
rule-at-most = ten hoogste { $limit }
rule-at-least = ten minste { $limit }
rule-above = meer dan { $limit }
rule-before = vóór { $limit }
rule-by = uiterlijk { $limit }
rule-from = op of na { $limit }
rule-after = na { $limit }
fact-asked = het antwoord op "{ $question }"
fact-unknown = { $fact } is niet bekend
fact-has = een schip met { $fact }
fact-lacks = een schip zonder { $fact }
fact-may-have = niet bekend of het een schip met { $fact } is
rules-id = Id
rules-triggers = Gaat gelden bij werk aan
rules-concerns = Betreft
rules-lifted = Uitgezonderd door { $source }
rules-vessels = schepen { $rule }
rules-in-force = Alleen voor schepen die vóór { $day } zijn gecertificeerd.
rules-relief = Alleen voor schepen { $rule }.
