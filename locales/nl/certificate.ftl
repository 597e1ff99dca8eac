# Model-translated from locales/en; not the official wording.
# Items 47, 49 and 52 of the certificate, and the checklist for a renewal.

item52-title = Nummer 52
item52-continued = Nummer 52, vervolg
item52-draft = Concept voor de commissie van deskundigen. Dit is niet de officiële tekst.
item52-empty = De gegevens geven geen aanleiding tot een aantekening.
item52-incomplete = Er ontbreekt een gegeven: zie het notitieblad.
item52-number = certificaat nr. { $number }
item52-page = Bladzijde { $page }
item52-next = Vervolg op bladzijde { $page }
item52-end = Einde van nummer 52
item52-notes = Notitieblad: geen deel van nummer 52
item52-missing = Ontbreekt: deze aantekeningen zijn nodig, maar er mist een gegeven
item52-open = Onbekend: de antwoorden kunnen meer aantekeningen nodig maken
item52-provisions = Toegepaste overgangsbepalingen
item47-title = Nummer 47: uitrustingsstandaard
item49-title = Nummer 49: vernieuwingen en verlengingen
item-lack = Nummer { $item }: { $text }

entry-rhine-certificate = Op { $date } is een certificaat van onderzoek afgegeven volgens het Reglement onderzoek schepen op de Rijn zoals dat op { $day } gold.
entry-community-certificate = Op { $date } is een communautair certificaat volgens Richtlijn 82/714/EEG afgegeven.
entry-licence = Op { $date } is een vaarvergunning afgegeven.
entry-rhine-licence = Op { $date } is een vaarvergunning volgens het Reglement onderzoek schepen op de Rijn afgegeven.
# $label is empty, or a space and the unit's label in quotes.
entry-national-equipment = Nationaal goedgekeurde apparatuur die in gebruik blijft, als overgangsbepaling bij artikel { $citation }: { $kind }{ $label }, ingebouwd { $installed }.
entry-derogation = Afwijking van { $level ->
        [chapter] hoofdstuk
       *[article] artikel
    } { $citation } ({ $title }), toegestaan op grond van { $reference }.{ $note } { $end }
entry-tolerated = Tekortkoming ten aanzien van { $level ->
        [chapter] hoofdstuk
       *[article] artikel
    } { $citation } ({ $title }), gedoogd omdat er geen klaarblijkelijk gevaar is ({ $found }).{ $note } { $end }
entry-note = { " " }{ $note }.
entry-end-open = Dit eindigt wanneer het onderdeel wordt vervangen of gewijzigd.
entry-end-dated = Dit eindigt op { $until }, of eerder als het onderdeel wordt vervangen of gewijzigd.
entry-remark = { $text }
entry-renewed = Vernieuwd op { $date }{ $by }, geldig tot en met { $until }.
entry-extended = Verlengd op { $date }{ $by }, geldig tot en met { $until }.
entry-by = { " " }door { $authority }

missing-rhine-date = De dag van afgifte van het eerdere certificaat van onderzoek voor de Rijn ontbreekt (artikel 32.02(1)).
missing-first-date = De dag van afgifte van het eerdere communautaire certificaat of de eerdere vaarvergunning ontbreekt (artikel 33.02(1)).
missing-first-kind = Het is niet vastgelegd of het eerste certificaat een communautair certificaat of een andere vaarvergunning was (artikel 33.02(1)).
missing-reference = De aanbeveling of het besluit waarbij de afwijking van artikel { $citation } is toegestaan, ontbreekt.
missing-relief-ended = Het overgangsrecht voor nationaal goedgekeurde apparatuur eindigde bij de vernieuwing van { $date }, maar dit apparaat staat nog geregistreerd: { $kind }{ $label }. Leg vast dat het van boord is, of leg een afwijking vast.
missing-fact = { $questions } ({ $source })
missing-last-renewal = De dag van de laatste vernieuwing ontbreekt.
missing-renewal-days = Voor de vernieuwing of verlenging van { $date } ontbreekt de precieze dag of de precieze nieuwe vervaldatum.
missing-renewals = Tussen { $from } en { $to } is geen vernieuwing vastgelegd.

provision-in-use = { $citation } { $title }: volgens artikel { $table }, { $end }.
provision-until-renewal = tot de eerste vernieuwing na { $deadline }
provision-until-renewal-on = tot de eerste vernieuwing na { $deadline }, verwacht op { $day }
provision-until-day = tot { $day }
provision-until-replaced = tot het onderdeel wordt vervangen of omgebouwd
provision-unsure = (Er ontbreekt een gegeven.)

checklist-title = Checklist voor de vernieuwing
checklist-due = Te controleren bij de vernieuwing, uiterlijk op { $day }
checklist-nothing-due = Tot en met deze vernieuwing eindigt geen overgangsbepaling.
checklist-exemptions = Afwijkingen en gedoogde tekortkomingen: controleer of het onderdeel ongewijzigd is
checklist-overdue = Achterstallig sinds { $day }.
checklist-unsure = Hangt af van een vraag hieronder.
checklist-remarks = Opmerkingen
checklist-ask = Te vragen
checklist-ask-work = Is sinds het laatste onderzoek een onderdeel vervangen of omgebouwd?
checklist-answer = Antwoord
checklist-papers = In te zien: keuringen en documenten
checklist-if-on-board = Alleen als ze voor dit schip gelden
checklist-seen = gezien
checklist-dated = Datum, geldig t/m
checklist-place = Plaats en datum
checklist-surveyor = Handtekening van de expert
checklist-owner = Handtekening van de eigenaar of schipper
