# Model-translated; not the official wording.
# Headings and labels of `due`, `explain` and `questions`.

vessel-heading = { $name } ({ $eni }), { $craft }, au { $day }
fleet-heading = { $count ->
        [one] { $count } bateau
       *[other] { $count } bateaux
    } au { $day }
fleet-legend = Éch. : à échéance d'ici au prochain renouvellement. Après : après celui-ci. Ques. : questions ouvertes. + : le tableau complémentaire des quilles anciennes s'applique aussi. ! : certificat périmé par le passé. ? : une donnée manquante peut changer les tableaux. Les prescriptions sans disposition transitoire ne sont pas comptées ici, et doivent être pleinement respectées dès aujourd’hui.
# The fleet table has room for 7, 7, 4, 6 and 5 characters in these headers.
fleet-tables = Tableau
fleet-overdue = Retard
fleet-due = Éch.
fleet-later = Après
fleet-asks = Ques.
# Before a date: room for 3, 5 and 5 characters. Alone: 16.
fleet-to = fin
fleet-provisional = prov.
fleet-expired = EXP.
fleet-withdrawn = RETIRÉ
fleet-unknown = expir. inconnue
certificate-valid = valable jusqu'au { $day }
certificate-provisional = provisoire, jusqu'au { $day }
certificate-expired = expiré le { $day }
certificate-valid-vague = valable jusqu'en { $expiry }, jour inconnu
certificate-maybe-expired = peut-être expiré : valable jusqu'en { $expiry }, jour inconnu
certificate-expired-vague = expiré en { $expiry }
certificate-withdrawn = retiré
certificate-unknown = expiration non enregistrée
section-next-renewal = Exigible au prochain renouvellement, le { $day }
section-later-renewal = Au renouvellement prévu le { $day }
section-fixed = Le { $day }, indépendamment du renouvellement
section-due-undated = Exigible au prochain renouvellement, sauf si déjà exigible au dernier
section-after = Au premier renouvellement après le { $day }
section-relief-lost = Dispense perdue : à respecter dès maintenant
section-status = Statut : { $status }
nothing-outstanding = Aucune prescription n'est en attente. { $no_relief }
count-status = { $status } ({ $count })
not-listed = Hors liste : { $counts }.
legend-question = (?) Une donnée manquante peut changer la réponse. L'échéance la plus proche est affichée.
unit-depends-on = Cela dépend de : { $facts }.
question-settles = { $count ->
        [0] Ne concerne aucune prescription en attente.
        [one] Concerne 1 prescription en attente.
       *[other] Concerne { $count } prescriptions en attente.
    }
label-certificate = Certificat
label-tables = Tableaux
label-table = Tableau
label-status = Statut
label-due-on = Échéance
label-deadline = Date butoir
label-component = Élément
label-why = Pourquoi
label-units = Équipements
label-caveats = Réserves
label-warnings = Avertissements
label-assumptions = Hypothèses
label-questions = Questions
label-top-questions = Questions les plus déterminantes (sur { $count })
label-article = Article
label-as-of = Dossier arrêté au
label-timeline = Chronologie
label-inspections = Contrôles périodiques et documents
label-plating = Bordé
label-demands = Ce qui est exigé
label-how-to-check = Comment vérifier
label-text-source = Fondé sur
summary-notice = Le contenu d'une prescription et la façon de la vérifier sont résumés par un modèle de langage ; ce n'est pas le texte légal.
summaries-notice = { summary-notice } Les résumés marqués † se fondent sur l'ancien Règlement de visite des bateaux du Rhin, que l'ES-TRIN a pu modifier.
