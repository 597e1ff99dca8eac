//! Writes `due` in each format, one vessel at a time.

use std::io::{self, Write};

use super::fleet_table;
use super::{text, vessel_table};
use crate::assess::{Assessment, Notice, Options, Status, Verdict, assess};
use crate::documents::fleet_line::FleetLine;
use crate::documents::report::{Counts, Detail, Stamped, VesselReport};
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::sheets::csv::{CsvWriter, optional};
use crate::translator::Translator;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Layout {
    /// A plan per vessel.
    Plans,
    /// A line per vessel.
    Lines,
    Json,
    Csv,
}

/// One vessel, ready to be written.
enum Piece {
    Text(Vec<u8>),
    Line(FleetLine),
}

#[derive(Clone, Copy)]
pub(crate) struct DueFormat<'a> {
    pub translator: Translator<'a>,
    pub options: Options,
    pub layout: Layout,
    pub detail: Detail,
}

const VESSEL_COLUMNS: [&str; 5] = ["eni", "name", "articles", "certificate", "valid_until"];
const SUMMARY_COLUMNS: [&str; 7] =
    ["next_renewal", "overdue", "due", "upcoming", "questions", "warnings", "assumptions"];
const REQUIREMENT_COLUMNS: [&str; 11] = [
    "id",
    "table",
    "article",
    "paragraph",
    "title",
    "component",
    "status",
    "deadline",
    "due_on",
    "questions",
    "caveats",
];

impl<'a> DueFormat<'a> {
    /// Writes the vessels. Returns whether any verdict is one that `watched` picks.
    pub fn write(
        self,
        out: &'a mut dyn Write,
        vessels: &impl Dossiers,
        watched: impl Fn(&Verdict) -> bool + Sync,
    ) -> Result<bool> {
        let (mut writer, mut found) = (self.start(out)?, false);
        let work = |dossier: &_| {
            let assessment = assess(self.translator.edition, dossier, self.options);
            (assessment.verdicts.iter().any(|(_, verdict)| watched(verdict)), self.piece(&assessment))
        };
        vessels.map(work, |(hit, piece)| {
            found |= hit;
            Ok(writer.add(piece?)?)
        })?;
        writer.finish()?;
        Ok(found)
    }

    fn piece(self, assessment: &Assessment<'a>) -> io::Result<Piece> {
        let report = || VesselReport::new(assessment, self.translator, self.detail);
        let mut bytes = Vec::with_capacity(if self.layout == Layout::Json { 8192 } else { 0 });
        match self.layout {
            Layout::Lines => return Ok(Piece::Line(FleetLine::new(assessment))),
            Layout::Plans => vessel_table::write(&mut bytes, &report(), self.translator, self.options.as_of)?,
            Layout::Json => serde_json::to_writer(&mut bytes, &report())?,
            Layout::Csv => self.csv_rows(&mut bytes, assessment)?,
        }
        Ok(Piece::Text(bytes))
    }

    fn csv_rows(self, out: &mut Vec<u8>, assessment: &Assessment<'a>) -> io::Result<()> {
        let (case, certificate) = (&assessment.case, &assessment.case.certificate);
        let lead = [
            case.dossier.vessel.eni.to_string(),
            case.dossier.vessel.name.to_string(),
            case.articles().map(|(table, _)| table.article.as_str()).collect::<Vec<_>>().join(" "),
            certificate.state.to_string(),
            optional(certificate.valid_until()),
        ];
        let edition = self.translator.edition;
        let tail = [
            self.options.as_of.to_string(),
            edition.name.clone(),
            edition.in_force(self.options.as_of).to_owned(),
        ];
        let mut csv = CsvWriter::new(out);
        let mut row = |cells: &[String]| csv.row(lead.iter().chain(cells).chain(&tail));
        if self.detail == Detail::Summary {
            let counts = Counts::new(assessment);
            let count = |status| counts.of(status).to_string();
            let codes = |notices: Vec<Notice>| notices.iter().map(|it| it.code).collect::<Vec<_>>().join(" ");
            row(&[
                optional(case.next_renewal),
                count(Status::Overdue),
                count(Status::Due),
                count(Status::Upcoming),
                assessment.questions().len().to_string(),
                codes(assessment.warnings()),
                codes(case.assumptions()),
            ])?;
            return csv.finish();
        }
        for it in &VesselReport::new(assessment, self.translator, self.detail).requirements {
            row(&[
                it.id.to_owned(),
                optional(it.table),
                it.article.to_owned(),
                optional(it.paragraph),
                it.title.to_owned(),
                it.component.to_owned(),
                it.status.as_str().to_owned(),
                optional(it.deadline),
                optional(it.due_on),
                it.questions.join(" "),
                it.caveats.join(" "),
            ])?;
        }
        csv.finish()
    }

    fn start(self, out: &'a mut dyn Write) -> io::Result<DueWriter<'a>> {
        match self.layout {
            Layout::Json => {
                // The object is left open, so that vessels can follow one at a time.
                let head = serde_json::to_string(&Stamped::new(self.translator, self.options.as_of, ()))?;
                write!(out, "{},\"vessels\":[", head.trim_end_matches('}'))?;
            }
            Layout::Csv => {
                let middle: &[&str] =
                    if self.detail == Detail::Summary { &SUMMARY_COLUMNS } else { &REQUIREMENT_COLUMNS };
                let stamp = ["as_of", "edition", "edition_in_force"];
                CsvWriter::line(&mut *out, VESSEL_COLUMNS.iter().chain(middle).chain(&stamp))?;
            }
            Layout::Plans | Layout::Lines => {}
        }
        Ok(DueWriter { format: self, out, lines: Vec::new(), written: 0 })
    }
}

struct DueWriter<'a> {
    format: DueFormat<'a>,
    out: &'a mut dyn Write,
    lines: Vec<FleetLine>,
    written: usize,
}

impl DueWriter<'_> {
    fn add(&mut self, piece: Piece) -> io::Result<()> {
        match piece {
            Piece::Line(line) => self.lines.push(line),
            Piece::Text(bytes) => {
                match (self.format.layout, self.written) {
                    (Layout::Json, 0) => writeln!(self.out)?,
                    (Layout::Json, _) => writeln!(self.out, ",")?,
                    (Layout::Plans, 1..) => writeln!(self.out, "\n{}\n", "-".repeat(text::WIDTH))?,
                    _ => {}
                }
                self.out.write_all(&bytes)?;
            }
        }
        self.written += 1;
        Ok(())
    }

    fn finish(self) -> io::Result<()> {
        let DueFormat { translator, options: Options { as_of, .. }, layout, .. } = self.format;
        match layout {
            Layout::Json => return writeln!(self.out, "\n]}}"),
            Layout::Csv => return Ok(()),
            Layout::Lines => fleet_table::write(self.out, self.lines, translator, as_of)?,
            Layout::Plans => {}
        }
        text::paragraph(self.out, &translator.say(translator.edition.notice(as_of)))
    }
}
