//! A fleet with a line per vessel, those that need attention first.

use std::fmt::Write as _;
use std::io::{self, Write};

use super::text::{self, WIDTH, fit};
use crate::assess::{Status, Tally};
use crate::date::{Date, Period};
use crate::documents::fleet_line::FleetLine;
use crate::documents::outlook::condition;
use crate::error::Result;
use crate::history::CertificateState;
use crate::message::Message;
use crate::translator::Translator;

/// The ENI, the tables and the certificate, with the spaces around them.
const FIXED_WIDTH: usize = 35;
const NAME_WIDTHS: (usize, usize) = (12, 19);

/// A column of numbers: its header, its least width, and the text of a vessel's cell.
type Column = (&'static str, usize, fn(&FleetLine, &mut String));

const OVERDUE: Column = ("fleet-overdue", 7, |line, cell| {
    counted(line, cell, |tally| tally.counts.of(Status::Overdue));
    cell.extend((line.tally.shortcomings > 0).then_some('*'));
});
const LOST: Column = ("fleet-lost", 4, |line, cell| counted(line, cell, |tally| tally.relief_lost));
const DUE: Column = ("fleet-due", 4, |line, cell| counted(line, cell, |tally| tally.counts.of(Status::Due)));
const LATER: Column =
    ("fleet-later", 6, |line, cell| counted(line, cell, |tally| tally.counts.of(Status::Upcoming)));
const ASKS: Column = ("fleet-asks", 5, |line, cell| number(line.questions, cell));

fn number(count: usize, cell: &mut String) {
    let _ = if count == 0 { cell.write_char('-') } else { write!(cell, "{count}") };
}

/// `2`, or `2/55` with the other reading's count.
fn counted(line: &FleetLine, cell: &mut String, count: fn(&Tally) -> usize) {
    match (count(&line.tally), line.alternative.as_ref().map(|other| count(&other.1))) {
        (own, Some(other)) if own + other > 0 => cell.push_str(&format!("{own}/{other}")),
        (own, _) => number(own, cell),
    }
}

pub(crate) fn write(
    out: &mut dyn Write,
    lines: &[FleetLine],
    translator: Translator,
    as_of: Date,
) -> Result<()> {
    let label = |id: &str| translator.locale.label(id);
    let has_lost = lines.iter().any(|line| line.tally.relief_lost > 0);
    let mut cell = String::new();
    let columns: Vec<_> = ([OVERDUE].into_iter().chain(has_lost.then_some(LOST)).chain([DUE, LATER, ASKS]))
        .map(|(header, least, fill)| {
            let wide = lines.iter().filter(|line| line.alternative.is_some()).map(|line| {
                cell.clear();
                fill(line, &mut cell);
                cell.len()
            });
            (label(header), wide.fold(least.max(label(header).chars().count()), usize::max), fill)
        })
        .collect();
    let taken = FIXED_WIDTH + columns.iter().map(|(_, width, _)| width + 1).sum::<usize>();
    let name_width = WIDTH.saturating_sub(taken).clamp(NAME_WIDTHS.0, NAME_WIDTHS.1);

    writeln!(out, "{}\n", translator.say(msg!("fleet-heading", count = lines.len(), day = as_of)))?;
    let lead = |out: &mut dyn Write, eni: &str, name: &str, tables: &str, certificate: &str| {
        write!(out, "{eni:<8}  {} {tables:<7} {}", fit(name, name_width), fit(certificate, 16))
    };
    lead(
        out,
        &label("column-eni"),
        &label("column-name"),
        &label("fleet-tables"),
        &label("label-certificate"),
    )?;
    columns.iter().try_for_each(|(header, width, _)| write!(out, " {header:>width$}"))?;

    let words =
        ["fleet-to", "fleet-provisional", "fleet-expired", "fleet-withdrawn", "fleet-unknown"].map(label);
    let mut in_order: Vec<_> = lines.iter().collect();
    in_order.sort_by_cached_key(|line| (line.tally.rank(), line.eni));
    let row = |line: &&FleetLine| {
        let (mut row, mut cell) = (Vec::with_capacity(2 * WIDTH), String::new());
        writeln!(row)?;
        lead(&mut row, line.eni.as_str(), &line.name, &line.tables, &certificate(line, &words))?;
        for (_, width, fill) in &columns {
            cell.clear();
            fill(line, &mut cell);
            row.resize(row.len() + 1 + width.saturating_sub(cell.len()), b' ');
            row.extend(cell.as_bytes());
        }
        io::Result::Ok(row)
    };
    crate::parallel::map(
        |each| in_order.into_iter().try_for_each(each),
        row,
        |row| Ok(out.write_all(&row?)?),
    )?;
    writeln!(out)?;
    let legend: Vec<_> = legend(lines, has_lost, translator).map(|part| translator.say(part)).collect();
    Ok(text::paragraph(out, &legend.join(" "))?)
}

fn certificate(line: &FleetLine, [to, provisional, expired, withdrawn, unknown]: &[String; 5]) -> String {
    let certificate = &line.certificate;
    match (certificate.state, certificate.valid_until_within.or(certificate.valid_until.map(Period::from))) {
        (CertificateState::Withdrawn, _) => withdrawn.clone(),
        (CertificateState::Unknown, _) | (_, None) => unknown.clone(),
        (CertificateState::Valid, Some(until)) => {
            format!("{to} {until}{}", if line.lapsed { " !" } else { "" })
        }
        (CertificateState::Provisional, Some(until)) => format!("{provisional} {until}"),
        (CertificateState::Expired, Some(until)) => {
            format!("{expired} {until}{}", if certificate.may_be_valid { " (?)" } else { "" })
        }
    }
}

fn legend(lines: &[FleetLine], has_lost: bool, translator: Translator) -> impl Iterator<Item = Message> {
    let mut answers = lines.iter().filter_map(|line| Some(line.alternative.as_ref()?.0));
    let conditions = answers.next().map(|first| match answers.all(|answer| answer == first) {
        true => condition(first, translator.edition),
        false => msg!("if-another-answer"),
    });
    let parts = [
        Some(msg!("fleet-legend")),
        lines.iter().any(|line| line.tally.shortcomings > 0).then(|| msg!("fleet-legend-shortcoming")),
        has_lost.then(|| msg!("fleet-legend-lost")),
        conditions.map(|conditions| msg!("fleet-legend-alternative", conditions = conditions)),
    ];
    parts.into_iter().flatten()
}
