//! Links the recurring inspections and the entries of the certificate.

use super::linker::{Linker, Parsed};
use crate::rules::entry::EntryRule;
use crate::rules::format::RawInspection;
use crate::rules::recurring::{Interval, Recurring};

impl<'a> Linker<'a> {
    pub(super) fn declare_inspections(&mut self, parsed: &[Parsed<'a>], early_months: u8) -> Vec<Recurring> {
        let mut inspections = Vec::new();
        for (source, raw) in self.entries(parsed, |raw| &raw.inspection, |inspection| &inspection.id) {
            self.file = source.0;
            inspections.push(Recurring {
                id: raw.id.to_string(),
                title: raw.title.clone(),
                source: raw.source.clone(),
                interval: self.interval(raw, early_months),
                concerns: self.condition("concerns", &raw.concerns),
                after_work_on: raw.after_work_on.as_ref().map(|name| self.component(name)),
                optional: raw.optional,
            });
        }
        inspections
    }

    fn interval(&mut self, raw: &RawInspection, early_months: u8) -> Interval {
        if raw.months.is_some() && raw.each_renewal {
            self.report(raw.id.span(), "months", "there are two intervals. Keep months or each_renewal.");
        }
        match raw.months {
            Some(months) => {
                Interval::Months { months: months.get().into(), extendable: raw.extendable_months.into() }
            }
            None if raw.each_renewal => Interval::EachRenewal {
                counts_for_months: raw.counts_for_months.unwrap_or(early_months).into(),
            },
            None => Interval::Stated,
        }
    }

    pub(super) fn declare_entries(&mut self, parsed: &[Parsed<'a>]) -> Vec<EntryRule> {
        let mut entries = Vec::new();
        for (source, raw) in self.entries(parsed, |raw| &raw.entry, |entry| &entry.id) {
            self.file = source.0;
            if raw.text.contains("{value}") != raw.value.is_some() {
                self.report(
                    raw.id.span(),
                    "value",
                    "`value` and {value} in the text go together. Give both or neither.",
                );
            }
            if raw.text.contains("{unit}") != raw.equipment.is_some() {
                self.report(
                    raw.id.span(),
                    "equipment",
                    "`equipment` and {unit} in the text go together. Give both or neither.",
                );
            }
            entries.push(EntryRule {
                id: raw.id.to_string(),
                item: raw.item,
                source: raw.source.clone(),
                concerns: raw.concerns.is_some().then(|| self.condition("concerns", &raw.concerns)),
                equipment: raw.equipment,
                when: self.condition("when", &raw.when),
                value: raw.value.as_ref().and_then(|name| self.fact("value", name)),
                text: raw.text.clone(),
            });
        }
        entries
    }
}
