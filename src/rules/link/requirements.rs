//! Links requirements, and the scope rules that exclude them.

use super::linker::{Linker, Parsed, positions};
use crate::rules::condition::Condition;
use crate::rules::format::{Name, RawRequirement};
use crate::rules::requirement::{Provision, Requirement, Trigger, chapter_of};
use crate::rules::table::{Scope, Table};

impl<'a> Linker<'a> {
    pub(super) fn declare_requirements(
        &mut self,
        parsed: &[Parsed<'a>],
        tables: &[Table],
    ) -> Vec<Requirement> {
        let (mut requirements, mut layers) = (Vec::new(), Vec::new());
        let mut file_wide = (None, Condition::ALWAYS);
        for ((file, raw_file), raw) in self.entries(parsed, |raw| &raw.requirement, |raw| &raw.id) {
            self.file = file;
            if file_wide.0 != Some(&file.name) {
                file_wide = (Some(&file.name), self.condition("concerns", &raw_file.concerns));
            }
            let concerns = if raw.concerns_as_chapter {
                self.concerns_of_chapter(raw, parsed)
            } else {
                file_wide.1.clone()
            };
            requirements.push(self.requirement(raw, concerns, tables));
            layers.push(file.layer);
        }
        self.index.requirements = positions(requirements.iter().map(|requirement| &requirement.id));
        self.amend(parsed, &mut requirements, &layers, tables);
        self.spread_short_list_provisions(parsed, &mut requirements);
        for requirement in &mut requirements {
            // An in-force date printed in one table dates the requirement in all of them.
            let in_force = requirement.provisions.iter().filter_map(|provision| provision.in_force).min();
            for provision in &mut requirement.provisions {
                provision.since = provision.since.max(in_force.unwrap_or(provision.since));
            }
        }
        spread_whole_chapter_provisions(&mut requirements);
        for requirement in &mut requirements {
            requirement.provisions.sort_by_key(|provision| std::cmp::Reverse(provision.leniency()));
        }
        requirements
    }

    fn concerns_of_chapter(&mut self, raw: &RawRequirement, parsed: &[Parsed<'a>]) -> Condition {
        let is_beside = |other: &RawRequirement| chapter_of(&other.article) == chapter_of(&raw.article);
        let file = parsed.iter().find(|(_, file)| file.requirement.iter().any(is_beside));
        file.map_or(Condition::ALWAYS, |(_, file)| self.condition("concerns", &file.concerns))
    }

    /// Copies each provision for a short list to the other requirements on that list.
    fn spread_short_list_provisions(&mut self, parsed: &[Parsed<'a>], requirements: &mut [Requirement]) {
        // The last is that of the edition which extends the others.
        let list_of = |source: &str| {
            let mut scopes = parsed.iter().flat_map(|(_, raw)| &raw.scope);
            scopes.rfind(|scope| scope.source.get_ref() == source)?.only.as_deref()
        };
        for (file, raw) in parsed {
            self.file = file;
            let own = raw.requirement.iter().flat_map(|it| &it.provision);
            let provisions = own.chain(raw.change.iter().flat_map(|it| &it.provision));
            for name in provisions.filter_map(|it| it.short_list.as_ref()) {
                if list_of(name.get_ref()).is_none() {
                    let cause = format!(
                        "no scope rule `{name}` has an `only` list. Give the source of one that has."
                    );
                    self.report(name.span(), "short_list", cause);
                }
            }
        }
        let mut wide = Vec::new();
        for (owner, requirement) in requirements.iter().enumerate() {
            for provision in &requirement.provisions {
                let names = provision.short_list.as_deref().and_then(list_of);
                wide.extend(
                    names.map(|names| (owner, names, Provision { inherited: true, ..provision.clone() })),
                );
            }
        }
        for (owner, names, provision) in wide {
            for (index, requirement) in requirements.iter_mut().enumerate() {
                if index != owner && names.iter().any(|name| names_it(name, requirement)) {
                    requirement.provisions.push(provision.clone());
                }
            }
        }
    }

    fn requirement(&mut self, raw: &RawRequirement, file_wide: Condition, tables: &[Table]) -> Requirement {
        let id = raw.id.get_ref();
        if id.is_empty() || !id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'.' | b'-')) {
            self.report(
                raw.id.span(),
                "id",
                format!("`{id}` is not safe to type in a shell. Use a-z, 0-9, dots and hyphens."),
            );
        }
        if raw.provision.is_empty() {
            self.report(
                raw.id.span(),
                "provision",
                format!("`{id}` has no provision. Add a [[requirement.provision]]."),
            );
        }
        let component = self.component(&raw.component);
        let triggers = match &raw.triggers {
            None => vec![Trigger { component, action: None, when: Condition::ALWAYS }],
            Some(triggers) => triggers
                .iter()
                .map(|trigger| Trigger {
                    component: self.component(&trigger.component),
                    action: trigger.action,
                    when: self.condition("when", &trigger.when),
                })
                .collect(),
        };
        let provisions: Vec<_> = raw
            .provision
            .iter()
            .enumerate()
            .filter_map(|(position, provision)| self.provision(provision, position, tables))
            .collect();
        let mut caveats = self.caveats(&raw.caveats);
        match &raw.source {
            Some(source) => caveats.push(self.provenance(source)),
            None if self.file.layer > 0 => self.report(
                raw.id.span(),
                "source",
                format!("`{id}` has none. Name the text that it comes from."),
            ),
            None => {}
        }
        Requirement {
            id: id.clone(),
            article: raw.article.clone(),
            paragraph: raw.paragraph.clone(),
            title: raw.title.clone(),
            component,
            concerns: Condition::all(vec![file_wide, self.condition("concerns", &raw.concerns)]),
            excluded_by: Vec::new(),
            equipment: raw.equipment,
            triggers,
            caveats,
            provisions,
        }
    }

    pub(super) fn declare_scopes(
        &mut self,
        parsed: &[Parsed<'a>],
        requirements: &mut [Requirement],
    ) -> Vec<Scope> {
        let mut scopes = Vec::new();
        for (source, raw) in self.entries(parsed, |raw| &raw.scope, |scope| &scope.source) {
            self.file = source.0;
            for (key, names) in
                [("except", raw.except.as_slice()), ("only", raw.only.as_deref().unwrap_or_default())]
            {
                for name in
                    names.iter().filter(|name| !requirements.iter().any(|known| names_it(name, known)))
                {
                    self.report(
                        name.span(),
                        key,
                        format!("`{name}` names no requirement. Give an id, an article or \"chapter N\"."),
                    );
                }
            }
            for requirement in requirements.iter_mut() {
                let listed = |names: &Vec<Name>| names.iter().any(|name| names_it(name, requirement));
                if listed(&raw.except) || raw.only.as_ref().is_some_and(|only| !listed(only)) {
                    requirement.excluded_by.push(scopes.len());
                }
            }
            scopes.push(Scope {
                source: raw.source.to_string(),
                when: self.condition("when", &raw.when),
                is_short_list: raw.only.is_some(),
            });
        }
        scopes
    }
}

fn names_it(name: &Name, requirement: &Requirement) -> bool {
    let name = name.get_ref();
    match name.strip_prefix("chapter ") {
        Some(chapter) => chapter == requirement.chapter(),
        None => *name == requirement.id || *name == requirement.article,
    }
}

/// Copies each whole-chapter provision to the chapter's requirements that its table has no row for.
fn spread_whole_chapter_provisions(requirements: &mut [Requirement]) {
    let mut wide = Vec::new();
    for requirement in requirements.iter() {
        for provision in requirement.provisions.iter().filter(|provision| provision.whole_chapter) {
            wide.push((requirement.chapter().to_owned(), Provision { inherited: true, ..provision.clone() }));
        }
    }
    for (chapter, provision) in wide {
        for requirement in requirements.iter_mut().filter(|requirement| requirement.chapter() == chapter) {
            if requirement.provisions.iter().all(|own| own.table != provision.table) {
                requirement.provisions.push(provision.clone());
            }
        }
    }
}
