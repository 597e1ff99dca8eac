# Spreadsheet files: formats, encodings and limits.

format-line = { $place }, regel { $line }
format-damaged = { $name } is geen leesbare werkmap ({ $cause }). Sla het bestand opnieuw op als XLSX, ODS of CSV.
format-password = { $name } heeft een wachtwoord. Sla het bestand op zonder wachtwoord.
format-no-spreadsheet = { $name } is geen spreadsheet. Sla het bestand op als XLSX, ODS of CSV.
format-open-quote = { $place }: een aanhalingsteken opent een cel en wordt nooit gesloten. Sluit het, of verwijder het.
format-bad-character = { $place }: een teken is geen geldig { $encoding }, zoals de rest van het bestand. Typ het opnieuw, of noem de codering met --encoding.
format-other-encoding = { $name } is geen UTF-8 en lijkt op { $encoding }. Bevestig dat met --encoding { $encoding }, of gebruik --encoding windows-1252.
format-unknown-encoding = onbekende codering. Gebruik een naam als utf-8, utf-16le, windows-1250 of cp850
format-dos = het bestand lijkt op "CSV (MS-DOS)" van Excel en is gelezen als codetabel 850. Kloppen de accenten niet, sla het dan op als "CSV UTF-8", of noem een andere met --encoding.
format-hidden-sheet = overgeslagen, want het blad is verborgen. Maak het zichtbaar en sla het bestand op om het te importeren.
format-hidden-rows = verborgen rijen zijn gelezen als de andere (in totaal { $count }): regel { $lines }. Verwijder ze om ze weg te laten.
format-uncalculated = formules zonder opgeslagen waarde zijn als leeg gelezen (in totaal { $count }): { $cells }. Open het bestand in een spreadsheetprogramma, herbereken het, sla het op en importeer het opnieuw.
format-nothing-read = Er is niets te importeren. { $place }: { $note }
format-past-allowance = { $place }: boven de grens van { $megabytes } MB inhoud voor een werkmap van deze grootte. Verwijder herhaalde rijen en verdwaalde cellen, of sla het blad op als CSV.
format-past-limit = { $place }: boven de grens van { $limit }. Splits het bestand, of verwijder wat er niet in hoort.
format-limit-rows = { $count } rijen
format-limit-columns = { $count } kolommen
format-limit-cells = { $count } cellen
format-limit-characters = { $count } tekens in een cel
format-limit-repeats = { $count } herhaalde rijen
format-limit-depth = { $count } geneste XML-elementen
format-limit-text = { $megabytes } MB tekst
format-limit-line = { $megabytes } MB in een regel
format-limit-piece = { $megabytes } MB in één XML-element
format-limit-unpacked = { $megabytes } MB uitgepakt
