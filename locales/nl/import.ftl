# Model-translated from locales/en; not the official wording.
# Reading spreadsheets: what is unclear, and what was assumed.

problem-enis = "{ $value }" bevat meerdere ENI-nummers. Geef elk schip een eigen rij.
problem-enis-group = Meerdere ENI-nummers in één cel
problem-serial = "{ $value }" lijkt op een dagnummer uit een spreadsheet. Maak de kolom op als datum en sla het bestand opnieuw op.
problem-serial-group = Een dagnummer
problem-date-order = deze kolom bevat zowel "{ $day_first }" (dag eerst) als "{ $month_first }" (maand eerst). Schrijf alle datums in dezelfde volgorde.
problem-date-order-group = Dag en maand in wisselende volgorde
problem-century = de eeuw van "{ $value }" is niet zeker. Schrijf het jaar met vier cijfers.
problem-century-group = Jaartal van twee cijfers
problem-date-or-year = deze datumcel bevat het getal { $value }: dat jaar, of een dag rond 1905. Maak de cel op als tekst en typ de waarde opnieuw.
problem-date-or-year-group = Jaartal in een datumcel
problem-thousands = "{ $value }" kan { $small } of { $large } zijn. Schrijf het zonder scheidingsteken voor duizendtallen, en met minder of meer dan drie decimalen.
problem-thousands-group = Duizendtallen of decimalen
problem-formula = de cel bevat de fout { $value }. Corrigeer de formule of maak de cel leeg.
problem-formula-group = Fout in een formule
problem-stray-quote = door een aanhalingsteken zijn meerdere regels in één cel beland. Verwijder of verdubbel het.
problem-stray-quote-group = Los aanhalingsteken
problem-long = de tekst is langer dan { $limit } tekens. Kort de tekst in.
problem-long-group = Te lang

import-encoding = geen UTF-8, daarom gelezen als { $encoding }. Kloppen de accenten niet, geef dan met --encoding een andere codering op.
import-sheet-ignored = genegeerd, want er is geen rij met kolomkoppen waarin ENI voorkomt.
import-columns-ignored = genegeerde kolommen: { $headers }. Gebruik --map HEADER=COLUMN om er een in te lezen.
import-month-first = gelezen met de maand eerst, zoals blijkt uit "{ $value }".
import-day-first = datums zoals "{ $value }" zijn gelezen met de dag eerst.
import-day-first-doubt = datums zoals "{ $value }" zijn gelezen met de dag eerst, hoewel in een andere kolom de maand eerst staat. Controleer ze.
import-short-year = jaartallen van twee cijfers, zoals in "{ $value }", kregen de enige eeuw die bij deze kolom past.
import-passenger-vessel = "{ $value }" is gelezen als hotelschip waar de rij bedden vermeldt, en anders als schip voor dagtochten. Controleer dat, want het overgangsrecht verschilt.
required = verplicht
