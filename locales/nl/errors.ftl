# Why a command or a page could not do its job. A $cause is the system's own wording.

error-day = "{ $value }" is geen dag. Schrijf de dag als JJJJ-MM-DD, zoals 2031-06-01.
error-unknown-vessel = onbekend schip "{ $vessel }".{ $hint }
error-unknown-vessel-option = `keelwatch vessel list` toont de vloot.
error-ambiguous-vessel = meerdere schepen heten "{ $vessel }": { $enis }. Geef het ENI-nummer op.
error-just-removed = schip { $eni } is zojuist verwijderd.

error-reading = kan { $path } niet lezen: { $cause }. Controleer het pad en de toegangsrechten.
error-writing = kan { $path } niet schrijven: { $cause }. Controleer het pad, de toegangsrechten en de vrije ruimte.
error-stayed-locked = het register bleef vergrendeld
error-output = kan de uitvoer niet schrijven: { $cause }. Controleer waar die naartoe gaat.

error-no-registry = er is geen register op { $path }. Maak het aan met `keelwatch import FILE` of `keelwatch vessel add`, of geef een ander op met --db.
error-not-a-registry = { $path } is geen keelwatch-register en is ongewijzigd gelaten. Geef een ander bestand op met --db.
error-registry-too-new = { $path } is geschreven door een nieuwere keelwatch (formaat { $format }; deze leest tot en met { $newest }) en is ongewijzigd gelaten. Werk keelwatch bij.
error-registry = register { $path }: { $advice }.
error-registry-full = de schijf is vol. Er is niets gewijzigd. Maak ruimte vrij en probeer het opnieuw
error-registry-failing = de schijf is vol of defect. Er is niets gewijzigd. Controleer de vrije ruimte en probeer het opnieuw
error-registry-read-only = het is alleen-lezen. Er is niets gewijzigd. Maak het bestand en de map schrijfbaar
error-registry-cannot-open = het kan niet worden geopend. Controleer het pad en de toegangsrechten
error-registry-locked = een ander programma houdt het vergrendeld. Er is niets gewijzigd. Probeer het opnieuw als dat klaar is
error-registry-damaged = het is beschadigd. Zet een back-up terug
error-registry-value = een registratie van schip { $eni } heeft in kolom { $column } een waarde die keelwatch niet heeft geschreven. Corrigeer die met `edit`, of zet een back-up terug
error-registry-other = { $cause }. Er is niets gewijzigd
error-in-use = { $path } is geopend in een ander programma, zoals Excel. Sluit het bestand daar en probeer het opnieuw.
