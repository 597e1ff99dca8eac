# Model-translated from locales/en.
# Reminder emails and calendar events. A headline also ends the subject.

subject-vessel = { $name }: { $headline }{ $others ->
        [0] { "" }
        [one] { " " }(und ein weiterer Punkt)
       *[other] { " " }(und { $others } weitere Punkte)
    }
subject-fleet = Handlungsbedarf bei { $count } Schiffen. { $name }: { $headline }
subject-trial = [Probelauf] { $subject }
subject-test = Testnachricht von keelwatch
mail-test = Dies ist ein Test. Erinnerungen von keelwatch können Sie erreichen.
mail-trial = Dies ist ein Probelauf für den { $day }, einen Tag in der Zukunft.
mail-intro = Hier besteht Handlungsbedarf (Stand: { $day }), das Dringendste zuerst.
mail-calendar = Die Termine stehen in der angehängten Kalenderdatei.
mail-change = Um diese Erinnerungen zu ändern, schreiben Sie an den Absender.
mail-footer = { mail-calendar } { mail-change }

mail-expiry = Zeugnis läuft am { $day } ab
mail-expiry-action = Lassen Sie bis zum { $day } das Schiff untersuchen und das Zeugnis erneuern.
mail-expired = Zeugnis am { $day } abgelaufen
mail-expiry-vague = Zeugnis läuft ab ({ $expiry })
mail-maybe-expired = Zeugnis möglicherweise abgelaufen ({ $expiry })
mail-expired-vague = Zeugnis abgelaufen ({ $expiry })
mail-expired-action = Wenden Sie sich noch heute an die Untersuchungskommission. Falls das Zeugnis erneuert wurde, lassen Sie das erfassen.
mail-lapse = Eine Unterbrechung der Gültigkeit kann das Schiff den gesamten Bestandsschutz kosten: Artikel 32.01 verlangt ein gültiges Zeugnis.
mail-booked = Eine Untersuchung ist für den { $day } vereinbart.
mail-booked-late = Die für den { $day } vereinbarte Untersuchung liegt nach dem Ablauf des Zeugnisses. Bitten Sie um einen früheren Termin oder eine Verlängerung.
mail-due-at-renewal = { $count ->
        [one] Eine Anforderung muss bis zu dieser Erneuerung erfüllt sein.
       *[other] { $count } Anforderungen müssen bis zu dieser Erneuerung erfüllt sein.
    }
mail-retrofit = { $count ->
        [one] Eine Anforderung wird am { $day } fällig
       *[other] { $count } Anforderungen werden am { $day } fällig
    }
mail-retrofit-now = { $count ->
        [one] Eine Anforderung wird bei der jetzt nötigen Erneuerung fällig
       *[other] { $count } Anforderungen werden bei der jetzt nötigen Erneuerung fällig
    }
mail-retrofit-action = Prüfen Sie, ob das Schiff Folgendes erfüllt, und planen Sie nötige Arbeiten so, dass sie vorher abgeschlossen sind:
mail-under = { " " }(nach Artikel { $table })
mail-hardship = Falls die Arbeiten eine unbillige Härte wären, beantragen Sie bis zum { $day } eine Abweichung.
mail-hardship-passed = Ein Härtefallantrag hätte bis zum { $day } gestellt werden sollen. Falls Sie einen stellen müssen, fragen Sie jetzt die Untersuchungskommission.
mail-overdue = { $count ->
        [one] Eine Anforderung ist seit dem { $day } überfällig
       *[other] { $count } Anforderungen sind seit dem { $day } überfällig
    }
mail-overdue-action = Folgendes muss bereits erfüllt sein. Führen Sie die Arbeiten aus, oder lassen Sie die Untersuchungskommission bestätigen, dass es erfüllt ist:
mail-maybe-overdue = { $count ->
        [one] Eine Anforderung gilt vielleicht seit dem { $day }
       *[other] { $count } Anforderungen gelten vielleicht seit dem { $day }
    }
mail-maybe-overdue-action = Das hängt von Angaben ab, die nicht erfasst sind. Prüfen Sie Folgendes, und lassen Sie Ihre Antworten erfassen:
mail-announced = Eine angekündigte Änderung würde am { $day } wirksam
mail-announced-action = Laut Ankündigung soll eine neuere Ausgabe diesen Bestandsschutz bei der ersten Erneuerung nach dem { $deadline } beenden. Das ist hier nicht bestätigt: Fragen Sie die Untersuchungskommission, und planen Sie es ein.
mail-also-announced = Artikel { $citation }: Mit dem angekündigten Stichtag { $deadline } würde die Anforderung am { $day } fällig.
mail-inspection = { $title }: fällig am { $day }
mail-inspection-action = Lassen Sie bis zum { $day } die Prüfung durchführen oder das Dokument erneuern, und lassen Sie das erfassen.
mail-inspection-overdue = { $title }: überfällig seit { $day }
mail-inspection-overdue-action = Lassen Sie jetzt die Prüfung durchführen oder das Dokument erneuern, und lassen Sie das erfassen.
mail-derogation = Eine Abweichung endet am { $day }
mail-derogation-ended = Eine Abweichung endete am { $day }
mail-derogation-action = Erfüllen Sie die Anforderung, oder fragen Sie die Untersuchungskommission nach einer neuen Abweichung:

event-expiry = Zeugnis läuft ab
event-later-renewal = voraussichtliche Erneuerung
event-booking = Termin der Untersuchung zur Erneuerung
event-retrofits = { $count ->
        [one] eine Anforderung wird fällig
       *[other] { $count } Anforderungen werden fällig
    }
event-hardship = letzter Tag für einen Härtefallantrag zur Fälligkeit am { $day }
event-announced = Artikel { $citation } würde mit dem angekündigten Stichtag { $deadline } fällig
event-derogation = Abweichung von Artikel { $citation } endet

about-contacts = Personen, die die Erinnerungen zu einem Schiff erhalten
about-bookings = Vereinbarte Termine für die Untersuchung zur Erneuerung
column-contact = Name der Kontaktperson
column-expiry_reminders = Erhält Erinnerungen an den Ablauf (ja, wenn leer)
column-retrofit_reminders = Erhält Erinnerungen an Nachrüstungen (ja, wenn leer)
column-inspection_reminders = Erhält Erinnerungen an Prüfungen und Abweichungen (ja, wenn leer)
column-booked = Untersuchung vereinbart für den
choice-owner = Eigner
choice-manager = Bereederer
choice-inspection-body = Untersuchungskommission
chapter = Kapitel { $number }
item52-none-complete = Noch ist kein Eintrag vollständig.
mail-moved-forward = { $count ->
        [one] ES-TRIN { $edition } zieht eine Anforderung vor
       *[other] ES-TRIN { $edition } zieht { $count } Anforderungen vor
    }
mail-moved-back = { $count ->
        [one] ES-TRIN { $edition } schiebt eine Anforderung auf
       *[other] ES-TRIN { $edition } schiebt { $count } Anforderungen auf
    }
mail-moved-action = Passen Sie Ihre Planung für Folgendes an:
mail-moved-remark = Durch ES-TRIN { $edition } verschoben. { $how }.
mail-brief-with-moves = { $brief } { $count ->
        [one] ES-TRIN { $edition } hat hier einen Termin verschoben.
       *[other] ES-TRIN { $edition } hat hier { $count } Termine verschoben.
    }
