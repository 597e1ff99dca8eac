# Model-translated from locales/en.
# Headings and labels of `due`, `explain` and `questions`.

vessel-heading = { $name } ({ $eni }), { $craft }, am { $day }
fleet-heading = { $count ->
        [one] 1 Schiff
       *[other] { $count } Schiffe
    } am { $day }
fleet-legend = Überf.: überfällig. Fäll: fällig bis zur nächsten Erneuerung. Später: danach. Frag.: offene Fragen. +: Auch die Zusatztabelle für alte Kiellegungen gilt. !: Das Zeugnis war einmal abgelaufen. ?: Eine fehlende Angabe kann die Tabellen ändern. Anforderungen ohne Übergangsfrist sind hier nicht gezählt und müssen heute voll erfüllt sein.
# The fleet table has room for 7, 7, 4, 6 and 5 characters in these headers.
fleet-tables = Tabelle
fleet-overdue = Überf.
fleet-due = Fäll
fleet-later = Später
fleet-asks = Frag.
# Before a date: room for 3, 5 and 5 characters. Alone: 16.
fleet-to = bis
fleet-provisional = vorl.
fleet-expired = ABGEL
fleet-withdrawn = ENTZOGEN
fleet-unknown = Ablauf unbekannt
certificate-valid = gültig bis { $day }
certificate-provisional = vorläufig, bis { $day }
certificate-expired = abgelaufen am { $day }
certificate-valid-vague = gültig bis { $expiry }, Tag unbekannt
certificate-maybe-expired = möglicherweise abgelaufen: gültig bis { $expiry }, Tag unbekannt
certificate-expired-vague = abgelaufen ({ $expiry })
certificate-withdrawn = entzogen
certificate-unknown = Ablaufdatum nicht erfasst
section-next-renewal = Fällig bei der nächsten Erneuerung, { $day }
section-later-renewal = Bei der voraussichtlichen Erneuerung am { $day }
section-fixed = Am { $day }, unabhängig von der Erneuerung
section-due-undated = Fällig bei der nächsten Erneuerung, falls nicht schon bei der letzten
section-after = Bei der ersten Erneuerung nach dem { $day }
section-relief-lost = Bestandsschutz verloren: jetzt zu erfüllen
section-status = Status: { $status }
nothing-outstanding = Keine Anforderung ist offen. { $no_relief }
count-status = { $count } × { $status }
not-listed = Nicht aufgeführt: { $counts }.
legend-question = (?) Eine fehlende Angabe könnte das Ergebnis ändern. Gezeigt wird die früheste Fälligkeit.
unit-depends-on = Das hängt ab von: { $facts }.
question-settles = { $count ->
        [0] Betrifft keine offene Anforderung.
        [one] Betrifft 1 offene Anforderung.
       *[other] Betrifft { $count } offene Anforderungen.
    }
label-certificate = Zeugnis
label-tables = Tabellen
label-table = Tabelle
label-status = Status
label-due-on = Fällig am
label-deadline = Stichtag
label-component = Bauteil
label-why = Begründung
label-units = Geräte
label-caveats = Vorbehalte
label-warnings = Warnungen
label-assumptions = Annahmen
label-questions = Fragen
label-top-questions = Fragen, die am meisten klären (von { $count })
label-article = Artikel
label-as-of = Datenstand
label-timeline = Zeitleiste
label-inspections = Wiederkehrende Prüfungen und Dokumente
label-plating = Beplattung
label-demands = Was verlangt wird
label-how-to-check = So prüfen Sie es
label-text-source = Grundlage
summary-notice = Was eine Anforderung verlangt und wie man sie prüft, hat ein Sprachmodell zusammengefasst; es ist nicht der Rechtstext.
summaries-notice = { summary-notice } Mit † gekennzeichnete beruhen auf der früheren Rheinschiffsuntersuchungsordnung, die ES-TRIN geändert haben kann.
