# Model-translated; not the official wording.
# Reading spreadsheets: what is unclear, and what was assumed.

problem-enis = « { $value } » contient plusieurs ENI. Utilisez une ligne par bateau.
problem-enis-group = Plusieurs ENI dans une cellule
problem-serial = « { $value } » ressemble à un numéro de jour de tableur. Mettez la colonne au format date, puis enregistrez de nouveau le fichier.
problem-serial-group = Numéro de jour
problem-date-order = cette colonne contient à la fois « { $day_first } » (jour en premier) et « { $month_first } » (mois en premier). Écrivez toutes ses dates dans le même ordre.
problem-date-order-group = Jour et mois dans les deux ordres
problem-century = le siècle de « { $value } » est incertain. Écrivez l'année avec quatre chiffres.
problem-century-group = Année à deux chiffres
problem-date-or-year = cette cellule de date contient le nombre { $value }, qui désigne soit cette année-là, soit un jour vers 1905. Mettez la cellule au format texte, puis ressaisissez la valeur.
problem-date-or-year-group = Année dans une cellule de date
problem-thousands = « { $value } » peut valoir { $small } ou { $large }. Écrivez ce nombre sans séparateur de milliers, et avec moins ou plus de trois décimales.
problem-thousands-group = Milliers ou décimales
problem-formula = la cellule contient l'erreur { $value }. Corrigez sa formule, ou videz-la.
problem-formula-group = Erreur dans une formule
problem-stray-quote = un guillemet a réuni plusieurs lignes dans une seule cellule. Supprimez-le, ou doublez-le.
problem-stray-quote-group = Guillemet isolé
problem-long = le texte dépasse { $limit } caractères. Raccourcissez-le.
problem-long-group = Texte trop long

import-encoding = le fichier n'est pas en UTF-8 et a été lu en { $encoding }. Si les accents s'affichent mal, indiquez un autre encodage avec --encoding.
import-sheet-ignored = feuille ignorée, faute de ligne d'en-têtes avec un ENI.
import-columns-ignored = colonnes ignorées : { $headers }. Pour en lire une, utilisez --map HEADER=COLUMN.
import-month-first = dates lues avec le mois en premier, comme l'impose « { $value } ».
import-day-first = les dates telles que « { $value } » ont été lues avec le jour en premier.
import-day-first-doubt = les dates telles que « { $value } » ont été lues avec le jour en premier, alors qu'une autre colonne commence par le mois. Vérifiez-les.
import-short-year = les années à deux chiffres, comme dans « { $value } », ont été placées dans le seul siècle possible pour cette colonne.
import-passenger-vessel = « { $value } » a été lu comme bateau à cabines si la ligne indique des lits, sinon comme bateau d'excursions journalières. Vérifiez ce point, car leurs dispenses diffèrent.
required = obligatoire
