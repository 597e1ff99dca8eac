# Files that hold the standard's tables: formats and limits.

printed-unknown = { $name } n’est ni un PDF, ni une page web, ni un classeur, ni du CSV ou du Markdown. Enregistrez les tableaux dans l’un de ces formats.
printed-past-limit = { $name } dépasse la limite de { $limit }. N’enregistrez que les chapitres des dispositions transitoires et utilisez ce fichier.
printed-limit-size = { $megabytes } Mo
printed-limit-depth = { $count } éléments imbriqués
printed-limit-pages = { $count } pages
printed-limit-marks = { $count } caractères et traits par page
printed-damaged = { $name } est un PDF incomplet ou endommagé. Téléchargez-le à nouveau.
printed-bad-page = { $name }, la page { $page } est illisible. Téléchargez à nouveau le fichier, ou imprimez les chapitres des dispositions transitoires dans un nouveau PDF.
printed-encrypted = { $name } est protégé par un mot de passe. Utilisez une copie sans mot de passe.
printed-scan = { $name } ne contient pas de texte, comme un document numérisé. Utilisez le PDF de l’éditeur, dont le texte peut être sélectionné.
