//! Goes through the provisions that may hold for a vessel, and keeps the soonest answer.

use super::reading::Reading;
use super::{cited, doubts_on_listing};
use crate::assess::case::Case;
use crate::assess::explain::Trace;
use crate::assess::status::Status;
use crate::assess::verdict::{Cause, Verdict};
use crate::date::{Date, Period};
use crate::fleet::Equipment;
use crate::history::History;
use crate::rules::{Builtin, CaveatIndex, Comparison, FactSet, Provision, Requirement, Truth};

/// One answer that the missing facts allow.
#[derive(Clone, Copy)]
struct Possibility {
    verdict: Verdict,
    /// The rule that binds in place of the requirement.
    binds: Option<CaveatIndex>,
    /// A record says that the requirement is not met.
    not_met: Option<NotMet>,
}

#[derive(Clone, Copy)]
pub(super) struct NotMet {
    /// The day of the finding, or the first day after a derogation.
    since: Date,
    /// It is never overdue from an earlier day.
    after_an_exemption: bool,
    /// The questions whose answers could show that an inspection has ended it.
    doubts: FactSet,
}

impl NotMet {
    pub fn found(date: Period) -> NotMet {
        NotMet { since: date.first, after_an_exemption: false, doubts: FactSet::EMPTY }
    }

    /// An ended derogation counts as not met, until an inspection after the day it ended.
    pub fn after_exemption(ended: Period, history: &History) -> Option<NotMet> {
        let after = Period::between(ended.first.plus_days(1), ended.last.plus_days(1));
        let may_still_run = FactSet::of_if(Builtin::WorkDates, ended.last > history.as_of);
        history.inspection_since(after.last).is_none().then(|| NotMet {
            since: ended.first,
            after_an_exemption: true,
            doubts: history.doubts_on_inspection_since(after) | may_still_run,
        })
    }
}

#[derive(Default)]
struct Possibilities {
    soonest: Option<Possibility>,
    /// The soonest of those in which the requirement binds already.
    soonest_binding: Option<Possibility>,
    differ: bool,
    all_overdue: bool,
    any_live: bool,
    /// The facts that would tell them apart.
    doubts: FactSet,
}

impl Possibilities {
    /// Of equally urgent answers the last is kept, as it rests on the fewest unknowns.
    #[inline]
    fn add(&mut self, new: Possibility, doubts: FactSet) {
        let urgency = new.verdict.urgency();
        let keep_sooner = |kept: &mut Option<Possibility>| {
            if kept.as_ref().is_none_or(|kept| urgency <= kept.verdict.urgency()) {
                *kept = Some(new);
            }
        };
        self.any_live |= new.verdict.is_live() || new.binds.is_some();
        self.all_overdue =
            (self.all_overdue || self.soonest.is_none()) && new.verdict.status == Status::Overdue;
        self.doubts |= doubts;
        if let Some(old) = &self.soonest {
            self.differ |= (old.verdict.urgency(), old.binds) != (urgency, new.binds);
        }
        keep_sooner(&mut self.soonest);
        if new.not_met.is_some() && new.verdict.applies_already() {
            keep_sooner(&mut self.soonest_binding);
        }
    }

    fn verdict(&self) -> Option<Verdict> {
        let soonest = self.soonest?;
        let doubts = if self.differ { self.doubts } else { FactSet::EMPTY };
        let mut verdict = match (self.soonest_binding, soonest.not_met) {
            (_, Some(not_met)) if soonest.verdict.applies_already() => {
                as_shortcoming(soonest.verdict, not_met)
            }
            // It is not met, and another answer has it bind already.
            (Some(Possibility { verdict, not_met: Some(not_met), .. }), _)
                if soonest.verdict.status > Status::Due =>
            {
                Verdict { is_shortcoming: false, ..as_shortcoming(verdict, not_met) }
            }
            _ => soonest.verdict,
        };
        verdict.doubts |= doubts;
        verdict.rest_on(if self.all_overdue { FactSet::EMPTY } else { doubts });
        verdict.asks = self.any_live;
        Some(verdict)
    }
}

/// A requirement that binds already, and that a record says is not met.
fn as_shortcoming(verdict: Verdict, not_met: NotMet) -> Verdict {
    let (due_on, cause) = match verdict.due_on {
        _ if verdict.status == Status::NoRelief => (Some(not_met.since), Cause::Finding),
        day if not_met.after_an_exemption => (day.max(Some(not_met.since)), verdict.cause),
        day => (day, verdict.cause),
    };
    let is_shortcoming = not_met.doubts.is_empty();
    let mut verdict = Verdict {
        status: Status::Overdue,
        due_on,
        cause,
        is_shortcoming,
        may_apply_already: false,
        ..verdict
    };
    verdict.rest_on(not_met.doubts);
    verdict
}

/// The verdict if the requirement concerns the vessel.
pub(super) fn by_provisions(
    case: &Case,
    requirement: &Requirement,
    unit: Option<&Equipment>,
    trace: &mut Trace,
) -> Verdict {
    let read = |provision, count_doubtful| Reading::new(case, requirement, provision, unit, count_doubtful);
    soonest(case, requirement, (0..).take(requirement.provisions.len()), unit, read, trace)
}

/// The same, if no work, finding or unit bears on the requirement. `positions` are those of the regime's provisions.
pub(super) fn without_records(case: &Case, requirement: &Requirement, positions: &[u16]) -> Verdict {
    let read = |provision, _| Reading::without_records(case, provision);
    soonest(case, requirement, positions.iter().copied(), None, read, &mut Trace::off())
}

#[inline]
fn soonest<'a>(
    case: &Case,
    requirement: &'a Requirement,
    positions: impl Iterator<Item = u16>,
    unit: Option<&Equipment>,
    read: impl Fn(Option<&'a Provision>, bool) -> Reading<'a>,
    trace: &mut Trace,
) -> Verdict {
    let history = &case.history;
    let known = |fact| history.knowledge.get_for(unit, fact, history.as_of);
    let mut possible: Option<Possibilities> = None;
    // The provisions come most lenient first, so the first that certainly holds ends the search.
    // After them comes the answer that none holds.
    let each = positions.map(|position| (&requirement.provisions[usize::from(position)], position));
    let in_tables = each.filter(|(it, _)| case.has_table_of(it));
    let mut in_tables = in_tables.map(|(provision, position)| (Some(provision), Some(position)));
    loop {
        let (provision, position) = in_tables.next().unwrap_or_else(|| (None, cited(case, requirement)));
        let holds = provision.map_or(Truth::Yes, |provision| {
            let early_enough = provision.in_force.map_or(Truth::Yes, |in_force| {
                Comparison::Below.of_period(history.standing.admitted, in_force, Builtin::FirstCertificate)
            });
            let holds =
                case.tables[provision.table].and(|| early_enough).and(|| provision.relief.truth(&known));
            if trace.is_on() {
                trace.provision(history, provision, early_enough, holds, &known);
            }
            holds
        });
        if matches!(holds, Truth::No) {
            continue;
        }
        let (is_last, binds) = (matches!(holds, Truth::Yes), provision.and_then(|provision| provision.binds));
        let listing = || provision.map_or_else(|| doubts_on_listing(case, requirement), |_| FactSet::EMPTY);
        // Doubtful work gives two answers under one provision: with it and without it.
        for count_doubtful in [true, false] {
            let reading = read(provision, count_doubtful);
            let (mut verdict, not_met) = (reading.verdict(), reading.not_met());
            (verdict.provision, verdict.provision_holds) = (position, provision.is_some());
            trace.possibility(holds, &verdict);
            // Most requirements have one answer, with nothing to weigh it against.
            if is_last && possible.is_none() && reading.doubts.is_empty() && not_met.is_none() {
                verdict.asks = verdict.is_live() || binds.is_some();
                return verdict.with_doubts(listing());
            }
            let doubts = reading.doubts | holds.missing();
            possible.get_or_insert_default().add(Possibility { verdict, binds, not_met }, doubts);
            if reading.doubts.is_empty() {
                break;
            }
        }
        if let Some(verdict) = possible.as_ref().filter(|_| is_last).and_then(Possibilities::verdict) {
            return verdict.with_doubts(listing());
        }
    }
}
