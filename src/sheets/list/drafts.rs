//! The records that one line of a list gives.

use super::equipment::{self, Twins};
use super::field::Typed;
use super::layout::Layout;
use super::paper::{self, Certificate};
use super::vessel;
use crate::fleet::{Row, Sheet};
use crate::intake::{CellReader, Draft, Habits, Intent, Place, Problem};
use crate::sheets::understood::Notes;

pub(super) type Refusal = Vec<Problem>;

pub(super) struct Drafter<'a> {
    reader: CellReader<'a>,
    layout: &'a Layout<'a>,
    /// For each field.
    pub habits: Vec<Habits>,
    twins: Twins,
}

impl<'a> Drafter<'a> {
    pub fn new(reader: CellReader<'a>, layout: &'a Layout<'a>, habits: Vec<Habits>) -> Drafter<'a> {
        Drafter { reader, layout, habits, twins: Twins::default() }
    }

    fn draft(&self, typed: Typed, place: &Place) -> Result<Draft, Refusal> {
        self.reader.draft_with(&self.habits, place.clone(), typed.into_row(), Intent::Merge)
    }

    /// A record that a line gives besides, or in place of, one of the list's own kind.
    fn other_draft(&self, row: Row, place: &Place) -> Result<Draft, Refusal> {
        self.reader.draft(place.clone(), row, Intent::Merge)
    }

    pub fn drafts(&mut self, typed: Typed, place: &Place, notes: &mut Notes) -> Result<Vec<Draft>, Refusal> {
        match typed.sheet {
            Sheet::Vessels => self.vessel_drafts(typed, place, notes),
            Sheet::Equipment => self.equipment_drafts(typed, place, notes),
            // Under the documented header, as in an export, every row is what it says.
            Sheet::Inspections if !self.layout.names_exactly("inspection") => {
                self.paper_draft(typed, place, notes).map(|it| vec![it])
            }
            _ => Ok(vec![self.draft(typed, place)?]),
        }
    }

    fn vessel_drafts(
        &self,
        mut typed: Typed,
        place: &Place,
        notes: &mut Notes,
    ) -> Result<Vec<Draft>, Refusal> {
        let refuse = |column, message| vec![Problem::new(place, Some(column), message)];
        vessel::split_dimensions(&mut typed).map_err(|message| refuse("dimensions", message))?;
        let mut others = vessel::split_addresses(&mut typed);
        let mut issued = None;
        if let Some(((_, found), text)) = self.layout.find("issued").zip(typed.get("issued")) {
            let read = self.reader.read_alone(found.field, text, &self.habits[found.position]);
            issued = read.map_err(|message| refuse("issued", message))?;
        }
        let [number, authority] = ["number", "authority"].map(|name| typed.get(name).map(str::to_owned));
        let mut own = self.draft(typed, place)?;
        let certificate = Certificate {
            eni: own.row.get("eni").unwrap_or_default(),
            kind: own.row.get("certificate_kind"),
            is_provisional: false,
            date: issued.as_deref(),
            until: own.row.get("valid_until"),
            number: number.as_deref(),
            authority: authority.as_deref(),
        };
        if let Some(event) = self.event(&certificate, place, notes) {
            others.push(event);
            own.row.set("valid_until", None);
        }
        [Ok(own)].into_iter().chain(others.into_iter().map(|row| self.other_draft(row, place))).collect()
    }

    fn event(&self, certificate: &Certificate, place: &Place, notes: &mut Notes) -> Option<Row> {
        let edition = self.reader.edition;
        let event = certificate.event(edition);
        match event {
            Some(_) => notes.add(place, None, msg!("import-certificate-dated")),
            None if certificate.date.is_some() => {
                notes.add(place, None, msg!("import-certificate-older", eni = certificate.eni))
            }
            None => {}
        }
        event
    }

    fn equipment_drafts(
        &mut self,
        mut typed: Typed,
        place: &Place,
        notes: &mut Notes,
    ) -> Result<Vec<Draft>, Refusal> {
        let has_own_label = self.layout.names_exactly("label") && typed.get("label").is_some();
        let count = equipment::describe(&mut typed, self.layout);
        let mut drafts = vec![self.draft(typed, place)?; count];
        for draft in drafts.iter_mut().filter(|_| !has_own_label || count > 1) {
            if self.twins.tell_apart(&mut draft.row) {
                notes.add(place, None, msg!("import-twins"));
            }
        }
        Ok(drafts)
    }

    fn paper_draft(&self, mut typed: Typed, place: &Place, notes: &mut Notes) -> Result<Draft, Refusal> {
        paper::name(&mut typed, self.reader.edition);
        let number = typed.get("number").map(str::to_owned);
        let own = self.draft(typed, place)?;
        let other = match Certificate::among_papers(&own.row, number.as_deref()) {
            Some(certificate) => {
                Some(self.event(&certificate, place, notes).unwrap_or_else(|| certificate.summary()))
            }
            None => paper::remark(&own.row),
        };
        other.map_or(Ok(own), |row| self.other_draft(row, place))
    }
}
