//! A fleet with a line per vessel, those that need attention first.

use std::io::{self, Write};

use super::text::{self, fit};
use crate::assess::CertificateState;
use crate::date::{Date, Period};
use crate::documents::fleet_line::FleetLine;
use crate::translator::Translator;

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
