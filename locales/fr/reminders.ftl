# Model-translated; not the official wording.
# Reminder emails and calendar events. A headline also ends the subject.

subject-vessel = { $name } : { $headline }{ $others ->
        [0] { "" }
        [one] { " " }(et un autre point)
       *[other] { " " }(et { $others } autres points)
    }
subject-fleet = { $count } bateaux demandent votre attention. { $name } : { $headline }
subject-trial = [Simulation] { $subject }
subject-test = Message de test de keelwatch
mail-test = Ceci est un test. Les rappels de keelwatch peuvent vous parvenir.
mail-trial = Ceci est une simulation pour le { $day }, une date encore à venir.
mail-intro = Voici ce qui demande votre attention au { $day }, par ordre d'urgence.
mail-calendar = Les dates figurent dans le fichier de calendrier joint.
mail-change = Pour modifier ces rappels, écrivez à l'expéditeur.
mail-footer = { mail-calendar } { mail-change }

mail-expiry = Le certificat expire le { $day }
mail-expiry-action = Présentez le bateau à la visite et faites renouveler le certificat au plus tard le { $day }.
mail-expired = Le certificat a expiré le { $day }
mail-expiry-vague = Le certificat expire en { $expiry }
mail-maybe-expired = Le certificat a peut-être expiré ({ $expiry })
mail-expired-vague = Le certificat a expiré en { $expiry }
mail-expired-action = Contactez la commission de visite dès aujourd'hui. Si le certificat a été renouvelé, faites enregistrer ce renouvellement.
mail-lapse = Une péremption peut faire perdre au bateau toutes ses dispenses transitoires : l'article 32.01 exige un certificat valable.
mail-booked = Une visite est fixée au { $day }.
mail-booked-late = La visite fixée au { $day } tombe après l'expiration. Demandez une date plus proche ou une prolongation.
mail-due-at-renewal = { $count ->
        [one] Une prescription doit être respectée d'ici à ce renouvellement.
       *[other] { $count } prescriptions doivent être respectées d'ici à ce renouvellement.
    }
mail-retrofit = { $count ->
        [one] Une prescription devient exigible le { $day }
       *[other] { $count } prescriptions deviennent exigibles le { $day }
    }
mail-retrofit-now = { $count ->
        [one] Une prescription devient exigible au renouvellement désormais nécessaire
       *[other] { $count } prescriptions deviennent exigibles au renouvellement désormais nécessaire
    }
mail-retrofit-action = Vérifiez si le bateau respecte ce qui suit, et planifiez les travaux éventuels pour qu'ils soient achevés avant cette date :
mail-under = { " " }(selon l'article { $table })
mail-hardship = Si les travaux représentent une charge excessive, déposez la demande de dérogation au plus tard le { $day }.
mail-hardship-passed = Une demande de dérogation pour charge excessive aurait dû être déposée au plus tard le { $day }. S'il vous en faut une, adressez-vous dès maintenant à la commission de visite.
mail-overdue = { $count ->
        [one] Une prescription est en retard depuis le { $day }
       *[other] { $count } prescriptions sont en retard depuis le { $day }
    }
mail-overdue-action = Ce qui suit doit déjà être respecté. Effectuez les travaux, ou faites-en confirmer le respect par la commission de visite :
mail-maybe-overdue = { $count ->
        [one] Une prescription s'applique peut-être depuis le { $day }
       *[other] { $count } prescriptions s'appliquent peut-être depuis le { $day }
    }
mail-maybe-overdue-action = Cela dépend de données qui ne sont pas enregistrées. Vérifiez ce qui suit, et faites enregistrer vos réponses :
mail-announced = Une modification annoncée s'appliquerait le { $day }
mail-announced-action = Il est annoncé qu'une édition plus récente mettra fin à cette dispense au premier renouvellement après le { $deadline }. Ce n'est pas confirmé ici : interrogez la commission de visite et préparez-vous-y.
mail-also-announced = Article { $citation } : avec la date annoncée du { $deadline }, la prescription serait exigible le { $day }.
mail-inspection = { $title } : échéance le { $day }
mail-inspection-action = Faites effectuer le contrôle ou renouveler le document au plus tard le { $day }, puis faites-le enregistrer.
mail-inspection-overdue = { $title } : en retard depuis le { $day }
mail-inspection-overdue-action = Faites effectuer le contrôle ou renouveler le document dès maintenant, puis faites-le enregistrer.
mail-derogation = Une dérogation prend fin le { $day }
mail-derogation-ended = Une dérogation a pris fin le { $day }
mail-derogation-action = Respectez la prescription, ou interrogez la commission de visite sur une nouvelle dérogation :

event-expiry = expiration du certificat
event-later-renewal = renouvellement prévu
event-booking = rendez-vous pour la visite de renouvellement
event-retrofits = { $count ->
        [one] une prescription devient exigible
       *[other] { $count } prescriptions deviennent exigibles
    }
event-hardship = dernier jour pour demander une dérogation pour charge excessive (échéance du { $day })
event-announced = l'article { $citation } serait exigible, avec la date annoncée du { $deadline }
event-derogation = fin de la dérogation à l'article { $citation }

about-contacts = Les personnes qui reçoivent les rappels d'un bateau
about-bookings = Dates fixées pour la visite de renouvellement
column-contact = Nom du contact
column-expiry_reminders = Reçoit les rappels d'expiration (oui, si vide)
column-retrofit_reminders = Reçoit les rappels de mise en conformité (oui, si vide)
column-inspection_reminders = Reçoit les rappels de contrôles et de dérogations (oui, si vide)
column-booked = Visite fixée au
choice-owner = propriétaire
choice-manager = gestionnaire
choice-inspection-body = commission de visite
chapter = Chapitre { $number }
item52-none-complete = Aucune mention n'est encore complète.
mail-moved-forward = { $count ->
        [one] L'ES-TRIN { $edition } avance l'échéance d'une prescription
       *[other] L'ES-TRIN { $edition } avance l'échéance de { $count } prescriptions
    }
mail-moved-back = { $count ->
        [one] L'ES-TRIN { $edition } reporte l'échéance d'une prescription
       *[other] L'ES-TRIN { $edition } reporte l'échéance de { $count } prescriptions
    }
mail-moved-action = Adaptez votre planification pour ce qui suit :
mail-moved-remark = Échéance modifiée par l'ES-TRIN { $edition }. { $how }.
mail-brief-with-moves = { $brief } { $count ->
        [one] L'ES-TRIN { $edition } a modifié ici une échéance.
       *[other] L'ES-TRIN { $edition } a modifié ici { $count } échéances.
    }
