# Why a command or a page could not do its job. A $cause is the system's own wording.

error-day = « { $value } » n'est pas un jour. Écrivez-le sous la forme AAAA-MM-JJ, par exemple 2031-06-01.
error-unknown-vessel = bateau inconnu « { $vessel } ».{ $hint }
error-unknown-vessel-option = `keelwatch vessel list` affiche la flotte.
error-ambiguous-vessel = plusieurs bateaux s'appellent « { $vessel } » : { $enis }. Indiquez l'ENI.
error-just-removed = le bateau { $eni } vient d'être retiré.

error-reading = impossible de lire { $path } : { $cause }. Vérifiez le chemin et les droits d'accès.
error-writing = impossible d'écrire { $path } : { $cause }. Vérifiez le chemin, les droits d'accès et l'espace libre.
error-stayed-locked = le registre est resté verrouillé
error-output = impossible d'écrire la sortie : { $cause }. Vérifiez sa destination.

error-no-registry = il n'y a pas de registre à l'emplacement { $path }. Créez-le avec `keelwatch import FILE` ou `keelwatch vessel add`, ou indiquez-en un autre avec --db.
error-not-a-registry = { $path } n'est pas un registre keelwatch, et n'a pas été modifié. Indiquez un autre fichier avec --db.
error-registry-too-new = { $path } a été écrit par un keelwatch plus récent (format { $format } ; celui-ci lit jusqu'au format { $newest }), et n'a pas été modifié. Mettez keelwatch à jour.
error-registry = registre { $path } : { $advice }.
error-registry-full = le disque est plein. Rien n'a été modifié. Libérez de l'espace, puis réessayez
error-registry-failing = le disque est plein ou défaillant. Rien n'a été modifié. Vérifiez l'espace libre, puis réessayez
error-registry-read-only = il est en lecture seule. Rien n'a été modifié. Autorisez l'écriture dans le fichier et dans son dossier
error-registry-cannot-open = il ne peut pas être ouvert. Vérifiez le chemin et les droits d'accès
error-registry-locked = un autre programme le tient verrouillé. Rien n'a été modifié. Réessayez quand il aura terminé
error-registry-damaged = il est endommagé. Restaurez-le à partir d'une sauvegarde
error-registry-value = un enregistrement du bateau { $eni } contient dans la colonne { $column } une valeur que keelwatch n'a pas écrite. Corrigez-la avec `edit`, ou restaurez une sauvegarde
error-registry-other = { $cause }. Rien n'a été modifié
error-in-use = { $path } est ouvert dans un autre programme, par exemple Excel. Fermez-le, puis réessayez.
