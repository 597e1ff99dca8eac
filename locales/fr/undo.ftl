# Change sets, undo, restore, and where results are written.

set-import = import de { $files }
set-form = formulaire web
set-takes-back = lot de modifications { $id } annulé ({ $what })
set-puts-back = lot de modifications { $id } rétabli ({ $what })
set-count = { $sheet } : { $count }
set-and = { $first } ; { $second }
set-extent = { $count ->
    [1] { $vessel }
   *[other] { $count } bateaux
  }. { $records }
set-named = { $id } ({ $what }, { $at })
set-more = et { $count } de plus
set-number = lot de modifications { $id }
set-missing = aucun lot de modifications
set-undone = annulé
set-none = Aucun lot de modifications n’est enregistré.
set-older = Les modifications faites avec un keelwatch plus ancien n’appartiennent à aucun lot et ne peuvent pas être annulées.
undo-done = Terminé : { $what }.
undo-next = Pour revenir en arrière : keelwatch undo { $id }
undo-depended-on = le lot de modifications { $id } ne peut pas être annulé, car des lots ultérieurs en dépendent : { $later }. Rien n’a été modifié. Annulez-les d’abord, dans cet ordre, ou corrigez les données à la main.
undo-already = le lot de modifications { $id } a déjà été annulé par le lot { $by }. Pour le rétablir, annulez ce dernier.
undo-unknown = il n’y a pas de lot de modifications { $id }.
undo-unknown-option = `keelwatch changes --sets` en donne la liste.
undo-nothing = il ne reste rien à annuler.
undo-nothing-option = `keelwatch changes --sets` montre ce qui a été fait et annulé.
undo-only-older = les modifications restantes viennent d’un keelwatch plus ancien, sans lots, et ne peuvent pas être annulées. `keelwatch changes` montre les anciennes valeurs : corrigez-les à la main, ou restaurez une sauvegarde.
undo-tampered = le lot de modifications { $id } ne peut pas être annulé, car un autre programme en a modifié les données. Rien n’a été modifié. Corrigez les données à la main, ou restaurez une sauvegarde.
restore-done = { $path } a été restauré depuis { $backup }.
restore-kept = Ce qui a été remplacé est conservé dans { $path }.
restore-note = Le mot de passe, les jetons et la liste des rappels envoyés sont désormais aussi ceux de la sauvegarde.
restore-itself = { $path } est le registre lui-même. Indiquez-en une sauvegarde.
restore-unsound = { $path } est endommagé ou n’est pas un registre keelwatch. Rien n’a été modifié. Indiquez un autre fichier écrit par `keelwatch backup`.
export-not-ours = { $path } existe et n’est pas un export. Indiquez un dossier vide.
export-kept = { $path } peut contenir vos modifications ; une copie est donc conservée dans { $copy }.
excel-not-csv = --excel est une forme de CSV, et --format demande autre chose. Omettez l’un des deux.
output-written = { $path } a été écrit.
output-of-server = le serveur n’a pas de résultat à écrire dans un fichier. Omettez --output.
output-is-registry = --output { $path } est le registre lui-même. Indiquez un autre fichier.
output-is-input = --output { $path } écraserait un fichier que cette commande utilise. Indiquez un autre fichier.
web-changes-link = Voir les modifications récentes, ou en annuler une
web-due-csv = Les échéances de toute la flotte, en CSV pour Excel :
web-due-csv-vessels = Par bateau
web-due-csv-requirements = Par prescription
