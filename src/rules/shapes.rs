//! Which requirements have the same provisions, so that a vessel needs each judgement only once.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::{Builtin, Edition, FactIndex, Regime, Truth, Value};
use crate::fleet::{Choice, CraftType};

#[derive(Debug)]
pub(crate) struct Shape {
    /// The same number for requirements whose provisions have the same terms.
    pub terms: usize,
    /// The same number, and none of `terms`, for requirements with rows in the same tables.
    pub rows: usize,
    /// The tables of the regime that have a row for it.
    pub tables: Box<[usize]>,
    /// The positions of the provisions that belong to the regime.
    pub provisions: Box<[usize]>,
    /// The craft type alone says that it does not apply.
    pub is_ruled_out: bool,
    /// The craft type alone says that it does.
    pub concerns_all: bool,
}

/// For one regime and craft type.
#[derive(Debug)]
pub(crate) struct Shapes {
    /// In the order of the requirements.
    pub each: Vec<Shape>,
    /// How many numbers are in use.
    pub count: usize,
}

/// Filled as each regime and craft type is first met.
#[derive(Debug, Default)]
pub(super) struct ShapeCache([[OnceLock<Shapes>; CraftType::ALL.len()]; Regime::ALL.len()]);

impl Edition {
    pub(crate) fn shapes(&self, regime: Regime, craft: CraftType) -> &Shapes {
        self.shapes.0[regime as usize][craft.index()].get_or_init(|| self.find_shapes(regime, craft))
    }

    fn find_shapes(&self, regime: Regime, craft: CraftType) -> Shapes {
        let only_type =
            |fact: FactIndex| (fact == Builtin::Type.into()).then_some(Value::Choice(craft.index()));
        let (mut numbers, mut each) = (HashMap::new(), Vec::new());
        for requirement in &self.requirements {
            let own = || {
                requirement
                    .provisions
                    .iter()
                    .enumerate()
                    .filter(|(_, it)| self.tables[it.table].regime == regime)
            };
            // Between them, these hold everything that the engine reads of a provision.
            let rows: Vec<_> = own().map(|(_, it)| (it.table, it.inherited, it.kind.gives_time())).collect();
            let terms: Vec<_> = own()
                .map(|(_, it)| (it.kind, it.deadline, it.in_force, it.since, &it.relief, it.binds))
                .collect();
            let mut number = |key| {
                let next = numbers.len();
                *numbers.entry(key).or_insert(next)
            };
            each.push(Shape {
                terms: number((rows.clone(), Some(terms))),
                rows: number((rows, None)),
                tables: own().filter(|(_, it)| !it.inherited).map(|(_, it)| it.table).collect(),
                provisions: own().map(|(position, _)| position).collect(),
                is_ruled_out: requirement.concerns.truth(&only_type) == Truth::No,
                concerns_all: requirement.concerns.truth(&only_type) == Truth::Yes
                    && requirement
                        .excluded_by
                        .iter()
                        .all(|scope| self.scopes[*scope].when.truth(&only_type) == Truth::No),
            });
        }
        Shapes { each, count: numbers.len() }
    }
}
