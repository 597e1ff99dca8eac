//! Writes `due` in each format, one vessel at a time.

use std::io::{self, Write};

use super::due_json::VesselJson;
use super::{due_csv, fleet_table, text, vessel_table};
use crate::assess::{Assessment, Options, Tally, assess};
use crate::documents::fleet_line::FleetLine;
use crate::documents::report::{Detail, Stamped, VesselReport};
use crate::dossiers::Dossiers;
use crate::error::Result;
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

impl<'a> DueFormat<'a> {
    /// Writes the vessels. Returns whether any vessel is one that `watched` picks.
    pub fn write(
        self,
        out: &'a mut dyn Write,
        vessels: &impl Dossiers,
        watched: impl Fn(&Tally) -> bool + Sync,
    ) -> Result<bool> {
        let (mut writer, mut found) = (self.start(out)?, false);
        let json = VesselJson::new(self.translator);
        let work = |dossier: &_| {
            let assessment = assess(self.translator.edition, dossier, self.options);
            (watched(&assessment.tally()), self.piece(&assessment, &json))
        };
        vessels.map(work, |(hit, piece)| {
            found |= hit;
            Ok(writer.add(piece?)?)
        })?;
        writer.finish()?;
        Ok(found)
    }

    fn piece(self, assessment: &Assessment<'a>, json: &VesselJson<'a>) -> io::Result<Piece> {
        let report = || VesselReport::new(assessment, self.translator, self.detail);
        let mut bytes = Vec::new();
        match self.layout {
            Layout::Lines => return Ok(Piece::Line(FleetLine::new(assessment))),
            Layout::Plans => vessel_table::write(&mut bytes, assessment, &report(), self.translator)?,
            Layout::Json => bytes = json.encode(assessment, self.detail)?,
            Layout::Csv => due_csv::write(&mut bytes, assessment, self.detail, self.translator)?,
        }
        Ok(Piece::Text(bytes))
    }

    fn start(self, out: &'a mut dyn Write) -> io::Result<DueWriter<'a>> {
        match self.layout {
            Layout::Json => {
                // The object is left open, so that vessels can follow one at a time.
                let head = serde_json::to_string(&Stamped::new(self.translator, self.options.as_of, ()))?;
                write!(out, "{},\"vessels\":[", head.trim_end_matches('}'))?;
            }
            Layout::Csv => due_csv::write_header(&mut *out, self.detail)?,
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

    fn finish(self) -> Result<()> {
        let DueFormat { translator, options: Options { as_of, .. }, layout, .. } = self.format;
        match layout {
            Layout::Json => return Ok(writeln!(self.out, "\n]}}")?),
            Layout::Csv => return Ok(()),
            Layout::Lines => fleet_table::write(self.out, &self.lines, translator, as_of)?,
            Layout::Plans => {}
        }
        Ok(text::paragraph(self.out, &translator.say(translator.edition.notice(as_of)))?)
    }
}
