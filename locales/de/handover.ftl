# The plans for a yard and a bank, and the pages that lead to them.

bank-open = { $count ->
        [one] 1 Posten hängt von einer offenen Frage zum Schiff ab und kann sich verschieben oder entfallen.
       *[other] { $count } Posten hängen von offenen Fragen zum Schiff ab und können sich verschieben oder entfallen.
    }
bank-complies = { $count ->
        [one] 1 Anforderung fehlt hier, weil der Eigner sie für erfüllt hält. Die Untersuchungskommission hat das nicht bestätigt.
       *[other] { $count } Anforderungen fehlen hier, weil der Eigner sie für erfüllt hält. Die Untersuchungskommission hat das nicht bestätigt.
    }
bank-needs-work = { $count ->
        [one] Bei 1 Posten ist nach eigener Einschätzung oder Messung des Eigners Arbeit nötig.
       *[other] Bei { $count } Posten ist nach eigener Einschätzung oder Messung des Eigners Arbeit nötig.
    }
bank-warnings = { $count ->
        [one] Der vollständige Plan enthält 1 Warnung zu diesem Schiff. Fragen Sie den Eigner danach.
       *[other] Der vollständige Plan enthält { $count } Warnungen zu diesem Schiff. Fragen Sie den Eigner danach.
    }
bank-more-assumptions = Weitere Annahmen im vollständigen Plan: { $count }.
bank-title = Nachrüstkosten für { $name }
bank-introduction = Die Arbeiten, die mit dem Ablauf der Übergangsbestimmungen des ES-TRIN fällig werden. Die Beträge sind addierte Schätzungen des Eigners in { $currency }, keine Angebote. Was bereits gilt, zählt zum laufenden Jahr.
bank-without-estimate = Posten ohne Schätzung, also nicht in der Summe: { $count } von { $items }.
bank-uncertain = Was unsicher ist
bank-projected = Spätere Erneuerungen des Zeugnisses sind hochgerechnet ({ $years }). Verschiebt sich eine, können sich auch ihre Arbeiten verschieben.
bank-left-out = Die Schätzungen für das Weggelassene betragen { $cost } { $currency }.
bank-announced = Für eine spätere Ausgabe angekündigt, unbestätigt und oben nicht berücksichtigt: { $change }
yard-title = Werftplan für { $name }
yard-introduction = Zu prüfende und anzubietende Posten: { $items }, nach Werftaufenthalt und Schiffsteil. Manche erfüllt das Schiff vielleicht schon. Bei (?) kann eine offene Frage den Posten verschieben oder entfallen lassen.
yard-price = Preis ({ $currency })
yard-notes = Notizen des Eigners
yard-visit-total = Summe für diesen Werftaufenthalt
cost-in = Kosten ({ $currency })
handover-edition = Ausgabe
handover-format = einen Plan für Werft oder Bank gibt es in diesem Format nicht. Wählen Sie html, xlsx oder table.
handover-one-vessel = ein Plan für Werft oder Bank gilt für ein Schiff. Nennen Sie genau einen Namen oder eine ENI.
problem-currency = „{ $value }“ ist kein Währungscode. Geben Sie drei Buchstaben an, etwa EUR oder CHF.
plan-to-confirm = Bei der Erneuerung zu bestätigen: nach eigener Einschätzung oder Nachrechnung erfüllt, daher keine Arbeit geplant
plan-search = Name oder ENI
plan-vessels = Schiffe: { $count }
plan-print-parts = Druckseiten, nach Gruppen von Schiffen
plan-excerpt = Schiffe { $first } bis { $last } von { $count }. Die Summen gelten nur für diese.
work-yard = Plan für die Werft
work-yard-hint = Die Arbeiten und Ihre Notizen, ohne Ihre Schätzungen.
work-bank = Plan für Bank oder Käufer
work-bank-hint = Eine Seite mit den Kosten je Jahr.
work-full = Vollständiger Plan
work-full-hint = Für Sie selbst, mit Schätzungen und Warnungen.
work-currency = Währung
work-set-currency = Ändern
work-how = Tragen Sie Ihre Schätzungen ein und speichern Sie, bevor Sie einen Plan öffnen. Ein geleertes Feld entfernt die Schätzung.
work-fleet = Eine graue Zahl ist die der Flotte und gilt, bis Sie eine eigene eintragen.
work-save = Schätzungen speichern
