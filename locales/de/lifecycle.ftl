# Model-translated from locales/en.
# Legal limits, the timeline, recurring inspections and plating.

limit-validity = das Zeugnis ({ $date }) gilt bis { $until }, darf bei diesem Schiff aber höchstens { $years } Jahre gelten ({ $source }). Spätestes zulässiges Datum: { $latest }.
limit-validity-group = Zu lange gültig
limit-extension = das Zeugnis mit dem Ablaufdatum { $expiry } ist bis { $until } verlängert, Verlängerungen dürfen aber zusammen höchstens { $months } Monate betragen ({ $source }). Spätestes zulässiges Datum: { $latest }.
limit-extension-group = Zu lange verlängert
limit-provisional = das vorläufige Zeugnis ({ $date }) gilt bis { $until }, Grund ({ $ground }) erlaubt aber höchstens { $months ->
        [one] einen Monat
       *[other] { $months } Monate
    } ({ $source }). Spätestes zulässiges Datum: { $latest }.
limit-provisional-group = Zu lange vorläufig
limit-amendment = die Änderung ({ $date }) gilt bis { $until }, eine Untersuchung nach einem Umbau ({ $source }) verschiebt das Ablaufdatum aber nicht. Spätestes zulässiges Datum: { $latest }.
limit-amendment-group = Änderung über das Ablaufdatum hinaus
limit-duplicate = die Zweitausfertigung ({ $date }) gilt bis { $until }, länger als das Zeugnis, das sie wiedergibt. Spätestes zulässiges Datum: { $latest }.
limit-duplicate-group = Zweitausfertigung über das Ablaufdatum hinaus
problem-force = Wenn es wirklich so im Dokument steht, erfassen Sie es mit --force.

warning-limit = Ein Datensatz verstößt gegen eine gesetzliche Grenze und wird unverändert verwendet: { $breach }
warning-inspection-needed = Die Arbeiten ({ $date }, { $part }) werden als wesentliche Änderung angesehen. Diese verlangt eine Untersuchung vor der nächsten Fahrt ({ $source }), doch seitdem ist kein geändertes oder erneuertes Zeugnis erfasst.
warning-lengthened = Das Schiff wurde auf über { $limit } m verlängert ({ $date }). Den Bestandsschutz nach Kapitel 32 behält es nur mit einer Empfehlung der ZKR. { $answer ->
        [yes] Dieses Ergebnis geht davon aus, dass sie vorliegt.
        [no] Es hat keine und daher keinen Bestandsschutz.
       *[unknown] Es ist keine erfasst; dieses Ergebnis gewährt daher keinen Bestandsschutz.
    }
warning-maybe-lengthened = Falls die Arbeiten am Schiffskörper ({ $date }) das Schiff auf über { $limit } m verlängert haben, behält es den Bestandsschutz nach Kapitel 32 nur mit einer Empfehlung der ZKR.
warning-type-changed = Die Fahrzeugart wurde von „{ $before }“ in „{ $after }“ geändert ({ $date }). Die Untersuchungskommission muss prüfen, welchen Bestandsschutz das Schiff behält. Dieses Ergebnis nimmt an, dass er ganz erhalten bleibt.
warning-work = Arbeiten ({ $date }): { $caveat }
warning-moved = Das Zeugnis ({ $to }, { $date }) hat eines anderer Art ersetzt ({ $from }). Abweichungen der ZKR werden nicht übernommen (CESNI FAQ 205).{ $count ->
        [0] { "" }
        [one] { " " }Eine erfasste Abweichung ist älter ({ $articles }): Prüfen Sie, ob sie noch gilt.
       *[other] { " " }{ $count } erfasste Abweichungen sind älter ({ $articles }): Prüfen Sie, ob sie noch gelten.
    }

moment-keel = Kiellegung
moment-built = Gebaut
# $event is one of choice-issued to choice-withdrawn.
moment-certificate = Zeugnis: { $event }
moment-certificate-kind = { $kind }: { $event }
moment-ground = Grund ({ $ground })
moment-assumed = Datum angenommen
moment-lapse = Das Zeugnis lief ab
moment-gap = Lücke in den Zeugnisdaten
moment-work = { $part }: { $action }
moment-installed = Eingebaut: { $kind }{ $label }
moment-removed = Ausgebaut: { $kind }{ $label }
moment-fact = Von da an: { $statement }
moment-finding = Befund, { $result }: { $articles }
moment-many-met = { $count } Anforderungen laut Befund erfüllt
moment-today = Abfragetag
moment-next-renewal = Nächste Erneuerung: { $count ->
        [0] nichts wird fällig
        [one] 1 Anforderung wird fällig
       *[other] { $count } Anforderungen werden fällig
    }
moment-later-renewal = Voraussichtliche Erneuerung: { $count ->
        [0] nichts wird fällig
        [one] 1 Anforderung wird fällig
       *[other] { $count } Anforderungen werden fällig
    }
moment-fixed = Fester Termin: { $count ->
        [one] 1 Anforderung wird fällig
       *[other] { $count } Anforderungen werden fällig
    }

interval-years = { $years ->
        [one] jährlich
       *[other] alle { $years } Jahre
    }
interval-months = alle { $months } Monate
interval-renewal = bei jeder Erneuerung
interval-stated = bis zu dem Datum, das der Hersteller oder Aussteller nennt
upkeep-current = Zuletzt: { $last }; wieder fällig: { $due }.
upkeep-overdue = Überfällig seit { $due }; zuletzt: { $last }.
upkeep-after-work = Überfällig: nach den Arbeiten ({ $work }) erforderlich.
upkeep-never = Nie erfasst.
upkeep-never-renewal = Nie erfasst; nächste Fälligkeit: { $due }.
upkeep-no-end = Zuletzt: { $last }; das Ablaufdatum ist nicht erfasst.
upkeep-capped = Die erfasste Gültigkeit ist länger, als die Prüffrist erlaubt.
upkeep-left-out = Nie erfasst und daher nicht aufgeführt: { $count }. `keelwatch inspection due VESSEL` nennt sie.
upkeep-may-apply = Auch diese können das Schiff betreffen, abhängig von:

plate-renew = Muss ersetzt werden: { $thickness } mm liegt unter der Mindestdicke von { $minimum } mm.
plate-sufficient = Ausreichend: { $thickness } mm bei einer Mindestdicke von { $minimum } mm.
plate-undecided = Nicht bekannt: { $thickness } mm bei einer Mindestdicke von { $minimum } mm oder mehr. Es fehlt: { $missing }.
warning-plating = Platten unterschreiten die Mindestdicke und müssen erneuert werden: { $plates }.
