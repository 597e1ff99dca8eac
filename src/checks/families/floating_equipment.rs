use crate::checks::measured::Formula;

pub(super) const CHECKS: &[(&str, Formula)] = &[];
