# Why a command or a page could not do its job. A $cause is the system's own wording.

error-day = „{ $value }“ ist kein Tag. Schreiben Sie ihn als JJJJ-MM-TT, etwa 2031-06-01.
error-unknown-vessel = unbekanntes Schiff „{ $vessel }“.{ $hint }
error-unknown-vessel-option = `keelwatch vessel list` zeigt die Flotte.
error-ambiguous-vessel = mehrere Schiffe heißen „{ $vessel }“: { $enis }. Geben Sie die ENI an.
error-just-removed = das Schiff { $eni } wurde soeben entfernt.

error-reading = { $path } kann nicht gelesen werden: { $cause }. Prüfen Sie den Pfad und die Zugriffsrechte.
error-writing = { $path } kann nicht geschrieben werden: { $cause }. Prüfen Sie den Pfad, die Zugriffsrechte und den freien Speicherplatz.
error-stayed-locked = das Register blieb gesperrt
error-output = die Ausgabe kann nicht geschrieben werden: { $cause }. Prüfen Sie, wohin sie geleitet wird.

error-no-registry = unter { $path } gibt es kein Register. Legen Sie es mit `keelwatch import FILE` oder `keelwatch vessel add` an, oder nennen Sie mit --db ein anderes.
error-not-a-registry = { $path } ist kein keelwatch-Register und wurde nicht verändert. Geben Sie mit --db eine andere Datei an.
error-registry-too-new = { $path } stammt von einem neueren keelwatch (Format { $format }; dieses liest bis Format { $newest }) und wurde nicht verändert. Aktualisieren Sie keelwatch.
error-registry = Register { $path }: { $advice }.
error-registry-full = der Datenträger ist voll. Es wurde nichts geändert. Schaffen Sie Platz, und versuchen Sie es erneut
error-registry-failing = der Datenträger ist voll oder defekt. Es wurde nichts geändert. Prüfen Sie den freien Speicherplatz, und versuchen Sie es erneut
error-registry-read-only = es ist schreibgeschützt. Es wurde nichts geändert. Heben Sie den Schreibschutz der Datei und ihres Ordners auf
error-registry-cannot-open = es lässt sich nicht öffnen. Prüfen Sie den Pfad und die Zugriffsrechte
error-registry-locked = ein anderes Programm hält es gesperrt. Es wurde nichts geändert. Versuchen Sie es erneut, wenn dieses fertig ist
error-registry-damaged = es ist beschädigt. Stellen Sie es aus einer Sicherung wieder her
error-registry-value = ein Eintrag des Schiffes { $eni } enthält in der Spalte { $column } einen Wert, den keelwatch nicht geschrieben hat. Berichtigen Sie ihn mit `edit`, oder spielen Sie eine Sicherung ein
error-registry-other = { $cause }. Es wurde nichts geändert
error-in-use = { $path } ist in einem anderen Programm geöffnet, etwa in Excel. Schließen Sie die Datei dort, und versuchen Sie es noch einmal.
