# Model-translated from locales/en; not the official wording.
# Headings and labels of `due`, `explain` and `questions`.

vessel-heading = { $name } ({ $eni }), { $craft }, op { $day }
fleet-heading = { $count ->
        [one] 1 schip
       *[other] { $count } schepen
    } op { $day }
fleet-legend = Te laat: achterstallig. Vern: uiterlijk bij de volgende vernieuwing. Later: daarna. Vraag: open vragen. +: ook de aanvullende tabel voor een vroege kiellegging geldt. !: certificaat is verlopen geweest. VERL.: verlopen. ?: een ontbrekend gegeven kan de tabellen wijzigen. Eisen zonder overgangsbepaling zijn hier niet geteld; daaraan moet nu volledig worden voldaan.
# The fleet table has room for 7, 7, 4, 6 and 5 characters in these headers.
fleet-tables = Tabel
fleet-overdue = Te laat
fleet-due = Vern
fleet-later = Later
fleet-asks = Vraag
# Before a date: room for 3, 5 and 5 characters. Alone: 16.
fleet-to = t/m
fleet-provisional = voorl
fleet-expired = VERL.
fleet-withdrawn = INGETROKKEN
fleet-unknown = einde onbekend
certificate-valid = geldig tot en met { $day }
certificate-provisional = voorlopig, tot en met { $day }
certificate-expired = verlopen op { $day }
certificate-valid-vague = geldig tot een dag in { $expiry }
certificate-maybe-expired = mogelijk verlopen: geldig tot een dag in { $expiry }
certificate-expired-vague = verlopen in { $expiry }
certificate-withdrawn = ingetrokken
certificate-unknown = vervaldatum niet vastgelegd
section-next-renewal = Verplicht bij de volgende vernieuwing, { $day }
section-later-renewal = Bij de verwachte vernieuwing van { $day }
section-fixed = Op { $day }, ongeacht de vernieuwing
section-due-undated = Verplicht bij de volgende vernieuwing, tenzij dat bij de vorige al zo was
section-after = Bij de eerste vernieuwing na { $day }
section-relief-lost = Overgangsrecht vervallen: nu verplicht
section-status = Status: { $status }
nothing-outstanding = Er staan geen eisen open. { $no_relief }
count-status = { $count } { $status }
not-listed = Niet getoond: { $counts }.
legend-question = (?) Een ontbrekend gegeven kan de uitkomst veranderen. De vroegste uitkomst wordt getoond.
unit-depends-on = Dit hangt af van: { $facts }.
question-settles = { $count ->
        [0] Raakt geen openstaande eis.
        [one] Raakt 1 openstaande eis.
       *[other] Raakt { $count } openstaande eisen.
    }
label-certificate = Certificaat
label-tables = Tabellen
label-table = Tabel
label-status = Status
label-due-on = Verplicht op
label-deadline = Grensdatum
label-component = Onderdeel
label-why = Waarom
label-units = Apparaten
label-caveats = Kanttekeningen
label-warnings = Waarschuwingen
label-assumptions = Aannames
label-questions = Vragen
label-top-questions = Vragen die het meest ophelderen (van de { $count })
label-article = Artikel
label-as-of = Gegevens per
label-timeline = Tijdlijn
label-inspections = Periodieke keuringen en documenten
label-plating = Huidbeplating
label-demands = Wat er wordt geëist
label-how-to-check = Zo controleert u het
label-text-source = Berust op
summary-notice = Wat een eis inhoudt en hoe u die controleert, is door een taalmodel samengevat; het is niet de wettekst.
summaries-notice = { summary-notice } Die met † berusten op het vroegere Reglement onderzoek schepen op de Rijn, dat ES-TRIN gewijzigd kan hebben.
