# Files that hold the standard's tables: formats and limits.

printed-unknown = { $name } is geen PDF, webpagina, werkmap, CSV of Markdown. Sla de tabellen op in een van deze formaten.
printed-past-limit = { $name } overschrijdt de grens van { $limit }. Sla alleen de hoofdstukken met de overgangsbepalingen op en gebruik dat bestand.
printed-limit-size = { $megabytes } MB
printed-limit-depth = { $count } geneste elementen
printed-limit-pages = { $count } pagina’s
printed-limit-marks = { $count } tekens en lijnen op een pagina
printed-damaged = { $name } is een onvolledige of beschadigde PDF. Download het bestand opnieuw.
printed-bad-page = { $name }, pagina { $page } is niet leesbaar. Download het bestand opnieuw, of druk de hoofdstukken met de overgangsbepalingen af naar een nieuwe PDF.
printed-encrypted = { $name } is met een wachtwoord beveiligd. Gebruik een kopie zonder wachtwoord.
printed-scan = { $name } bevat geen tekst, zoals bij een scan. Gebruik de PDF van de uitgever zelf, waarin tekst te selecteren is.
