//! One vessel's requirements as text: by renewal, then by part of the ship.

use std::io::{self, Write};

use super::text::{self, WIDTH};
use crate::assess::{Assessment, Status};
use crate::checks::InspectionState;
use crate::date::Date;
use crate::documents::outlook::{all_clear, outlook};
use crate::documents::phrases::footnote;
use crate::documents::report::{RequirementReport, VesselReport};
use crate::documents::sections::{articles, sections, unlisted};
use crate::translator::Translator;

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
    assessment: &Assessment,
    report: &VesselReport,
    translator: Translator,
) -> io::Result<()> {
    let counts = vec![translator.say(msg!("label-outstanding")), translator.say(outlook(assessment))];
    write_heading(out, report, vec![counts], translator, assessment.history().as_of)?;

    let sections = sections(report, translator);
    if let Some(clear) = all_clear(assessment) {
        text::paragraph(out, &translator.say(clear))?;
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
        title.push_str(&format!(" [{}]", footnote(notes, caveat.as_str())));
    }
    let lead = format!("    {}  ", text::fit(requirement.id, id_width.min(WIDTH / 2)));
    text::hang(out, &lead, &title)?;
    for unit in &requirement.units {
        text::hang(out, &format!("{}- ", " ".repeat(lead.len())), &unit.describe(translator))?;
    }
    Ok(())
}
