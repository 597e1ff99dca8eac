# Model-translated from locales/en.
# The retrofit plan, what-if and the renewal schedule.

plan-title = Nachrüstplan
plan-heading = Nachrüstplan für { $count ->
        [one] ein Schiff
       *[other] { $count } Schiffe
    }, Stand: { $day }
plan-by-year = Nach Jahr
plan-total = Gesamt
plan-undated = Ohne Datum
plan-announced = Für eine spätere Ausgabe angekündigt, nicht bestätigt
plan-legend = Kosten und Tage sind die Summen Ihrer eigenen Schätzungen. Überfällige Arbeiten zählen zum laufenden Jahr, spätere Erneuerungen sind vorausberechnet. (?) kennzeichnet einen Posten, der sich durch eine fehlende Angabe verschieben oder der entfallen könnte.
plan-no-estimates = { $items ->
        [one] 1 Posten, ohne Schätzung.
       *[other] { $items } Posten, alle ohne Schätzung.
    }
plan-totals = { $items ->
        [one] 1 Posten.
       *[other] { $items } Posten.
    } { $cost } { $days }
plan-cost = Kosten: { $cost } ({ $without } ohne Schätzung).
plan-days = Werfttage: { $days } ({ $without } ohne Schätzung).
plan-no-cost = Keine Schätzung der Kosten.
plan-no-days = Keine Schätzung der Werfttage.
plan-item-cost = Kosten: { $cost }
plan-item-days = Werfttage: { $days }
chart-items = Fällig werdende Anforderungen pro Jahr
chart-cost = Geschätzte Kosten pro Jahr (Posten ohne Schätzung: { $without })
label-year = Jahr
label-items = Posten
label-no-estimate = Ohne Schätzung
label-vessel = Schiff
label-to-verify = Zu prüfen
# Between groups of three digits.
thousands-mark = .

what-if-heading = Was wäre, wenn: { $name } ({ $eni }). Das Register bleibt unverändert.
what-if-summary = Früher fällige Anforderungen: { $forward }. Später fällige: { $back }.
what-if-no-change = Keine Anforderung verschiebt sich.
what-if-nothing = es ist keine Änderung angegeben. Nennen Sie ein Teil, das ersetzt oder umgebaut werden soll, oder eine Änderung am Zeugnis.
what-if-past = { $day } liegt vor dem Abfragetag ({ $as_of }). Geben Sie einen späteren Tag an, oder erfassen Sie, was tatsächlich geschehen ist.
what-if-no-expiry = dafür muss ein Zeugnis mit Ablaufdatum erfasst sein. Erfassen Sie es zuerst.
what-if-no-longer = das Zeugnis gilt bereits bis { $expiry }. Geben Sie für die Verlängerung einen späteren Tag an.
what-if-early = Wie sich eine vorzeitige Erneuerung auswirkt, kann nur die Untersuchungskommission bestätigen.
what-if-extension = Über eine Verlängerung entscheidet die Untersuchungskommission.
what-if-move = Bei einem Wechsel zwischen dem Rhein und anderen Wasserstraßen wird das Zeugnis ersetzt. Die Untersuchungskommission entscheidet, welchen Bestandsschutz das Schiff behält.
what-if-lapse = Dies ist die strenge Auslegung, der die niederländische Praxis folgt: Nach jeder Unterbrechung der Gültigkeit entfällt der gesamte Bestandsschutz. Nach der anderen Auslegung (CESNI FAQ 230) bleibt er erhalten, und nur der Tag der Erneuerung verschiebt sich.
what-if-renewals-assumed = Die vorausberechneten Erneuerungen vor dem { $day } gelten als erfolgt.
# $from and $to are each a date or one of the when- messages. $by is empty or one of the by- messages.
move-forward = Früher{ $by }: { $to } statt { $from }
move-back = Später{ $by }: { $to } statt { $from }
when-renewal-after = bei der ersten Erneuerung nach dem { $deadline }
when-already = „gilt bereits“
when-status = „{ $status }“
by-days = { " " }(um weniger als einen Monat)
by-months = { " " }(um { $months ->
        [one] 1 Monat
       *[other] { $months } Monate
    })
by-years = { " " }(um { $years ->
        [one] 1 Jahr
       *[other] { $years } Jahre
    })
by-years-months = { " " }(um { $years ->
        [one] 1 Jahr
       *[other] { $years } Jahre
    } und { $months ->
        [one] 1 Monat
       *[other] { $months } Monate
    })

schedule-title = Terminplan der Erneuerungen
schedule-counts = Schiffe: { $count }. Ohne Untersuchungstermin vor dem Ablauf: { $unbooked }.
schedule-hits = Schiffe, bei denen die Anforderung offen ist oder bei Ersatz fällig wird: { $count }.
schedule-all-fit = Bei einer Kapazität von { $capacity } pro Woche ist für alle Platz.
schedule-do-not-fit = Bei einer Kapazität von { $capacity } pro Woche bleibt für { $count } kein Termin vor dem Ablauf: { $names }.
schedule-to-verify = { $count } zu prüfen
schedule-booked = Termin am { $day }
schedule-booked-late = Termin am { $day }, nach dem Ablauf
schedule-unbooked = ohne Termin
schedule-proposed = Vorschlag: { $day }
schedule-no-room = kein Termin frei
schedule-expired = abgelaufen
schedule-uncertain = Angabe fehlt
schedule-announced = mit dem angekündigten Stichtag: { $day }

about-estimates = Ihre eigenen Schätzungen der Kosten und Werfttage
column-cost = Kosten
column-yard_days = Werfttage
choice-withdrawn-row = aufgehoben: kein Bestandsschutz
rule-never = nie erfüllt
edition-unconfirmed = { $notice } Diese Ausgabe ist als unbestätigt gekennzeichnet.
plan-empty = Es ist keine Arbeit zu planen. Was keinen Bestandsschutz hat, muss trotzdem heute erfüllt sein: Das Ergebnis jedes Schiffes nennt die Zahl.
