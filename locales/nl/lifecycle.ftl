# Model-translated from locales/en; not the official wording.
# Legal limits, the timeline, recurring inspections and plating.

limit-validity = het certificaat van { $date } loopt tot en met { $until }, maar mag voor dit schip ten hoogste { $years } jaar lopen ({ $source }). De laatste toegestane datum is { $latest }.
limit-validity-group = Te lang geldig
limit-extension = het certificaat dat op { $expiry } verloopt, is verlengd tot en met { $until }, maar verlengingen mogen samen ten hoogste { $months } maanden bedragen ({ $source }). De laatste toegestane datum is { $latest }.
limit-extension-group = Te lang verlengd
limit-provisional = het voorlopige certificaat van { $date } loopt tot en met { $until }, maar grond ({ $ground }) staat ten hoogste { $months ->
        [one] één maand
       *[other] { $months } maanden
    } toe ({ $source }). De laatste toegestane datum is { $latest }.
limit-provisional-group = Te lang voorlopig
limit-amendment = de wijziging van { $date } loopt tot en met { $until }, maar een onderzoek na een verandering ({ $source }) maakt de geldigheidsduur niet langer. De laatste toegestane datum is { $latest }.
limit-amendment-group = Wijziging loopt door na de vervaldatum
limit-duplicate = het duplicaat van { $date } loopt tot en met { $until }, langer dan het oorspronkelijke certificaat. De laatste toegestane datum is { $latest }.
limit-duplicate-group = Duplicaat loopt door na de vervaldatum
problem-force = Staat het echt zo in het document, leg het dan vast met --force.

warning-limit = Een registratie overschrijdt een wettelijke grens en wordt ongewijzigd gebruikt: { $breach }
warning-inspection-needed = De werkzaamheden van { $date } ({ $part }) zijn opgevat als een wezenlijke verandering. Die vereist een onderzoek vóór de volgende reis ({ $source }), en sindsdien is geen gewijzigd of vernieuwd certificaat vastgelegd.
warning-lengthened = Het schip is door ombouw langer dan { $limit } m geworden ({ $date }). Het behoudt het overgangsrecht van hoofdstuk 32 alleen met een aanbeveling van de CCR. { $answer ->
        [yes] Deze uitkomst gaat ervan uit dat die er is.
        [no] Die heeft het niet, en dus geen overgangsrecht.
       *[unknown] Er is er geen vastgelegd; deze uitkomst geeft dus geen overgangsrecht.
    }
warning-maybe-lengthened = Als het schip door het werk aan het casco ({ $date }) langer dan { $limit } m is geworden, behoudt het schip het overgangsrecht van hoofdstuk 32 alleen met een aanbeveling van de CCR.
warning-type-changed = Het type is gewijzigd van { $before } in { $after } ({ $date }). De commissie van deskundigen moet beoordelen welk overgangsrecht het schip behoudt. Deze uitkomst gaat ervan uit dat het alles behoudt.
warning-work = Werkzaamheden van { $date }: { $caveat }
warning-moved = Het certificaat van { $date } ({ $to }) verving een certificaat van een andere soort ({ $from }). Door de CCR toegestane afwijkingen gaan niet mee over (CESNI FAQ 205).{ $count ->
        [0] { "" }
        [one] { " " }Eén vastgelegde afwijking is ouder ({ $articles }): ga na of die nog geldt.
       *[other] { " " }{ $count } vastgelegde afwijkingen zijn ouder ({ $articles }): ga na of die nog gelden.
    }

moment-keel = Kiel gelegd
moment-built = Gebouwd
# $event is one of choice-issued to choice-withdrawn.
moment-certificate = Certificaat: { $event }
moment-certificate-kind = { $kind }: { $event }
moment-ground = grond ({ $ground })
moment-assumed = datum aangenomen
moment-lapse = Certificaat verlopen
moment-gap = Gat in de certificaatgegevens
moment-work = { $part }: { $action }
moment-installed = Ingebouwd: { $kind }{ $label }
moment-removed = Van boord gehaald: { $kind }{ $label }
moment-fact = Vanaf dan: { $statement }
moment-finding = Bevinding, { $result }: { $articles }
moment-many-met = Vastgesteld dat aan { $count } eisen is voldaan
moment-today = Peildatum
moment-next-renewal = Volgende vernieuwing: { $count ->
        [0] er wordt niets verplicht
        [one] 1 eis wordt verplicht
       *[other] { $count } eisen worden verplicht
    }
moment-later-renewal = Verwachte vernieuwing: { $count ->
        [0] er wordt niets verplicht
        [one] 1 eis wordt verplicht
       *[other] { $count } eisen worden verplicht
    }
moment-fixed = Vaste datum: { $count ->
        [one] 1 eis wordt verplicht
       *[other] { $count } eisen worden verplicht
    }

interval-years = { $years ->
        [one] elk jaar
       *[other] om de { $years } jaar
    }
interval-months = om de { $months } maanden
interval-renewal = bij elke vernieuwing
interval-stated = uiterlijk op de datum die de fabrikant of de instantie van afgifte noemt
upkeep-current = Laatste keer: { $last }; volgende keer: uiterlijk { $due }.
upkeep-overdue = Achterstallig: de uiterste datum was { $due }; laatste keer: { $last }.
upkeep-after-work = Achterstallig: nodig na de werkzaamheden van { $work }.
upkeep-never = Nooit vastgelegd.
upkeep-never-renewal = Nooit vastgelegd; volgende keer: uiterlijk { $due }.
upkeep-no-end = Laatste keer: { $last }; de vervaldatum is niet vastgelegd.
upkeep-capped = De vastgelegde geldigheid is langer dan de termijn toestaat.
upkeep-left-out = Nooit vastgelegd en daarom niet vermeld: { $count }. `keelwatch inspection due VESSEL` noemt ze.
upkeep-may-apply = Deze kunnen ook voor het schip gelden, afhankelijk van:

plate-renew = Moet worden vervangen: { $thickness } mm is minder dan het minimum van { $minimum } mm.
plate-sufficient = Voldoende: { $thickness } mm, bij een minimum van { $minimum } mm.
plate-undecided = Onbekend: { $thickness } mm, bij een minimum van { $minimum } mm of meer. Ontbreekt: { $missing }.
warning-plating = Beplating is dunner dan de minimumdikte en moet worden vernieuwd: { $plates }.
