# Measurements, and the checks that are computed from them.

check-list-complete = Alle sind erfasst: { $kind }
about-measurements = Was an Bord gemessen oder dem Stabilitätsbuch entnommen wird, für `check`
record-measurements = Messwert
list-of-measurements = Messwerte
web-sheet-measurements = Messwerte
web-add-measurements = Messwert erfassen
column-quantity = Messgröße
column-item = Welche Tür, welcher Raum oder Ladefall
choice-incomplete = unvollständig
web-checks = Messen
check-title = Nachrechnung
check-label = Nachrechnung
check-advice = Wo die Vorschrift eine Zahl nennt, zeigen Ihre Messwerte, ob das Schiff sie einhält und mit welchem Abstand.
check-summary = Nicht erfüllt: { $not_met }. Erfüllt: { $met }. Unvollständig: { $incomplete }. Noch nichts gemessen: { $waiting }.
check-notice = Die Nachrechnungen sind von einem Modell kodiert und umfassen nur die gezeigten Werte. Sie ändern keinen Status: Das tut nur die Untersuchungskommission.
check-method = Verglichen wird ungerundet. Kurven werden linear interpoliert, mit Trapezen integriert und nie extrapoliert.
check-waiting = Noch nichts gemessen
check-cannot = Was sich nicht nachrechnen lässt
check-missing = Es fehlt: { $inputs }
check-is-missing = fehlt
check-outdated = { $title }: neu messen, da das Teil umgebaut wurde
check-no-answer = Die Werte liegen außerhalb der Formel oder Tabelle, oder eine Kurve endet zu früh. Prüfen Sie sie oder fragen Sie einen Schiffbauingenieur.
check-may-not-concern = Ob das Schiff betroffen ist, hängt von einer offenen Frage ab: { $question }
check-earlier-law = Die Zahlen stammen aus der früheren Rheinschiffsuntersuchungsordnung; der ES-TRIN kann sie geändert haben.
check-draft = Die Zahlen stammen aus einem Entwurf der UNECE-Resolution Nr. 61. Der beschlossene Text kann abweichen.
check-is-planned = Damit kommt { $articles } in den Plan, sofern keine spätere Einschätzung anderes sagt.
check-covers-part = Das deckt nur einen Teil von { $articles } ab.
check-settles = Für { $articles } ist also keine Arbeit nötig, nur die Bestätigung des Sachverständigen.
check-list-open = Für { $articles } zählt das, sobald Sie bestätigen, dass alle erfasst sind.
check-own = Nachrechnung: { $result } ({ $title }).
check-own-short = Gemessen: { $result }.
check-adopt = Als Befund übernehmen
check-print = Rechnung zum Drucken
check-questions = Fragen, von denen die Nachrechnung abhängt ({ $count })
check-input = Eingangswert
check-step = Rechenschritt
check-formula = Formel
check-criterion = Kriterium
check-required = Soll
check-measured = Ist
check-margin = Reserve
check-plot = Aufrichtende Hebelarme
measure-enter = Messwerte eingeben
measure-sheet = Messblatt für an Bord
measure-sheet-head = Gemessen am ____________ von ________________________
measure-advice = Tragen Sie ein, was Sie haben, und lassen Sie den Rest frei. Änderungen erhalten das heutige Datum. Wer ein Feld leert, entfernt den Messwert.
measure-which = Name oder Ort
measure-new = Hinzufügen
measure-another = Speichern und weitere hinzufügen
measure-save = Speichern und nachrechnen
measure-curve-hint = Fügen Sie zwei Spalten ein: die Krängung in Grad und den Hebelarm in Metern.
measure-name-taken = „{ $name }“ steht schon in der Liste. Ändern Sie diesen Eintrag oder wählen Sie einen anderen Namen.
problem-quantity = keine Nachrechnung verwendet „{ $value }“.{ $hint }
problem-quantity-option = `keelwatch measurement quantities VESSEL` nennt die Messgrößen.
problem-measured-choice = „{ $value }“ steht nicht zur Wahl. Schreiben Sie eines von: { $known }.
problem-item = das wird einmal für das ganze Schiff gemessen. Lassen Sie „{ $value }“ weg oder schreiben Sie es in die Notiz.
problem-curve = das ist keine Hebelarmtabelle. Geben Sie zwei Spalten an: mindestens zwei steigende Winkel und je den Hebelarm.
problem-curve-line = die Zeile „{ $line }“ der Tabelle ist kein Winkel mit Hebelarm. Berichtigen oder entfernen Sie sie.
problem-curve-range = die Tabelle ist nicht plausibel. Geben Sie zuerst die Winkel von 0 bis 180 Grad an, dann die Hebelarme in Metern.
problem-implausible-group = Unplausible Messwerte
problem-quantity-group = Unlesbare Messwerte
problem-measured-choice-group = Unlesbare Messwerte
problem-item-group = Unlesbare Messwerte
problem-curve-group = Unlesbare Messwerte
problem-curve-line-group = Unlesbare Messwerte
problem-curve-range-group = Unlesbare Messwerte
check-figures = { $demand ->
        [at-least] { $measured }; nötig mindestens { $required } (Reserve { $margin })
        [at-most] { $measured }; zulässig höchstens { $required } (Reserve { $margin })
       *[yes] { $measured }; muss ja sein
    }
problem-implausible = „{ $value }“ ist nicht plausibel: erwartet { $least } bis { $most }. { $in_metres ->
        [yes] Schreiben Sie Meter, nicht Zentimeter: 0,65 oder 65 cm.
       *[no] Prüfen Sie Zahl und Einheit.
    }
measure-some-vessels = Nur für manche Schiffe
