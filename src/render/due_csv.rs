//! `due` as CSV: a row per requirement, or in a summary per vessel.

use std::io::{self, Write};

use crate::assess::{Assessment, count_questions};
use crate::checks::warnings;
use crate::documents::outlook::AlternativeReport;
use crate::documents::report::{Detail, VesselReport};
use crate::history::{Notice, assumptions};
use crate::sheets::csv::{CsvWriter, optional};
use crate::translator::Translator;

const VESSEL: &str = "eni name articles certificate valid_until";
const STAMP: &str = "as_of edition edition_in_force";
/// The columns before the stamp, and those after it.
const SUMMARY: [&str; 2] = [
    "next_renewal overdue due upcoming questions warnings assumptions",
    "shortcomings relief_lost no_relief urgency alternatives",
];
const REQUIREMENT: [&str; 2] = [
    "id table article paragraph title component status deadline due_on questions caveats",
    "certain shortcoming relief_lost",
];

pub(super) fn write_header(out: &mut dyn Write, detail: Detail) -> io::Result<()> {
    let [before, after] = if detail == Detail::Summary { SUMMARY } else { REQUIREMENT };
    CsvWriter::line(out, [VESSEL, before, STAMP, after].into_iter().flat_map(|names| names.split(' ')))
}

pub(super) fn write<'a>(
    out: &mut Vec<u8>,
    assessment: &Assessment<'a>,
    detail: Detail,
    translator: Translator<'a>,
) -> io::Result<()> {
    let history = assessment.history();
    let (vessel, edition) = (&history.dossier.vessel, history.edition);
    let articles =
        assessment.case.articles().map(|(table, _)| table.article.as_str()).collect::<Vec<_>>().join(" ");
    let (valid_until, as_of) = (optional(history.certificate.valid_until()), history.as_of.to_string());
    let lead =
        [vessel.eni.as_str(), &vessel.name, &articles, history.certificate.state.as_str(), &valid_until];
    let stamp = [&as_of, &edition.name, edition.in_force(history.as_of)];
    let mut csv = CsvWriter::new(out);
    let mut row =
        |before: &[&str], after: &[&str]| csv.row([&lead, before, &stamp, after].into_iter().flatten());
    if detail == Detail::Summary {
        let tally = assessment.tally();
        let codes = |notices: Vec<Notice>| notices.iter().map(|it| it.code).collect::<Vec<_>>().join(" ");
        let [overdue, due, upcoming] = tally.outstanding().map(|count| count.to_string());
        let counts = [
            count_questions(assessment),
            tally.shortcomings,
            tally.relief_lost,
            tally.counts.of(crate::Status::NoRelief),
        ];
        let [asks, shortcomings, lost, no_relief] = counts.map(|count| count.to_string());
        let (warnings, assumptions) = (codes(warnings(assessment)), codes(assumptions(history)));
        let others =
            AlternativeReport::in_a_cell(&AlternativeReport::all(&assessment.alternatives, translator));
        row(
            &[&optional(history.renewals.next()), &overdue, &due, &upcoming, &asks, &warnings, &assumptions],
            &[&shortcomings, &lost, &no_relief, tally.urgency.as_str(), &others],
        )?;
        return csv.finish();
    }
    for it in &VesselReport::new(assessment, translator, detail).requirements {
        row(
            &[
                it.id,
                it.table.unwrap_or_default(),
                it.article,
                it.paragraph.unwrap_or_default(),
                it.title,
                it.component,
                it.status.as_str(),
                &optional(it.deadline),
                &optional(it.due_on),
                &it.questions.join(" "),
                &it.caveats.join(" "),
            ],
            &[it.certain, it.shortcoming, it.relief_lost].map(|yes| if yes { "yes" } else { "no" }),
        )?;
    }
    csv.finish()
}
