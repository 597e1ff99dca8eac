//! Requirements that come forward or move back, in words.

use serde::Serialize;

use super::report::NoticeReport;
use crate::message::Message;
use crate::planning::{Direction, Shift, Side, WhatIf};
use crate::translator::Translator;

/// The requirements that make the same move.
#[derive(Debug, Serialize)]
pub(crate) struct Move {
    pub direction: Direction,
    /// How far, where both sides have a date.
    pub months: Option<i32>,
    pub heading: String,
    pub requirements: Vec<Moved>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Moved {
    pub id: String,
    pub citation: String,
    pub title: String,
    pub before: Side,
    pub after: Side,
    pub uncertain: bool,
}

fn when(side: Side) -> Message {
    match (side.due_on, side.renewal_after, side.status) {
        (Some(day), ..) => msg!("text", text = day),
        (_, Some(deadline), _) => msg!("when-renewal-after", deadline = deadline),
        _ if side.holds => msg!("when-already"),
        (.., status) => msg!("when-status", status = status),
    }
}

/// Sides that read the same sort together: days first, then what holds already.
fn order(side: Side) -> impl Ord {
    let day = side.due_on.or(side.renewal_after);
    (day.is_none(), side.due_on.is_none(), day, (day.is_none() && !side.holds).then_some(side.status))
}

pub(crate) fn moves(shifts: &[Shift], translator: Translator) -> Vec<Move> {
    let mut shifts: Vec<_> = shifts.iter().collect();
    let key = |it: &Shift| (it.direction, when(it.before), when(it.after));
    shifts.sort_by_key(|it| (it.direction, order(it.after), order(it.before)));
    let group = |same: &[&Shift]| {
        let Shift { direction, before, after, .. } = *same[0];
        let months = before.due_on.zip(after.due_on).map(|(a, b)| a.min(b).months_until(a.max(b)));
        let by = months.map_or(msg!("nothing"), |months| match (months / 12, months % 12) {
            (0, 0) => msg!("by-days"),
            (0, months) => msg!("by-months", months = months),
            (years, 0) => msg!("by-years", years = years),
            (years, months) => msg!("by-years-months", years = years, months = months),
        });
        let heading = match direction {
            Direction::Forward => msg!("move-forward", from = when(before), to = when(after), by = by),
            Direction::Back => msg!("move-back", from = when(before), to = when(after), by = by),
        };
        let moved = |it: &&Shift| Moved {
            id: it.requirement.id.clone(),
            citation: translator.reference(it.requirement),
            title: translator.text(&it.requirement.title).to_owned(),
            before: it.before,
            after: it.after,
            uncertain: it.uncertain,
        };
        Move {
            direction,
            months,
            heading: translator.say(heading),
            requirements: same.iter().map(moved).collect(),
        }
    };
    shifts.chunk_by(|a, b| key(a) == key(b)).map(group).collect()
}

#[derive(Debug, Serialize)]
pub(crate) struct WhatIfReport {
    pub summary: String,
    pub moves: Vec<Move>,
    pub notes: Vec<String>,
    pub warnings: Vec<NoticeReport>,
}

impl WhatIfReport {
    pub fn new(what_if: &WhatIf, translator: Translator) -> WhatIfReport {
        let shifts = what_if.shifts();
        let forward = shifts.iter().filter(|it| it.direction == Direction::Forward).count();
        let doubt = shifts.iter().any(|it| it.uncertain).then(|| msg!("legend-question"));
        let summary = msg!("what-if-summary", forward = forward, back = shifts.len() - forward);
        WhatIfReport {
            summary: translator.say(if shifts.is_empty() { msg!("what-if-no-change") } else { summary }),
            moves: moves(&shifts, translator),
            notes: what_if.notes.iter().cloned().chain(doubt).map(|note| translator.say(note)).collect(),
            warnings: NoticeReport::all(what_if.warnings(), translator),
        }
    }
}
