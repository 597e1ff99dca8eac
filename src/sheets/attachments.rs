//! The attachments of an export: a folder for each vessel, and an index that `import` reads back.

use std::path::{Path, PathBuf};

use super::csv::{CsvWriter, unguard};
use crate::error::{Error, Result};
use crate::files;
use crate::fleet::{Attachment, Record, Row, Sheet};
use crate::intake::{Batch, CellReader, Content, Intent, LARGEST_ATTACHMENT, Place, file_name};
use crate::registry::Registry;

const FOLDER: &str = "attachments";
const INDEX: &str = "index.csv";

/// Made from checked values only, so that an index cannot point outside its folder.
fn file_of(folder: &Path, row: &Row) -> Option<PathBuf> {
    let Attachment { eni, digest, name, media, .. } = Attachment::from_cells(row.texts()).ok()?;
    let start = digest.get(..8).filter(|start| start.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    Some(folder.join(eni.as_str()).join(format!("{start} {}", file_name(&name, media))))
}

/// Returns their number.
pub(super) fn export(registry: &Registry, export: &Path) -> Result<usize> {
    let (folder, mut index, mut count) = (export.join(FOLDER), Vec::new(), 0);
    CsvWriter::line(&mut index, Attachment::COLUMNS.iter().map(|column| column.name))?;
    registry.each_record(Sheet::Attachments, None, |record| {
        let [eni, digest] = ["eni", "digest"].map(|name| record.row.get(name).unwrap_or_default());
        let path = file_of(&folder, &record.row).ok_or_else(|| registry.unreadable(eni, "digest"))?;
        // Its name comes from its content, so a file that is there is this one, or an edit of it to keep.
        if !path.exists() {
            files::create_folder(files::folder_of(&path))?;
            files::write(&path, &registry.content(eni, digest)?)?;
        }
        count += 1;
        Ok(CsvWriter::line(&mut index, record.row.texts().map(Option::unwrap_or_default))?)
    })?;
    if count > 0 || folder.join(INDEX).exists() {
        files::write(&folder.join(INDEX), &index)?;
    }
    Ok(count)
}

/// Adds those of an exported folder, if it has any.
pub(super) fn import(export: &Path, batch: &mut Batch, reader: CellReader) -> Result<()> {
    let (folder, index) = (export.join(FOLDER), export.join(FOLDER).join(INDEX));
    if !index.exists() {
        return Ok(());
    }
    let (bytes, source) = (files::read(&index, LARGEST_ATTACHMENT)?, index.display().to_string());
    let unreadable =
        |line: usize| Error::invalid(msg!("attachment-index-wrong", path = index.as_path(), line = line));
    let mut lines = csv::Reader::from_reader(&bytes[..]);
    if !lines.headers().is_ok_and(|found| found.iter().eq(Attachment::COLUMNS.iter().map(|it| it.name))) {
        return Err(unreadable(1));
    }
    for (cells, line) in lines.records().zip(2..) {
        let cells = cells.map_err(|_| unreadable(line))?;
        let row = Row {
            sheet: Sheet::Attachments,
            cells: cells.iter().map(|it| Some(unguard(it).to_owned())).collect(),
        };
        let draft = reader.draft(Place { line: Some(line), ..Place::named(&source) }, row, Intent::Merge);
        if let Ok(draft) = &draft {
            let file = file_of(&folder, &draft.row).ok_or_else(|| unreadable(line))?;
            batch.contents.push((draft.row.clone(), Content::File(file)));
        }
        batch.add(draft);
    }
    Ok(())
}
