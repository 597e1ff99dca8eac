//! What holds for every check.

use std::collections::HashSet;

use super::trial::Trial;
use super::{CheckResult, families};
use crate::fleet::{CraftType, Language};
use crate::rules::{ChecksFile, Words};
use crate::testing::EDITION;

fn files() -> Vec<ChecksFile> {
    let own = crate::rules::built_in_files().into_iter().filter(|(name, _)| name.starts_with("checks"));
    own.map(|(name, text)| toml::from_str(&text).unwrap_or_else(|error| panic!("{name}: {error}"))).collect()
}

#[test]
fn every_rule_has_a_formula_and_names_only_what_exists() {
    let (rules, mut seen, mut faults) = (EDITION.checks(), HashSet::new(), EDITION.checks().mistakes.clone());
    let mut expect =
        |holds: bool, id: &str, what: &str| faults.extend((!holds).then(|| format!("{id}: {what}")));
    let is_part = |id: &str| EDITION.component_index(id).is_some() && !id.contains('/');
    for file in files() {
        for it in &file.item {
            expect(seen.insert(format!("item {}", it.id)) && is_part(&it.part), &it.id, "twice, or no part");
        }
        for it in &file.quantity {
            let is_placed = it
                .per
                .as_ref()
                .map_or(it.part.as_deref().is_some_and(is_part), |kind| rules.item(kind).is_some());
            expect(
                seen.insert(format!("quantity {}", it.id)) && is_placed,
                &it.id,
                "twice, or no part or item",
            );
            expect(rules.checks.iter().any(|check| check.inputs.contains(&it.id)), &it.id, "not used");
            expect(EDITION.fact_index(&it.id).is_none(), &it.id, "the registry knows it already");
        }
        for it in &file.check {
            expect(seen.insert(format!("check {}", it.id)) && is_part(&it.part), &it.id, "twice, or no part");
            expect(families::all().any(|(id, _)| *id == it.id), &it.id, "no formula");
            it.inputs.iter().for_each(|id| expect(rules.quantity(id).is_some(), &it.id, id));
            it.settles
                .iter()
                .chain(&it.bears_on)
                .for_each(|id| expect(EDITION.requirement_index(id).is_some(), &it.id, id));
            for name in it
                .line
                .values()
                .flat_map(|line| line.formula.split('{').skip(1))
                .filter_map(|rest| rest.split('}').next())
            {
                expect(it.limits.get(name).is_some_and(|it| it.is_float() || it.is_integer()), &it.id, name);
            }
        }
    }
    families::all().for_each(|(id, _)| expect(rules.check(id).is_some(), id, "no rule"));
    assert_eq!(faults, [""; 0]);
}

#[test]
fn every_text_is_in_four_languages() {
    let rules = EDITION.checks();
    let of_checks = rules.checks.iter().flat_map(|it| {
        [&it.title]
            .into_iter()
            .chain(&it.caveat)
            .chain(it.note.values())
            .chain(it.line.values().map(|line| &line.title))
    });
    let of_quantities = rules
        .quantities
        .iter()
        .flat_map(|it| [&it.title].into_iter().chain(&it.hint).chain(it.choices.values()));
    let all = of_checks
        .chain(of_quantities)
        .chain(rules.items.iter().map(|it| &it.title))
        .chain(rules.unchecked.iter().map(|it| &it.text));
    let lacks_one =
        |words: &&Words| Language::ALL.iter().any(|language| words.translation(*language).is_none());
    assert_eq!(all.filter(lacks_one).map(|it| it.get(Language::English)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn with_nothing_measured_a_check_is_incomplete_and_names_what_it_lacks() {
    for craft in CraftType::NAMES {
        for (id, _) in families::all() {
            let Some(tried) = Trial::new(craft, "").attempt(id) else { continue };
            assert!(
                tried.result == CheckResult::Incomplete && !tried.missing.is_empty(),
                "{id} of a {craft}: {tried:?}"
            );
        }
    }
}
