# Model-translated from locales/en.
# Items 47, 49 and 52 of the certificate, and the checklist for a renewal.

item52-title = Nummer 52
item52-continued = Nummer 52, Fortsetzung
item52-draft = Entwurf für die Untersuchungskommission. Dies ist nicht der amtliche Wortlaut.
item52-empty = Nach den erfassten Daten ist kein Eintrag nötig.
item52-incomplete = Eine Angabe fehlt: siehe Hinweisblatt.
item52-number = Zeugnis Nr. { $number }
item52-page = Seite { $page }
item52-next = Fortsetzung auf Seite { $page }
item52-end = Ende der Nummer 52
item52-notes = Hinweisblatt: nicht Teil der Nummer 52
item52-missing = Fehlend: Diese Einträge sind nötig, doch es fehlt eine Angabe
item52-open = Nicht bekannt: Die Antworten können weitere Einträge nötig machen
item52-provisions = In Anspruch genommene Übergangsbestimmungen
item47-title = Nummer 47: Ausrüstungsstandard
item49-title = Nummer 49: Erneuerungen und Verlängerungen
item-lack = Nummer { $item }: { $text }

entry-rhine-certificate = Ein Schiffsattest nach der am { $day } geltenden Rheinschiffsuntersuchungsordnung wurde am { $date } erteilt.
entry-community-certificate = Ein Gemeinschaftszeugnis nach der Richtlinie 82/714/EWG wurde am { $date } erteilt.
entry-licence = Eine Verkehrszulassung wurde am { $date } erteilt.
entry-rhine-licence = Eine Verkehrszulassung nach der Rheinschiffsuntersuchungsordnung wurde am { $date } erteilt.
# $label is empty, or a space and the unit's label in quotes.
entry-national-equipment = National zugelassene Ausrüstung, nach der Übergangsbestimmung zu Artikel { $citation } weiter verwendet: { $kind }{ $label }, Einbau: { $installed }.
entry-derogation = Abweichung von { $level ->
        [chapter] Kapitel
       *[article] Artikel
    } { $citation } ({ $title }), gewährt durch { $reference }.{ $note } { $end }
entry-tolerated = Mangel nach { $level ->
        [chapter] Kapitel
       *[article] Artikel
    } { $citation } ({ $title }), geduldet, da keine offenkundige Gefahr besteht ({ $found }).{ $note } { $end }
entry-note = { " " }{ $note }.
entry-end-open = Dies gilt, bis das Teil ersetzt oder geändert wird.
entry-end-dated = Dies gilt bis { $until }, längstens aber, bis das Teil ersetzt oder geändert wird.
entry-remark = { $text }
entry-renewed = Erneuert am { $date }{ $by }, gültig bis { $until }.
entry-extended = Verlängert am { $date }{ $by }, gültig bis { $until }.
entry-by = { " " }durch { $authority }

missing-rhine-date = Der Tag, an dem das frühere Schiffsattest erteilt wurde, fehlt (Artikel 32.02(1)).
missing-first-date = Der Tag, an dem das frühere Gemeinschaftszeugnis oder die frühere Verkehrszulassung erteilt wurde, fehlt (Artikel 33.02(1)).
missing-first-kind = Es fehlt die Angabe, ob das erste Zeugnis ein Gemeinschaftszeugnis oder eine andere Verkehrszulassung war (Artikel 33.02(1)).
missing-reference = Es fehlt die Empfehlung oder der Rechtsakt, auf dem die Abweichung von Artikel { $citation } beruht.
missing-relief-ended = Der Bestandsschutz für national zugelassene Ausrüstung endete mit der Erneuerung ({ $date }), doch dieses Gerät ist noch erfasst: { $kind }{ $label }. Erfassen Sie seinen Ausbau oder eine Abweichung.
missing-fact = { $questions } ({ $source })
missing-last-renewal = Der Tag der letzten Erneuerung fehlt.
missing-renewal-days = Für die Erneuerung oder Verlängerung ({ $date }) fehlt der genaue Tag oder das genaue neue Ablaufdatum.
missing-renewals = Zwischen { $from } und { $to } ist keine Erneuerung erfasst.

provision-in-use = { $citation } { $title }: nach Artikel { $table }, { $end }.
provision-until-renewal = bis zur ersten Erneuerung nach dem { $deadline }
provision-until-renewal-on = bis zur ersten Erneuerung nach dem { $deadline }, voraussichtlich am { $day }
provision-until-day = bis { $day }
provision-until-replaced = bis das Teil ersetzt oder umgebaut wird
provision-unsure = (Eine Angabe fehlt.)

checklist-title = Prüfliste zur Erneuerung
checklist-due = Zu prüfen bei der Erneuerung, die bis { $day } ansteht
checklist-nothing-due = Bis zu dieser Erneuerung endet keine Übergangsbestimmung.
checklist-exemptions = Abweichungen und geduldete Mängel: prüfen, ob das Teil unverändert ist
checklist-overdue = Überfällig seit { $day }.
checklist-unsure = Hängt von einer Frage weiter unten ab.
checklist-remarks = Bemerkungen
checklist-ask = Zu erfragen
checklist-ask-work = Wurde seit der letzten Untersuchung ein Teil ersetzt oder umgebaut?
checklist-answer = Antwort
checklist-papers = Einzusehende Prüfnachweise und Unterlagen
checklist-if-on-board = Nur soweit sie dieses Schiff betreffen
checklist-seen = eingesehen
checklist-dated = Datum, gültig bis
checklist-place = Ort und Datum
checklist-surveyor = Unterschrift des Sachverständigen
checklist-owner = Unterschrift des Eigners oder Schiffsführers
