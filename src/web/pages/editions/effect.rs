//! What a draft does to the fleet: whose dates move, and which way.

use serde_json::json;

use super::shelf::Shelved;
use crate::documents::rules_diff::each_moved_vessel;
use crate::planning::Direction;
use crate::web::reply::Outcome;
use crate::web::request::Request;

const MOST_VESSELS: usize = 100;

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let (shelved, in_use) = (Shelved::of(request)?, request.app.editions());
    let file = shelved.file()?;
    let new = file.link(&in_use)?;
    let old = in_use.on(new.applies_from.unwrap_or(request.as_of).plus_days(-1))?;
    let (mut vessels, mut all, mut forward, mut back) = (Vec::new(), 0, 0, 0);
    let locale = request.translator().locale;
    each_moved_vessel(&request.registry.all_vessels(), [&old, &new], request.as_of, locale, |vessel| {
        let goes = |direction| usize::from(vessel.moves.iter().any(|it| it.direction == direction));
        all += 1;
        forward += goes(Direction::Forward);
        back += goes(Direction::Back);
        if vessels.len() < MOST_VESSELS {
            vessels.push(vessel);
        }
    })?;
    let is_uncertain =
        vessels.iter().flat_map(|it| &it.moves).flat_map(|it| &it.requirements).any(|it| it.uncertain);
    let values = json!({
        "draft": super::state(&shelved, &file, request),
        "old": old.name, "all": all, "forward": forward, "back": back,
        "vessels": vessels, "is_uncertain": is_uncertain,
    });
    request.page("edition-effect", request.say(msg!("editions-one", name = &file.name)), values)
}
