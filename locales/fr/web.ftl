# Model-translated; not the official wording.
# The web application.

web-skip = Aller au contenu
web-menu = Menu principal
web-fleet = Flotte
web-plan = Plan
web-schedule = Calendrier
web-reminders = Rappels
web-import-export = Import et export
web-overview = Vue d'ensemble
web-what-if = Simulation
web-to-fleet = Vers la flotte
web-show = Afficher
web-show-all = Tout afficher
web-show-outstanding = Afficher seulement ce qui est en attente
web-save = Enregistrer
web-cancel = Annuler
web-not-now = Plus tard
web-edit = Modifier
# A verb: enter that it was done.
web-record = Saisir
web-remove = Retirer
web-undo = Rétablir
web-print = Version imprimable
web-download = Télécharger
web-no-match = Aucun résultat.
web-first-shown = L'affichage est limité aux { $count } premiers résultats.
web-saved = { $count ->
        [0] Il n'y avait rien à modifier.
        [one] Enregistré.
       *[other] { $count } modifications enregistrées.
    }

web-log-in = Se connecter
web-log-out = Se déconnecter
web-password = Mot de passe
web-wrong-password = Le nom ou le mot de passe est incorrect.
web-wait = Trop de tentatives ont échoué. Réessayez dans { $seconds } s.
web-needs-token = Une connexion ou un jeton est nécessaire.
web-error = L'opération a échoué
web-not-found = Cette page ou ce bateau n'existe pas. Vérifiez l'adresse.
web-gone = Cet enregistrement n'existe pas, ou a été retiré entre-temps. Rien n'a été enregistré.
web-cross-site = Cette requête venait d'un autre site et a été refusée. Rien n'a été enregistré.
web-form-expired = Ce formulaire a expiré, et rien n'a été enregistré. Revenez en arrière, actualisez la page et renvoyez-le.
web-read-only = Ce serveur est en lecture seule : aucune modification n'est possible.
web-too-large = L'envoi dépasse la limite de { $limit } Mo. Répartissez-le en plusieurs fichiers.
web-unreadable = Le formulaire est arrivé incomplet, ou il est trop volumineux. Revenez en arrière et renvoyez-le.

web-empty = Aucun bateau n'est encore enregistré
web-empty-advice = Munissez-vous du certificat et ajoutez votre bateau en trois courtes étapes. Pour toute une flotte, importez une liste : ENI, nom et type suffisent.
web-import-sheet = Importer un classeur
# Under a number of vessels.
web-card-expired = sans certificat valable
web-card-overdue = manquements constatés
web-card-expiring = expiration d'ici un an
web-card-unbooked = expiration proche, visite non fixée
web-card-no-expiry = expiration non enregistrée
web-badge-expired = expiré
web-badge-overdue = manquements
web-badge-expiring = expire bientôt
web-badge-unbooked = visite non fixée
web-badge-no-expiry = expiration inconnue
web-count = { $count ->
        [one] { $count } bateau
       *[other] { $count } bateaux
    } sur { $total }
web-search-fleet = Nom, ENI ou propriétaire
web-sort = Trier par
web-sort-urgency = urgence
web-sort-name = nom
web-sort-eni = ENI
web-sort-expiry = expiration
web-sort-overdue = nombre de retards
web-sort-due = nombre d'échéances au renouvellement
web-regime-old-rhine = 32.02 : Rhin, avant 1995
web-regime-new-rhine = 32.05 : Rhin, plus récent
web-regime-outside-rhine = 33.02 : hors Rhin
web-regime-none = aucun tableau
web-attention = À surveiller
web-overdue = En retard
web-due = Exigible au renouvellement
web-later = Plus tard
web-page = Page { $page } sur { $pages }
web-previous = Précédente
web-next = Suivante
web-removed = Le bateau { $eni } a été retiré. Son dossier est conservé.
chart-renewals = Renouvellements par année

web-open-questions = { $count } sans réponse
web-with-provisions = avec les dispositions appliquées
web-as-text = en texte à coller
web-jump = Sur cette page :
web-requirements = Prescriptions
web-records = Dossier
web-caveat = réserve
web-in-tables = Dans les tableaux
web-other-reading = Afficher l'autre lecture de la péremption
web-slips = Vérifiez ces enregistrements
web-other-inspections = { $count ->
        [one] Un autre peut concerner ce bateau : répondez aux questions
       *[other] { $count } autres peuvent concerner ce bateau : répondez aux questions
    }
web-changes = Modifications récentes
web-action-added = ajouté
web-action-corrected = corrigé
web-action-removed = retiré
web-action-restored = rétabli
web-sheet-vessels = Fiche du bateau
web-sheet-certificates = Historique du certificat
web-sheet-works = Travaux effectués
web-sheet-findings = Constats
web-sheet-facts = Données
web-sheet-equipment = Équipements
web-sheet-inspections = Contrôles et documents
web-sheet-plates = Mesures du bordé
web-sheet-remarks = Texte libre pour le numéro 52
web-sheet-contacts = Contacts
web-sheet-bookings = Visites fixées
web-sheet-estimates = Estimations
web-add-vessels = Ajouter un bateau
web-add-certificates = Saisir un événement du certificat
web-add-works = Saisir des travaux
web-add-findings = Saisir un constat
web-add-facts = Saisir une donnée
web-add-equipment = Ajouter un équipement
web-add-inspections = Saisir un contrôle ou un document
web-add-plates = Saisir l'épaisseur d'une tôle
web-add-remarks = Ajouter un texte au numéro 52
web-add-contacts = Ajouter un contact
web-add-bookings = Saisir un rendez-vous
web-add-estimates = Ajouter une estimation

web-not-saved = Rien n'a été enregistré.
web-required = Ce champ est obligatoire.
web-exists = Cet enregistrement existe déjà. Modifiez-le plutôt.
web-hint-date = Un jour, un mois ou une année : 1-6-2031, 6-2031 ou 2031.
web-hint-day = Un jour, par exemple 1-6-2031.
web-day-wrong = « { $value } » n'est pas un jour. Écrivez par exemple 1/6/2031.
web-hint-value = Oui ou non, un nombre, une date ou un nom, selon la question.
web-hint-inspection = Choisissez dans la liste, ou nommez votre propre document et indiquez sa fin de validité.
web-not-known = inconnu
web-force = Le document l'indique vraiment : enregistrer malgré le dépassement d'une limite légale.
web-now-on-record = Voici ce qui figure maintenant au dossier. Enregistrer de nouveau le remplace par votre saisie ci-dessous.
web-remove-record = Le journal des modifications conserve ses valeurs.
web-remove-vessel = Le dossier du bateau est conservé, et le retrait peut être annulé.
web-copy = Copier les données et estimations vers des bateaux jumeaux
web-copy-advice = Les données non datées et les estimations sont copiées. Ce qui figure déjà au dossier d'un bateau jumeau est conservé.
web-sisters = Bateaux jumeaux : un ENI ou un nom par ligne

web-questions-progress = Questions ouvertes : { $open }. Prescriptions en attente : { $outstanding }, dont { $uncertain } qu'une réponse pourrait déplacer ou supprimer.
web-questions-advice = Répondez à ce que vous savez et laissez le reste : le dossier du bateau à la commission de visite donne souvent la réponse. Les questions les plus utiles viennent en premier.
web-save-answers = Enregistrer les réponses
web-more-questions = En afficher { $count } de plus
web-questions-elsewhere = À renseigner ailleurs dans le dossier
web-fell-due = Ce qui était exigible au renouvellement du { $day }
web-findings-rest = Résultat pour toute prescription laissée vide ci-dessous

web-what-if-advice = Simulez des travaux sur une partie du bateau, un changement du certificat, ou les deux. Rien n'est enregistré.
web-what-if-on = Date des travaux
web-what-if-change = Changement du certificat
web-what-if-day = Date de ce changement, ou nouvelle expiration
web-change-renew = renouveler à une autre date
web-change-extend = prolonger jusqu'à une date
web-change-rhine = passer sur le Rhin
web-change-non-rhine = quitter le Rhin
web-change-lapse = laisser se périmer
web-compare = Voir ce qui change

web-fleet-estimates = Estimations valables pour tous les bateaux
web-no-estimates = Aucune pour l'instant. keelwatch ne fournit pas de prix.
web-until = Jusqu'à (mois ou année)
web-capacity = Visites par semaine
web-capacity-wrong = Indiquez un nombre entier supérieur ou égal à 1.
web-hit-by = Bateaux concernés par
web-hidden = Lignes non affichées : { $count }. Affinez le filtre, ou téléchargez la liste.
web-calendar = Télécharger les dates pour votre agenda

web-pending = E-mails en attente d'envoi : { $count }
web-pending-advice = Ce programme ne les envoie pas de lui-même. Activez l'envoi dans les réglages du courrier, ou téléchargez chaque brouillon et envoyez-le vous-même. Une tâche de nuit, si vous en avez une, les envoie aussi.
web-without-contact = Un rappel est à envoyer, mais aucun contact ne le reçoit ({ $count }) :
web-without-expiry = Aucune expiration n'est enregistrée, donc personne n'en reçoit le rappel ({ $count }) :
web-sent = Envoyés
web-none-sent = Aucun envoi n'est enregistré.
web-delivery-sent = envoyé
web-delivery-in-flight = non confirmé
web-delivery-deferred = à réessayer
web-delivery-failed = refusé
web-delivery-superseded = remplacé par un plus récent

web-rules-advice = Les dispositions transitoires de l'ES-TRIN { $edition }, encodées par un modèle. Une date est le plus souvent un déclencheur : la prescription devient exigible au premier renouvellement qui la suit.
web-search-rules = Article ou mots-clés
web-no-date = sans date
web-triggered-by = Partie du bateau :
web-concerns = La prescription concerne les bateaux
web-only-if = Seulement pour les bateaux
web-in-force = Seulement pour les bateaux certifiés pour la zone R avant le { $day }.
web-which-vessels = Quels bateaux sont concernés ?

web-import = Importer
web-import-files = Classeurs
web-import-advice = XLSX, XLS, ODS ou CSV, jusqu'à { $limit } Mo, avec des en-têtes en anglais, allemand, néerlandais ou français. Un aperçu s'affiche avant tout enregistrement.
web-import-no-file = Choisissez un fichier. Si vous en aviez choisi un, son aperçu a expiré.
web-blank = Télécharger un classeur vide à remplir
web-export = Exporter
web-export-advice = Tout le registre en un seul classeur, qui peut être réimporté.
web-preview = Aperçu
web-preview-again = Actualiser l'aperçu
web-preview-counts = Ajouts : { $added }. Corrections : { $corrected }. Sans changement : { $unchanged }. Lignes non valables : { $invalid }.
web-preview-changed = Ce qui serait importé a changé depuis votre aperçu. Vérifiez-le de nouveau, puis importez.
web-preview-blocked = Certaines lignes ne sont pas valables. Corrigez le fichier, ou choisissez ci-dessous de les ignorer.
web-nothing-saved = Rien n'a encore été enregistré.
web-errors = Erreurs
web-line = ligne { $line }
web-columns = Colonnes
web-rows = lignes : { $count }
web-header = En-tête
web-read-as = Lu comme
web-example = Exemple
web-ignored = ignoré
web-what-changes = Ce qui changerait
web-new = nouveau
web-skip-invalid = Ignorer les lignes non valables et importer les autres.

# Each language in its own name, the same in every translation.
choice-en = English
choice-de = Deutsch
choice-nl = Nederlands
choice-fr = Français
choice-approval-current = les règles actuelles
choice-approval-rhine = les règles rhénanes antérieures
choice-approval-national = les règles nationales
choice-approval-ais-1_0 = le standard AIS Intérieur, édition 1.0
choice-approval-annex-xiv = l'annexe XIV
choice-approval-ccnr-recommendation = une recommandation de la CCNR
choice-propulsion = propulsion
choice-auxiliary-variable = auxiliaire, à régime variable
choice-auxiliary-constant = auxiliaire, à régime constant
choice-co2 = CO₂
choice-other = autre
choice-steel = acier
choice-aluminium = aluminium
choice-wood = bois
choice-plastic = plastique
choice-neither = ni l'un ni l'autre
choice-solas = SOLAS
choice-load-line = Convention sur les lignes de charge
choice-both = les deux
