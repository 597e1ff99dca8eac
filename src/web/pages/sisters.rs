//! Copies a vessel's facts and estimates to its sister ships.

use serde_json::json;

use crate::error::Result;
use crate::fleet::{Dossier, Kind, Sheet};
use crate::intake::{Batch, Policy};
use crate::web::fields::{Field, capitalised, explain};
use crate::web::reply::Outcome;
use crate::web::request::Request;

fn page(dossier: &Dossier, error: Option<String>, request: &Request) -> Outcome {
    let sisters = Field::new(
        "sisters",
        request.say(msg!("web-sisters")),
        Kind::Note,
        request.field("sisters"),
        request.translator(),
    );
    let values = json!({
        "vessel": super::heading(dossier), "refused": error.is_some(), "errors": [], "fields": [Field { required: true, error, ..sisters }],
    });
    request.page("sisters", request.say(msg!("web-copy")), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&request.dossier()?, None, request)
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let dossier = request.dossier()?;
    let names = request.field("sisters").unwrap_or_default().lines().filter(|line| !line.trim().is_empty());
    let sisters = match names
        .map(|name| Ok(request.registry.find(name)?.vessel.eni))
        .collect::<Result<Vec<_>>>()
    {
        Ok(sisters) if sisters.is_empty() => {
            return super::refused(page(&dossier, Some(request.say(msg!("web-required"))), request));
        }
        Ok(sisters) => sisters,
        Err(error) => {
            return super::refused(page(&dossier, Some(capitalised(&request.say(error.message()))), request));
        }
    };
    let batch = Batch::for_sisters(
        &request.registry,
        dossier.vessel.eni,
        &sisters,
        &[Sheet::Facts, Sheet::Estimates],
        false,
    )?;
    let plan = request.submit(&batch, Policy::on(request.as_of))?;
    match plan.problems.first() {
        None => super::saved(&format!("/vessels/{}", dossier.vessel.eni), plan.changes.len()),
        Some(problem) => super::refused(page(&dossier, Some(explain(problem, request)), request)),
    }
}
