# Model-translated; not the official wording.
# Legal limits, the timeline, recurring inspections and plating.

limit-validity = le certificat ({ $date }) court jusqu'au { $until }, mais celui de ce bateau peut durer { $years } ans au plus ({ $source }). La dernière date légale est le { $latest }.
limit-validity-group = Validité trop longue
limit-extension = le certificat qui expire le { $expiry } est prolongé jusqu'au { $until }, mais les prolongations ne peuvent dépasser { $months } mois au total ({ $source }). La dernière date légale est le { $latest }.
limit-extension-group = Prolongation trop longue
limit-provisional = le certificat provisoire ({ $date }) court jusqu'au { $until }, mais le motif ({ $ground }) permet { $months ->
        [one] un mois
       *[other] { $months } mois
    } au plus ({ $source }). La dernière date légale est le { $latest }.
limit-provisional-group = Certificat provisoire trop long
limit-amendment = la modification ({ $date }) court jusqu'au { $until }, mais une visite après transformation ({ $source }) n'allonge pas la validité. La dernière date légale est le { $latest }.
limit-amendment-group = Modification au-delà de l'expiration
limit-duplicate = le duplicata ({ $date }) court jusqu'au { $until }, plus longtemps que le certificat qu'il reproduit. La dernière date légale est le { $latest }.
limit-duplicate-group = Duplicata au-delà de l'expiration
problem-force = Si le document l'indique vraiment, enregistrez-le avec --force.

warning-limit = Un enregistrement dépasse une limite légale et est utilisé tel quel : { $breach }
warning-inspection-needed = Les travaux ({ $date }, { $part }) sont considérés comme une modification importante. Celle-ci exige une visite avant le prochain voyage ({ $source }), et aucun certificat modifié ou renouvelé n'est enregistré depuis.
warning-lengthened = Le bateau a été allongé au-delà de { $limit } m ({ $date }). Il ne conserve les dispenses du chapitre 32 que sur recommandation de la CCNR. { $answer ->
        [yes] Ce résultat considère qu'il en a une.
        [no] Il n'en a pas, et n'a donc aucune dispense.
       *[unknown] Aucune n'est enregistrée : ce résultat n'accorde donc aucune dispense.
    }
warning-maybe-lengthened = Si les travaux sur la coque ({ $date }) ont allongé le bateau au-delà de { $limit } m, il ne conserve les dispenses du chapitre 32 que sur recommandation de la CCNR.
warning-type-changed = Le type est passé de « { $before } » à « { $after } » ({ $date }). La commission de visite doit examiner quelles dispenses le bateau conserve. Ce résultat suppose qu'il les conserve toutes.
warning-work = Travaux ({ $date }) : { $caveat }
warning-moved = Le certificat ({ $date }, { $to }) en a remplacé un d'un autre type ({ $from }). Les dérogations de la CCNR ne sont pas reprises (FAQ 205 du CESNI).{ $count ->
        [0] { "" }
        [one] { " " }Une dérogation enregistrée est antérieure ({ $articles }) : vérifiez qu'elle vaut toujours.
       *[other] { " " }{ $count } dérogations enregistrées sont antérieures ({ $articles }) : vérifiez qu'elles valent toujours.
    }

moment-keel = Pose de la quille
moment-built = Construction
# $event is one of choice-issued to choice-withdrawn.
moment-certificate = Certificat : { $event }
moment-certificate-kind = { $kind } : { $event }
moment-ground = motif ({ $ground })
moment-assumed = date supposée
moment-lapse = Péremption du certificat
moment-gap = Lacune dans l'historique du certificat
moment-work = { $part } : { $action }
moment-installed = Installation : { $kind }{ $label }
moment-removed = Dépose : { $kind }{ $label }
moment-fact = À partir de cette date : { $statement }
moment-finding = Constat, { $result } : { $articles }
moment-many-met = Respect constaté de { $count } prescriptions
moment-today = Date demandée
moment-next-renewal = Prochain renouvellement : { $count ->
        [0] rien ne devient exigible
        [one] 1 prescription devient exigible
       *[other] { $count } prescriptions deviennent exigibles
    }
moment-later-renewal = Renouvellement prévu : { $count ->
        [0] rien ne devient exigible
        [one] 1 prescription devient exigible
       *[other] { $count } prescriptions deviennent exigibles
    }
moment-fixed = Date fixe : { $count ->
        [one] 1 prescription devient exigible
       *[other] { $count } prescriptions deviennent exigibles
    }

interval-years = { $years ->
        [one] chaque année
       *[other] tous les { $years } ans
    }
interval-months = tous les { $months } mois
interval-renewal = à chaque renouvellement
interval-stated = au plus tard à la date indiquée par le fabricant ou l'émetteur
upkeep-current = Dernière fois : { $last } ; prochaine échéance : { $due }.
upkeep-overdue = En retard. Échéance : { $due } ; dernière fois : { $last }.
upkeep-after-work = En retard : à refaire après les travaux ({ $work }).
upkeep-never = Jamais enregistré.
upkeep-never-renewal = Jamais enregistré ; prochaine échéance : { $due }.
upkeep-no-end = Dernière fois : { $last } ; la fin de validité n'est pas enregistrée.
upkeep-capped = La validité enregistrée dépasse l'intervalle permis.
upkeep-left-out = Jamais enregistrés, et donc non listés : { $count }. `keelwatch inspection due VESSEL` les nomme.
upkeep-may-apply = Ceux-ci peuvent aussi concerner le bateau, selon :

plate-renew = À remplacer : { $thickness } mm, soit moins que le minimum de { $minimum } mm.
plate-sufficient = Épaisseur suffisante : { $thickness } mm, pour un minimum de { $minimum } mm.
plate-undecided = Indéterminé : { $thickness } mm, pour un minimum de { $minimum } mm ou plus. Il manque : { $missing }.
warning-plating = Des tôles n'ont pas l'épaisseur minimale et doivent être remplacées : { $plates }.
