# Items 47, 49 and 52 of the certificate, and the checklist for a renewal.

item52-title = Item 52
item52-continued = Item 52, continued
item52-draft = Draft for the inspection body. This is not the official wording.
item52-empty = The records call for no entry.
item52-incomplete = A fact is missing: see the notes sheet.
item52-number = certificate no. { $number }
item52-page = Page { $page }
item52-next = Continued on page { $page }
item52-end = End of item 52
item52-notes = Notes sheet: not part of item 52
item52-missing = Missing: these entries are called for, but lack a fact
item52-open = Not known: the answers may call for further entries
item52-provisions = Transitional provisions in use
item47-title = Item 47: equipment standard
item49-title = Item 49: renewals and extensions
item-lack = Item { $item }: { $text }

entry-rhine-certificate = A vessel certificate under the Rhine Vessel Inspection Regulations in force on { $day } was issued on { $date }.
entry-community-certificate = A Community certificate under Directive 82/714/EEC was issued on { $date }.
entry-licence = A traffic licence was issued on { $date }.
entry-rhine-licence = A traffic licence under the Rhine Vessel Inspection Regulations was issued on { $date }.
# $label is empty, or a space and the unit's label in quotes.
entry-national-equipment = Nationally approved equipment kept in use, as a transitional provision for Article { $citation }: { $kind }{ $label }, installed { $installed }.
entry-derogation = Derogation from { $level ->
        [chapter] chapter
       *[article] Article
    } { $citation } ({ $title }), granted by { $reference }.{ $note } { $end }
entry-tolerated = Shortcoming against { $level ->
        [chapter] chapter
       *[article] Article
    } { $citation } ({ $title }), tolerated as no manifest danger ({ $found }).{ $note } { $end }
entry-note = { " " }{ $note }.
entry-end-open = This ends when the part is replaced or altered.
entry-end-dated = This ends on { $until }, or earlier if the part is replaced or altered.
entry-remark = { $text }
entry-renewed = Renewed on { $date }{ $by }, valid until { $until }.
entry-extended = Extended on { $date }{ $by }, valid until { $until }.
entry-by = { " " }by { $authority }

missing-rhine-date = The day on which the earlier Rhine certificate was issued is missing (Article 32.02(1)).
missing-first-date = The day on which the earlier Community certificate or traffic licence was issued is missing (Article 33.02(1)).
missing-first-kind = Whether the first certificate was a Community certificate or another traffic licence is missing (Article 33.02(1)).
missing-reference = The recommendation or act that grants the derogation from Article { $citation } is missing.
missing-relief-ended = The relief for nationally approved equipment ended at the renewal of { $date }, but this unit is still on record: { $kind }{ $label }. Record its removal, or a derogation.
missing-fact = { $questions } ({ $source })
missing-last-renewal = The day of the last renewal is missing.
missing-renewal-days = The exact day or the exact new expiry is missing for the renewal or extension of { $date }.
missing-renewals = No renewal is on record between { $from } and { $to }.

provision-in-use = { $citation } { $title }: under Article { $table }, { $end }.
provision-until-renewal = until the first renewal after { $deadline }
provision-until-renewal-on = until the first renewal after { $deadline }, expected on { $day }
provision-until-day = until { $day }
provision-until-replaced = until the part is replaced or converted
provision-unsure = (A fact is missing.)

checklist-title = Renewal checklist
checklist-due = To verify at the renewal due by { $day }
checklist-nothing-due = No transitional provision ends by this renewal.
checklist-exemptions = Derogations and tolerated shortcomings: check that the part is unchanged
checklist-overdue = Overdue since { $day }.
checklist-unsure = Depends on a question below.
checklist-remarks = Remarks
checklist-ask = To ask
checklist-ask-work = Has any part been replaced or converted since the last inspection?
checklist-answer = Answer
checklist-papers = Inspections and papers to see
checklist-if-on-board = Only if they concern this vessel
checklist-seen = seen
checklist-dated = Date, valid until
checklist-place = Place and date
checklist-surveyor = Surveyor's signature
checklist-owner = Owner's or boatmaster's signature
