//! Copies a vessel's facts and estimates to its sister ships.

use serde_json::json;

use crate::error::Result;
use crate::fleet::{Dossier, Kind, Sheet};
use crate::intake::{Batch, Policy};
use crate::web::fields::{Field, capitalised, explain};
use crate::web::reply::Outcome;
use crate::web::visit::Visit;

fn page(dossier: &Dossier, error: Option<String>, visit: &Visit) -> Outcome {
    let sisters = Field::new(
        "sisters",
        visit.say(msg!("web-sisters")),
        Kind::Note,
        visit.field("sisters"),
        visit.translator(),
    );
    let values = json!({
        "vessel": super::heading(dossier), "refused": error.is_some(), "errors": [], "fields": [Field { required: true, error, ..sisters }],
    });
    visit.page("sisters", visit.say(msg!("web-copy")), values)
}

pub(in crate::web) fn show(visit: &Visit) -> Outcome {
    page(&visit.dossier()?, None, visit)
}

pub(in crate::web) fn save(visit: &Visit) -> Outcome {
    let dossier = visit.dossier()?;
    let names = visit.field("sisters").unwrap_or_default().lines().filter(|line| !line.trim().is_empty());
    let sisters = match names
        .map(|name| Ok(visit.registry.find(name)?.vessel.eni))
        .collect::<Result<Vec<_>>>()
    {
        Ok(sisters) if sisters.is_empty() => {
            return super::refused(page(&dossier, Some(visit.say(msg!("web-required"))), visit));
        }
        Ok(sisters) => sisters,
        Err(error) => return super::refused(page(&dossier, Some(capitalised(&error.to_string())), visit)),
    };
    let batch = Batch::for_sisters(
        &visit.registry,
        dossier.vessel.eni,
        &sisters,
        &[Sheet::Facts, Sheet::Estimates],
        false,
    )?;
    let plan = visit.submit(&batch, Policy::default())?;
    match plan.problems.first() {
        None => super::saved(&format!("/vessels/{}", dossier.vessel.eni), plan.changes.len()),
        Some(problem) => super::refused(page(&dossier, Some(explain(problem, visit)), visit)),
    }
}
