//! The plan as CSV and XLSX.

use std::collections::HashSet;
use std::io::Write;

use serde_json::{Value, json};

use crate::documents::fleet_plan::FleetPlan;
use crate::documents::outlook::AlternativeReport;
use crate::documents::vessel_plan::{ItemReport, PlanDetail, VesselPlanReport, VisitReport};
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::planning::Totals;
use crate::render::table::{self, Stamp, Table, Workbook, joined};

const ITEMS: Table = Table {
    name: "items",
    headers: "eni name status due_on year part id title cost yard_days uncertain hardship_by \
              announced_due_on announced_hardship_by review note to_confirm",
    appended: 3,
};
const VISITS: Table = Table {
    name: "visits",
    headers: "eni name status due_on year hardship_by items cost without_cost yard_days without_yard_days alternatives",
    appended: 1,
};
const YEARS: Table =
    Table { name: "years", headers: "year items cost without_cost yard_days without_yard_days", appended: 0 };
const ANNOUNCED: Table =
    Table { name: "announced", headers: "eni name id deadline due_on hardship_by", appended: 0 };
/// Each requirement once, as its texts would make the items many times as large.
const REQUIREMENTS: Table = Table {
    name: "requirements",
    headers: "id title demands how_to_check text_source summary_notice",
    appended: 0,
};

/// A row for each item, or in a summary for each visit.
pub(super) fn write_csv(
    out: &mut dyn Write,
    plan: &FleetPlan<impl Dossiers>,
    detail: PlanDetail,
    stamp: &Stamp,
) -> Result<()> {
    let is_summary = detail == PlanDetail::Totals;
    let (table, rows): (_, fn(&_) -> _) = if is_summary { (VISITS, visit_rows) } else { (ITEMS, item_rows) };
    table::write_csv_header(out, table, stamp)?;
    plan.each_vessel(
        detail,
        |vessel| table::csv_rows(table, rows(&vessel), stamp),
        |bytes| Ok(out.write_all(&bytes?)?),
    )?;
    Ok(())
}

pub(super) fn write_xlsx(
    out: &mut dyn Write,
    plan: &FleetPlan<impl Dossiers>,
    detail: PlanDetail,
    stamp: &Stamp,
) -> Result<()> {
    let tables: &[Table] = match detail {
        PlanDetail::Totals => &[VISITS, YEARS, ANNOUNCED],
        _ => &[ITEMS, VISITS, YEARS, ANNOUNCED, REQUIREMENTS],
    };
    let (mut book, mut planned) = (Workbook::new(tables, stamp)?, HashSet::new());
    let fleet = plan.each_vessel(
        detail,
        |it| {
            (
                [(ITEMS, item_rows(&it)), (VISITS, visit_rows(&it)), (ANNOUNCED, announced_rows(&it))],
                it.items().chain(&it.to_confirm).map(|it| it.id.clone()).collect::<Vec<_>>(),
            )
        },
        |(rows, ids)| {
            planned.extend(ids);
            rows.into_iter().try_for_each(|(table, rows)| book.add(table, rows))
        },
    )?;
    let (translator, mut notice) = (plan.translator, Some(plan.translator.say(msg!("summary-notice"))));
    for requirement in translator.edition.requirements.iter().filter(|it| planned.contains(&it.id)) {
        let (title, it) = (translator.title(requirement), translator.summary(requirement));
        book.add(
            REQUIREMENTS,
            [json!([requirement.id, title, it.demands, it.how_to_check, it.text_source, notice.take()])],
        )?;
    }
    book.add(YEARS, fleet.years.iter().map(|it| with_totals(json!([it.year]), &it.totals)))?;
    book.finish(out)
}

fn with_totals(lead: Value, it: &Totals) -> Value {
    joined(lead, json!([it.items, it.cost, it.without_cost, it.yard_days, it.without_yard_days]))
}

/// The work, and then what is only to be confirmed: that has no visit, and so no year, cost or days.
fn item_rows(vessel: &VesselPlanReport) -> Vec<Value> {
    let row = |it: &ItemReport, visit: Option<&VisitReport>| {
        let earlier = vessel.announced.iter().find(|announced| announced.id == it.id);
        json!([
            vessel.eni,
            vessel.name,
            it.status,
            it.due_on,
            visit.and_then(|it| it.year),
            it.part,
            it.id,
            it.title,
            visit.and(it.cost),
            visit.and(it.yard_days),
            it.uncertain,
            visit.and_then(|it| it.hardship_by),
            earlier.and_then(|it| it.due_on),
            earlier.and_then(|it| it.hardship_by),
            it.review,
            it.note,
            visit.is_none()
        ])
    };
    let mut rows = Vec::new();
    for visit in &vessel.visits {
        rows.extend(visit.parts.iter().flat_map(|part| &part.items).map(|it| row(it, Some(visit))));
    }
    rows.extend(vessel.to_confirm.iter().map(|it| row(it, None)));
    rows
}

fn visit_rows(vessel: &VesselPlanReport) -> Vec<Value> {
    let row = |it: &VisitReport| {
        let lead = json!([vessel.eni, vessel.name, it.status, it.due_on, it.year, it.hardship_by]);
        joined(
            with_totals(lead, &it.totals.totals),
            json!([AlternativeReport::in_a_cell(&vessel.alternatives)]),
        )
    };
    vessel.visits.iter().map(row).collect()
}

fn announced_rows(vessel: &VesselPlanReport) -> Vec<Value> {
    let announced = vessel.announced.iter();
    announced
        .map(|it| json!([vessel.eni, vessel.name, it.id, it.deadline, it.due_on, it.hardship_by]))
        .collect()
}
