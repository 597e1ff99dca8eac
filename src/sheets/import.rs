//! Turns spreadsheet files into a batch of drafts, and keeps account of how they were read.

use std::path::Path;

use super::grid::{Grid, LARGEST_FILE};
use super::list::{self, Headers};
use super::understood::{Notes, Understood};
use super::{ImportOptions, file};
use crate::error::{Error, Result};
use crate::intake::{Batch, CellReader, Place};
use crate::message::Message;

pub(crate) struct Import<'a> {
    pub(super) reader: CellReader<'a>,
    pub(super) options: &'a ImportOptions,
    pub batch: Batch,
    pub understood: Vec<Understood>,
    pub notes: Notes,
}

impl<'a> Import<'a> {
    pub fn new(reader: CellReader<'a>, options: &'a ImportOptions) -> Result<Import<'a>> {
        options.check(reader)?;
        Ok(Import {
            reader,
            options,
            batch: Batch::default(),
            understood: Vec::new(),
            notes: Notes::default(),
        })
    }

    /// A file, or the spreadsheets directly in a folder with the attachments that an export put there.
    pub fn add_path(&mut self, path: &Path) -> Result<()> {
        if !path.is_dir() {
            return self.add_bytes(&path.display().to_string(), &crate::files::read(path, LARGEST_FILE)?);
        }
        let files = crate::files::list(path, file::EXTENSIONS)?;
        if files.is_empty() {
            return Err(Error::invalid(msg!("import-empty-folder", path = path)));
        }
        files.iter().try_for_each(|file| self.add_path(file))?;
        super::attachments::import(path, &mut self.batch, self.reader)
    }

    pub fn add_bytes(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        let options = self.options;
        let count_headers = |grid: &Grid| Headers::best_line(grid, options).map_or(0, |(count, _)| count);
        let grids = file::read(name, bytes, options.encoding, &count_headers)?;
        for grid in &grids {
            grid.notes.iter().for_each(|note| self.notes.add(&Place::named(&grid.name), None, note.clone()));
        }
        let filled: Vec<_> = grids.iter().filter(|grid| grid.lines().next().is_some()).collect();
        let before = self.understood.len();
        for grid in &filled {
            if !list::read(self, grid, filled.len() == 1) && !grid.hidden {
                self.notes.add(&Place::named(&grid.name), None, msg!("import-sheet-ignored"));
            }
        }
        match filled.first() {
            None => Err(Error::invalid(msg!("import-empty", name = name))),
            Some(_) if self.understood.len() == before => {
                Err(Error::invalid(msg!("import-no-headers", name = name)))
            }
            Some(_) => Ok(()),
        }
    }

    /// Why each option that had no effect had none.
    pub fn unused_options(&self) -> Vec<Message> {
        if self.batch.questions.is_empty() {
            self.options.unused(&self.understood, &self.batch.answers)
        } else {
            Vec::new()
        }
    }
}
