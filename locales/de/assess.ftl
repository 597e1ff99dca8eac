# Model-translated from locales/en.
# Assumptions, warnings, and the steps of an explanation.

assumed-keel = Das Datum der Kiellegung ist nicht erfasst. Angenommen wird { $from } oder { $to }.
assumed-keel-unknown = Weder Kiellegung noch Baujahr sind erfasst; das Schiff kann also beliebig alt sein.
assumed-first-certificate = Ein erstes Zeugnis ist nicht erfasst. Es wird für das Baujahr { $year } angenommen.
assumed-first-certificate-early = Ein erstes Zeugnis ist nicht erfasst. Es wird angenommen, dass es früh genug für die ältesten Tabellen erteilt wurde.
assumed-zone-r = Es ist nicht erfasst, ob das Zeugnis für den Rhein (Zone R) gilt. Das wird angenommen.
assumed-outside-zone-r = Es ist nicht erfasst, ob das neueste Zeugnis für den Rhein (Zone R) gilt. Es wird angenommen, dass es wie das vorige dort nicht gilt.
assumed-under-construction = Es wird angenommen, dass das Schiff am { $day } im Bau war: Sein Kiel war bis dahin sicher oder möglicherweise gelegt, weniger als { $years } Jahre vor dem ersten Zeugnis.
assumed-last-renewal = Nur ein Ablaufdatum ist erfasst. Die letzte Erneuerung wird um den { $date } angenommen; sie kann zwischen { $first } und { $last } liegen.
assumed-expiry-unused = Das erfasste Ablaufdatum ({ $expiry }) liegt für ein am Abfragetag gültiges Zeugnis zu weit in der Zukunft und wird nicht verwendet.
assumed-no-expiry = Ein Ablaufdatum ist nicht erfasst, daher lässt sich keine Erneuerung datieren. Liegt ein Stichtag weniger als { $years } Jahre zurück, gilt die Anforderung als fällig, liegt er länger zurück, als vermutlich erfüllt.
assumed-expiry-first-day = Für das Ablaufdatum ({ $expiry }) zählt der erste Tag, der { $day }.
assumed-cycle-recorded = Spätere Erneuerungen sind vorausberechnet: alle { $years } Jahre, wie für dieses Schiff erfasst.
assumed-cycle-state = Spätere Erneuerungen sind vorausberechnet: alle { $years } Jahre, wie in { $state } üblich.
assumed-cycle-length = Spätere Erneuerungen sind vorausberechnet: alle { $years } Jahre, wie beim jetzigen Zeugnis.
assumed-cycle-ceiling = Spätere Erneuerungen sind vorausberechnet: alle { $years } Jahre, die gesetzliche Höchstdauer.
assumed-statutory-extension = Ein Zeugnis galt kraft Gesetzes { $months } Monate länger ({ $source }). Es wird angenommen, dass der ausstellende Staat diese Regelung nicht ausgeschlossen hat.
assumed-not-high-speed = Es wird angenommen, dass es kein schnelles Schiff ist, denn dessen Zeugnis könnte nicht so lange gelten.

warning-withdrawn = Das Zeugnis ist entzogen. Als nächste Erneuerung gilt der Abfragetag.
warning-lapse = { $what } Es gibt zwei Auslegungen. { $strict } Nach CESNI FAQ 230 macht ein abgelaufenes Unionszeugnis das Schiff nicht zum Neubau. { $chosen }
lapse-now = Das Zeugnis ist abgelaufen (gültig bis { $from }), und eine Erneuerung ist nicht erfasst.
lapse-maybe = Das Zeugnis ist möglicherweise abgelaufen: Als Ablaufdatum ist nur { $expiry } erfasst, und eine Erneuerung fehlt.
lapse-past = Zwischen { $from } und { $to } war das Zeugnis abgelaufen.
lapse-lenient = In diesem Ergebnis bleibt der Bestandsschutz erhalten.
lapse-lenient-option = --strict-lapse zeigt die andere Auslegung.
lapse-strict = Dieses Ergebnis folgt der strengen Auslegung: Der Bestandsschutz entfällt.
warning-extension = Die Verlängerung über das Ablaufdatum ({ $expiry }) hinaus überschreitet den Stichtag { $deadline }. Dadurch { $count ->
        [one] wird eine Anforderung
       *[other] werden { $count } Anforderungen
    } eine ganze Gültigkeitsdauer früher fällig.
warning-boundary = Eine Erneuerung fällt genau auf den Stichtag { $deadline }. In diesem Grenzfall wird angenommen, dass { $count ->
        [one] eine Anforderung fällig wird
       *[other] { $count } Anforderungen fällig werden
    }.
warning-near-renewal = Der Stichtag { $deadline } liegt in den zwölf Monaten vor der Erneuerung am { $renewal }. Vom Tag der Untersuchung kann abhängen, ob dann { $count ->
        [one] eine Anforderung fällig wird
       *[other] { $count } Anforderungen fällig werden
    }; das kann nur die Untersuchungskommission sagen.
warning-derogation-ended = Die Abweichung oder die Duldung eines Mangels ({ $date }) zu Artikel { $requirement } gilt nicht mehr, und kein Befund zeigt, dass die Anforderung erfüllt ist.
warning-derogation-ends = Die Abweichung oder die Duldung eines Mangels zu Artikel { $requirement } gilt nur bis { $until }. Bis dahin zählt die Anforderung nicht als fällig: Planen Sie die Arbeiten, oder beantragen Sie eine neue Abweichung.
warning-unknown-record = Ein Datensatz ({ $what }) nennt „{ $id }“, was diese Ausgabe nicht kennt. Er bleibt erhalten, zählt aber nicht.
caution-near-renewal = Der Stichtag liegt in den zwölf Monaten vor dieser Erneuerung. Daher kann vom Tag der Untersuchung abhängen, ob die Anforderung dann fällig wird. Das kann nur die Untersuchungskommission sagen.
caution-announced = Mit dem angekündigten Stichtag { $deadline } würde die Anforderung bei der Erneuerung am { $renewal } fällig.
caution-announced-undated = Mit dem angekündigten Stichtag würde die Anforderung bei der ersten Erneuerung nach dem { $deadline } fällig.

regime-early-rhine = Das Schiff fährt in Zone R und hatte spätestens am { $day } ein Schiffsattest. Seine Tabellen: { $articles }.
regime-under-construction = Das Schiff fährt in Zone R und war am { $day } im Bau oder Umbau. Seine Tabellen: { $articles }.
regime-later-rhine = Das Schiff fährt in Zone R, hatte aber bis zum { $day } kein Schiffsattest, und es ist nicht bekannt, dass es damals im Bau war. Seine Tabelle: { $articles }.
regime-early-outside = Das Schiff fährt außerhalb der Zone R und erhielt vor dem { $day } ein Zeugnis oder eine Verkehrszulassung. Seine Tabellen: { $articles }.
regime-none = Es gelten keine Übergangsbestimmungen: Das Schiff fährt außerhalb der Zone R und erhielt sein erstes Zeugnis ({ $first }) am oder nach dem { $day }. { $then }

terms-open = { $kind }, ohne Enddatum
terms-renewal-after = { $kind }, spätestens bei der Erneuerung nach dem { $day }
terms-at-renewal = { $kind }, spätestens bei der Erneuerung
terms-on = { $kind }, spätestens am { $day }
terms-years-after = { $kind }, für { $years } Jahre nach dem Stichtag ({ $fact })

rule-always = keine Einschränkung
rule-test = { $fact } { $value }
rule-and = { $a } und { $b }
rule-or = { $a } oder { $b }
rule-group = ({ $inner })
fact-is = { $fact } ist { $value }

step-not-in-tables = Diese Tabellen haben keine Zeile für diese Anforderung.
step-unit = Für das Gerät „{ $label }“ ({ $kind }):
step-concerns-yes = Die Anforderung betrifft Schiffe, für die gilt: { $rule }. Hier: { $facts }.
step-concerns-no = Die Anforderung betrifft nur Schiffe, für die gilt: { $rule }. Hier: { $facts }. Sie gilt also nicht.
step-concerns-unknown = Die Anforderung betrifft Schiffe, für die gilt: { $rule }. Hier: { $facts }. Sie gilt also möglicherweise.
step-scope-yes = Artikel { $source } befreit von der Anforderung Fahrzeuge, für die gilt: { $rule }. Hier: { $facts }. Sie gilt also nicht.
step-scope-unknown = Artikel { $source } befreit von der Anforderung Fahrzeuge, für die gilt: { $rule }. Hier: { $facts }. Sie gilt also möglicherweise dennoch.
step-provision = Artikel { $source } bestimmt: { $terms }.
step-in-force = Die Anforderung trat am { $day } in Kraft; die Übergangsbestimmung hilft nur Schiffen, die vorher für Zone R zugelassen wurden. Zulassung dieses Schiffes: { $admitted }.
step-relief = Der Bestandsschutz setzt voraus: { $rule }. Hier: { $facts }.
step-holds = Diese Übergangsbestimmung gilt für dieses Schiff.
step-holds-not = Diese Übergangsbestimmung gilt nicht für dieses Schiff.
step-may-hold = Diese Übergangsbestimmung gilt möglicherweise. Der Status wäre dann: { $status }.
step-may-hold-on = Diese Übergangsbestimmung gilt möglicherweise. Der Status wäre dann: { $status }, { $day }.
step-work = Erfasst ({ $date }): { $part } { $action }. { $effect }
work-triggers = Das löst die Anforderung aus.
work-may-trigger = Das kann die Anforderung auslösen.
work-not-a-trigger = Bei dieser Übergangsbestimmung lösen Arbeiten nichts aus.
work-too-early = Das war, bevor die Anforderung am { $since } in Kraft trat.
work-keeps-relief = Arbeiten dieser Art lösen nichts aus.
step-finding = Der neueste Befund ({ $date }) lautet: { $result }.
step-finding-ran-out = Dieser Befund galt nur bis { $until }.
step-finding-outdated = Nach diesem Befund wurde an dem Teil gearbeitet; er zählt daher nicht mehr.
step-finding-stands = Dieser Befund ist nicht abgelaufen, und danach gab es keine auslösenden Arbeiten.
step-no-relief = Die Tabellen geben diesem Schiff keinen Aufschub: Die Anforderung gilt bereits.
step-relief-withdrawn = Nach der strengen Auslegung entfällt mit dem Ablauf des Zeugnisses der gesamte Bestandsschutz: Die Anforderung gilt bereits.
step-due-by-work = Die Anforderung wurde mit den Arbeiten fällig, am { $day }.
step-caught = Die erste erfasste Erteilung oder Erneuerung nach dem { $deadline } war am { $day }. Damit wurde die Anforderung fällig.
step-caught-ahead = Der Stichtag { $deadline } ist ein Auslöser, kein Fälligkeitstag. Die erste Erneuerung danach wird am { $day } erwartet.
step-fixed = Die Anforderung wird auch ohne Erneuerung fällig, und zwar am { $day }.
step-no-expiry = Da kein Ablaufdatum erfasst ist, wird der Stichtag { $deadline } nur mit dem Abfragetag und einer Gültigkeitsdauer von { $years } Jahren verglichen.
step-open = Dieser Bestandsschutz endet an keinem Datum, sondern nur durch Arbeiten an dem Teil.
step-overdue-not-met = Die Anforderung gilt bereits und ist laut Befund nicht erfüllt; sie ist also überfällig.
step-overdue-uninspected = Seitdem wurde das Zeugnis nach keiner Untersuchung erteilt oder geändert; die Anforderung ist also überfällig.
decision-undated = Entscheidung: Eine Zeile ohne Datum zählt ab dem { $day }, an dem die Anforderung in Kraft trat.
decision-presumed-met = Entscheidung: Die Untersuchungskommission hat das Zeugnis seitdem erteilt oder geändert, oder dies wird angenommen. Die Anforderung ist daher vermutlich erfüllt.
decision-boundary = Entscheidung: Die Erneuerung fällt genau auf den Stichtag. In diesem Grenzfall gilt die Anforderung als fällig, wie es die niederländische Aufsichtsbehörde auslegt.
decision-lapse = Entscheidung: Das Zeugnis ist oder war abgelaufen, und der Bestandsschutz bleibt erhalten. Nach der strengen Auslegung entfiele er.
decision-soonest = Entscheidung: Eine Angabe fehlt. Von den möglichen Ergebnissen ist dies das, bei dem am frühesten etwas zu tun ist.
rule-with = { $fact } vorhanden
rule-without = { $fact } nicht vorhanden
rule-other-than = nicht { $values }
rule-below = unter { $limit }
rule-at-most = höchstens { $limit }
rule-at-least = mindestens { $limit }
rule-above = über { $limit }
rule-before = vor dem { $limit }
rule-by = spätestens am { $limit }
rule-from = frühestens am { $limit }
rule-after = nach dem { $limit }
fact-asked = Antwort auf „{ $question }“
fact-unknown = { $fact } unbekannt
fact-has = { $fact } vorhanden
fact-lacks = { $fact } nicht vorhanden
fact-may-have = unbekannt, ob { $fact } vorhanden
rules-id = Kennung
rules-triggers = Ausgelöst durch Arbeiten an
rules-concerns = Betrifft
rules-lifted = Befreit nach { $source }
rules-vessels = Schiffe, für die gilt: { $rule }
rules-in-force = Nur für Schiffe mit einem Zeugnis von vor dem { $day }.
rules-relief = Nur für Schiffe, für die gilt: { $rule }.
