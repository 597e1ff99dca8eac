//! The fire rating that a partition and its doors need, by the rooms on either side: ES-TRIN 19.11(2) and (9).

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Figure, Given};

#[derive(Deserialize)]
struct Tables {
    classes: BTreeMap<String, Class>,
    /// For each kind of room, the heading of the tables that it comes under.
    headings: BTreeMap<String, String>,
    table: Vec<Row>,
}

#[derive(Deserialize)]
struct Class {
    flames_min: f64,
    insulation_min: f64,
}

#[derive(Deserialize)]
struct Row {
    /// Each is a kind of room or a heading.
    between: [String; 2],
    /// The class that is needed, and perhaps a second that is accepted too.
    plain: Vec<String>,
    sprinklered: Vec<String>,
}

/// The minutes of a class, which are unknown if the class is.
#[derive(Clone, Copy)]
struct Rating {
    flames: Figure,
    insulation: Figure,
}

impl Tables {
    /// The position of the first row that fits two rooms.
    fn row(&self, one: &str, other: &str) -> Option<usize> {
        let is = |room: &str, name: &String| room == name || self.headings.get(room) == Some(name);
        self.table.iter().position(|Row { between: [a, b], .. }| {
            (is(one, a) && is(other, b)) || (is(one, b) && is(other, a))
        })
    }

    /// The rating of the class that `name` finds.
    fn rating<'t, const N: usize>(
        &self,
        given: &Given<&str>,
        figures: [Figure; N],
        name: impl Fn(&str, [f64; N]) -> Option<&'t String>,
    ) -> Rating {
        let minutes = |of: fn(&Class) -> f64| {
            given.with(figures, |choice, values| self.classes.get(name(choice, values)?).map(of))
        };
        Rating { flames: minutes(|it| it.flames_min), insulation: minutes(|it| it.insulation_min) }
    }

    /// Holds a class that is fitted against the cell for the partition's rooms.
    fn compare(&self, partition: Calculation, class: &Given<&str>) {
        let rooms: Vec<_> = self.headings.keys().collect();
        let room = partition
            .choice("fire_partition_room")
            .with([], |own, []| rooms.iter().position(|it| it == own).map(|position| position as f64));
        let other_room = partition.choice("fire_partition_other_room");
        let is_sprinklered = partition.has("sprinklers").and(partition.yes("fire_partition_sprinklered"));
        let place = [room, is_sprinklered.pick(1.0, 0.0)];
        let cell = |other: &str, [room, sprinklers]: [f64; 2]| {
            let row = self.table.get(self.row(rooms.get(room as usize)?, other)?)?;
            Some(if sprinklers > 0.0 { &row.sprinklered } else { &row.plain })
        };
        let first = self.rating(&other_room, place, |other, place| cell(other, place)?.first());
        let second = self.rating(&other_room, place, |other, place| cell(other, place)?.last());
        let fitted = self.rating(class, [], |name, []| self.classes.keys().find(|it| *it == name));

        let meets_second =
            fitted.flames.is_at_least(second.flames).and(fitted.insulation.is_at_least(second.insulation));
        let takes_second = second.insulation.is_below(first.insulation).and(meets_second);
        partition.at_least("flames", fitted.flames, takes_second.pick(second.flames, first.flames));
        let insulation = takes_second.pick(second.insulation, first.insulation);
        partition.at_least("insulation", fitted.insulation, insulation);
    }
}

/// 19.11(2)
pub(super) fn walls(c: Calculation) -> Option<()> {
    let tables: Tables = c.limits()?;
    for partition in c.each("fire-partition") {
        tables.compare(partition, &partition.choice("fire_partition_class"));
    }
    Some(())
}

/// 19.11(9)(a) and (d), which use the partitions' tables.
pub(super) fn doors(c: Calculation) -> Option<()> {
    let tables: Tables =
        c.history().edition.checks().check("fire-partitions")?.limits.clone().try_into().ok()?;
    for partition in c.each("fire-partition") {
        let class = partition.choice("fire_partition_door_class");
        if partition.when(!class.is("no-door")) {
            tables.compare(partition, &class);
        } else {
            partition.asks_nothing();
        }
    }
    Some(())
}
