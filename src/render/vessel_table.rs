//! One vessel's requirements as a plan: by renewal, then by part of the ship.

use std::io::{self, Write};

use serde::Serialize;

use super::report::{RequirementReport, VesselReport};
use super::text::{self, WIDTH};
use crate::assess::{InspectionState, Status};
use crate::date::Date;
use crate::translator::Translator;

/// The requirements under one heading, such as one renewal.
#[derive(Serialize)]
pub(crate) struct Section<'r, 'a> {
    pub heading: String,
    pub status: Status,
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
    let key = |it: &RequirementReport| {
        let day = it.due_on.or(it.deadline.filter(|_| it.status == Status::Upcoming));
        (!it.relief_lost, it.status, day.filter(|_| matches!(it.status, Status::Due | Status::Upcoming)))
    };
    let mut requirements: Vec<_> = report.requirements.iter().collect();
    requirements.sort_by_key(|it| (it.status != Status::Overdue, key(it), it.part_order));
    let section = |group: &[&'r RequirementReport<'a>]| Section {
        heading: heading(group[0], key(group[0]).2, report, translator),
        status: group[0].status,
        count: group.len(),
        parts: (group.chunk_by(|a, b| a.part_order == b.part_order))
            .map(|part| Part { title: part[0].part, requirements: part.to_vec() })
            .collect(),
    };
    requirements.chunk_by(|a, b| key(a) == key(b)).map(section).collect()
}

fn heading(
    first: &RequirementReport,
    day: Option<Date>,
    report: &VesselReport,
    translator: Translator,
) -> String {
    translator.say(match (first.status, day) {
        _ if first.relief_lost => msg!("section-relief-lost"),
        (Status::Due, None) => msg!("section-due-undated"),
        (Status::Upcoming, Some(day)) if first.due_on.is_none() => msg!("section-after", day = day),
        (Status::Due, Some(day)) if report.renewals.first() == Some(&day) => {
            msg!("section-next-renewal", day = day)
        }
        (Status::Upcoming, Some(day)) if report.renewals.contains(&day) => {
            msg!("section-later-renewal", day = day)
        }
        (_, Some(day)) => msg!("section-fixed", day = day),
        (status, None) => msg!("section-status", status = status),
    })
}

/// The counts of the statuses that a report does not list, as a sentence.
pub(crate) fn unlisted(report: &VesselReport, translator: Translator) -> Option<String> {
    let count = |status: Status| {
        report.counts.of(status) - report.requirements.iter().filter(|it| it.status == status).count()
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

/// The vessel, its certificate and its tables, then `more` rows of the same kind.
pub(crate) fn write_heading(
    out: &mut dyn Write,
    report: &VesselReport,
    more: Vec<Vec<String>>,
    translator: Translator,
    as_of: Date,
) -> io::Result<()> {
    let title =
        msg!("vessel-heading", name = report.name, eni = report.eni, craft = report.craft, day = as_of);
    text::hang(out, "", &translator.say(title))?;
    let facts = [
        vec![translator.say(msg!("label-certificate")), report.certificate.describe(translator)],
        vec![translator.say(msg!("label-tables")), articles(report, translator)],
    ];
    text::table(out, "  ", &[&facts, &more[..]].concat())
}

pub(crate) fn write(
    out: &mut dyn Write,
    report: &VesselReport,
    translator: Translator,
    as_of: Date,
) -> io::Result<()> {
    write_heading(out, report, Vec::new(), translator, as_of)?;

    let sections = sections(report, translator);
    if !report.requirements.iter().any(|it| it.status.is_outstanding() || it.relief_lost) {
        text::paragraph(out, &translator.say(msg!("nothing-outstanding")))?;
    }
    let mut notes: Vec<&str> = Vec::new();
    for section in &sections {
        text::paragraph(out, &format!("{} ({})", section.heading, section.count))?;
        let all = section.parts.iter().flat_map(|part| &part.requirements);
        let id_width = all.map(|it| it.id.len()).max().unwrap_or_default();
        for part in &section.parts {
            writeln!(out, "  {}", part.title)?;
            for requirement in &part.requirements {
                line(out, requirement, id_width, &mut notes, translator)?;
            }
        }
    }
    if let Some(counts) = unlisted(report, translator) {
        text::paragraph(out, &counts)?;
    }
    if report.requirements.iter().any(|it| !it.questions.is_empty()) {
        text::paragraph(out, &translator.say(msg!("legend-question")))?;
    }
    let dated = report.inspections.iter().filter(|it| it.state != InspectionState::NeverRecorded);
    let dated = dated.map(|it| format!("{}\n{}", it.heading(), it.summary));
    text::bullets(out, &translator.say(msg!("label-inspections")), dated)?;
    for (index, note) in notes.iter().enumerate() {
        if index == 0 {
            text::paragraph(out, &translator.say(msg!("label-caveats")))?;
        }
        text::hang(out, &format!("  [{}] ", index + 1), note)?;
    }
    text::bullets(
        out,
        &translator.say(msg!("label-warnings")),
        report.warnings.iter().map(|it| &it.message),
    )?;
    text::bullets(
        out,
        &translator.say(msg!("label-assumptions")),
        report.assumptions.iter().map(|it| &it.message),
    )?;
    let heading = translator.say(msg!("label-top-questions", count = report.questions.len()));
    text::bullets(out, &heading, report.questions.iter().take(3).map(|it| it.question))
}

fn line<'r>(
    out: &mut dyn Write,
    requirement: &'r RequirementReport,
    id_width: usize,
    notes: &mut Vec<&'r str>,
    translator: Translator,
) -> io::Result<()> {
    let mut title = requirement.title.to_owned();
    if let (Status::Overdue, Some(day)) = (requirement.status, requirement.due_on) {
        title = format!("{title} ({})", translator.say(msg!("since", day = day)));
    }
    if !requirement.questions.is_empty() {
        title.push_str(" (?)");
    }
    for caveat in &requirement.caveats {
        title.push_str(&format!(" [{}]", text::footnote(notes, caveat)));
    }
    let lead = format!("    {}  ", text::fit(requirement.id, id_width.min(WIDTH / 2)));
    text::hang(out, &lead, &title)?;
    for unit in &requirement.units {
        text::hang(out, &format!("{}- ", " ".repeat(lead.len())), &unit.describe(translator))?;
    }
    Ok(())
}
