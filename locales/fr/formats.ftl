# Spreadsheet files: formats, encodings and limits.

format-line = { $place }, ligne { $line }
format-damaged = { $name } n’est pas un classeur lisible ({ $cause }). Enregistrez-le de nouveau en XLSX, ODS ou CSV.
format-password = { $name } a un mot de passe. Enregistrez-le sans mot de passe.
format-no-spreadsheet = { $name } n’est pas une feuille de calcul. Enregistrez-le en XLSX, ODS ou CSV.
format-open-quote = { $place } : un guillemet ouvre une cellule et n’est jamais fermé. Fermez-le ou supprimez-le.
format-bad-character = { $place } : un caractère n’est pas du { $encoding } valide, contrairement au reste du fichier. Retapez-le, ou indiquez l’encodage avec --encoding.
format-other-encoding = { $name } n’est pas en UTF-8 et ressemble à du { $encoding }. Confirmez-le avec --encoding { $encoding }, ou utilisez --encoding windows-1252.
format-unknown-encoding = encodage inconnu. Utilisez un nom tel que utf-8, utf-16le, windows-1250 ou cp850
format-dos = le fichier ressemble au « CSV (MS-DOS) » d’Excel et a été lu en page de codes 850. Si les accents sont faux, enregistrez-le en « CSV UTF-8 », ou indiquez-en une autre avec --encoding.
format-hidden-sheet = ignorée, car la feuille est masquée. Pour l’importer, affichez-la et enregistrez le fichier.
format-hidden-rows = les lignes masquées ont été lues comme les autres ({ $count } en tout) : ligne { $lines }. Pour les exclure, supprimez-les.
format-uncalculated = les formules sans valeur enregistrée ont été lues comme vides ({ $count } en tout) : { $cells }. Ouvrez le fichier dans un tableur, recalculez-le, enregistrez-le, puis importez-le de nouveau.
format-nothing-read = Il n’y a rien à importer. { $place } : { $note }
format-past-allowance = { $place } : au-delà de la limite de { $megabytes } Mo de contenu pour un classeur de cette taille. Supprimez les lignes répétées et les cellules égarées, ou enregistrez la feuille en CSV.
format-past-limit = { $place } : au-delà de la limite de { $limit }. Divisez le fichier, ou retirez ce qui n’y a pas sa place.
format-limit-rows = { $count } lignes
format-limit-columns = { $count } colonnes
format-limit-cells = { $count } cellules
format-limit-characters = { $count } caractères dans une cellule
format-limit-repeats = { $count } lignes répétées
format-limit-depth = { $count } éléments XML imbriqués
format-limit-text = { $megabytes } Mo de texte
format-limit-line = { $megabytes } Mo dans une ligne
format-limit-piece = { $megabytes } Mo dans un élément XML
format-limit-unpacked = { $megabytes } Mo décompressés
