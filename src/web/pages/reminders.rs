//! The reminders that the next run would send, and those in the ledger.

use serde_json::json;

use crate::remind::{Pending, Run};
use crate::web::reply::Outcome;
use crate::web::visit::Visit;

const MOST_SHOWN: usize = 100;

pub(in crate::web) fn show(visit: &Visit) -> Outcome {
    let (registry, site) = (&visit.registry, &visit.app.site);
    let pending =
        Pending::new(Run::new(registry, &visit.edition, &site.ladders, visit.as_of, visit.language))?;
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
    visit.page("reminders", visit.say(msg!("web-reminders")), values)
}
