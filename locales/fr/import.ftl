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

import-encoding = le fichier n'est pas en UTF-8 et a été lu en { $encoding }.
import-encoding-option = Si les accents s'affichent mal, indiquez un autre encodage avec --encoding.
import-sheet-ignored = feuille ignorée, faute de ligne d'en-têtes avec un ENI.
import-columns-ignored = colonnes ignorées : { $headers }.
import-columns-ignored-option = Pour en lire une, utilisez --map HEADER=COLUMN.
import-month-first = dates lues avec le mois en premier, comme l'impose « { $value } ».
import-day-first = les dates telles que « { $value } » ont été lues avec le jour en premier.
import-day-first-doubt = les dates telles que « { $value } » ont été lues avec le jour en premier, alors qu'une autre colonne commence par le mois. Vérifiez-les.
import-short-year = les années à deux chiffres, comme dans « { $value } », ont été placées dans le seul siècle possible pour cette colonne.
import-passenger-vessel = « { $value } » a été lu comme bateau à cabines si la ligne indique des lits, sinon comme bateau d'excursions journalières. Vérifiez ce point, car leurs dispenses diffèrent.
required = obligatoire
list-of-vessels = bateaux
list-of-certificates = certificats
list-of-works = travaux
list-of-findings = constats
list-of-facts = données
list-of-equipment = équipements
list-of-inspections = contrôles et documents
list-of-plates = mesures du bordé
list-of-remarks = mentions
list-of-contacts = contacts
list-of-bookings = rendez-vous
list-of-estimates = estimations
list-of-history = valeurs antérieures
place-line = { $source }, ligne { $line }
place-cell = { $source }, ligne { $line }, colonne { $column }
and-more = et { $count } de plus
column-dimensions = Longueur × largeur
column-issued = Date du certificat actuel
column-make = Marque et modèle
import-note = remarque : { $text }
import-warning = avertissement : { $text }
import-empty = { $name } est vide. Il faut une ligne d'en-têtes, par exemple ENI, nom, type.
import-empty-folder = { $path } ne contient aucun tableau. Indiquez les fichiers.
import-no-headers = { $name } : aucune ligne d'en-têtes reconnue. Placez-en une au-dessus de la liste, avec ENI, Nom, Type, etc.
import-no-column = { $option } : il n'y a pas de colonne « { $column } ».{ $hint } `keelwatch import --help` les énumère.
import-value-wrong = le sens donné à « { $text } » est inutilisable : { $cause }
import-map-no-header = le choix pour « { $header } » n'a pas servi : aucune feuille n'a cet en-tête. Vérifiez l'orthographe.
import-map-no-column = « { $header } » n'a pas été lu comme { $column } : la feuille contient des { $kind } et n'a pas cette colonne. S'il s'agit d'autre chose, indiquez-le.
import-set-unused = la valeur pour { $column } n'a pas servi : aucune de ces feuilles n'a une telle colonne.
import-value-unused = le sens donné à « { $text } » n'a pas servi : aucune cellule de la colonne { $column } ne contient ce texte. Vérifiez l'orthographe.
import-as-unused = aucune feuille n'a été lue comme { $kind }.
import-as-unused-option = Parmi plusieurs feuilles, nommez celle qui est visée : --as NAME=SHEET.
import-which-kind = cette liste contient-elle des { $one } ou des { $other } ? Ses colonnes conviennent aux deux.
import-which-kind-option = Répondez par --as { $first } ou --as { $second }.
import-two-headers = les en-têtes « { $first } » et « { $second } » désignent tous deux « { $label } ». Lequel est le bon ?
import-two-headers-option = Répondez par exemple par --map "{ $first }={ $column }".
import-which-eni = aucun en-tête ne désigne l'ENI. Se trouve-t-il sous « { $header } » ?
import-which-eni-option = Si oui, utilisez --map "{ $header }=eni".
import-missing-column = il manque à cette liste ({ $kind }) la colonne « { $label } ». Ajoutez-la, ou indiquez laquelle c'est.
import-missing-column-option = Utilisez --map HEADER={ $column }, ou --set { $column }=VALUE pour toutes les lignes.
import-stopped = rien n'a été importé.
    { $questions }
import-zero = 0 a été lu comme inconnu.
import-nearest-type = « { $value } » n'est pas un type du standard et a été lu comme le plus proche : { $craft }. Vérifiez sur le certificat.
import-nearest-type-option = Pour changer : --value "type:{ $value }=TYPE".
import-convoy = « { $value } » a été lu comme le bateau qui propulse le convoi : { $craft }. Chaque barge a son propre certificat et demande sa propre ligne.
import-two-years = de « { $value } », l'année la plus ancienne compte, { $year }. Un tronçon de coque a-t-il été ajouté depuis ? Enregistrez-le alors comme travaux de coque : la commission de visite décide des dispositions transitoires qui restent.
import-two-years-option = Utilisez `keelwatch work add VESSEL --component hull/section --action installed --date YEAR`.
import-first-year = de « { $value } », l'année la plus ancienne compte, { $year }.
import-converted = les valeurs en { $unit } ont été converties : 1 { $unit } vaut { $factor } { $own }.
import-power-without-unit = les puissances sans unité ont été lues en kW. S'il s'agit de chevaux, ajoutez « ch » à l'en-tête.
import-units-row = cette ligne donne les unités et a été passée.
import-total-row = cette ligne est un total et a été passée.
import-remembered = « { $value } » a été lu comme « { $answer } », ainsi que vous l'avez indiqué lors d'un import précédent.
import-certificate-dated = la date d'un certificat a été lue comme celle de sa dernière délivrance, et non comme le premier certificat du bateau.
import-certificate-older = le certificat de { $eni } n'a pas pu courir de sa date à son expiration sans renouvellement ; seule l'expiration a été reprise. Si cette date est celle du tout premier certificat, enregistrez-la comme telle.
import-twins = les appareils que rien ne distingue ont été gardés séparément et numérotés.
import-removed = le bateau { $eni } a été retiré du registre ; ses lignes ont été passées.
import-removed-option = Pour le rétablir : `keelwatch vessel restore { $eni }`.
import-more-notes = { $count } autres du même genre.
import-more-news = { $count } autres du même genre.
import-more-news-option = `keelwatch history list` montre les valeurs antérieures.
import-more-slips = { $count } autres du même genre.
import-more-slips-option = Après l'import, `keelwatch doctor` les énumère.
import-refused = lignes invalides : { $count } ; rien n'a été importé.
    { $problems }
    { "" }
    Corrigez ces lignes, ou chargez les autres avec --skip-invalid.
import-skipped = Lignes invalides passées : { $count }.
import-rows = { $name } : { $kind }, lignes : { $count }
import-unit-of = unité de { $column }
import-ignored = (ignorée)
import-to-save = { $kind } : { $added } à ajouter, { $changed } à modifier
import-saved = { $kind } : ajouts { $added }, modifications { $changed }
import-unchanged = { $count } déjà au registre, sans changement
import-next-dry = Rien n'a été enregistré. Relancez sans --dry-run pour importer.
import-next = Ensuite : keelwatch due
import-next-or-undo = Ensuite : keelwatch due. Pour annuler cet import : keelwatch undo
problem-value-option = Pour en donner le sens dans toutes les lignes, maintenant et plus tard : --value "{ $column }:{ $value }=VALUE".
problem-repeated = De même dans { $count } lignes : { $lines }.
problem-others = Erreurs non listées : { $count }.
problem-dimensions = « { $value } » n'est pas une longueur et une largeur. Écrivez par exemple 67 x 8,2 m.
problem-dimensions-group = Pas une longueur et une largeur
problem-no-unit = { $value } n'a pas d'unité, et d'autres cellules de cette colonne sont en { $unit }. Ajoutez l'unité.
problem-no-unit-group = Pas d'unité
problem-placeholder = 00000000 signifie « pas d'ENI ». Indiquez le numéro qui figure sur le certificat du bateau.
problem-placeholder-group = Pas d'ENI
slip-no-eni = 00000000 signifie « pas d'ENI » ; les lignes de bateaux différents peuvent donc être prises pour celui-ci. Ajoutez le bateau sous son propre numéro, et retirez celui-ci.
consequence-vessel = { $name } ({ $eni }) : { $from } → { $to }
consequence-build-year = Bateaux dont l'année de construction change : { $count }
consequence-keel-date = Bateaux dont la date de pose de la quille change : { $count }
consequence-tables = Bateaux qui changent de tableaux : { $count }
consequence-earlier-expiry = Bateaux dont le certificat expire plus tôt : { $count }
consequence-later-expiry = Bateaux dont le certificat expire plus tard : { $count }.
consequence-outstanding = Bateaux concernés au registre : { $count }. Leurs prescriptions en suspens passent de { $from } à { $to }.
consequence-same = Bateaux concernés au registre : { $count }. Leurs prescriptions en suspens restent au nombre de { $outstanding }.
consequence-added = Nouveaux bateaux : { $count }. Leurs prescriptions en suspens d'après les données disponibles : { $outstanding }.
upkeep-ran-out = En retard : expiré le { $due }.
upkeep-runs-out = Valable jusqu'au { $due }.
upkeep-no-dates = Au dossier, sans date.
web-imported = Import effectué
web-choose = À choisir
web-automatic = Tel que reconnu
web-list-of = Cette liste contient
web-value = { $column } : « { $value } » (lignes : { $count })
web-values = Que signifient ces mots ?
web-values-advice = Vos réponses sont retenues pour le prochain import.
web-import-questions = Répondez d'abord à ceci, sous Colonnes
web-import-notes = Comment le fichier a été lu
web-all-rows = Pour toutes les lignes
web-all-rows-advice = Ces valeurs complètent les lignes où elles manquent, y compris pour les bateaux déjà enregistrés.
web-unknown-value = « { $value } » n'est pas connu ici. Choisissez ci-dessus ce que cela signifie.
