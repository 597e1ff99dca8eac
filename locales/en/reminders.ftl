# Reminder emails and calendar events. A headline also ends the subject.

subject-vessel = { $name }: { $headline }{ $others ->
        [0] { "" }
       *[other] { " " }(and { $others } more)
    }
subject-fleet = { $count } vessels need attention. { $name }: { $headline }
subject-trial = [Trial] { $subject }
subject-test = Test message from keelwatch
mail-test = This is a test. Reminders from keelwatch can reach you.
mail-trial = This is a trial for { $day }, a day that has not come yet.
mail-intro = This needs attention as of { $day }, most urgent first.
mail-calendar = The attached calendar file has the dates.
mail-change = To change these reminders, write to the sender.
mail-footer = { mail-calendar } { mail-change }

mail-expiry = Certificate expires on { $day }
mail-expiry-action = Have the vessel inspected and the certificate renewed by { $day }.
mail-expired = Certificate expired on { $day }
mail-expiry-vague = Certificate expires in { $expiry }
mail-maybe-expired = Certificate may have expired ({ $expiry })
mail-expired-vague = Certificate expired in { $expiry }
mail-expired-action = Contact the inspection body today. If the certificate has been renewed, have that recorded.
mail-lapse = A lapse can cost the vessel all its transitional relief: Article 32.01 asks for a valid certificate.
mail-booked = An inspection is booked for { $day }.
mail-booked-late = The inspection booked for { $day } comes after the expiry. Ask for an earlier day or an extension.
mail-due-at-renewal = { $count ->
        [one] One requirement must be met by this renewal.
       *[other] { $count } requirements must be met by this renewal.
    }
mail-retrofit = { $count ->
        [one] One requirement falls due on { $day }
       *[other] { $count } requirements fall due on { $day }
    }
mail-retrofit-now = { $count ->
        [one] One requirement falls due at the renewal that is needed now
       *[other] { $count } requirements fall due at the renewal that is needed now
    }
mail-retrofit-action = Check whether the vessel meets the following, and plan any work to be finished before then:
mail-under = { " " }(under Article { $table })
mail-hardship = If the work would be a hardship, file the request for a derogation by { $day }.
mail-hardship-passed = A hardship request should have been filed by { $day }. If you need one, ask the inspection body now.
mail-overdue = { $count ->
        [one] One requirement is overdue since { $day }
       *[other] { $count } requirements are overdue since { $day }
    }
mail-overdue-action = The following must be met already. Do the work, or have the inspection body confirm that it is met:
mail-maybe-overdue = { $count ->
        [one] One requirement may apply since { $day }
       *[other] { $count } requirements may apply since { $day }
    }
mail-maybe-overdue-action = That depends on facts that are not on record. Check the following, and have your answers recorded:
mail-announced = An announced change would apply on { $day }
mail-announced-action = A later edition is announced to end this relief at the first renewal after { $deadline }. That is not confirmed here: ask the inspection body, and plan for it.
mail-also-announced = Article { $citation }: with the announced date of { $deadline }, it would fall due on { $day }.
mail-inspection = { $title }: due on { $day }
mail-inspection-action = Have it done or renewed by { $day }, and have that recorded.
mail-inspection-overdue = { $title }: overdue since { $day }
mail-inspection-overdue-action = Have it done or renewed now, and have that recorded.
mail-derogation = A derogation ends on { $day }
mail-derogation-ended = A derogation ended on { $day }
mail-derogation-action = Meet the requirement, or ask the inspection body about a new derogation:

event-expiry = certificate expires
event-later-renewal = projected renewal
event-booking = renewal inspection booked
event-retrofits = { $count ->
        [one] one requirement falls due
       *[other] { $count } requirements fall due
    }
event-hardship = last day to file a hardship request for { $day }
event-announced = Article { $citation } would fall due, with the announced date of { $deadline }
event-derogation = derogation from Article { $citation } ends

about-contacts = The people who get a vessel's reminders
about-bookings = Days booked for the renewal inspection
column-contact = Name of the contact
column-expiry_reminders = Gets reminders of the expiry (yes, if empty)
column-retrofit_reminders = Gets reminders of retrofits (yes, if empty)
column-inspection_reminders = Gets reminders of inspections and derogations (yes, if empty)
column-booked = Inspection booked for
choice-owner = owner
choice-manager = manager
choice-inspection-body = inspection body
chapter = Chapter { $number }
item52-none-complete = No entry is complete yet.
mail-moved-forward = { $count ->
        [one] ES-TRIN { $edition } brings one requirement forward
       *[other] ES-TRIN { $edition } brings { $count } requirements forward
    }
mail-moved-back = { $count ->
        [one] ES-TRIN { $edition } puts one requirement back
       *[other] ES-TRIN { $edition } puts { $count } requirements back
    }
mail-moved-action = Update your plans for the following:
mail-moved-remark = Moved by ES-TRIN { $edition }. { $how }.
mail-brief-with-moves = { $brief } { $count ->
        [one] ES-TRIN { $edition } has moved one date here.
       *[other] ES-TRIN { $edition } has moved { $count } dates here.
    }
