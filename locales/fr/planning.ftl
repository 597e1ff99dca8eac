# Model-translated; not the official wording.
# The retrofit plan, what-if and the renewal schedule.

plan-title = Plan de mise en conformité
plan-heading = Plan de mise en conformité pour { $count ->
        [one] { $count } bateau
       *[other] { $count } bateaux
    }, au { $day }
plan-by-year = Par année
plan-total = Total
plan-undated = Sans date
plan-announced = Annoncé pour une édition ultérieure, mais non confirmé
plan-legend = Les coûts et les jours sont la somme de vos propres estimations. Les travaux en retard comptent dans l'année en cours, et les renouvellements suivants sont des prévisions. (?) signale un poste qu'une donnée manquante pourrait déplacer ou supprimer.
plan-no-estimates = { $items ->
        [one] { $items } poste, sans estimation.
       *[other] { $items } postes, tous sans estimation.
    }
plan-totals = { $items ->
        [one] { $items } poste.
       *[other] { $items } postes.
    } { $cost } { $days }
plan-cost = Coût : { $cost } ({ $without } sans estimation).
plan-days = Jours de chantier : { $days } ({ $without } sans estimation).
plan-no-cost = Aucune estimation du coût.
plan-no-days = Aucune estimation des jours de chantier.
plan-item-cost = coût : { $cost }
plan-item-days = jours de chantier : { $days }
chart-items = Prescriptions devenant exigibles, par année
chart-cost = Coût estimé par année (postes sans estimation : { $without })
label-year = Année
label-items = Postes
label-no-estimate = Sans estimation
label-vessel = Bateau
label-to-verify = À vérifier
# Between groups of three digits.
thousands-mark = { "\u00A0" }

what-if-heading = Simulation pour { $name } ({ $eni }). Le registre n'est pas modifié.
what-if-summary = Prescriptions avancées : { $forward }. Reportées : { $back }.
what-if-no-change = Aucune échéance ne change.
what-if-nothing = aucun changement n'est indiqué. Indiquez une partie à remplacer ou à transformer, ou un changement du certificat.
what-if-past = le { $day } précède la date demandée, le { $as_of }. Indiquez une date ultérieure, ou enregistrez ce qui s'est réellement passé.
what-if-no-expiry = il faut un certificat dont l'expiration est enregistrée. Enregistrez-la d'abord.
what-if-no-longer = le certificat court déjà jusqu'au { $expiry }. Indiquez une date ultérieure pour la prolongation.
what-if-early = Seule la commission de visite peut confirmer l'effet d'un renouvellement anticipé.
what-if-extension = L'octroi d'une prolongation relève de la commission de visite.
what-if-move = Passer du Rhin à d'autres voies d'eau, ou l'inverse, entraîne le remplacement du certificat. La commission de visite décide quelles dispenses le bateau conserve.
what-if-lapse = C'est la lecture stricte, suivie par la politique néerlandaise : toute péremption supprime toutes les dispenses. Selon l'autre lecture (FAQ 230 du CESNI), les dispenses sont maintenues, et seule la date du renouvellement change.
what-if-renewals-assumed = Les renouvellements prévus avant le { $day } sont supposés avoir eu lieu.
# $from and $to are each a date or one of the when- messages. $by is empty or one of the by- messages.
move-forward = Avancée (avant : { $from } ; désormais : { $to }){ $by }
move-back = Reportée (avant : { $from } ; désormais : { $to }){ $by }
when-renewal-after = premier renouvellement après le { $deadline }
when-already = « s'applique déjà »
when-status = « { $status } »
by-days = , de moins d'un mois
by-months = , de { $months } mois
by-years = , { $years ->
        [one] d'un an
       *[other] de { $years } ans
    }
by-years-months = , { $years ->
        [one] d'un an
       *[other] de { $years } ans
    } et { $months ->
        [one] un mois
       *[other] { $months } mois
    }

schedule-title = Calendrier des renouvellements
schedule-counts = Bateaux : { $count }. Sans visite fixée avant l'expiration : { $unbooked }.
schedule-hits = Bateaux pour lesquels elle est en attente ou exigible au remplacement : { $count }.
schedule-all-fit = Avec une capacité de { $capacity } par semaine, tous ont un créneau.
schedule-do-not-fit = Avec une capacité de { $capacity } par semaine, il ne reste aucun créneau avant l'expiration pour { $count ->
        [one] un bateau
       *[other] { $count } bateaux
    } : { $names }.
schedule-to-verify = { $count } à vérifier
schedule-booked = visite fixée au { $day }
schedule-booked-late = visite fixée au { $day }, après l'expiration
schedule-unbooked = visite non fixée
schedule-proposed = date proposée : { $day }
schedule-no-room = aucun créneau
schedule-expired = expiré
schedule-uncertain = une donnée manque
schedule-announced = avec la date annoncée : { $day }

about-estimates = Vos propres estimations du coût et des jours de chantier
column-cost = Coût
column-yard_days = Jours de chantier
choice-withdrawn-row = supprimée : aucune dispense
rule-never = d'aucun type
edition-unconfirmed = { $notice } Cette édition est signalée comme non confirmée.
plan-empty = Il n'y a pas de travaux à planifier. Ce qui est sans dispense doit néanmoins être respecté : le résultat de chaque bateau en donne le nombre.
