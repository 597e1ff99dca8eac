//! Judges all of a vessel's requirements, and those that read alike only once.

use super::possibilities::by_provisions;
use super::{add_doubts, concerns, in_own_tables, not_applicable};
use crate::assess::case::Case;
use crate::assess::explain::Trace;
use crate::assess::verdict::Verdict;
use crate::rules::{Group, Groups, Requirement, Truth};

/// The verdicts if the guesses that decide the vessel's tables are right.
pub(in crate::assess) struct Judged<'a> {
    groups: Option<&'a Groups>,
    /// For each group, its verdict and how many of its members share it: none, if the tables lack it.
    shared: Vec<(Verdict, usize)>,
    /// The requirements with records of their own, by their position in the edition.
    single: Vec<(usize, Verdict)>,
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

        let judge =
            |index: &usize| (*index, in_own_tables(case, &edition.requirements[*index], &mut Trace::off()));
        Judged {
            groups,
            shared: groups.map(|groups| shared(case, groups, &with_records)).unwrap_or_default(),
            single: with_records.iter().map(judge).collect(),
        }
    }

    /// Each verdict with the number of requirements that have it. Its provision is that of one of them.
    pub fn counted(&self) -> impl Iterator<Item = (&Verdict, usize)> {
        let shared =
            self.shared.iter().filter(|(_, count)| *count > 0).map(|(verdict, count)| (verdict, *count));
        shared.chain(self.single.iter().map(|(_, verdict)| (verdict, 1)))
    }

    /// The verdict of each of the edition's requirements, or None if the vessel's tables lack it.
    pub fn each(&self, count: usize) -> Vec<Option<Verdict>> {
        let mut verdicts = vec![None; count];
        for (group, (verdict, sharing)) in self.groups.iter().flat_map(|it| &it.all).zip(&self.shared) {
            for member in group.members.iter().filter(|_| *sharing > 0) {
                let provision = verdict.provision.map(|position| member.provisions[usize::from(position)]);
                verdicts[member.requirement] = Some(Verdict { provision, ..*verdict });
            }
        }
        self.single.iter().for_each(|(index, verdict)| verdicts[*index] = Some(*verdict));
        verdicts
    }
}

/// A verdict's provision is counted among those of the regime, which all members have in the same order.
fn shared(case: &Case, groups: &Groups, with_records: &[usize]) -> Vec<(Verdict, usize)> {
    let (requirements, trace) = (&case.history.edition.requirements, &mut Trace::off());
    let mut by_terms: Vec<Option<Verdict>> = vec![None; groups.terms];
    let mut sharing: Vec<_> = groups.all.iter().map(|group| group.members.len()).collect();
    with_records.iter().filter_map(|index| groups.group_of[*index]).for_each(|group| sharing[group] -= 1);

    let judge = |(group, count): (&Group, usize)| {
        let is_listed = group.tables.iter().any(|table| !matches!(case.tables[*table], Truth::No));
        let is_plain =
            |index: usize| count == group.members.len() || with_records.binary_search(&index).is_err();
        let Some(member) = group.members.iter().find(|it| is_listed && is_plain(it.requirement)) else {
            return (Verdict::UNLISTED, 0);
        };
        let requirement: &Requirement = &requirements[member.requirement];
        let in_regime = |own: Verdict| Verdict {
            provision: member
                .provisions
                .iter()
                .zip(0..)
                .find(|(it, _)| Some(**it) == own.provision)
                .map(|(_, at)| at),
            ..own
        };
        let concerns = group.by_type.unwrap_or_else(|| concerns(case, requirement, None, trace));
        let mut verdict = match concerns {
            Truth::No => in_regime(not_applicable(case, requirement)),
            _ => *by_terms[group.terms]
                .get_or_insert_with(|| in_regime(by_provisions(case, requirement, None, trace))),
        };
        add_doubts(&mut verdict, case, concerns, requirement.equipment.is_some());
        (verdict, count)
    };
    groups.all.iter().zip(sharing).map(judge).collect()
}
