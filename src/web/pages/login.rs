//! Logging in and out, and the style sheet that the login page needs.

use axum::http::StatusCode;
use serde_json::json;

use crate::message::Message;
use crate::web::access::{Login, SESSION};
use crate::web::reply::{Outcome, Reply};
use crate::web::visit::{SESSION_COOKIE, Visit};

pub(in crate::web) fn style(_: &Visit) -> Outcome {
    Ok(Reply::new("text/css; charset=utf-8", include_str!("../../../templates/web/style.css"))
        .with("cache-control", "max-age=600"))
}

/// Only a path on this site, so that a link cannot send somebody elsewhere after their login.
fn next(visit: &Visit) -> &str {
    let is_local = |path: &&str| {
        path.starts_with('/')
            && !path.starts_with("//")
            && path.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\')
    };
    visit.field("next").or(visit.query("next")).filter(is_local).unwrap_or("/")
}

fn page(error: Option<Message>, visit: &Visit) -> Outcome {
    visit.page(
        "login",
        visit.say(msg!("web-log-in")),
        json!({ "next": next(visit), "error": error.map(|why| visit.say(why)) }),
    )
}

pub(in crate::web) fn show(visit: &Visit) -> Outcome {
    if visit.is_inside() { Ok(Reply::redirect(next(visit))) } else { page(None, visit) }
}

pub(in crate::web) fn log_in(visit: &Visit) -> Outcome {
    let (password, hash) =
        (visit.field("password").unwrap_or_default(), visit.password.as_deref().unwrap_or_default());
    Ok(match visit.app.access.log_in(visit.client, password, hash)? {
        Login::Opened(session) => Reply::redirect(next(visit))
            .with("set-cookie", &visit.set_cookie(SESSION_COOKIE, &session, SESSION.as_secs())),
        Login::Wrong => page(Some(msg!("web-wrong-password")), visit)?.status(StatusCode::FORBIDDEN),
        Login::Wait(left) => {
            let seconds = left.as_secs() as usize + 1;
            page(Some(msg!("web-wait", seconds = seconds)), visit)?
                .status(StatusCode::TOO_MANY_REQUESTS)
                .with("retry-after", &seconds.to_string())
        }
    })
}

pub(in crate::web) fn log_out(visit: &Visit) -> Outcome {
    visit.session.iter().for_each(|session| visit.app.access.log_out(session));
    Ok(Reply::redirect("/login").with("set-cookie", &visit.set_cookie(SESSION_COOKIE, "", 0)))
}
