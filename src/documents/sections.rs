//! One vessel's requirements under headings: by renewal, then by part of the ship.

use serde::Serialize;

use super::report::{RequirementReport, VesselReport};
use crate::assess::Status;
use crate::date::Date;
use crate::planning::{AtOnce, Occasion};
use crate::translator::Translator;

/// The requirements under one heading, such as one renewal.
#[derive(Serialize)]
pub(crate) struct Section<'r, 'a> {
    pub heading: String,
    pub status: Status,
    /// Only a known shortcoming is an alarm.
    pub is_alarm: bool,
    pub count: usize,
    pub parts: Vec<Part<'r, 'a>>,
}

#[derive(Serialize)]
pub(crate) struct Part<'r, 'a> {
    pub title: &'a str,
    pub requirements: Vec<&'r RequirementReport<'a>>,
}

/// Groups a report's requirements, most urgent first.
pub(crate) fn sections<'r, 'a>(report: &'r VesselReport<'a>, translator: Translator) -> Vec<Section<'r, 'a>> {
    let mut requirements: Vec<_> = report.requirements.iter().collect();
    requirements.sort_by_key(|it| (it.occasion.order(), it.part_order));
    let section = |group: &[&'r RequirementReport<'a>]| Section {
        heading: heading(group[0].occasion, group[0].due_on, &report.renewals, translator),
        status: group[0].status,
        is_alarm: group[0].shortcoming,
        count: group.len(),
        parts: (group.chunk_by(|a, b| a.part_order == b.part_order))
            .map(|part| Part { title: part[0].part, requirements: part.to_vec() })
            .collect(),
    };
    requirements.chunk_by(|a, b| a.occasion == b.occasion).map(section).collect()
}

/// `due_on` is that of the first requirement under the heading.
pub(super) fn heading(
    occasion: Occasion,
    due_on: Option<Date>,
    renewals: &[Date],
    translator: Translator,
) -> String {
    if let Some(at_once) = occasion.at_once {
        return translator.say(match at_once {
            AtOnce::Shortcoming => msg!("section-shortcoming"),
            AtOnce::Unconfirmed => msg!("section-unconfirmed"),
            AtOnce::ReliefLost => msg!("section-relief-lost"),
            AtOnce::MayApply => msg!("section-may-apply"),
            AtOnce::OwnReview => msg!("section-own-review", status = occasion.status),
        });
    }
    translator.say(match (occasion.status, occasion.day) {
        (Status::Due, None) => msg!("section-due-undated"),
        (Status::Upcoming, Some(day)) if due_on.is_none() => msg!("section-after", day = day),
        (Status::Due, Some(day)) if renewals.first() == Some(&day) => {
            msg!("section-next-renewal", day = day)
        }
        (Status::Upcoming, Some(day)) if renewals.contains(&day) => {
            msg!("section-later-renewal", day = day)
        }
        (_, Some(day)) => msg!("section-fixed", day = day),
        (status, None) => msg!("section-status", status = status),
    })
}

/// The counts of the statuses that a report does not list, as a sentence.
pub(crate) fn unlisted(report: &VesselReport, translator: Translator) -> Option<String> {
    let count = |status: Status| {
        report.tally.counts.of(status) - report.requirements.iter().filter(|it| it.status == status).count()
    };
    let counts = Status::ALL.iter().filter(|status| count(**status) > 0);
    let counts: Vec<_> = counts
        .map(|status| translator.say(msg!("count-status", count = count(*status), status = *status)))
        .collect();
    (!counts.is_empty()).then(|| translator.say(msg!("not-listed", counts = counts.join(", "))))
}

/// The articles, with a question mark after those that may not apply.
pub(crate) fn articles(report: &VesselReport, translator: Translator) -> String {
    let mark = |article: &&str| {
        format!("{article}{}", if report.uncertain_articles.contains(article) { "?" } else { "" })
    };
    match report.articles.iter().map(mark).collect::<Vec<_>>().join(", ") {
        none if none.is_empty() => translator.say(msg!("none")),
        articles => articles,
    }
}
