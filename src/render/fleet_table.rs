//! A fleet with a line per vessel, those that need attention first.

use std::io::{self, Write};

use super::report::{CertificateReport, Counts};
use super::text::{self, fit};
use crate::assess::{Assessment, CertificateState, Status};
use crate::date::{Date, Period};
use crate::fleet::Eni;
use crate::translator::Translator;

/// What the fleet table keeps of one assessment.
pub(crate) struct FleetLine {
    eni: Eni,
    name: String,
    /// The most specific table that applies.
    tables: String,
    certificate: CertificateReport,
    outstanding: [usize; 3],
    questions: usize,
    lapsed: bool,
}

impl FleetLine {
    pub fn new(assessment: &Assessment) -> FleetLine {
        let case = &assessment.case;
        let counts = Counts::new(assessment);
        let mut articles = case.articles();
        let general = articles.next().map_or("-", |(table, _)| table.article.as_str());
        let additional = articles.find(|(table, _)| !table.when.is_always());
        FleetLine {
            eni: case.dossier.vessel.eni,
            name: case.dossier.vessel.name.to_string(),
            tables: format!("{general}{}", additional.map_or("", |(_, sure)| if sure { "+" } else { "+?" })),
            certificate: CertificateReport::new(case),
            outstanding: [Status::Overdue, Status::Due, Status::Upcoming].map(|status| counts.of(status)),
            questions: assessment.questions().len(),
            lapsed: case.certificate.has_lapsed(),
        }
    }

    fn urgency(&self) -> impl Ord + use<> {
        let invalid =
            matches!(self.certificate.state, CertificateState::Expired | CertificateState::Withdrawn);
        let [overdue, due, upcoming] = self.outstanding;
        (
            !invalid,
            overdue == 0,
            self.certificate.valid_until.unwrap_or(Date::MAX),
            std::cmp::Reverse((due, upcoming)),
            self.eni,
        )
    }
}

pub(crate) fn write(
    out: &mut dyn Write,
    mut lines: Vec<FleetLine>,
    translator: Translator,
    as_of: Date,
) -> io::Result<()> {
    lines.sort_by_cached_key(FleetLine::urgency);
    let row = |cells: [&str; 8]| {
        let [eni, name, tables, certificate, overdue, due, later, asks] = cells;
        let (name, certificate) = (fit(name, 19), fit(certificate, 16));
        format!("{eni:<8}  {name} {tables:<7} {certificate} {overdue:>7} {due:>4} {later:>6} {asks:>5}")
    };
    writeln!(out, "{}\n", translator.say(msg!("fleet-heading", count = lines.len(), day = as_of)))?;
    let label = |id: &str| translator.locale.label(id);
    let headers = [
        "column-eni",
        "column-name",
        "fleet-tables",
        "label-certificate",
        "fleet-overdue",
        "fleet-due",
        "fleet-later",
        "fleet-asks",
    ]
    .map(label);
    writeln!(out, "{}", row(headers.each_ref().map(String::as_str)))?;
    let [to, provisional, expired, withdrawn, unknown] =
        ["fleet-to", "fleet-provisional", "fleet-expired", "fleet-withdrawn", "fleet-unknown"].map(label);
    for line in &lines {
        let until = line.certificate.valid_until_within.or(line.certificate.valid_until.map(Period::from));
        let until = crate::sheets::csv::optional(until);
        let certificate = match line.certificate.state {
            CertificateState::Valid if line.lapsed => format!("{to} {until} !"),
            CertificateState::Valid => format!("{to} {until}"),
            CertificateState::Provisional => format!("{provisional} {until}"),
            CertificateState::Expired if line.certificate.may_be_valid => format!("{expired} {until} (?)"),
            CertificateState::Expired => format!("{expired} {until}"),
            CertificateState::Withdrawn => withdrawn.clone(),
            CertificateState::Unknown => unknown.clone(),
        };
        let number = |count: usize| if count == 0 { "-".to_owned() } else { count.to_string() };
        let ([overdue, due, later], asks) = (line.outstanding.map(number), number(line.questions));
        writeln!(
            out,
            "{}",
            row([line.eni.as_str(), &line.name, &line.tables, &certificate, &overdue, &due, &later, &asks])
        )?;
    }
    text::paragraph(out, &translator.say(msg!("fleet-legend")))
}
