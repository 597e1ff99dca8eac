//! The dates that a newer edition has moved, of which each recipient is told once.

use super::pending::Run;
use crate::assess::{Assessment, Case, Options, judge};
use crate::date::Date;
use crate::error::Result;
use crate::fleet::Eni;
use crate::history::CertificateState;
use crate::planning::{Shift, shifts};
use crate::registry::{Mark, RunDay};
use crate::rules::{Deadline, Edition};

/// The step to the edition of a run from the one that it extends.
pub(super) struct Changeover<'a> {
    run: Run<'a>,
    base: &'a Edition,
    /// The instant of the first mail about it. Nothing else records when the office switched it on.
    first_told: Option<String>,
}

impl<'a> Changeover<'a> {
    /// None, if the edition extends no other or is unconfirmed.
    pub fn of(run: Run<'a>) -> Result<Option<Changeover<'a>>> {
        let Some(base) = run.edition.extended().filter(|_| !run.edition.unconfirmed) else { return Ok(None) };
        let mut changeover = Changeover { run, base, first_told: None };
        for (eni, _) in run.registry.names()? {
            let Some(first) = changeover.told(eni, false)?.into_iter().next() else { continue };
            let deliveries = run.registry.deliveries(Some(eni), None)?.into_iter();
            let that_day = deliveries.filter(|it| !it.trial && it.as_of == first.step.to_string());
            changeover.first_told = that_day.map(|it| it.at).chain(changeover.first_told).min();
        }
        Ok(Some(changeover))
    }

    /// How the vessel's dates differ between the two editions, if its owner is to hear of that.
    pub fn shifts(&self, assessment: &Assessment<'a>) -> Result<Vec<(Shift<'a>, Mark)>> {
        let (history, as_of) = (assessment.history(), self.run.day.as_of);
        let eni = history.dossier.vessel.eni;
        let before = Case::new(self.base, history.dossier, Options::on(as_of));
        let began = self.run.edition.applies_from.unwrap_or(as_of);
        let mut moved = shifts(&before, &assessment.case, began, began);
        moved.retain(|it| !(it.before.holds && it.after.holds));
        let is_withdrawn = history.certificate.state == CertificateState::Withdrawn;
        if moved.is_empty() || is_withdrawn || self.is_newcomer(eni)? {
            return Ok(Vec::new());
        }

        let told = self.told(eni, self.run.day.trial)?;
        let with_mark = |shift: Shift<'a>| {
            let id = &shift.requirement.id;
            // A changed record can put the vessel in another table, so any row that still stands counts.
            let rows: Vec<_> = self.run.edition.tables.iter().map(|it| self.topic(id, &it.article)).collect();
            let mark = match told.iter().find(|it| rows.contains(&it.topic)) {
                Some(earlier) => earlier.clone(),
                None => {
                    let table = deciding_table(&assessment.case, id).or_else(|| deciding_table(&before, id));
                    let own = table.map(|table| self.topic(id, table)).filter(|it| rows.contains(it));
                    Mark { eni, topic: own.or_else(|| rows.into_iter().next())?, step: as_of }
                }
            };
            (mark.step <= as_of).then_some((shift, mark))
        };
        Ok(moved.into_iter().filter_map(with_mark).collect())
    }

    /// Whether the vessel was first registered after the first mail about this edition.
    fn is_newcomer(&self, eni: Eni) -> Result<bool> {
        let Some(first_told) = &self.first_told else { return Ok(false) };
        let mut is_later = None;
        self.run.registry.each_change(Some(eni), |change| {
            is_later.get_or_insert(change.at > *first_told);
            Ok(())
        })?;
        Ok(is_later == Some(true))
    }

    /// The vessel's moves under this edition that the ledger holds, for whichever day, earliest first.
    fn told(&self, eni: Eni, with_trials: bool) -> Result<Vec<Mark>> {
        let as_of = self.run.day.as_of.max(Date::today());
        let (mut told, prefix) =
            (self.run.registry.carried(eni, RunDay { as_of, trial: with_trials })?, self.prefix());
        told.retain(|it| it.topic.starts_with(&prefix));
        told.sort_by_key(|it| it.step);
        Ok(told.into_iter().map(|it| Mark { eni, topic: it.topic, step: it.step }).collect())
    }

    fn prefix(&self) -> String {
        format!("moved by {}: ", self.run.edition.name)
    }

    /// Names a row by its deadlines, and by nothing of the vessel's.
    /// Stored in the ledger: a change here would send every move again.
    fn topic(&self, id: &str, table: &str) -> String {
        let edition = self.run.edition;
        let provisions =
            edition.requirement_index(id).into_iter().flat_map(|it| &edition.requirements[it].provisions);
        let deadlines: Vec<_> = provisions
            .filter(|it| edition.tables[it.table].article == table)
            .map(|it| match it.deadline {
                Deadline::Open => "open".to_owned(),
                Deadline::RenewalAfter(day) => format!("renewal after {day}"),
                Deadline::AtRenewal => "at renewal".to_owned(),
                Deadline::On(day) => format!("on {day}"),
                Deadline::YearsAfter(_, years) => format!("{years} years"),
            })
            .collect();
        format!("{}{id} in {table} ({})", self.prefix(), deadlines.join(", "))
    }
}

/// The article of the table whose row gives the vessel's answer.
fn deciding_table<'a>(case: &Case<'a>, id: &str) -> Option<&'a str> {
    let edition = case.history.edition;
    let requirement = &edition.requirements[edition.requirement_index(id)?];
    Some(&edition.tables[judge(case, requirement).provision(requirement)?.table].article)
}
