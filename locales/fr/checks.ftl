# Measurements, and the checks that are computed from them.

check-list-complete = Tout est saisi : { $kind }
about-measurements = Ce qui est mesuré à bord ou tiré du dossier de stabilité, pour `check`
record-measurements = mesure
list-of-measurements = mesures
web-sheet-measurements = Mesures
web-add-measurements = Saisir une mesure
column-quantity = Grandeur mesurée
column-item = Quelle porte, quel local ou cas de chargement
choice-incomplete = incomplet
web-checks = Mesurer
check-title = Vérifications par mesure
check-label = Vérification par mesure
check-advice = Là où la règle donne un chiffre, vos mesures montrent si le bateau le respecte, et avec quelle marge.
check-summary = Non conforme : { $not_met }. Conforme : { $met }. Incomplet : { $incomplete }. Rien de mesuré : { $waiting }.
check-notice = Ces vérifications sont encodées par un modèle et ne portent que sur les valeurs montrées. Elles ne changent aucun statut : seule la commission de visite le fait.
check-method = Les valeurs sont comparées sans arrondi. Les courbes sont interpolées linéairement, intégrées par trapèzes et jamais extrapolées.
check-waiting = Rien de mesuré pour l'instant
check-cannot = Ce qui ne peut pas être vérifié
check-missing = Il manque : { $inputs }
check-is-missing = manquant
check-outdated = { $title } : à mesurer de nouveau, la partie ayant été transformée
check-no-answer = Les valeurs sortent de la formule ou du tableau, ou une courbe s'arrête trop tôt. Vérifiez-les, ou consultez un architecte naval.
check-may-not-concern = Que cela concerne le bateau dépend d'une question ouverte : { $question }
check-earlier-law = Les chiffres sont ceux de l'ancien règlement de visite des bateaux du Rhin, que l'ES-TRIN a pu modifier.
check-draft = Les chiffres viennent d'un projet de la résolution nº 61 de la CEE-ONU. Le texte adopté peut différer.
check-is-planned = Cela inscrit { $articles } au plan, sauf avis contraire plus récent.
check-covers-part = Cela ne couvre qu'une partie de { $articles }.
check-settles = { $articles } ne demande donc pas de travaux, seulement la confirmation de l'expert.
check-list-open = Cela vaudra pour { $articles } quand vous aurez confirmé que tout est saisi.
check-own = Vérification par mesure : { $result } ({ $title }).
check-own-short = Mesuré : { $result }.
check-adopt = Retenir comme constat
check-print = Calcul à imprimer
check-questions = Questions dont dépendent les vérifications ({ $count })
check-input = Donnée
check-step = Étape
check-formula = Formule
check-criterion = Critère
check-required = Exigé
check-measured = Trouvé
check-margin = Marge
check-plot = Bras de levier de redressement
measure-enter = Saisir des mesures
measure-sheet = Fiche à emporter à bord
measure-sheet-head = Mesuré le ____________ par ________________________
measure-advice = Remplissez ce que vous avez, laissez le reste. Ce que vous changez est daté d'aujourd'hui. Vider un champ supprime la mesure.
measure-which = nom ou emplacement
measure-new = Ajouter
measure-another = Enregistrer et en ajouter
measure-save = Enregistrer et vérifier
measure-curve-hint = Collez deux colonnes : la gîte en degrés et le bras de levier en mètres.
measure-name-taken = « { $name } » figure déjà dans la liste. Modifiez-le, ou donnez un autre nom à celui-ci.
problem-quantity = aucune vérification n'utilise « { $value } ».{ $hint }
problem-quantity-option = `keelwatch measurement quantities VESSEL` liste ce qui peut être mesuré.
problem-measured-choice = « { $value } » n'est pas un choix possible. Écrivez l'un de : { $known }.
problem-item = ceci se mesure une fois pour tout le bateau. Omettez « { $value } », ou mettez-le dans la note.
problem-curve = ce n'est pas un tableau de bras de levier. Donnez deux colonnes : au moins deux angles croissants, et le bras pour chacun.
problem-curve-line = la ligne « { $line } » du tableau n'est pas un angle avec son bras de levier. Corrigez-la ou retirez-la.
problem-curve-range = le tableau n'est pas plausible. Donnez d'abord les angles, de 0 à 180 degrés, puis les bras en mètres.
problem-implausible-group = Mesures peu plausibles
problem-quantity-group = Mesures illisibles
problem-measured-choice-group = Mesures illisibles
problem-item-group = Mesures illisibles
problem-curve-group = Mesures illisibles
problem-curve-line-group = Mesures illisibles
problem-curve-range-group = Mesures illisibles
check-figures = { $demand ->
        [at-least] { $measured }; il faut au moins { $required } (marge { $margin })
        [at-most] { $measured }; permis au plus { $required } (marge { $margin })
       *[yes] { $measured }; doit être oui
    }
problem-implausible = « { $value } » n'est pas plausible : attendu de { $least } à { $most }. { $in_metres ->
        [yes] Écrivez des mètres, pas des centimètres : 0,65 ou 65 cm.
       *[no] Vérifiez le nombre et son unité.
    }
measure-some-vessels = Seulement pour certains bateaux
