# Change sets, undo, restore, and where results are written.

set-import = import van { $files }
set-form = formulier op het web
set-takes-back = wijzigingsset { $id } teruggedraaid ({ $what })
set-puts-back = wijzigingsset { $id } opnieuw toegepast ({ $what })
set-count = { $sheet }: { $count }
set-and = { $first }; { $second }
set-extent = { $count ->
    [1] { $vessel }
   *[other] { $count } schepen
  }. { $records }
set-named = { $id } ({ $what }, { $at })
set-more = en nog { $count }
set-number = wijzigingsset { $id }
set-missing = geen wijzigingsset
set-undone = teruggedraaid
set-none = Er is geen wijzigingsset vastgelegd.
set-older = Wijzigingen uit een oudere keelwatch horen bij geen wijzigingsset en kunnen niet worden teruggedraaid.
undo-done = Gedaan: { $what }.
undo-next = Om dit ongedaan te maken: keelwatch undo { $id }
undo-depended-on = wijzigingsset { $id } kan niet worden teruggedraaid, omdat latere ervan afhangen: { $later }. Er is niets gewijzigd. Draai die eerst terug, in deze volgorde, of verbeter de gegevens met de hand.
undo-already = wijzigingsset { $id } is al teruggedraaid, door wijzigingsset { $by }. Draai die terug om hem opnieuw toe te passen.
undo-unknown = er is geen wijzigingsset { $id }.
undo-unknown-option = `keelwatch changes --sets` toont ze.
undo-nothing = er is niets meer om terug te draaien.
undo-nothing-option = `keelwatch changes --sets` toont wat is gewijzigd en teruggedraaid.
undo-only-older = de overige wijzigingen komen uit een oudere keelwatch zonder wijzigingssets en kunnen niet worden teruggedraaid. `keelwatch changes` toont de oude waarden: verbeter ze met de hand, of zet een back-up terug.
undo-tampered = wijzigingsset { $id } kan niet worden teruggedraaid, omdat een ander programma de gegevens heeft gewijzigd. Er is niets gewijzigd. Verbeter de gegevens met de hand, of zet een back-up terug.
restore-done = { $path } is hersteld uit { $backup }.
restore-kept = Wat is vervangen, is bewaard als { $path }.
restore-note = Ook het wachtwoord, de tokens en de lijst van verzonden herinneringen zijn nu die van de back-up.
restore-itself = { $path } is het register zelf. Noem een back-up ervan.
restore-unsound = { $path } is beschadigd of geen keelwatch-register. Er is niets gewijzigd. Noem een ander bestand dat `keelwatch backup` heeft geschreven.
export-not-ours = { $path } bestaat al en is geen export. Noem een lege map.
export-kept = { $path } kan wijzigingen van u bevatten; daarom is een kopie bewaard als { $copy }.
excel-not-csv = --excel is een vorm van CSV, en --format vraagt iets anders. Laat een van beide weg.
output-written = { $path } is geschreven.
output-of-server = de server heeft geen resultaat voor een bestand. Laat --output weg.
output-is-registry = --output { $path } is het register zelf. Noem een ander bestand.
output-is-input = --output { $path } zou een bestand overschrijven dat deze opdracht gebruikt. Noem een ander bestand.
web-changes-link = Recente wijzigingen bekijken of er een terugdraaien
web-due-csv = Wat in de hele vloot aan de beurt is, als CSV voor Excel:
web-due-csv-vessels = Per schip
web-due-csv-requirements = Per eis
