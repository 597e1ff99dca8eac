# The plans for a yard and a bank, and the pages that lead to them.

bank-open = { $count ->
        [one] 1 poste dépend d'une question ouverte sur le bateau et peut être déplacé ou disparaître.
       *[other] { $count } postes dépendent de questions ouvertes sur le bateau et peuvent être déplacés ou disparaître.
    }
bank-complies = { $count ->
        [one] 1 prescription est omise, le propriétaire la jugeant respectée. La commission de visite ne l'a pas confirmé.
       *[other] { $count } prescriptions sont omises, le propriétaire les jugeant respectées. La commission de visite ne l'a pas confirmé.
    }
bank-needs-work = { $count ->
        [one] Pour 1 poste, des travaux sont nécessaires d'après l'avis ou les mesures du propriétaire.
       *[other] Pour { $count } postes, des travaux sont nécessaires d'après l'avis ou les mesures du propriétaire.
    }
bank-warnings = { $count ->
        [one] Le plan complet contient 1 avertissement sur ce bateau. Demandez-le au propriétaire.
       *[other] Le plan complet contient { $count } avertissements sur ce bateau. Demandez-le au propriétaire.
    }
bank-more-assumptions = Autres hypothèses, dans le plan complet : { $count }.
bank-title = Coût de mise en conformité de { $name }
bank-introduction = Les travaux exigibles à mesure qu'expirent les dispositions transitoires de l'ES-TRIN. Les montants sont la somme des estimations du propriétaire en { $currency }, et non des devis. Ce qui s'applique déjà compte dans l'année en cours.
bank-without-estimate = Postes sans estimation, donc hors du total : { $count } sur { $items }.
bank-uncertain = Ce qui est incertain
bank-projected = Les renouvellements ultérieurs du certificat sont des projections ({ $years }). Si l'un d'eux est déplacé, ses travaux peuvent l'être aussi.
bank-left-out = Les estimations de ce qui est omis s'élèvent à { $cost } { $currency }.
bank-announced = Annoncé pour une édition ultérieure, non confirmé et non pris en compte ci-dessus : { $change }
yard-title = Plan de chantier pour { $name }
yard-introduction = Postes à examiner et à chiffrer : { $items }, par passage au chantier et partie du bateau. Le bateau en respecte peut-être déjà certains. (?) signale un poste qu'une question ouverte peut déplacer ou supprimer.
yard-price = Prix ({ $currency })
yard-notes = Notes du propriétaire
yard-visit-total = Total pour ce passage au chantier
cost-in = Coût ({ $currency })
handover-edition = Édition
handover-format = un plan pour un chantier ou une banque n'existe pas dans ce format. Choisissez html, xlsx ou table.
handover-one-vessel = un plan pour un chantier ou une banque porte sur un seul bateau. Indiquez un seul nom ou ENI.
problem-currency = « { $value } » n'est pas un code de devise. Indiquez trois lettres, comme EUR ou CHF.
plan-to-confirm = À confirmer au renouvellement : conforme selon l'avis du propriétaire ou une mesure, donc sans travaux prévus
plan-search = Nom ou ENI
plan-vessels = Bateaux : { $count }
plan-print-parts = Pages à imprimer, par série de bateaux
plan-excerpt = Bateaux { $first } à { $last } sur { $count }. Les totaux ne portent que sur eux.
work-yard = Plan pour le chantier
work-yard-hint = Les travaux et vos notes, sans vos estimations.
work-bank = Plan pour banque ou acheteur
work-bank-hint = Une page avec le coût par année.
work-full = Plan complet
work-full-hint = Pour vous, avec estimations et avertissements.
work-currency = Devise
work-set-currency = Changer
work-how = Saisissez vos estimations et enregistrez avant d'ouvrir un plan. Videz un champ pour supprimer son estimation.
work-fleet = Un chiffre gris est celui de la flotte et compte tant que vous n'en saisissez pas.
work-save = Enregistrer les estimations
