//! The reminders that the next run would send, and those in the ledger.

use serde_json::json;

use crate::remind::{Pending, Run};
use crate::web::reply::Outcome;
use crate::web::request::Request;

const MOST_SHOWN: usize = 100;

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let (registry, site) = (&request.registry, &request.app.site);
    let pending =
        Pending::new(Run::new(registry, &request.edition, &site.ladders, request.as_of, request.language))?;
    let digests = pending.digests.values().take(MOST_SHOWN).map(|it| {
        json!({ "address": it.address, "language": it.language, "subject": it.subject(), "vessels": it.vessels.iter().take(MOST_SHOWN).collect::<Vec<_>>() })
    });
    let some = |vessels: &[_]| json!({ "count": vessels.len(), "vessels": vessels.iter().take(MOST_SHOWN).collect::<Vec<_>>() });
    let values = json!({
        "count": pending.digests.len() + pending.repeats.len(),
        "digests": digests.collect::<Vec<_>>(),
        "without_contact": some(&pending.without_contact),
        "without_expiry": some(&pending.without_expiry),
        "deliveries": registry.deliveries(None, Some(MOST_SHOWN as u32))?,
        "most": MOST_SHOWN,
    });
    request.page("reminders", request.say(msg!("web-reminders")), values)
}
