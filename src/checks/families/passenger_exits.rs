//! Exits, corridors, stairs and rails of passenger vessels: ES-TRIN 19.06.

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Figure, Flag, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("passenger-exit-number", exit_number),
    ("passenger-exit-width", exit_width),
    ("passenger-exit-height", exit_height),
    ("cabin-door-width", |c| each_clear(c, "cabin-door", "cabin_door_width_m")),
    ("passenger-emergency-exit-size", emergency_exits),
    ("accessible-exit-width", accessible_exits),
    ("accessible-door-clearance", |c| each_clear(c, "accessible-door", "accessible_door_clearance_m")),
    ("passenger-corridor-width", corridor_width),
    ("passenger-corridor-height", corridor_height),
    ("passenger-corridor-handrails", corridor_handrails),
    ("passenger-corridor-dead-ends", dead_ends),
    ("passenger-stairs", stairs),
    ("passenger-rail-height", rails),
    ("accessible-rail-height", accessible_rails),
    ("boarding-opening-width", |c| each_clear(c, "boarding-opening", "boarding_opening_width_m")),
    ("accessible-opening-width", |c| each_clear(c, "accessible-opening", "accessible_opening_width_m")),
    ("accessible-passages", accessible_passages),
    ("crew-exit-size", crew_exits),
];

#[derive(Deserialize)]
struct Least {
    least_m: f64,
}

/// One least dimension for every item of a kind: 19.06(3)(c), (4)(d) and (10)(b).
fn each_clear(c: Calculation, kind: &str, quantity: &str) -> Option<()> {
    let limits: Least = c.limits()?;
    for item in c.each(kind) {
        item.at_least("clear", item.number(quantity), limits.least_m);
    }
    Some(())
}

/// A clear height, with the relief of 19.15(2) as a note where it fails.
fn headroom(c: Calculation, line: &'static str, quantity: &str, least_m: f64) {
    if c.at_least(line, c.number(quantity), least_m).get() == Some(false) {
        c.note("relief");
    }
}

/// Whether the rule concerns this item. If it is known not to, the item passes.
fn applies(c: Calculation, condition: Flag) -> bool {
    if c.when(!condition) {
        c.asks_nothing();
    }
    c.when(condition)
}

#[derive(Deserialize)]
struct ExitNumber {
    from_passengers: f64,
    from_berths: f64,
    exits: f64,
    emergency_exits_for_one: f64,
    emergency_exits: f64,
}

/// 19.06(3)(a)
fn exit_number(c: Calculation) -> Option<()> {
    let limits: ExitNumber = c.limits()?;
    let has_cabins = c.has("passenger_cabins");
    for room in c.each("passenger-room") {
        let exits = room.number("passenger_room_exits");
        let emergency_exits = room.number("passenger_room_emergency_exits");
        let has_one_exit = exits.is_at_most(1.0);
        let sleeps_many =
            has_cabins.and(room.number("passenger_room_berths").is_at_least(limits.from_berths));
        let holds_many = room.number("passenger_room_places").is_at_least(limits.from_passengers);
        if applies(room, holds_many.or(sleeps_many)) {
            let has_pair = emergency_exits.is_at_least(limits.emergency_exits_for_one);
            let stand_in = room.step("stand_in", has_one_exit.and(!has_cabins).and(has_pair).pick(1.0, 0.0));
            room.at_least("exits", exits + stand_in, limits.exits);
        }
        if room.when(has_one_exit) {
            room.at_least("emergency_exits", emergency_exits, limits.emergency_exits);
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct EscapeWidth {
    width_m: f64,
    above_passengers: f64,
    total_per_passenger_m: f64,
    each_per_passenger_m: f64,
}

impl EscapeWidth {
    /// 19.06(3)(c) to (e), which (5)(a) applies to corridors too.
    fn require(&self, c: Calculation, width: Figure, total: Figure, passengers: Figure) {
        c.at_least("width", width, self.width_m);
        if c.when(passengers.is_above(self.above_passengers)) {
            c.at_least("total", total, passengers * self.total_per_passenger_m);
            c.at_least("each", width, passengers * self.each_per_passenger_m);
        }
    }
}

/// 19.06(3)(c) to (e)
fn exit_width(c: Calculation) -> Option<()> {
    let limits: EscapeWidth = c.limits()?;
    for room in c.each("passenger-room") {
        let width = room.number("passenger_room_exit_width_m");
        let total = room.number("passenger_room_total_exit_width_m");
        limits.require(room, width, total, room.number("passenger_room_places"));
    }
    Some(())
}

/// 19.06(3)(c)
fn exit_height(c: Calculation) -> Option<()> {
    let limits: Least = c.limits()?;
    for room in c.each("passenger-room") {
        headroom(room, "exit", "passenger_room_exit_height_m", limits.least_m);
    }
    for door in c.each("cabin-door") {
        headroom(door, "door", "cabin_door_height_m", limits.least_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct EmergencyExit {
    side_m: f64,
    diameter_m: f64,
}

/// 19.06(3)(f)
fn emergency_exits(c: Calculation) -> Option<()> {
    let limits: EmergencyExit = c.limits()?;
    for exit in c.each("passenger-emergency-exit") {
        match exit.optional("passenger_emergency_exit_diameter_m") {
            Some(diameter) => exit.at_least("diameter", diameter, limits.diameter_m),
            None => exit.at_least("side", exit.number("passenger_emergency_exit_side_m"), limits.side_m),
        };
    }
    Some(())
}

#[derive(Deserialize)]
struct AccessibleExit {
    width_m: f64,
    boarding_m: f64,
}

/// 19.06(3)(g)
fn accessible_exits(c: Calculation) -> Option<()> {
    let limits: AccessibleExit = c.limits()?;
    for exit in c.each("accessible-exit") {
        let width = exit.number("accessible_exit_width_m");
        exit.at_least("width", width, limits.width_m);
        if exit.when(exit.yes("accessible_exit_for_boarding")) {
            exit.at_least("boarding", width, limits.boarding_m);
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Corridor {
    #[serde(flatten)]
    escape: EscapeWidth,
    accessible_m: f64,
    only_m: f64,
}

/// 19.06(5)(a), (c) and (d)
fn corridor_width(c: Calculation) -> Option<()> {
    let limits: Corridor = c.limits()?;
    for corridor in c.each("passenger-corridor") {
        let width = corridor.number("passenger_corridor_width_m");
        let is_only = corridor.yes("passenger_corridor_is_only");
        let together = corridor.optional("passenger_corridor_total_width_m");
        let total = together.map_or(width, |together| is_only.pick(width, together));
        limits.escape.require(corridor, width, total, corridor.number("passenger_corridor_serves"));
        if corridor.when(is_only) {
            corridor.at_least("only", width, limits.only_m);
        }
        if corridor.when(corridor.yes("passenger_corridor_is_accessible")) {
            corridor.at_least("accessible", width, limits.accessible_m);
        }
    }
    Some(())
}

/// 19.06(5)(b)
fn corridor_height(c: Calculation) -> Option<()> {
    let limits: Least = c.limits()?;
    for corridor in c.each("passenger-corridor") {
        headroom(corridor, "height", "passenger_corridor_height_m", limits.least_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct Handrails {
    above_width_m: f64,
}

/// 19.06(5)(c)
fn corridor_handrails(c: Calculation) -> Option<()> {
    let limits: Handrails = c.limits()?;
    for corridor in c.each("passenger-corridor") {
        if applies(corridor, corridor.number("passenger_corridor_width_m").is_above(limits.above_width_m)) {
            corridor.must_hold("handrails", corridor.yes("passenger_corridor_has_handrails"));
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct DeadEnd {
    most_m: f64,
}

/// 19.06(5)(g)
fn dead_ends(c: Calculation) -> Option<()> {
    let limits: DeadEnd = c.limits()?;
    for corridor in c.each("passenger-corridor") {
        corridor.at_most("dead_end", corridor.number("passenger_corridor_dead_end_m"), limits.most_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct Stairs {
    width_m: f64,
    above_passengers: f64,
    per_passenger_m: f64,
    only_m: f64,
    slope_deg: f64,
    accessible_m: f64,
}

/// 19.06(9)
fn stairs(c: Calculation) -> Option<()> {
    let limits: Stairs = c.limits()?;
    for flight in c.each("passenger-stairs") {
        let width = flight.number("passenger_stairs_width_m");
        let passengers = flight.number("passenger_stairs_serve");
        flight.at_least("width", width, limits.width_m);
        if flight.when(passengers.is_above(limits.above_passengers)) {
            flight.at_least("each", width, passengers * limits.per_passenger_m);
        }
        if flight.when(flight.yes("passenger_stairs_are_only")) {
            flight.at_least("only", width, limits.only_m);
        }
        if flight.when(flight.yes("passenger_stairs_are_accessible")) {
            flight.at_least("accessible", width, limits.accessible_m);
            flight.at_most("slope", flight.number("passenger_stairs_slope_deg"), limits.slope_deg);
        }
    }
    Some(())
}

/// 19.06(10)(a), first sentence. Unless a rail is said to be to the standard, its height decides.
fn rails(c: Calculation) -> Option<()> {
    let limits: Least = c.limits()?;
    for rail in c.each("passenger-rail") {
        let is_standard = rail.yes("passenger_rail_is_standard");
        if is_standard.get() == Some(true) {
            rail.must_hold("standard", is_standard);
        } else {
            rail.at_least("height", rail.number("passenger_rail_height_m"), limits.least_m);
        }
    }
    Some(())
}

/// 19.06(10)(a), second sentence
fn accessible_rails(c: Calculation) -> Option<()> {
    let limits: Least = c.limits()?;
    for rail in c.each("passenger-rail") {
        if applies(rail, rail.yes("passenger_rail_is_accessible")) {
            rail.at_least("height", rail.number("passenger_rail_height_m"), limits.least_m);
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Passage {
    width_m: f64,
    sill_m: f64,
    handrail_m: f64,
}

/// 19.06(13)
fn accessible_passages(c: Calculation) -> Option<()> {
    let limits: Passage = c.limits()?;
    for passage in c.each("accessible-passage") {
        passage.at_least("width", passage.number("accessible_passage_width_m"), limits.width_m);
        passage.at_most("sill", passage.number("accessible_passage_sill_m"), limits.sill_m);
        let has_handrails = passage.must_hold("handrails", passage.yes("accessible_passage_has_handrails"));
        if passage.when(has_handrails) {
            let height = passage.step("handrail_height", passage.number("accessible_passage_handrail_m"));
            if passage.when(height.is_below(limits.handrail_m).or(height.is_above(limits.handrail_m))) {
                passage.cannot_say("no_tolerance");
            }
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct CrewExit {
    width_m: f64,
    small_room_m: f64,
    height_m: f64,
}

/// 19.06(19), with (3)(c)
fn crew_exits(c: Calculation) -> Option<()> {
    let limits: CrewExit = c.limits()?;
    for exit in c.each("crew-exit") {
        let width = exit.number("crew_exit_width_m");
        exit.at_least("width", width, limits.small_room_m);
        if exit.when(!exit.yes("crew_exit_of_small_room")) {
            exit.at_least("large_room", width, limits.width_m);
        }
        headroom(exit, "height", "crew_exit_height_m", limits.height_m);
    }
    Some(())
}
