//! The reminders that the next run would send, and those in the ledger.

use axum::http::StatusCode;
use serde_json::{Value, json};

use crate::remind::{self, Pending};
use crate::web::reply::{Failure, Outcome, Reply};
use crate::web::request::Request;

const MOST_SHOWN: usize = 100;
/// Longer than a weekend with the computer off.
const STALE_AFTER_DAYS: i32 = 4;

/// When the reminders last ran and how that went, for `web/last-run.html`.
pub(super) fn last_run(request: &Request) -> Result<Value, Failure> {
    let run = request.registry.last_run()?;
    let state = match run {
        None => "never",
        Some(run) if run.has_failed => "failed",
        Some(run) if run.day.plus_days(STALE_AFTER_DAYS) < request.as_of => "stale",
        Some(_) => "done",
    };
    Ok(json!({ "state": state, "day": run.map_or(request.as_of, |run| run.day) }))
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let (registry, site) = (&request.registry, &request.app.site);
    let pending = Pending::new(site.reminder_run(registry, &request.edition, request.as_of))?;
    let digests = pending.digests.values().take(MOST_SHOWN).map(|it| {
        json!({ "address": it.address, "fingerprint": it.fingerprint(), "language": it.language, "subject": it.subject(), "vessels": it.vessels.iter().take(MOST_SHOWN).collect::<Vec<_>>() })
    });
    let some = |vessels: &[_]| json!({ "count": vessels.len(), "vessels": vessels.iter().take(MOST_SHOWN).collect::<Vec<_>>() });
    let values = json!({
        "count": pending.digests.len() + pending.repeats.len(),
        "digests": digests.collect::<Vec<_>>(),
        "without_contact": some(&pending.without_contact),
        "without_expiry": some(&pending.without_expiry),
        "deliveries": registry.deliveries(None, Some(MOST_SHOWN as u32))?,
        "most": MOST_SHOWN,
        "last_run": last_run(request)?,
        "daily": registry.sends_daily()?,
    });
    request.page("reminders", request.say(msg!("web-reminders")), values)
}

pub(in crate::web) fn draft(request: &Request) -> Outcome {
    let site = &request.app.site;
    let run = site.reminder_run(&request.registry, &request.edition, request.as_of);
    let mail = remind::draft(run, &site.postmaster()?, request.query("to").unwrap_or_default())?;
    Ok(Reply::download(
        &format!("keelwatch-{}.eml", request.as_of),
        "message/rfc822",
        mail.ok_or_else(Failure::not_found)?,
    ))
}

pub(in crate::web) fn mark_as_sent(request: &Request) -> Outcome {
    let (site, [address, seen]) =
        (&request.app.site, ["to", "seen"].map(|name| request.field(name).unwrap_or_default()));
    let run = site.reminder_run(&request.registry, &request.edition, request.as_of);
    match remind::mark_as_sent(run, &site.postmaster()?, address, seen)? {
        true => super::saved("/reminders", 1),
        false => Err(Failure::new(StatusCode::CONFLICT, msg!("mail-draft-changed"))),
    }
}
