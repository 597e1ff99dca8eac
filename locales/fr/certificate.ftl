# Model-translated; not the official wording.
# Items 47, 49 and 52 of the certificate, and the checklist for a renewal.

item52-title = Numéro 52
item52-continued = Numéro 52, suite
item52-draft = Projet pour la commission de visite. Ce n'est pas le libellé officiel.
item52-empty = Le dossier n'appelle aucune mention.
item52-incomplete = Une donnée manque : voir la feuille de notes.
item52-number = certificat n° { $number }
item52-page = Page { $page }
item52-next = Suite à la page { $page }
item52-end = Fin du numéro 52
item52-notes = Feuille de notes : ne fait pas partie du numéro 52
item52-missing = Manquant : ces mentions sont requises, mais il leur manque une donnée
item52-open = Inconnu : les réponses peuvent appeler d'autres mentions
item52-provisions = Dispositions transitoires appliquées
item47-title = Numéro 47 : standard d'équipement
item49-title = Numéro 49 : renouvellements et prolongations
item-lack = Numéro { $item } : { $text }

entry-rhine-certificate = Un certificat de visite selon le Règlement de visite des bateaux du Rhin en vigueur le { $day } a été délivré le { $date }.
entry-community-certificate = Un certificat communautaire selon la directive 82/714/CEE a été délivré le { $date }.
entry-licence = Une autorisation de navigation a été délivrée le { $date }.
entry-rhine-licence = Une autorisation de navigation selon le Règlement de visite des bateaux du Rhin a été délivrée le { $date }.
# $label is empty, or a space and the unit's label in quotes.
entry-national-equipment = Équipement agréé au niveau national et maintenu en service, à titre de disposition transitoire pour l'article { $citation } : { $kind }{ $label }, date d'installation : { $installed }.
entry-derogation = Dérogation { $level ->
        [chapter] au chapitre
       *[article] à l'article
    } { $citation } ({ $title }), accordée par { $reference }.{ $note } { $end }
entry-tolerated = Manquement { $level ->
        [chapter] au chapitre
       *[article] à l'article
    } { $citation } ({ $title }), toléré en l'absence de danger manifeste ({ $found }).{ $note } { $end }
entry-note = { " " }{ $note }.
entry-end-open = Cette mesure prend fin au remplacement ou à la modification de la partie concernée.
entry-end-dated = Cette mesure prend fin le { $until }, ou plus tôt si la partie concernée est remplacée ou modifiée.
entry-remark = { $text }
entry-renewed = Renouvelé le { $date }{ $by }, valable jusqu'au { $until }.
entry-extended = Prolongé le { $date }{ $by }, valable jusqu'au { $until }.
entry-by = { " " }par { $authority }

missing-rhine-date = Il manque le jour de délivrance du certificat de visite rhénan antérieur (article 32.02(1)).
missing-first-date = Il manque le jour de délivrance du certificat communautaire ou de l'autorisation de navigation antérieurs (article 33.02(1)).
missing-first-kind = Il reste à indiquer si le premier certificat était un certificat communautaire ou une autre autorisation de navigation (article 33.02(1)).
missing-reference = Il manque la recommandation ou l'acte qui accorde la dérogation à l'article { $citation }.
missing-relief-ended = La dispense pour les équipements agréés au niveau national a pris fin au renouvellement ({ $date }), mais cet équipement figure toujours au dossier : { $kind }{ $label }. Enregistrez sa dépose ou une dérogation.
missing-fact = { $questions } ({ $source })
missing-last-renewal = Il manque le jour du dernier renouvellement.
missing-renewal-days = Il manque le jour exact ou la nouvelle date d'expiration exacte du renouvellement ou de la prolongation ({ $date }).
missing-renewals = Aucun renouvellement n'est enregistré entre le { $from } et le { $to }.

provision-in-use = { $citation } { $title } : selon l'article { $table }, { $end }.
provision-until-renewal = jusqu'au premier renouvellement après le { $deadline }
provision-until-renewal-on = jusqu'au premier renouvellement après le { $deadline }, prévu le { $day }
provision-until-day = jusqu'au { $day }
provision-until-replaced = jusqu'au remplacement ou à la transformation de la partie concernée
provision-unsure = (Une donnée manque.)

checklist-title = Liste de contrôle pour le renouvellement
checklist-due = À vérifier lors du renouvellement, à faire au plus tard le { $day }
checklist-nothing-due = Aucune disposition transitoire ne prend fin d'ici à ce renouvellement.
checklist-exemptions = Dérogations et manquements tolérés : vérifiez que la partie concernée est inchangée
checklist-overdue = En retard depuis le { $day }.
checklist-unsure = Dépend d'une question ci-dessous.
checklist-remarks = Observations
checklist-ask = À demander
checklist-ask-work = Une partie du bateau a-t-elle été remplacée ou transformée depuis la dernière visite ?
checklist-answer = Réponse
checklist-papers = Contrôles et documents à vérifier
checklist-if-on-board = Seulement s'ils concernent ce bateau
checklist-seen = vu
checklist-dated = Date, valable jusqu'au
checklist-place = Lieu et date
checklist-surveyor = Signature de l'expert
checklist-owner = Signature du propriétaire ou du conducteur
