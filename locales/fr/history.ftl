# A vessel's earlier values, how a later sheet was read, and the other reading beside a guess.

assumed-renewal = Une liste plus récente a donné l'expiration { $until }. Cela est lu comme un renouvellement vers le { $date }, qui peut avoir eu lieu entre le { $first } et le { $last }.
assumed-extension = Une liste plus récente a donné l'expiration { $until }, un an au plus après la précédente. Cela est lu comme une prolongation sans visite.
warning-overlong-extension = Une expiration plus tardive a été lue comme une prolongation, mais : { $breach } Si le certificat a été renouvelé, enregistrez le jour de ce renouvellement.
warning-expiry-unused = La fiche du bateau donne l'expiration { $expiry }, mais aucun renouvellement à ce jour ne peut courir si loin. L'expiration précédente reste retenue. Vérifiez la date, ou enregistrez le jour du renouvellement.
warning-zone-unknown = Le dossier n'indique pas si le certificat vaut pour le Rhin (zone R), ce qui détermine les tableaux. S'il { $other ->
        [rhine] vaut
       *[outside] ne vaut pas
    } pour le Rhin : { $counts }.
warning-first-certificate-late = Le premier certificat enregistré ({ $first }) a { $years } ans de moins que le bateau. Il s'agit peut-être de la date du document actuel, et non du tout premier. Avec un premier certificat en { $built } : { $counts }.
warning-no-manifest-danger = Consultez le numéro 52 du certificat. Hors zone R, un bâtiment de ce type visité au plus tard le { $day } peut conserver tout manquement qui y figure comme sans danger manifeste, jusqu'au remplacement ou à la modification de la partie concernée ({ $source }).
warning-tolerated-too-late = Le manquement à l'article { $requirement } est toléré comme sans danger manifeste. Cela n'est ouvert qu'aux bâtiments visités au plus tard le { $day } ({ $source }), et celui-ci a reçu son premier certificat plus tard. Interrogez la commission de visite.
lapse-policy = Depuis le { $policy }, la politique néerlandaise supprime toutes les dispenses après toute péremption, et l'article 32.01 exige un certificat valable.
lapse-article = L'article 32.01 exige un certificat valable ; une péremption peut donc coûter toutes les dispenses.
lapse-between-sheets = Le certificat semble s'être périmé après le { $from } : une liste importée le { $to } donnait encore cette expiration. S'il a été renouvelé à temps, enregistrez le jour.
warning-lapse-forgiven = { $what } La politique néerlandaise excuse une telle péremption ({ $source }) ; les dispenses restent donc acquises même selon la lecture stricte.
regime-none-in-full = Il doit respecter le standard en totalité.
regime-none-short-list = Seule la courte liste de prescriptions de l'article { $source } le concerne.
regime-none-tolerated = Il doit respecter le standard, sauf pour les manquements inscrits au numéro 52 de son certificat.
regime-assumed = Ceci repose sur une hypothèse : { $reason }
step-relief-lengthened = Allongé sans recommandation de la CCNR, le bateau n'a aucune dispense du chapitre 32 : la prescription s'applique déjà.
step-exemption-ran-out = Cela a pris fin ({ $until }). Dès le lendemain, cela vaut constat « non conforme », jusqu'à un constat ou une visite ultérieurs.
step-caught-about = Le dernier renouvellement n'est pas enregistré, mais a en tout cas suivi le { $deadline }, vers le { $day }. La prescription est alors devenue exigible.
decision-guess-not-overdue = Décision : une hypothèse n'est jamais en retard. La prescription s'applique peut-être déjà, mais une question ouverte pourrait le démentir ; elle figure donc à échéance.
count-overdue = { $count } en retard
count-relief-lost = { $count } à dispense perdue
count-due-and-later = { $due } à échéance, { $later } à venir
label-outstanding = En attente
alternative = { $counts } dans le cas où { $condition }
if-zone-r = le certificat vaut pour le Rhin
if-not-zone-r = le certificat ne vaut pas pour le Rhin
if-first-certificate = le premier certificat date de { $year }
if-under-construction = le bateau était en construction ou en transformation le { $day }
if-not-under-construction = le bateau n'était ni en construction ni en transformation le { $day }
if-recommended = une recommandation de la CCNR couvre l'allongement
nothing-on-this-reading = Selon cette lecture, aucune date butoir n'est à venir, mais elle repose sur une question ouverte. { $no_relief }
count-no-relief = { $count ->
        [0] Aucune ligne des tableaux n'est sans dispense.
        [one] Une prescription est sans dispense et doit être pleinement respectée dès aujourd'hui.
       *[other] { $count } prescriptions sont sans dispense et doivent être pleinement respectées dès aujourd'hui.
    }
no-tables-no-relief = Aucun tableau n'accorde de délai à ce bateau : tout ce qui le concerne doit être respecté dès aujourd'hui.
section-shortcoming = En retard : manquements constatés
section-unconfirmed = S'applique déjà, pas encore confirmé
section-may-apply = À échéance : s'applique peut-être déjà, selon une question ouverte
fleet-lost = Perdu
fleet-legend-lost = Perdu : prescriptions dont la dispense est perdue, à respecter dès maintenant.
fleet-legend-shortcoming = * : dont des manquements constatés ; les autres prescriptions en retard s'appliquent déjà et ne sont pas encore confirmées.
fleet-legend-alternative = 2/55 : les tableaux reposent sur une hypothèse ; le second nombre vaut dans le cas où { $conditions }.
if-another-answer = une question ouverte reçoit l'autre réponse
plan-alternatives = { $count ->
        [one] Pour un bateau, les tableaux reposent sur une hypothèse.
       *[other] Pour { $count } bateaux, les tableaux reposent sur une hypothèse.
    } Avec l'autre réponse, le plan compterait { $items } postes.
mail-shortcoming-action = Ce qui suit a été constaté non conforme, ou sa dérogation a pris fin. Effectuez les travaux et faites-les confirmer par la commission de visite :
mail-unconfirmed = { $count ->
        [one] Une prescription s'applique depuis le { $day } et n'est pas encore confirmée
       *[other] { $count } prescriptions s'appliquent depuis le { $day } et ne sont pas encore confirmées
    }
mail-relief-lost = { $count ->
        [one] Une prescription n'a plus de dispense
       *[other] { $count } prescriptions n'ont plus de dispense
    }
counts-on-a-guess = Ces nombres reposent sur une hypothèse. Au total : { $counts }.
item52-warnings = À vérifier avant l'inscription : ceci peut ne pas valoir, ou ne pas être repris
news-renewed = { $name } a été renouvelé ({ $date }). Le certificat précédent reste dans l'historique.
news-renewal = { $name } est désormais valable jusqu'au { $until }. Cela est lu comme un renouvellement ; indiquez-en le jour pour lever le doute.
news-extension = { $name } est désormais valable jusqu'au { $until }. Cela est lu comme une prolongation sans visite.
news-change = { $name } : « { $column } » diffère. Cela est lu comme une modification du bateau survenue au plus tard le { $day } ; l'ancienne valeur reste vraie pour les jours antérieurs.
news-old-sheet = cette liste est ancienne. Pour { $name }, elle donne des valeurs remplacées depuis, qui ont été ignorées : { $columns }. Si elles sont tout de même justes, importez-les comme corrections.
problem-history-column = « { $value } » n'est pas une colonne de la liste des bateaux.
problem-history-column-option = Indiquez-en une telle que valid_until.
problem-history-column-group = Colonne inconnue
problem-history-value = « { $value } » n'est pas une valeur de { $column }. Écrivez-la comme dans un export, par exemple 2031-06-01, 9.5 ou yes.
problem-history-value-group = Ancienne valeur illisible
about-history = Ce que contenait la fiche d'un bateau avant d'être remplacé
column-step = Numéro d'ordre de la modification
column-column = Colonne du bateau
column-confirmed = Donné en dernier par une liste le
column-replaced = Remplacé le
column-corrected = C'était une erreur
web-sheet-history = Valeurs antérieures
web-add-history = Ajouter une valeur antérieure
web-meaning = Si vous changez l'expiration, le type, la longueur ou le nombre de passagers : pourquoi ?
web-meaning-correction = L'ancienne valeur était une erreur
web-meaning-change = Cela a réellement changé : renouvelé, prolongé ou transformé
web-import-correct = Les valeurs modifiées sont des corrections d'erreurs, et non des nouveautés
web-card-unconfirmed = applicable, pas encore confirmé
web-badge-unconfirmed = à confirmer
web-card-inspection = contrôle périodique en retard
web-badge-inspection = contrôle en retard
web-relief-lost = Dispense perdue
moment-changed = Modifié au plus tard à cette date : { $column }, auparavant { $value }
item52-see-warnings = Voyez les avertissements de la feuille de notes.
