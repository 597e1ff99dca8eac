//! The recent change sets, and taking one back.

use axum::http::StatusCode;
use serde_json::json;

use crate::error::{ErrorKind, Result};
use crate::registry::{ChangeSet, SetId};
use crate::web::fields::capitalised;
use crate::web::reply::{Failure, Outcome, Reply};
use crate::web::request::Request;

const MOST_SHOWN: usize = 50;

fn page(error: Option<String>, request: &Request) -> Outcome {
    let (registry, sets) = (&request.registry, request.registry.change_sets()?);
    let line = |set: &ChangeSet| {
        let (title, extent) = (request.say(sets.title(set)), request.say(registry.extent(set.id)?));
        Ok(
            json!({ "can_undo": request.is_office() || set.author.as_ref() == Some(&registry.viewer().name), "id": set.id, "at": set.at, "undone": set.undone, "author": set.author, "title": capitalised(&title), "extent": extent }),
        )
    };
    let done = request.query("done").and_then(SetId::parse).and_then(|id| sets.get(id));
    let values = json!({
        "sets": sets.iter().rev().take(MOST_SHOWN).map(line).collect::<Result<Vec<_>>>()?,
        "done": done.map(|set| request.say(msg!("undo-done", what = sets.title(set)))),
        "has_older": registry.changes_without_set()? > 0,
        "error": error,
    });
    request.page("changes", request.say(msg!("web-changes")), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(None, request)
}

pub(in crate::web) fn undo(request: &Request) -> Outcome {
    let id = SetId::parse(request.param("id")).ok_or_else(Failure::not_found)?;
    match crate::intake::undo(&request.registry, &request.edition, Some(id)) {
        Ok(undo) => Ok(Reply::redirect(&format!("/changes?done={undo}"))),
        Err(error) if error.kind() == ErrorKind::InvalidInput => {
            let refusal = capitalised(&request.say(error.message()));
            Ok(page(Some(refusal), request)?.status(StatusCode::CONFLICT))
        }
        Err(error) => Err(error.into()),
    }
}
