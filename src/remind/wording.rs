//! Puts a vessel's reminders into words: what to do, by when, and under which article.

use serde::Serialize;

use super::move_wording;
use super::topics::{Reminder, Topic};
use crate::assess::{Assessment, Urgency, Verdict, announced, cautions};
use crate::checks::InspectionState;
use crate::date::Date;
use crate::documents::outlook::{on_a_guess, otherwise};
use crate::documents::phrases::hardship_advice;
use crate::documents::upkeep::InspectionReport;
use crate::history::History;
use crate::message::{Arg, Message};
use crate::planning::{AtOnce, Shift};
use crate::rules::{FactSet, Requirement};
use crate::translator::Translator;

#[derive(Debug, Serialize)]
pub(crate) struct Item {
    pub kind: &'static str,
    pub day: Date,
    /// The day has passed, and that is an alarm.
    pub late: bool,
    pub headline: String,
    /// What to do.
    pub action: String,
    /// The same in a few words, for a row.
    pub brief: String,
    /// A missing fact could change it.
    pub uncertain: bool,
    /// The requirements, each with its article.
    pub lines: Vec<String>,
    pub notes: Vec<String>,
    #[serde(skip)]
    pub(super) urgency: Urgency,
}

impl Item {
    /// Less for the more urgent. A guess comes late, and a date that has moved back last.
    pub fn urgency(&self) -> impl Ord + use<> {
        (
            self.urgency,
            self.kind == "moved-back",
            self.kind == "may-apply",
            !self.late,
            self.day,
            self.kind != "expiry",
        )
    }
}

fn kind(topic: &Topic) -> &'static str {
    match topic {
        Topic::Expiry => "expiry",
        Topic::AtOnce(_, verdict) => match AtOnce::of(verdict) {
            Some(AtOnce::Shortcoming) => "overdue",
            Some(AtOnce::Unconfirmed) => "unconfirmed",
            Some(AtOnce::ReliefLost) => "relief-lost",
            _ => "may-apply",
        },
        Topic::Retrofit(..) => "retrofit",
        Topic::Announced(..) => "announced",
        Topic::Inspection(_) => "inspection",
        Topic::Derogation(_) => "derogation",
    }
}

/// The requirements of one day share an item. A move is told where its requirement is listed anyway, or else
/// in an item of its own.
pub(super) fn items(
    assessment: &Assessment,
    mut reminders: Vec<&Reminder>,
    mut shifts: Vec<&Shift>,
    translator: Translator,
) -> Vec<Item> {
    reminders.sort_by_key(|it| (kind(&it.topic), it.day));
    let share = |a: &&Reminder, b: &&Reminder| {
        (kind(&a.topic), a.day) == (kind(&b.topic), b.day)
            && !matches!(a.topic, Topic::Inspection(_) | Topic::Derogation(_))
    };
    let mut items: Vec<_> =
        reminders.chunk_by(share).map(|group| item(assessment, group, &mut shifts, translator)).collect();
    items.sort_by_key(Item::urgency);
    let counting = items.iter_mut().find(|item| !matches!(item.kind, "inspection" | "derogation"));
    if let Some((item, note)) = counting.zip(on_a_guess(assessment)) {
        item.notes.push(translator.say(note));
    }
    let counted = items.iter_mut().find(|item| !matches!(item.kind, "inspection" | "derogation" | "expiry"));
    if let Some((item, other)) = counted.zip(assessment.alternatives.first()) {
        let counts = otherwise(other.tally.in_words(), other.answer, translator.edition);
        item.brief = format!("{} ({})", item.brief, translator.say(counts));
    }
    let untold: Vec<_> = shifts.into_iter().map(|it| Shift { ..*it }).collect();
    items.extend(move_wording::items(assessment.history(), &untold, translator));
    items.sort_by_key(Item::urgency);
    items
}

/// Takes out of `untold` the moves of the requirements that it lists.
fn item(
    assessment: &Assessment,
    group: &[&Reminder],
    untold: &mut Vec<&Shift>,
    translator: Translator,
) -> Item {
    let (history, Reminder { topic, day, .. }) = (assessment.history(), group[0]);
    let (day, count) = (*day, group.len());
    let mut late = day < history.as_of;
    let (mut lines, mut notes) = (Vec::new(), Vec::new());
    let untold_before = untold.len();
    for reminder in group {
        match reminder.topic {
            Topic::AtOnce(requirement, verdict) | Topic::Retrofit(requirement, verdict) => {
                lines.push(line(requirement, Some(&verdict), translator));
                notes.extend(announced(history, requirement, &verdict).and_then(|(deadline, renewal)| {
                    Some(msg!(
                        "mail-also-announced",
                        citation = translator.citation(requirement),
                        deadline = deadline,
                        day = renewal?
                    ))
                }));
                notes.extend(cautions(history, requirement, &verdict));
                notes.extend((!verdict.questions().is_empty()).then(|| msg!("legend-question")));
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
        let id = reminder.topic.requirement().map(|it| &it.id);
        let moved = untold.iter().position(|it| Some(&it.requirement.id) == id);
        if let Some((line, index)) = lines.last_mut().zip(moved) {
            *line = format!("{line}. {}", move_wording::remark(untold.remove(index), translator));
        }
    }
    let (headline, action) = match topic {
        Topic::Expiry => expiry_headline(history, day),
        Topic::AtOnce(_, verdict) => {
            late = verdict.is_shortcoming;
            let doubts = group.iter().fold(FactSet::EMPTY, |all, reminder| match reminder.topic {
                Topic::AtOnce(_, verdict) => all | verdict.questions(),
                _ => all,
            });
            notes.extend(doubts.iter().map(|fact| msg!("text", text = translator.question(fact))));
            match AtOnce::of(verdict) {
                Some(AtOnce::Shortcoming) => {
                    (msg!("mail-overdue", count = count, day = day), msg!("mail-shortcoming-action"))
                }
                Some(AtOnce::Unconfirmed) => {
                    (msg!("mail-unconfirmed", count = count, day = day), msg!("mail-overdue-action"))
                }
                Some(AtOnce::ReliefLost) => {
                    (msg!("mail-relief-lost", count = count), msg!("mail-overdue-action"))
                }
                _ => {
                    (msg!("mail-maybe-overdue", count = count, day = day), msg!("mail-maybe-overdue-action"))
                }
            }
        }
        // The day is that of the expiry, and the renewal is still to come.
        Topic::Retrofit(..) if late => {
            notes.insert(0, hardship_advice(history, history.as_of));
            (msg!("mail-retrofit-now", count = count), msg!("mail-retrofit-action"))
        }
        Topic::Retrofit(..) => {
            notes.insert(0, hardship_advice(history, day));
            (msg!("mail-retrofit", count = count, day = day), msg!("mail-retrofit-action"))
        }
        Topic::Announced(_, deadline) => {
            notes.insert(0, hardship_advice(history, day));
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
    let urgency = match topic {
        Topic::Expiry if late => Urgency::NoValidCertificate,
        Topic::AtOnce(..) if late => Urgency::Shortcomings,
        Topic::Expiry if history.expires_within_a_year() => Urgency::Expiring,
        _ => Urgency::None,
    };
    let is_unsure = |it: &&Reminder| match it.topic {
        Topic::AtOnce(_, verdict) | Topic::Retrofit(_, verdict) => {
            !verdict.is_certain() && !verdict.is_shortcoming
        }
        Topic::Expiry => history.certificate.unsure_expiry(history.as_of).is_some(),
        _ => false,
    };
    let uncertain = group.iter().any(is_unsure);
    let brief = match topic {
        Topic::Expiry if late => msg!("mail-brief-expired"),
        Topic::Expiry if history.is_booked_in_time() => msg!("mail-brief-booked"),
        _ => msg!("text", text = Arg::Label(format!("mail-brief-{}", kind(topic)))),
    };
    let brief = match untold_before - untold.len() {
        0 => brief,
        count => {
            msg!("mail-brief-with-moves", brief = brief, edition = &translator.edition.name, count = count)
        }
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
        // A guess is never an alarm.
        late: late && !uncertain,
        uncertain,
        brief: translator.say(brief),
        headline: translator.say(headline),
        action: translator.say(action),
        lines,
        notes: said,
        urgency,
    }
}

fn expiry_headline(history: &History, day: Date) -> (Message, Message) {
    let (certificate, late) = (&history.certificate, day < history.as_of);
    let headline = match certificate.vague_expiry().filter(|expiry| expiry.first == day) {
        Some(expiry) if !late => msg!("mail-expiry-vague", expiry = expiry),
        Some(expiry) if expiry.last >= history.as_of => msg!("mail-maybe-expired", expiry = expiry),
        Some(expiry) => msg!("mail-expired-vague", expiry = expiry),
        None if late => msg!("mail-expired", day = day),
        None => msg!("mail-expiry", day = day),
    };
    (headline, if late { msg!("mail-expired-action") } else { msg!("mail-expiry-action", day = day) })
}

fn line(requirement: &Requirement, verdict: Option<&Verdict>, translator: Translator) -> String {
    let provision = verdict.and_then(|verdict| verdict.provision(requirement));
    let table = provision
        .map(|provision| msg!("mail-under", table = &translator.edition.tables[provision.table].article));
    let doubt = if verdict.is_some_and(|verdict| !verdict.questions().is_empty()) { " (?)" } else { "" };
    let under = table.map(|table| translator.say(table)).unwrap_or_default();
    format!("{} {}{under}{doubt}", translator.reference(requirement), translator.title(requirement))
}

fn expiry_notes(assessment: &Assessment, expiry: Date) -> Vec<Message> {
    let history = assessment.history();
    let booking = history.booking().map(|day| match day > expiry {
        true => msg!("mail-booked-late", day = day),
        false => msg!("mail-booked", day = day),
    });
    let count = assessment.tally().pressing();
    let due = (count > 0).then(|| msg!("mail-due-at-renewal", count = count));
    let vague = history.certificate.expiry.filter(|it| it.as_day().is_none() && it.first == expiry);
    let vague = vague.map(|period| msg!("assumed-expiry-first-day", expiry = period, day = expiry));
    let lapse = history.standing.regime().map(|_| msg!("mail-lapse"));
    booking.into_iter().chain(due).chain(lapse).chain(vague).collect()
}
