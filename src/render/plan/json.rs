//! The plan as one JSON object: the stamp, the vessels, and then their totals.

use std::io::{self, Write};

use serde::Serialize;

use crate::documents::fleet_plan::FleetPlan;
use crate::documents::report::Stamped;
use crate::documents::vessel_plan::PlanDetail;
use crate::dossiers::Dossiers;
use crate::error::Result;

fn pretty(value: &impl Serialize) -> io::Result<String> {
    Ok(serde_json::to_string_pretty(value)?)
}

pub(super) fn write(out: &mut dyn Write, plan: &FleetPlan<impl Dossiers>, detail: PlanDetail) -> Result<()> {
    // The stamp's object is left open, so that the vessels and the totals can follow inside it.
    let stamp = pretty(&Stamped::new(plan.translator, plan.as_of, ()))?;
    write!(out, "{},\n  \"vessels\": [", stamp.trim_end_matches(['}', '\n']))?;
    let mut separator = "";
    let fleet = plan.each_vessel(
        detail,
        |vessel| pretty(&vessel).map(|text| text.replace('\n', "\n    ")),
        |text| Ok(write!(out, "{}\n    {}", std::mem::replace(&mut separator, ","), text?)?),
    )?;
    Ok(writeln!(out, "\n  ],{}", pretty(&fleet)?.trim_start_matches('{'))?)
}
