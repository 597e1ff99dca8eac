//! Judges all of a vessel's requirements, and those that read alike only once.

use super::possibilities::without_records;
use super::{Doubts, concerns, in_own_tables, not_applicable};
use crate::assess::case::Case;
use crate::assess::explain::Trace;
use crate::assess::verdict::Verdict;
use crate::rules::{Group, Groups, Member, Truth};

/// The verdicts if the guesses that decide the vessel's tables are right.
pub(in crate::assess) struct Judged<'a> {
    groups: Option<&'a Groups>,
    /// Each verdict with the number of requirements that have it: first one for each group, which counts
    /// none if the tables lack it, then one for each of `with_records`.
    pub counted: Vec<(Verdict, usize)>,
    /// The requirements with records of their own, by their position in the edition.
    with_records: Vec<usize>,
}

impl<'a> Judged<'a> {
    pub fn new(case: &Case<'a>) -> Judged<'a> {
        let (history, edition) = (&case.history, case.history.edition);
        let groups = history.standing.regime().map(|regime| edition.groups(regime, history.knowledge.craft));
        let mut with_records: Vec<_> = history
            .rulings
            .iter()
            .filter_map(|it| edition.requirement_index(&it.latest.requirement))
            .collect();
        if let Some(groups) = groups {
            with_records.extend(history.works.iter().flat_map(|work| &groups.triggered_by[work.component.0]));
            let has_units = |index: &&usize| !history.units_for(&edition.requirements[**index]).is_empty();
            with_records.extend(groups.for_equipment.iter().filter(has_units));
        }
        with_records.sort_unstable();
        with_records.dedup();
        with_records.retain(|index| case.lists(&edition.requirements[*index]));

        let mut counted = groups.map(|groups| shared(case, groups, &with_records)).unwrap_or_default();
        let judge = |index: &usize| in_own_tables(case, &edition.requirements[*index], &mut Trace::off());
        counted.extend(with_records.iter().map(|index| (judge(index), 1)));
        Judged { groups, counted, with_records }
    }

    /// The verdict of each of the edition's requirements, or None if the vessel's tables lack it.
    pub fn each(&self, count: usize) -> Vec<Option<Verdict>> {
        let mut verdicts = vec![None; count];
        for (group, (verdict, sharing)) in self.groups.iter().flat_map(|it| &it.all).zip(&self.counted) {
            for member in group.members.iter().filter(|_| *sharing > 0) {
                let provision = verdict.provision.map(|position| member.provisions[usize::from(position)]);
                verdicts[member.requirement] = Some(Verdict { provision, ..*verdict });
            }
        }
        for (index, (verdict, _)) in self.with_records.iter().rev().zip(self.counted.iter().rev()) {
            verdicts[*index] = Some(*verdict);
        }
        verdicts
    }
}

/// A verdict's provision is counted among those of the regime, which all members have in the same order.
fn shared(case: &Case, groups: &Groups, with_records: &[usize]) -> Vec<(Verdict, usize)> {
    let (requirements, trace) = (&case.history.edition.requirements, &mut Trace::off());
    // For each set of terms: if it concerns the vessel, and if not. The inner None is for tables that lack it.
    let mut by_terms: Vec<[Option<Option<Verdict>>; 2]> = vec![[None; 2]; groups.terms];
    let mut sharing: Vec<_> = groups.all.iter().map(|group| group.members.len()).collect();
    with_records.iter().filter_map(|index| groups.group_of[*index]).for_each(|group| sharing[group] -= 1);

    let doubts = Doubts::of(case);
    let mut counted = Vec::with_capacity(groups.all.len() + with_records.len());
    for (group, count) in groups.all.iter().zip(sharing) {
        let concerns = match group.unless_known.overlaps(case.history.knowledge.own_facts) {
            true => concerns(case, &requirements[group.members[0].requirement], None, trace),
            false => group.by_type,
        };
        let is_elsewhere = matches!(concerns, Truth::No);
        let known = &mut by_terms[group.terms][usize::from(is_elsewhere)];
        counted.push(match known.get_or_insert_with(|| by_its_terms(case, group, is_elsewhere)) {
            Some(verdict) if count > 0 => {
                let mut verdict = *verdict;
                doubts.add_to(&mut verdict, concerns, group.is_for_equipment);
                (verdict, count)
            }
            _ => (Verdict::UNLISTED, 0),
        });
    }
    counted
}

/// None, if the vessel's tables have no row for the group.
fn by_its_terms(case: &Case, group: &Group, concerns_others: bool) -> Option<Verdict> {
    group.tables.iter().find(|table| !matches!(case.tables[**table], Truth::No))?;
    let Member { requirement, provisions } = &group.members[0];
    let requirement = &case.history.edition.requirements[*requirement];
    let own = match concerns_others {
        true => not_applicable(case, requirement),
        false => without_records(case, requirement, provisions),
    };
    let found = provisions.iter().zip(0..).find(|(it, _)| Some(**it) == own.provision);
    Some(Verdict { provision: found.map(|(_, at)| at), ..own })
}
