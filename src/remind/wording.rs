//! Puts a vessel's reminders into words: what to do, by when, and under which article.

use serde::Serialize;

use super::topics::{Reminder, Topic};
use crate::assess::{Assessment, Case, InspectionState, Verdict};
use crate::date::Date;
use crate::documents::upkeep::InspectionReport;
use crate::message::Message;
use crate::rules::{FactSet, Requirement};
use crate::translator::Translator;

#[derive(Debug, Serialize)]
pub(crate) struct Item {
    pub kind: &'static str,
    pub day: Date,
    /// The day has passed.
    pub late: bool,
    pub headline: String,
    /// What to do.
    pub action: String,
    /// The requirements, each with its article.
    pub lines: Vec<String>,
    pub notes: Vec<String>,
}

impl Item {
    /// Less for the more urgent: an expired certificate, then what is late, then by date.
    pub fn urgency(&self) -> impl Ord + use<> {
        (!(self.late && self.kind == "expiry"), !self.late, self.day, self.kind != "expiry")
    }
}

fn kind(topic: &Topic) -> &'static str {
    match topic {
        Topic::Expiry => "expiry",
        Topic::Overdue(..) => "overdue",
        Topic::Retrofit(..) => "retrofit",
        Topic::Announced(..) => "announced",
        Topic::Inspection(_) => "inspection",
        Topic::Derogation(_) => "derogation",
    }
}

/// The requirements of one day share an item.
pub(super) fn items(
    assessment: &Assessment,
    mut reminders: Vec<&Reminder>,
    translator: Translator,
) -> Vec<Item> {
    reminders.sort_by_key(|it| (kind(&it.topic), it.day));
    let share = |a: &&Reminder, b: &&Reminder| {
        (kind(&a.topic), a.day) == (kind(&b.topic), b.day)
            && !matches!(a.topic, Topic::Inspection(_) | Topic::Derogation(_))
    };
    let mut items: Vec<_> =
        reminders.chunk_by(share).map(|group| item(assessment, group, translator)).collect();
    items.sort_by_key(Item::urgency);
    items
}

fn item(assessment: &Assessment, group: &[&Reminder], translator: Translator) -> Item {
    let (case, Reminder { topic, day, .. }) = (&assessment.case, group[0]);
    let (day, count) = (*day, group.len());
    let mut late = day < case.as_of;
    let (mut lines, mut notes) = (Vec::new(), Vec::new());
    for reminder in group {
        match reminder.topic {
            Topic::Overdue(requirement, verdict) | Topic::Retrofit(requirement, verdict) => {
                lines.push(line(requirement, Some(&verdict), translator));
                notes.extend(case.announced(requirement, &verdict).and_then(|(deadline, renewal)| {
                    Some(msg!(
                        "mail-also-announced",
                        citation = translator.citation(requirement),
                        deadline = deadline,
                        day = renewal?
                    ))
                }));
                notes.extend(case.cautions(requirement, &verdict));
                notes.extend((!verdict.questions.is_empty()).then(|| msg!("legend-question")));
            }
            Topic::Announced(requirement, _) | Topic::Derogation(requirement) => {
                lines.push(line(requirement, None, translator))
            }
            Topic::Inspection(upkeep) => {
                let report = InspectionReport::new(&upkeep, translator);
                lines.push(format!("{}, {}. {}", report.heading(), report.interval, report.summary));
            }
            Topic::Expiry => notes = expiry_notes(assessment, day),
        }
    }
    let (headline, action) = match topic {
        Topic::Expiry => expiry_headline(case, day),
        Topic::Overdue(..) => {
            late = true;
            match deciding_facts(group) {
                None => (msg!("mail-overdue", count = count, day = day), msg!("mail-overdue-action")),
                Some(facts) => {
                    notes.extend(facts.iter().map(|fact| msg!("text", text = translator.question(fact))));
                    (msg!("mail-maybe-overdue", count = count, day = day), msg!("mail-maybe-overdue-action"))
                }
            }
        }
        // The day is that of the expiry, and the renewal is still to come.
        Topic::Retrofit(..) if late => {
            notes.insert(0, case.hardship_advice(case.as_of));
            (msg!("mail-retrofit-now", count = count), msg!("mail-retrofit-action"))
        }
        Topic::Retrofit(..) => {
            notes.insert(0, case.hardship_advice(day));
            (msg!("mail-retrofit", count = count, day = day), msg!("mail-retrofit-action"))
        }
        Topic::Announced(_, deadline) => {
            notes.insert(0, case.hardship_advice(day));
            (msg!("mail-announced", day = day), msg!("mail-announced-action", deadline = *deadline))
        }
        Topic::Inspection(upkeep) => {
            let title = InspectionReport::new(upkeep, translator).title;
            late = upkeep.state == InspectionState::Overdue;
            match late {
                true => (
                    msg!("mail-inspection-overdue", title = title, day = day),
                    msg!("mail-inspection-overdue-action"),
                ),
                false => (
                    msg!("mail-inspection", title = title, day = day),
                    msg!("mail-inspection-action", day = day),
                ),
            }
        }
        Topic::Derogation(_) if late => {
            (msg!("mail-derogation-ended", day = day), msg!("mail-derogation-action"))
        }
        Topic::Derogation(_) => (msg!("mail-derogation", day = day), msg!("mail-derogation-action")),
    };
    let mut said = Vec::new();
    for note in notes.into_iter().map(|note| translator.say(note)) {
        if !said.contains(&note) {
            said.push(note);
        }
    }
    Item {
        kind: kind(topic),
        day,
        late,
        headline: translator.say(headline),
        action: translator.say(action),
        lines,
        notes: said,
    }
}

fn expiry_headline(case: &Case, day: Date) -> (Message, Message) {
    let (certificate, late) = (&case.certificate, day < case.as_of);
    let headline = match certificate.vague_expiry().filter(|expiry| expiry.first == day) {
        Some(expiry) if !late => msg!("mail-expiry-vague", expiry = expiry),
        Some(expiry) if expiry.last >= case.as_of => msg!("mail-maybe-expired", expiry = expiry),
        Some(expiry) => msg!("mail-expired-vague", expiry = expiry),
        None if late => msg!("mail-expired", day = day),
        None => msg!("mail-expiry", day = day),
    };
    (headline, if late { msg!("mail-expired-action") } else { msg!("mail-expiry-action", day = day) })
}

/// The missing facts, unless one of the requirements is overdue whatever they are.
fn deciding_facts(group: &[&Reminder]) -> Option<FactSet> {
    group.iter().try_fold(FactSet::EMPTY, |all, reminder| match reminder.topic {
        Topic::Overdue(_, verdict) if !verdict.questions.is_empty() => Some(all | verdict.questions),
        _ => None,
    })
}

fn line(requirement: &Requirement, verdict: Option<&Verdict>, translator: Translator) -> String {
    let provision = verdict.and_then(|verdict| verdict.provision(requirement));
    let table = provision
        .map(|provision| msg!("mail-under", table = &translator.edition.tables[provision.table].article));
    let doubt = if verdict.is_some_and(|verdict| !verdict.questions.is_empty()) { " (?)" } else { "" };
    let under = table.map(|table| translator.say(table)).unwrap_or_default();
    format!("{} {}{under}{doubt}", translator.reference(requirement), translator.title(requirement))
}

fn expiry_notes(assessment: &Assessment, expiry: Date) -> Vec<Message> {
    let case = &assessment.case;
    let booking = case.booking().map(|day| match day > expiry {
        true => msg!("mail-booked-late", day = day),
        false => msg!("mail-booked", day = day),
    });
    let count = assessment.pressing().count();
    let due = (count > 0).then(|| msg!("mail-due-at-renewal", count = count));
    let vague = case.certificate.expiry.filter(|it| it.as_day().is_none() && it.first == expiry);
    let vague = vague.map(|period| msg!("assumed-expiry-first-day", expiry = period, day = expiry));
    let lapse = case.standing.regime().map(|_| msg!("mail-lapse"));
    booking.into_iter().chain(due).chain(lapse).chain(vague).collect()
}
