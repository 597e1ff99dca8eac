//! Renewals, inspections and retrofit dates as calendar events.
//!
//! A UID names what an event is about and never its date, so that an event which moves is updated.

use std::collections::BTreeMap;

use super::outlook::on_a_guess;
use super::upkeep::InspectionReport;
use crate::assess::{Assessment, Status, announced, exempted_until};
use crate::checks::inspections;
use crate::date::Date;
use crate::message::Message;
use crate::rules::Requirement;
use crate::translator::Translator;

choice! {
    /// What a reminder or a calendar event is about.
    Concern {
        Expiry = "expiry",
        Retrofits = "retrofits",
        Inspections = "inspections",
    }
}

#[derive(Clone, Debug)]
pub(crate) struct CalendarEvent {
    pub concern: Concern,
    pub uid: String,
    pub day: Date,
    pub summary: String,
    pub description: String,
}

pub(crate) fn events(assessment: &Assessment, translator: Translator) -> Vec<CalendarEvent> {
    let (history, vessel) = (assessment.history(), &assessment.history().dossier.vessel);
    let notice = translator.say(history.edition.notice(history.as_of));
    let guess = on_a_guess(assessment).map(|note| translator.say(note));
    let mut events = Vec::new();
    let mut add = |concern, about: &str, day, what: Message, lines: &[String]| {
        let guess = if concern == Concern::Retrofits { guess.as_slice() } else { &[] };
        events.push(CalendarEvent {
            concern,
            uid: format!("{}-{}@keelwatch", vessel.eni, percent_encoded(about)),
            day,
            summary: format!("{}: {}", vessel.name, translator.say(what)),
            description: [&[format!("ENI {}", vessel.eni)], lines, guess, std::slice::from_ref(&notice)]
                .concat()
                .join("\n"),
        });
    };

    if let Some(day) = history.certificate.last_valid_day() {
        add(Concern::Expiry, "renewal", day, msg!("event-expiry"), &[]);
        if let Some(later) = history.renewals.all().nth(1) {
            add(Concern::Expiry, "later-renewal", later, msg!("event-later-renewal"), &[]);
        }
    }
    if let Some(day) = history.booking() {
        add(Concern::Expiry, "booking", day, msg!("event-booking"), &[]);
    }

    let line = |it: &Requirement| format!("{} {}", translator.reference(it), translator.title(it));
    let mut retrofits: BTreeMap<(String, Date), Vec<String>> = BTreeMap::new();
    for (requirement, verdict) in assessment.verdicts() {
        if let (Status::Due | Status::Upcoming, Some(day), false) =
            (verdict.status, verdict.due_on, verdict.may_apply_already)
        {
            let about =
                verdict.renewal_deadline().map_or(requirement.id.clone(), |deadline| deadline.to_string());
            retrofits.entry((about, day)).or_default().push(line(requirement));
        }
        if let Some((deadline, Some(day))) = announced(history, requirement, verdict) {
            let what =
                msg!("event-announced", citation = translator.citation(requirement), deadline = deadline);
            add(
                Concern::Retrofits,
                &format!("announced-{}", requirement.id),
                day,
                what,
                &[line(requirement)],
            );
        }
        if let Some(until) = exempted_until(history, requirement, verdict) {
            let what = msg!("event-derogation", citation = translator.citation(requirement));
            add(
                Concern::Inspections,
                &format!("derogation-{}", requirement.id),
                until.first,
                what,
                &[line(requirement)],
            );
        }
    }
    let mut hardship_days = Vec::new();
    for ((about, day), lines) in &retrofits {
        add(
            Concern::Retrofits,
            &format!("retrofit-{about}"),
            *day,
            msg!("event-retrofits", count = lines.len()),
            lines,
        );
        if history.hardship_by(*day) >= history.as_of && !hardship_days.contains(day) {
            hardship_days.push(*day);
            add(
                Concern::Retrofits,
                &format!("hardship-{about}"),
                history.hardship_by(*day),
                msg!("event-hardship", day = *day),
                &[],
            );
        }
    }

    for upkeep in inspections(history) {
        if let (true, Some(day)) = (upkeep.is_tracked(), upkeep.next_due) {
            let report = InspectionReport::new(&upkeep, translator);
            let about = format!("inspection-{}", upkeep.id.to_lowercase());
            add(
                Concern::Inspections,
                &about,
                day,
                msg!("text", text = report.title),
                &[report.heading(), report.summary],
            );
        }
    }
    events
}

fn percent_encoded(text: &str) -> String {
    const UNSAFE: &percent_encoding::AsciiSet = &percent_encoding::NON_ALPHANUMERIC.remove(b'-').remove(b'.');
    percent_encoding::utf8_percent_encode(text, UNSAFE).to_string()
}
