# Model-translated; not the official wording.
# Assumptions, warnings, and the steps of an explanation.

assumed-keel = La date de pose de la quille n'est pas enregistrée. Elle est supposée se situer en { $from } ou en { $to }.
assumed-keel-unknown = Ni la date de pose de la quille ni l'année de construction ne sont enregistrées : le bateau peut avoir n'importe quel âge.
assumed-first-certificate = Aucun premier certificat n'est enregistré. Il est supposé dater de l'année de construction, { $year }.
assumed-first-certificate-early = Aucun premier certificat n'est enregistré. Il est supposé assez ancien pour relever des tableaux les plus anciens.
assumed-zone-r = Le dossier n'indique pas si le certificat vaut pour le Rhin (zone R). Il est supposé valoir pour le Rhin.
assumed-outside-zone-r = Le dossier n'indique pas si le dernier certificat vaut pour le Rhin (zone R). Comme le précédent, il est supposé ne pas valoir pour le Rhin.
assumed-under-construction = Le bateau est supposé avoir été en construction le { $day } : sa quille était posée à cette date, ou pouvait l'être, moins de { $years } ans avant son premier certificat.
assumed-last-renewal = Seule une date d'expiration est enregistrée. Le dernier renouvellement est situé vers le { $date } ; il peut avoir eu lieu entre le { $first } et le { $last }.
assumed-expiry-unused = La date d'expiration enregistrée ({ $expiry }) est trop lointaine pour un certificat valable à la date demandée ; elle n'est pas utilisée.
assumed-no-expiry = Aucune date d'expiration n'est enregistrée : aucun renouvellement ne peut donc être daté. Une date butoir passée depuis moins de { $years } ans donne le statut « à échéance », une plus ancienne le statut « présumé conforme ».
assumed-expiry-first-day = La date d'expiration ({ $expiry }) est ramenée à son premier jour, le { $day }.
assumed-cycle-recorded = Les renouvellements suivants sont des prévisions, { $years ->
        [one] chaque année
       *[other] tous les { $years } ans
    }, comme enregistré pour ce bateau.
assumed-cycle-state = Les renouvellements suivants sont des prévisions, tous les { $years } ans, selon la pratique nationale ({ $state }).
assumed-cycle-length = Les renouvellements suivants sont des prévisions, { $years ->
        [one] chaque année
       *[other] tous les { $years } ans
    }, selon la durée du certificat actuel.
assumed-cycle-ceiling = Les renouvellements suivants sont des prévisions, tous les { $years } ans, soit la durée maximale légale.
assumed-statutory-extension = Un certificat a été prolongé de plein droit de { $months } mois ({ $source }). L'État de délivrance est supposé ne pas avoir écarté cette prolongation.
assumed-not-high-speed = Le bateau est supposé ne pas être un bateau rapide, dont le certificat ne pourrait pas durer aussi longtemps.

warning-withdrawn = Le certificat est retiré. Le prochain renouvellement est placé à la date demandée.
warning-lapse = { $what } Deux lectures existent. { $strict } Selon la FAQ 230 du CESNI, l'expiration d'un certificat de l'Union ne fait pas du bateau une construction neuve. { $chosen }
lapse-now = Le certificat s'est périmé après le { $from }, et aucun renouvellement n'est enregistré.
lapse-maybe = Le certificat est peut-être périmé : l'expiration enregistrée est imprécise ({ $expiry }), et aucun renouvellement n'est enregistré.
lapse-past = Le certificat est resté périmé entre le { $from } et le { $to }.
lapse-lenient = Ce résultat maintient les dispenses.
lapse-lenient-option = --strict-lapse montre l'autre lecture.
lapse-strict = Ce résultat suit la lecture stricte et supprime les dispenses.
warning-extension = La prolongation au-delà du { $expiry } franchit la date butoir du { $deadline }. Cela avance { $count ->
        [one] une prescription
       *[other] { $count } prescriptions
    } d'un cycle entier.
warning-boundary = Un renouvellement tombe le jour même de la date butoir, le { $deadline }. Ce cas limite est considéré comme rendant { $count ->
        [one] une prescription exigible
       *[other] { $count } prescriptions exigibles
    }.
warning-near-renewal = La date butoir du { $deadline } se situe dans les douze mois qui précèdent le renouvellement du { $renewal }. La date de la visite peut décider si { $count ->
        [one] une prescription devient exigible
       *[other] { $count } prescriptions deviennent exigibles
    } à ce moment, et seule la commission de visite peut le dire.
warning-derogation-ended = La dérogation ou la tolérance ({ $date }) pour l'article { $requirement } a pris fin, et aucun constat ne montre que la prescription est respectée.
warning-derogation-ends = La dérogation ou la tolérance pour l'article { $requirement } a une date de fin ({ $until }). D'ici là, la prescription n'est pas comptée comme exigible : planifiez les travaux, ou demandez une nouvelle dérogation.
warning-unknown-record = Un enregistrement ({ $what }) cite « { $id } », que cette édition ne connaît pas. Il est conservé, mais n'est pas pris en compte.
caution-near-renewal = La date butoir se situe dans les douze mois qui précèdent ce renouvellement : la date de la visite peut donc décider si la prescription devient exigible. Seule la commission de visite peut le dire.
caution-announced = Avec la date annoncée du { $deadline }, la prescription serait exigible au renouvellement du { $renewal }.
caution-announced-undated = Avec la date annoncée, la prescription serait exigible au premier renouvellement après le { $deadline }.

regime-early-rhine = Le bateau est en zone R et avait un certificat de visite rhénan au plus tard le { $day }. Ses tableaux sont : { $articles }.
regime-under-construction = Le bateau est en zone R et était en construction ou en transformation le { $day }. Ses tableaux sont : { $articles }.
regime-later-rhine = Le bateau est en zone R, mais n'avait pas encore de certificat de visite rhénan le { $day }, et rien n'indique qu'il était alors en construction. Son tableau est : { $articles }.
regime-early-outside = Le bateau est hors zone R et a reçu un certificat ou une autorisation de navigation avant le { $day }. Ses tableaux sont : { $articles }.
regime-none = Aucune disposition transitoire ne s'applique : le bateau est hors zone R, et son premier certificat ({ $first }) date du { $day } ou d'après. { $then }

terms-open = { $kind }, sans date de fin
terms-renewal-after = { $kind }, au plus tard au renouvellement après le { $day }
terms-at-renewal = { $kind }, au plus tard au renouvellement
terms-on = { $kind }, au plus tard le { $day }
terms-years-after = { $kind }, pendant { $years } ans après { $fact }

rule-always = de tout type
rule-test = dont { $fact } est { $value }
rule-and = { $a } et { $b }
rule-or = { $a } ou { $b }
rule-group = ({ $inner })
fact-is = { $fact } est { $value }

step-not-in-tables = Ces tableaux n'ont pas de ligne pour cette prescription.
step-unit = Pour l'équipement « { $label } » ({ $kind }) :
step-concerns-yes = La prescription concerne les bateaux { $rule }. Ici : { $facts }.
step-concerns-no = La prescription ne concerne que les bateaux { $rule }. Ici : { $facts } : elle ne s'applique donc pas.
step-concerns-unknown = La prescription concerne les bateaux { $rule }. Ici : { $facts } : elle peut donc s'appliquer.
step-scope-yes = L'article { $source } écarte la prescription pour les bâtiments { $rule }. Ici : { $facts } : elle ne s'applique donc pas.
step-scope-unknown = L'article { $source } écarte la prescription pour les bâtiments { $rule }. Ici : { $facts } : elle peut donc encore s'appliquer.
step-provision = L'article { $source } prévoit : { $terms }.
step-in-force = La prescription est entrée en vigueur le { $day }, et la disposition ne profite qu'aux bateaux certifiés pour la zone R avant cette date. Date pour ce bateau : { $admitted }.
step-relief = La dispense vaut pour les bateaux { $rule }. Ici : { $facts }.
step-holds = Cette disposition vaut pour ce bateau.
step-holds-not = Cette disposition ne vaut pas pour ce bateau.
step-may-hold = Cette disposition vaut peut-être. Le statut serait alors : { $status }.
step-may-hold-on = Cette disposition vaut peut-être. Le statut serait alors : { $status }, { $day }.
step-work = Travaux enregistrés ({ $date }) : { $part }, { $action }. { $effect }
work-triggers = Cela déclenche la prescription.
work-may-trigger = Cela peut déclencher la prescription.
work-not-a-trigger = Les travaux ne déclenchent pas cette disposition.
work-too-early = C'était avant l'entrée en vigueur de la prescription, le { $since }.
work-keeps-relief = Des travaux de ce type ne déclenchent rien.
step-finding = Le dernier constat ({ $date }) indique : { $result }.
step-finding-ran-out = Ce constat a pris fin ({ $until }).
step-finding-outdated = La partie concernée a fait l'objet de travaux après ce constat, qui ne compte donc plus.
step-finding-stands = Ce constat n'a pas pris fin et aucune intervention ultérieure n'a déclenché la prescription.
step-no-relief = Les tableaux n'accordent aucun délai à ce bateau : la prescription s'applique déjà.
step-relief-withdrawn = Selon la lecture stricte de la péremption, toutes les dispenses sont supprimées : la prescription s'applique déjà.
step-due-by-work = La prescription est devenue exigible avec les travaux, le { $day }.
step-caught = Après le { $deadline }, le dossier indique une première délivrance ou un premier renouvellement le { $day }. La prescription est alors devenue exigible.
step-caught-ahead = La date butoir du { $deadline } est un déclencheur, pas une échéance. Le premier renouvellement qui la suit est prévu le { $day }.
step-fixed = Aucun renouvellement n'est nécessaire pour déclencher la prescription : son échéance est le { $day }.
step-no-expiry = Faute de date d'expiration enregistrée, la date butoir du { $deadline } n'est comparée qu'à la date demandée et à un cycle de { $years } ans.
step-open = Aucune date ne met fin à cette dispense : seuls des travaux sur la partie concernée y mettent fin.
step-overdue-not-met = La prescription s'applique déjà et son non-respect a été constaté : elle est donc en retard.
step-overdue-uninspected = Depuis, aucune visite n'a donné lieu à l'octroi ou à la modification du certificat : la prescription est donc en retard.
decision-undated = Décision : une ligne sans date compte à partir du { $day }, date d'entrée en vigueur de la prescription.
decision-presumed-met = Décision : depuis, la commission de visite a accordé ou modifié le certificat, ou est supposée l'avoir fait ; la prescription est donc présumée respectée.
decision-boundary = Décision : le renouvellement tombe le jour même de la date butoir. Dans ce cas limite, la prescription est considérée comme exigible, selon la lecture de l'inspection néerlandaise.
decision-lapse = Décision : le certificat s'est périmé, et la dispense est maintenue. La lecture stricte la supprimerait.
decision-soonest = Décision : une donnée manque. Parmi les réponses possibles, celle-ci impose des travaux le plus tôt.
rule-with = avec { $fact }
rule-without = sans { $fact }
rule-other-than = autre que { $values }
rule-below = de moins de { $limit }
rule-at-most = d'au plus { $limit }
rule-at-least = d'au moins { $limit }
rule-above = de plus de { $limit }
rule-before = avant le { $limit }
rule-by = au plus tard le { $limit }
rule-from = au plus tôt le { $limit }
rule-after = après le { $limit }
fact-asked = la réponse à « { $question } »
fact-unknown = on ignore { $fact }
fact-has = un bateau avec { $fact }
fact-lacks = un bateau sans { $fact }
fact-may-have = on ignore si c'est un bateau avec { $fact }
rules-id = Identifiant
rules-triggers = Déclenchée par des travaux sur
rules-concerns = Concerne
rules-lifted = Écartée par { $source }
rules-vessels = les bateaux { $rule }
rules-in-force = Seulement pour les bateaux certifiés avant le { $day }.
rules-relief = Seulement pour les bateaux { $rule }.
