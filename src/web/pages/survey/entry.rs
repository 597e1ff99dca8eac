//! One row of the survey page, as it is on record and as it was sent.

use crate::checks::{Measured, measured};
use crate::date::Period;
use crate::documents::checks::measured_in_words;
use crate::error::Result;
use crate::fleet::{Dossier, Row, Sheet};
use crate::history::History;
use crate::intake::{Batch, Draft, Intent, Problem};
use crate::registry::Stored;
use crate::web::fields::editable;
use crate::web::request::Request;
use crate::web::secrets;

/// The columns of a finding that a row has a field for. Each field is named `COLUMN-ID`.
pub(super) const COLUMNS: [&str; 4] = ["result", "note", "reference", "until"];

pub(super) type Cells = [Option<String>; COLUMNS.len()];

/// The findings of one vessel on one day.
pub(super) struct Survey<'a> {
    pub dossier: Dossier,
    pub date: Period,
    stored: Vec<Stored>,
    request: &'a Request,
}

/// Stands for a row as the page showed it, so that only a row that the surveyor has changed is saved.
pub(super) fn version(cells: &Cells) -> String {
    let words = cells
        .each_ref()
        .map(|cell| cell.as_deref().unwrap_or_default().split_whitespace().collect::<Vec<_>>());
    secrets::digest(&format!("{words:?}"))
}

impl<'a> Survey<'a> {
    pub fn new(dossier: Dossier, date: Period, request: &'a Request) -> Result<Survey<'a>> {
        let (mut stored, day) =
            (request.registry.records(Sheet::Findings, Some(dossier.vessel.eni))?, date.to_string());
        stored.retain(|it| it.row.get("date") == Some(&day));
        Ok(Survey { dossier, date, stored, request })
    }

    pub fn has_findings(&self) -> bool {
        !self.stored.is_empty()
    }

    fn stored(&self, id: &str) -> Option<&Stored> {
        self.stored.iter().find(|it| it.row.get("requirement") == Some(id))
    }

    /// What a row's photographs are attached to.
    pub fn link(&self, id: &str) -> String {
        Sheet::Findings.link([&*self.date.to_string(), id])
    }

    pub fn on_record(&self, id: &str) -> Cells {
        let (row, locale) = (self.stored(id).map(|it| &it.row), self.request.translator().locale);
        COLUMNS.map(|name| {
            row?.filled().find(|(it, _)| it.name == name).map(|(column, text)| editable(column, text, locale))
        })
    }

    /// None, if the form has no such row.
    pub fn typed(&self, id: &str) -> Option<Cells> {
        let is_sent =
            self.request.form.iter().any(|(name, _)| name.split_once('-').is_some_and(|(_, own)| own == id));
        is_sent.then(|| COLUMNS.map(|name| self.request.field(&format!("{name}-{id}")).map(str::to_owned)))
    }

    /// The measured check of a requirement, if the surveyor has pressed the button that makes it a finding.
    fn adopted(&self, id: &str) -> Option<Measured<'_>> {
        let edition = &self.request.edition;
        let index = edition.requirement_index(id).filter(|_| self.request.field("adopt") == Some(id))?;
        measured(&History::new(edition, &self.dossier, self.date.last), &edition.requirements[index])
    }

    /// Adds to the batch what a row of the form changes.
    pub fn take(&self, id: &str, batch: &mut Batch) -> Result<()> {
        let (request, place) = (self.request, self.request.place_of(id));
        let Some(mut typed) = self.typed(id) else { return Ok(()) };
        if let Some(check) = self.adopted(id) {
            typed[0] = Some(check.result.to_string());
            typed[1].get_or_insert_with(|| request.say(measured_in_words(check, request.language)));
        }
        // A field without an id stands for every row that leaves its own empty. For the result it is `rest`.
        typed[0] = typed[0].take().or(request.field("rest").map(str::to_owned));
        let has_result = typed[0].is_some();
        for (cell, name) in typed.iter_mut().zip(COLUMNS).skip(1).filter(|_| has_result) {
            *cell = cell.take().or(request.field(name).map(str::to_owned));
        }
        let was = request.field(&format!("was-{id}"));
        if was.map_or(!has_result, |was| was == version(&typed)) {
            return Ok(());
        }
        let stored = self.stored(id).filter(|_| was.is_some());
        let draft = match stored {
            _ if has_result => {
                let mut row = Row::of(
                    Sheet::Findings,
                    [
                        ("eni", self.dossier.vessel.eni.as_str()),
                        ("date", &self.date.to_string()),
                        ("requirement", id),
                    ],
                );
                COLUMNS.iter().zip(&typed).for_each(|(name, cell)| row.set(name, cell.as_deref()));
                request.cell_reader().draft(
                    place.clone(),
                    row,
                    stored.cloned().map_or(Intent::Add, Intent::Replace),
                )
            }
            _ if typed.iter().any(Option::is_some) => {
                Err(vec![Problem::new(&place, None, msg!("survey-needs-result"))])
            }
            Some(it) => {
                Ok(Draft { place: place.clone(), row: it.row.clone(), intent: Intent::Remove(it.clone()) })
            }
            None => return Ok(()),
        };
        let is_same = |it: &Stored| has_result && draft.as_ref().is_ok_and(|draft| draft.row == it.row);
        if let Some(it) = stored.filter(|it| was != Some(&version(&self.on_record(id))) && !is_same(it)) {
            // One's own earlier save may have arrived although its answer did not.
            let author = request.registry.last_author(&it.row, it.id)?.unwrap_or_default();
            if author != request.registry.viewer().name {
                let entry = crate::web::fields::Summary::new(it, request.translator()).in_a_line();
                batch.problems.push(Problem::new(
                    &place,
                    None,
                    msg!("survey-changed", author = author, entry = entry),
                ));
            }
        }
        batch.add(draft);
        Ok(())
    }
}
