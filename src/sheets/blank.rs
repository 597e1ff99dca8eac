//! An empty workbook to fill in, with drop-down lists.

use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, Format, Formula, Note, Worksheet, XlsxError,
    column_number_to_name,
};

use super::xlsx::Book;
use crate::error::Result;
use crate::fleet::{Kind, Sheet};
use crate::translator::Translator;

const LAST_ROW: u32 = 30_000;

pub(crate) fn blank_workbook(translator: Translator) -> Result<Vec<u8>> {
    let mut book = Book::new();
    let mut lists = Worksheet::new();
    let mut used = 0;
    for sheet in Sheet::LISTS {
        let names: Vec<_> = sheet.columns().iter().map(|column| column.name).collect();
        prepare(book.start_sheet(sheet.name(), &names)?, *sheet, (&mut lists, &mut used), translator)?;
    }
    lists.set_name("lists")?.set_hidden(true);
    book.finish_with(lists)
}

fn prepare(
    page: &mut Worksheet,
    sheet: Sheet,
    (lists, used): (&mut Worksheet, &mut u16),
    translator: Translator,
) -> std::result::Result<(), XlsxError> {
    // As text, an ENI keeps its zero and "2031-05" stays a month.
    let as_text = Format::new().set_num_format("@");
    for (column, index) in sheet.columns().iter().zip(0..) {
        let required =
            if column.required { format!(" ({})", translator.say(msg!("required"))) } else { String::new() };
        let label = translator.locale.label(&format!("column-{}", column.name));
        page.insert_note(0, index, &Note::new(label + &required).add_author_prefix(false))?;
        if !matches!(column.kind, Kind::Number { .. }) {
            page.set_column_format(index, &as_text)?;
        }
        let choices = translator.choices(column.name, column.kind);
        if choices.is_empty() {
            continue;
        }
        lists.write_column(0, *used, choices.iter().map(|(name, _)| *name))?;
        let source = format!("=lists!${0}$1:${0}${1}", column_number_to_name(*used), choices.len());
        // A warning and no refusal, as the import also knows other words for these.
        let list = DataValidation::new()
            .allow_list_formula(Formula::new(source))
            .set_error_style(DataValidationErrorStyle::Warning);
        page.add_data_validation(1, index, LAST_ROW, index, &list)?;
        *used += 1;
    }
    Ok(())
}
