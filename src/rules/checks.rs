//! The measured checks of an edition: their quantities, limits and wording. They are read only when first needed.

use super::check_file::{CheckRule, ChecksFile, Concerns, ItemKind, Quantity, QuantityKind, Unchecked};
use super::component::Component;
use super::condition::Condition;
use super::facts::Fact;
use super::source::SourceFile;

#[derive(Debug, Default)]
pub(crate) struct CheckRules {
    pub items: Vec<ItemKind>,
    pub quantities: Vec<Quantity>,
    pub checks: Vec<CheckRule>,
    pub unchecked: Vec<Unchecked>,
    /// What is wrong with the files. An edition with any is refused.
    pub mistakes: Vec<String>,
}

impl Concerns {
    pub fn condition(&self) -> &Condition {
        static ALWAYS: Condition = Condition::ALWAYS;
        self.compiled.as_ref().unwrap_or(&ALWAYS)
    }
}

/// An entry of a later file takes the place of that with the same id.
fn put<T>(all: &mut Vec<T>, entry: T, id: fn(&T) -> &str) {
    match all.iter().position(|known| id(known) == id(&entry)) {
        Some(position) => all[position] = entry,
        None => all.push(entry),
    }
}

impl CheckRules {
    /// The program's own files come first. Later ones may change a check, but cannot add one, as it needs a formula.
    pub(super) fn read(
        files: &[SourceFile],
        built_in: usize,
        facts: &[Fact],
        components: &[Component],
    ) -> CheckRules {
        let mut rules = CheckRules::default();
        for (index, file) in files.iter().enumerate() {
            match toml::from_str(&file.text) {
                Ok(read) => rules.add(read, &file.name, index >= built_in, facts),
                Err(error) => {
                    rules.mistakes.push(crate::toml_error::describe(&file.name, &file.text, &error))
                }
            }
        }
        rules.quantities.extend(rules.items.iter().map(Quantity::list_is_complete));
        // An edition with parts of its own has the program's checks under its first.
        let parts = rules.quantities.iter_mut().filter_map(|it| it.part.as_mut());
        let parts = parts
            .chain(rules.items.iter_mut().map(|it| &mut it.part))
            .chain(rules.checks.iter_mut().map(|it| &mut it.part));
        for part in parts.filter(|part| components.iter().all(|it| it.id != **part)) {
            *part = components.first().map(|it| it.id.clone()).unwrap_or_default();
        }
        rules
    }

    fn add(&mut self, mut file: ChecksFile, name: &str, is_users: bool, facts: &[Fact]) {
        let conditions = (file.quantity.iter_mut().map(|it| (&it.id, &mut it.concerns)))
            .chain(file.check.iter_mut().map(|it| (&it.id, &mut it.concerns)))
            .chain(file.unchecked.iter_mut().map(|it| (&it.id, &mut it.concerns)));
        for (id, concerns) in conditions {
            match Condition::compile(&concerns.written, facts) {
                Ok(condition) => concerns.compiled = Some(condition),
                Err(cause) => self.mistakes.push(format!("{name}, `{id}`, key concerns: {cause}")),
            }
        }
        file.item.into_iter().for_each(|it| put(&mut self.items, it, |it| &it.id));
        for quantity in file.quantity {
            let is_number = matches!(quantity.kind, QuantityKind::Number | QuantityKind::Count);
            if is_number && !quantity.range.is_some_and(|[least, most]| least < most) {
                self.mistakes.push(format!(
                    "{name}, `{}`, key range: give the least and the most plausible value.",
                    quantity.id
                ));
            }
            put(&mut self.quantities, quantity, |it| &it.id);
        }
        for check in file.check {
            let same_keys = |old: &CheckRule| {
                let has = |(key, value): (&String, &toml::Value)| {
                    check.limits.get(key).is_some_and(|new| {
                        new.is_array() == value.is_array() && new.is_str() == value.is_str()
                    })
                };
                old.limits.iter().all(has) && old.line.keys().all(|key| check.line.contains_key(key))
            };
            if is_users && !self.check(&check.id).is_some_and(same_keys) {
                self.mistakes.push(format!(
                    "{name}, check `{}`: it needs the id, limits and lines of a built-in check. Start from the file that `keelwatch rules export` writes.",
                    check.id
                ));
            }
            put(&mut self.checks, check, |it| &it.id);
        }
        file.unchecked.into_iter().for_each(|it| put(&mut self.unchecked, it, |it| &it.id));
    }

    pub fn check(&self, id: &str) -> Option<&CheckRule> {
        self.checks.iter().find(|it| it.id == id)
    }

    pub fn quantity(&self, id: &str) -> Option<&Quantity> {
        self.quantities.iter().find(|it| it.id == id)
    }

    pub fn item(&self, id: &str) -> Option<&ItemKind> {
        self.items.iter().find(|it| it.id == id)
    }
}
