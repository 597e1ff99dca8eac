//! A survey: what the surveyor is to verify on one day, and the report for the owner.

use serde::Serialize;

use super::report::{Detail, NoticeReport, RequirementReport, VesselReport};
use super::sections::{articles, sections};
use crate::assess::{Assessment, Options, Status, assess, fell_due};
use crate::checks::own_view;
use crate::date::{Date, Period};
use crate::fleet::{CraftType, Dossier, Eni, Finding, FindingResult, Opinion, Sheet};
use crate::rules::Requirement;
use crate::translator::Translator;

/// Which requirements a survey lists, besides those that have a finding of its day.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// What must be met by the next renewal, exemptions, and what a review or a check has found to need work.
    Pressing,
    /// What the renewal of that day had to verify.
    Renewal,
    All,
}

/// The vessel as the surveyor found it on boarding, so that a row stays on the list once it has a result.
pub(crate) fn before_survey(dossier: &Dossier, date: Period) -> Dossier {
    let mut before = dossier.clone();
    before.findings.retain(|it| it.date != date);
    before.certificates.retain(|it| it.date != date);
    before
}

/// By part of the ship. `before` is the assessment of [`before_survey`].
pub(crate) fn to_verify<'a>(
    before: &Assessment<'a>,
    dossier: &Dossier,
    date: Period,
    extent: Extent,
) -> Vec<&'a Requirement> {
    let (history, edition) = (before.history(), before.history().edition);
    let mut ids: Vec<&str> = match extent {
        Extent::Renewal => fell_due(edition, dossier, date).into_iter().map(|it| it.id.as_str()).collect(),
        _ => {
            let listed = before.verdicts().filter(|(requirement, verdict)| {
                verdict.is_pressing()
                    || verdict.status.is_exempted()
                    || own_view(history, requirement).is_some_and(|it| it.opinion() == Opinion::NeedsWork)
                    || (extent == Extent::All && verdict.status != Status::NotApplicable)
            });
            listed.map(|(it, _)| it.id.as_str()).collect()
        }
    };
    ids.extend(dossier.findings.iter().filter(|it| it.date == date).map(|it| &*it.requirement));
    let mut listed: Vec<_> = edition.requirements.iter().filter(|it| ids.contains(&it.id.as_str())).collect();
    listed.sort_by_key(|it| edition.part_of_ship(it.component).0);
    listed
}

/// The day of the latest findings.
pub(crate) fn latest_survey(dossier: &Dossier, as_of: Date) -> Option<Period> {
    dossier.findings.iter().map(|it| it.date).filter(|date| date.first <= as_of).max()
}

#[derive(Serialize)]
pub(crate) struct SurveyReport<'a> {
    eni: Eni,
    name: &'a str,
    #[serde(rename = "type")]
    craft: CraftType,
    owner: Option<&'a str>,
    date: Period,
    /// Who recorded the findings.
    surveyors: Vec<String>,
    certificate: String,
    tables: String,
    /// The counts of the results, as a sentence.
    summary: String,
    findings: Vec<Found<'a>>,
    /// What was to be verified, and has no result.
    not_checked: Vec<Task<'a>>,
    /// Most urgent first.
    to_do: Vec<Deadline<'a>>,
    /// What lies beyond the next renewal, and what has no extra time, as a sentence.
    beyond: String,
    warnings: Vec<NoticeReport>,
}

#[derive(Serialize)]
struct Found<'a> {
    id: &'a str,
    citation: String,
    title: &'a str,
    part: &'a str,
    result: FindingResult,
    note: Option<&'a str>,
    reference: Option<&'a str>,
    until: Option<Period>,
    photographs: Vec<Photograph<'a>>,
}

#[derive(Serialize)]
struct Photograph<'a> {
    name: &'a str,
    digest: &'a str,
    is_picture: bool,
}

#[derive(Serialize)]
struct Deadline<'a> {
    heading: String,
    is_alarm: bool,
    requirements: Vec<Task<'a>>,
}

#[derive(Serialize)]
struct Task<'a> {
    id: &'a str,
    citation: String,
    title: &'a str,
    due_on: Option<Date>,
    certain: bool,
    /// The latest finding says so. Otherwise it may well be met.
    found_not_met: bool,
    demands: Option<String>,
}

impl<'a> Found<'a> {
    fn new(
        requirement: &'a Requirement,
        finding: &'a Finding,
        dossier: &'a Dossier,
        translator: Translator<'a>,
    ) -> Found<'a> {
        let link = Sheet::Findings.link([&*finding.date.to_string(), &requirement.id]);
        let attached = dossier.attachments.iter().filter(|it| it.attached_to.as_deref() == Some(&link));
        Found {
            id: &requirement.id,
            citation: translator.reference(requirement),
            title: translator.title(requirement),
            part: translator.part(requirement),
            result: finding.result,
            note: finding.note.as_deref(),
            reference: finding.reference.as_deref(),
            until: finding.until.map(|until| until.0),
            photographs: attached
                .map(|it| Photograph {
                    name: &it.name,
                    digest: &it.digest,
                    is_picture: it.media.is_shown_by_browsers(),
                })
                .collect(),
        }
    }
}

impl<'a> SurveyReport<'a> {
    /// `now` says what is left to do.
    pub fn new(
        now: &Assessment<'a>,
        date: Period,
        surveyors: Vec<String>,
        translator: Translator<'a>,
    ) -> SurveyReport<'a> {
        let (history, edition, dossier) = (now.history(), translator.edition, now.history().dossier);
        let is_not_met = |id: &str| history.ruling(id).is_some_and(|it| it.is_not_met());
        let task = |it: &RequirementReport<'a>| Task {
            id: it.id,
            citation: it.citation.clone(),
            title: it.title,
            due_on: it.due_on,
            certain: it.certain,
            found_not_met: is_not_met(it.id),
            demands: translator.summary_of(it.id).marked(),
        };
        let mut report = VesselReport::without_questions(now, translator, Detail::All);

        let boarded = before_survey(dossier, date);
        let before = assess(edition, &boarded, Options::on(date.last.min(history.as_of)));
        let (mut findings, mut not_checked) = (Vec::new(), Vec::new());
        for listed in to_verify(&before, dossier, date, Extent::Pressing) {
            let Some(requirement) =
                edition.requirement_index(&listed.id).map(|index| &edition.requirements[index])
            else {
                continue;
            };
            match dossier.findings.iter().find(|it| it.date == date && *it.requirement == *listed.id) {
                Some(finding) => findings.push(Found::new(requirement, finding, dossier, translator)),
                None => {
                    not_checked.extend(report.requirements.iter().find(|it| it.id == listed.id).map(task))
                }
            }
        }

        let ending = report.requirements.iter().filter(|it| it.status.is_exempted()).filter_map(|it| {
            let until = history.ruling(it.id)?.latest.until?.0;
            let heading =
                translator.say(msg!("survey-exemption-ends", status = it.status.as_str(), until = until));
            Some(Deadline {
                heading,
                is_alarm: false,
                requirements: vec![Task { due_on: Some(until.first), ..task(it) }],
            })
        });
        let ending: Vec<_> = ending.collect();
        report.requirements.retain(|it| {
            it.status <= Status::Due
                || it.relief_lost
                || (is_not_met(it.id) && it.status != Status::NotApplicable)
        });
        let to_do = sections(&report, translator).into_iter().map(|section| Deadline {
            heading: section.heading,
            is_alarm: section.is_alarm,
            requirements: section
                .parts
                .iter()
                .flat_map(|part| &part.requirements)
                .map(|it| task(it))
                .collect(),
        });
        let unlisted = |status| {
            report.tally.counts.of(status)
                - report.requirements.iter().filter(|it| it.status == status).count()
        };
        let count = |result| findings.iter().filter(|it| it.result == result).count();
        let (met, not_met) = (count(FindingResult::Met), count(FindingResult::NotMet));
        SurveyReport {
            eni: report.eni,
            name: report.name,
            craft: report.craft,
            owner: dossier.vessel.owner.as_deref(),
            date,
            surveyors,
            certificate: report.certificate.describe(translator),
            tables: articles(&report, translator),
            summary: translator.say(msg!(
                "survey-summary",
                met = met,
                not_met = not_met,
                exempted = findings.len() - met - not_met,
                open = not_checked.len()
            )),
            to_do: to_do.chain(ending).collect(),
            beyond: translator.say(msg!(
                "survey-beyond",
                later = unlisted(Status::Upcoming),
                no_relief = unlisted(Status::NoRelief)
            )),
            findings,
            not_checked,
            warnings: report.warnings,
        }
    }
}
