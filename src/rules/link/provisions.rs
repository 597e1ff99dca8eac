//! Links one provision: its table, its deadline and who gets the relief.

use super::linker::Linker;
use crate::rules::format::{FactKind, ProvisionKind, RawProvision};
use crate::rules::requirement::{Deadline, Provision};
use crate::rules::table::Table;

impl Linker<'_> {
    pub(super) fn provision(
        &mut self,
        raw: &RawProvision,
        position: usize,
        tables: &[Table],
    ) -> Option<Provision> {
        let Some(table) = tables.iter().position(|table| table.article == *raw.table.get_ref()) else {
            let known: Vec<_> = tables.iter().map(|table| table.article.as_str()).collect();
            self.report(
                raw.table.span(),
                "table",
                format!("unknown table `{}`. Use one of {}.", raw.table, known.join(", ")),
            );
            return None;
        };
        let deadline = self.deadline(raw);
        let in_force = raw.in_force.as_ref().map(|day| day.get_ref().0);
        let start = in_force.unwrap_or(tables[table].from);
        for (key, day) in [("renewal_after", &raw.renewal_after), ("on", &raw.on)] {
            if let Some(day) = day.as_ref().filter(|day| day.get_ref().0 < start) {
                let cause = format!(
                    "the deadline {} is before the requirement came into force on {start}. Check both dates.",
                    day.get_ref().0
                );
                self.report(day.span(), key, cause);
            }
        }
        Some(Provision {
            table,
            position,
            source: raw.source.clone(),
            kind: raw.kind,
            deadline,
            in_force,
            since: tables[table].from,
            relief: self.condition("relief", &raw.relief),
            binds: self.caveat("binds", raw.binds.as_ref()),
            caveats: self.caveats(&raw.caveats),
            item52: raw.item52,
            whole_chapter: raw.whole_chapter,
            short_list: raw.short_list.as_ref().map(ToString::to_string),
            wordings: raw.wordings.clone(),
            inherited: false,
        })
    }

    fn deadline(&mut self, raw: &RawProvision) -> Deadline {
        let years_after = raw.years_after.as_ref().and_then(|rule| {
            let fact = self.fact("years_after", &rule.fact)?;
            if self.facts[fact.0].kind != FactKind::Date {
                self.report(
                    rule.fact.span(),
                    "years_after",
                    format!("`{}` is not a date. Name a date fact.", rule.fact),
                );
            }
            Some(Deadline::YearsAfter(fact, rule.years.into()))
        });
        let mut given = [
            raw.renewal_after.as_ref().map(|day| Deadline::RenewalAfter(day.get_ref().0)),
            raw.at_renewal.then_some(Deadline::AtRenewal),
            raw.on.as_ref().map(|day| Deadline::On(day.get_ref().0)),
            years_after,
        ]
        .into_iter()
        .flatten();
        let deadline = given.next().unwrap_or(Deadline::Open);
        let keys = "one of renewal_after, at_renewal, on and years_after";
        if given.next().is_some() {
            self.report(raw.table.span(), "provision", format!("there are two deadlines. Keep {keys}."));
        }
        if deadline == Deadline::Open && matches!(raw.kind, ProvisionKind::Renewal | ProvisionKind::Fixed) {
            self.report(
                raw.table.span(),
                "kind",
                format!("a `{}` provision needs a deadline. Add {keys}.", raw.kind),
            );
        }
        deadline
    }
}
