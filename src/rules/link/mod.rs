//! Turns an edition's files into an [`Edition`], reporting every mistake by file, line and key.

mod amendments;
mod certificates;
mod linker;
mod papers;
mod provisions;
mod requirements;
mod vocabulary;

use self::linker::{Linker, Parsed, failure};
use super::edition::{Edition, Index};
use super::format::{LaterEdition, RawFile};
use super::source::{SourceFile, Sources};
use super::summaries::Summaries;
use super::translations::Translations;
use crate::error::Result;

/// `layers` is an edition after those that it extends.
pub(super) fn link(layers: &[&Sources]) -> Result<Edition> {
    let each = layers.iter().zip(0..).flat_map(|(sources, layer)| {
        sources.rules.iter().map(move |file| SourceFile { layer, ..file.clone() })
    });
    let files: Vec<_> = each.collect();
    let parsed = parse(&files)?;
    let (mut editions, mut later) = (vec![String::new(); layers.len()], Vec::new());
    for (file, head) in parsed.iter().filter_map(|(file, raw)| Some((file, raw.edition.as_ref()?))) {
        editions[file.layer].clone_from(&head.name);
        // An edition that is one of the later ones leaves only those after it.
        let own = later.iter().position(|it: &LaterEdition| it.name == head.name);
        later = head.later.clone().unwrap_or_else(|| later.split_off(own.map_or(0, |own| own + 1)));
    }
    let (file, head) = section(&parsed, "edition", |raw| raw.edition.clone())?;
    let (_, regime) = section(&parsed, "regime", |raw| raw.regime.clone())?;
    let (limits_file, limits) = section(&parsed, "certificates", |raw| raw.certificates.clone())?;

    let mut linker = Linker {
        file,
        editions,
        caveats: Vec::new(),
        facts: Vec::new(),
        index: Index::default(),
        mistakes: Vec::new(),
    };
    linker.caveats = linker.declare_caveats(&parsed);
    linker.declare_facts(&parsed)?;
    let components = linker.declare_components(&parsed);
    let tables = linker.declare_tables(&parsed);
    let mut requirements = linker.declare_requirements(&parsed, &tables);
    let scopes = linker.declare_scopes(&parsed, &mut requirements);
    let inspections = linker.declare_inspections(&parsed, limits.early_renewal_months);
    let entries = linker.declare_entries(&parsed);
    let plating = parsed.iter().rev().find_map(|(_, raw)| raw.plating.clone());
    linker.file = limits_file;
    let certificates = certificates::link(limits, &mut linker);

    if !linker.mistakes.is_empty() {
        return Err(failure(&linker.mistakes));
    }
    let provisions = requirements.iter().flat_map(|requirement| &requirement.provisions);
    // An edition that is complete in itself still has the program's checks.
    let built_in = super::source::built_in().checks;
    let own = layers
        .iter()
        .flat_map(|sources| &sources.checks)
        .filter(|file| built_in.iter().all(|it| it.text != file.text));
    let own_checks: Vec<_> = own.cloned().collect();
    let edition = Edition {
        checks: Default::default(),
        own_checks,
        last_in_force: provisions.map(|provision| provision.since).max().unwrap_or(crate::Date::MIN),
        groups: Default::default(),
        name: head.name,
        source: head.source,
        later,
        applies_from: head.applies_from.map(|day| day.0),
        unconfirmed: head.unconfirmed,
        open_rows: head.open_rows,
        unread_tables: head.unread_tables,
        base_layers: layers.iter().rev().skip(1).rev().map(|sources| (*sources).clone()).collect(),
        base: Default::default(),
        regime,
        tables,
        facts: linker.facts,
        components,
        caveats: linker.caveats,
        scopes,
        requirements,
        certificates,
        inspections,
        plating,
        entries,
        translations: Translations::new(
            layers.iter().flat_map(|sources| sources.translations.clone()).collect(),
        ),
        summaries: Summaries::new(layers.iter().flat_map(|sources| sources.summaries.clone()).collect()),
        index: linker.index,
    };
    match edition.own_checks.is_empty() || edition.checks().mistakes.is_empty() {
        true => Ok(edition),
        false => Err(failure(&edition.checks().mistakes)),
    }
}

fn parse(files: &[SourceFile]) -> Result<Vec<Parsed<'_>>> {
    let (mut parsed, mut mistakes) = (Vec::new(), Vec::new());
    for file in files {
        match toml::from_str(&file.text) {
            Ok(raw) => parsed.push((file, raw)),
            Err(error) => mistakes.push(crate::toml_error::describe(&file.name, &file.text, &error)),
        }
    }
    if mistakes.is_empty() { Ok(parsed) } else { Err(failure(&mistakes)) }
}

/// The last file that has a section which an edition needs once.
fn section<'a, T>(
    parsed: &[Parsed<'a>],
    name: &str,
    get: impl Fn(&RawFile) -> Option<T>,
) -> Result<(&'a SourceFile, T)> {
    let found = parsed.iter().rev().find_map(|(file, raw)| Some((*file, get(raw)?)));
    found.ok_or_else(|| failure(&[format!("no file has the section [{name}]. Add it to edition.toml.")]))
}
