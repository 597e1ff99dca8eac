//! Lists the records of one sheet.

use std::io::Write;

use clap::ArgMatches;
use serde_json::{Map, Value};

use crate::cli::{Context, Format};
use crate::error::Result;
use crate::fleet::{Kind, Row, Sheet};
use crate::registry::Stored;
use crate::render::text;
use crate::sheets::csv::CsvWriter;

pub(super) fn run(
    sheet: Sheet,
    vessel: Option<&str>,
    matches: &ArgMatches,
    context: &Context,
    out: &mut dyn Write,
) -> Result<()> {
    let registry = context.registry()?;
    let eni = vessel.map(|vessel| registry.find(vessel)).transpose()?.map(|dossier| dossier.vessel.eni);
    let records = registry.records(sheet, eni)?;
    match matches.get_one("format").copied().unwrap_or_default() {
        Format::Json => {
            let records: Vec<_> = records.iter().map(json).collect();
            crate::cli::write_json(out, &serde_json::json!({ sheet.name(): records }))
        }
        Format::Csv => {
            let mut csv = CsvWriter::new(out);
            csv.row(sheet.columns().iter().map(|column| column.name))?;
            records
                .iter()
                .try_for_each(|record| csv.row(record.row.texts().map(Option::unwrap_or_default)))?;
            Ok(csv.finish()?)
        }
        Format::Table if records.is_empty() => Ok(writeln!(
            out,
            "No {} on record. Add one with `keelwatch {} add`.",
            sheet.name(),
            sheet.singular()
        )?),
        Format::Table => {
            let (lead, id): (&[&str], _) =
                if sheet == Sheet::Vessels { (&["eni", "name"], false) } else { (&["eni"], true) };
            let line = |id_cell: String, cells: Vec<String>| {
                id.then_some(id_cell).into_iter().chain(cells).collect::<Vec<_>>()
            };
            let mut rows = vec![line(
                "id".to_owned(),
                lead.iter().chain(&["details"]).map(|name| (*name).to_owned()).collect(),
            )];
            for Stored { id, row } in &records {
                let cells = lead.iter().map(|column| row.get(column).unwrap_or("-").to_owned());
                rows.push(line(id.to_string(), cells.chain([details(row, lead)]).collect()));
            }
            Ok(text::table(out, "", &rows)?)
        }
    }
}

/// The filled cells in a line. Only optional ones need their column's name.
pub(super) fn details(row: &Row, except: &[&str]) -> String {
    let cells = row.filled().filter(|(column, _)| !except.contains(&column.name));
    let cells = cells.map(
        |(column, text)| if column.required { text.to_owned() } else { format!("{} {text}", column.name) },
    );
    cells.collect::<Vec<_>>().join(", ")
}

pub(in crate::cli) fn json(record: &Stored) -> Map<String, Value> {
    let cells = record.row.sheet.columns().iter().zip(record.row.texts()).map(|(column, text)| {
        let value = text.map(|text| match column.kind {
            Kind::YesNo => Value::from(text == "yes"),
            Kind::Number { .. } => text.parse().unwrap_or_default(),
            _ => Value::from(text),
        });
        (column.name.to_owned(), value.unwrap_or_default())
    });
    std::iter::once(("id".to_owned(), record.id.into())).chain(cells).collect()
}
