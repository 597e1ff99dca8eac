# Model-translated from locales/en; not the official wording.
# Reminder emails and calendar events. A headline also ends the subject.

subject-vessel = { $name }: { $headline }{ $others ->
        [0] { "" }
       *[other] { " " }(en nog { $others })
    }
subject-fleet = { $count } schepen vragen aandacht. { $name }: { $headline }
subject-trial = [Proef] { $subject }
subject-test = Testbericht van keelwatch
mail-test = Dit is een test. Herinneringen van keelwatch kunnen u bereiken.
mail-trial = Dit is een proef voor { $day }, een dag die nog moet komen.
mail-intro = Het volgende vraagt op { $day } aandacht, het dringendste eerst.
mail-calendar = De datums staan in het bijgevoegde agendabestand.
mail-change = Schrijf de afzender als u deze herinneringen wilt wijzigen.
mail-footer = { mail-calendar } { mail-change }

mail-expiry = Certificaat verloopt op { $day }
mail-expiry-action = Laat uiterlijk op { $day } het schip onderzoeken en het certificaat vernieuwen.
mail-expired = Certificaat verlopen op { $day }
mail-expiry-vague = Certificaat verloopt in { $expiry }
mail-maybe-expired = Certificaat mogelijk verlopen ({ $expiry })
mail-expired-vague = Certificaat verlopen in { $expiry }
mail-expired-action = Neem vandaag nog contact op met de commissie van deskundigen. Is het certificaat vernieuwd, laat dat dan vastleggen.
mail-lapse = Een verlopen certificaat kan het schip al het overgangsrecht kosten: artikel 32.01 vraagt een geldig certificaat.
mail-booked = Er is een onderzoek afgesproken voor { $day }.
mail-booked-late = Het onderzoek dat voor { $day } is afgesproken, valt na de vervaldatum. Vraag om een eerdere dag of een verlenging.
mail-due-at-renewal = { $count ->
        [one] Uiterlijk bij deze vernieuwing moet aan één eis zijn voldaan.
       *[other] Uiterlijk bij deze vernieuwing moet aan { $count } eisen zijn voldaan.
    }
mail-retrofit = { $count ->
        [one] Eén eis wordt verplicht op { $day }
       *[other] { $count } eisen worden verplicht op { $day }
    }
mail-retrofit-now = { $count ->
        [one] Eén eis wordt verplicht bij de vernieuwing die nu nodig is
       *[other] { $count } eisen worden verplicht bij de vernieuwing die nu nodig is
    }
mail-retrofit-action = Ga na of het schip aan het volgende voldoet, en plan eventuele werkzaamheden zo dat ze vóór die dag klaar zijn:
mail-under = { " " }(volgens artikel { $table })
mail-hardship = Zouden de werkzaamheden onevenredig bezwarend zijn, vraag dan uiterlijk op { $day } een afwijking aan op grond van de hardheidsclausule.
mail-hardship-passed = Een beroep op de hardheidsclausule had uiterlijk op { $day } ingediend moeten zijn. Hebt u dat nodig, neem dan nu contact op met de commissie van deskundigen.
mail-overdue = { $count ->
        [one] Eén eis is achterstallig sinds { $day }
       *[other] { $count } eisen zijn achterstallig sinds { $day }
    }
mail-overdue-action = Aan het volgende moet al zijn voldaan. Voer de werkzaamheden uit, of laat de commissie van deskundigen bevestigen dat eraan is voldaan:
mail-maybe-overdue = { $count ->
        [one] Eén eis geldt misschien sinds { $day }
       *[other] { $count } eisen gelden misschien sinds { $day }
    }
mail-maybe-overdue-action = Dat hangt af van gegevens die niet zijn vastgelegd. Ga het volgende na, en laat uw antwoorden vastleggen:
mail-announced = Een aangekondigde wijziging zou gelden op { $day }
mail-announced-action = Aangekondigd is dat een latere editie dit overgangsrecht beëindigt bij de eerste vernieuwing na { $deadline }. Dat is hier niet bevestigd: vraag het na bij de commissie van deskundigen en houd er rekening mee.
mail-also-announced = Artikel { $citation }: met de aangekondigde datum { $deadline } zou de eis verplicht worden op { $day }.
mail-inspection = { $title }: uiterlijk op { $day }
mail-inspection-action = Laat uiterlijk op { $day } de keuring uitvoeren of het document vernieuwen, en laat dat vastleggen.
mail-inspection-overdue = { $title }: achterstallig sinds { $day }
mail-inspection-overdue-action = Laat nu de keuring uitvoeren of het document vernieuwen, en laat dat vastleggen.
mail-derogation = Een afwijking eindigt op { $day }
mail-derogation-ended = Een afwijking is geëindigd op { $day }
mail-derogation-action = Voldoe aan de eis, of vraag de commissie van deskundigen naar een nieuwe afwijking:

event-expiry = certificaat verloopt
event-later-renewal = verwachte vernieuwing
event-booking = afgesproken onderzoek voor de vernieuwing
event-retrofits = { $count ->
        [one] één eis wordt verplicht
       *[other] { $count } eisen worden verplicht
    }
event-hardship = laatste dag voor een beroep op de hardheidsclausule voor wat op { $day } verplicht wordt
event-announced = artikel { $citation } zou verplicht worden, met de aangekondigde datum { $deadline }
event-derogation = afwijking van artikel { $citation } eindigt

about-contacts = De personen die de herinneringen voor een schip krijgen
about-bookings = Afgesproken dagen voor het onderzoek voor de vernieuwing
column-contact = Naam van de contactpersoon
column-expiry_reminders = Krijgt herinneringen aan de vervaldatum (ja, indien leeg)
column-retrofit_reminders = Krijgt herinneringen aan aanpassingen (ja, indien leeg)
column-inspection_reminders = Krijgt herinneringen aan keuringen en afwijkingen (ja, indien leeg)
column-booked = Onderzoek afgesproken voor
choice-owner = eigenaar
choice-manager = beheerder
choice-inspection-body = commissie van deskundigen
chapter = Hoofdstuk { $number }
item52-none-complete = Nog geen enkele aantekening is volledig.
mail-moved-forward = { $count ->
        [one] ES-TRIN { $edition } vervroegt één eis
       *[other] ES-TRIN { $edition } vervroegt { $count } eisen
    }
mail-moved-back = { $count ->
        [one] ES-TRIN { $edition } stelt één eis uit
       *[other] ES-TRIN { $edition } stelt { $count } eisen uit
    }
mail-moved-action = Pas uw planning voor het volgende aan:
mail-moved-remark = Verschoven door ES-TRIN { $edition }. { $how }.
mail-brief-with-moves = { $brief } { $count ->
        [one] ES-TRIN { $edition } heeft hier één datum verschoven.
       *[other] ES-TRIN { $edition } heeft hier { $count } data verschoven.
    }
