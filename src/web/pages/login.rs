//! Logging in and out.

use std::time::Duration;

use axum::http::StatusCode;
use serde_json::json;

use crate::message::Message;
use crate::web::access::{Login, SESSION};
use crate::web::reply::{Outcome, Reply};
use crate::web::request::Request;
use crate::web::visitor::SESSION_COOKIE;

/// Only a path on this site, so that a link cannot send somebody elsewhere after their login.
fn next(request: &Request) -> &str {
    let is_local = |path: &&str| {
        path.starts_with('/')
            && !path.starts_with("//")
            && path.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\')
    };
    request.field("next").or(request.query("next")).filter(is_local).unwrap_or("/")
}

fn page(error: Option<Message>, request: &Request) -> Outcome {
    let values = json!({
        "next": next(request),
        "error": error.map(|why| request.say(why)),
        "name": request.field("name"),
        "has_users": !request.registry.users()?.is_empty(),
        "has_shared_password": request.registry.shared_password()?.is_some(),
    });
    request.page("login", request.say(msg!("web-log-in")), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    if request.visitor.viewer.is_some() { Ok(Reply::redirect(next(request))) } else { page(None, request) }
}

pub(in crate::web) fn log_in(request: &Request) -> Outcome {
    enter(["name", "password"].map(|name| request.field(name).unwrap_or_default()), next(request), request)
}

/// Logs in with a name and a password, and goes on to `next`.
pub(super) fn enter(given: [&str; 2], next: &str, request: &Request) -> Outcome {
    Ok(match request.app.access.log_in(request.client, given, &request.reopened_registry()?)? {
        Login::Opened(session) => {
            Reply::redirect(next).with("set-cookie", &request.set_cookie(SESSION_COOKIE, &session, SESSION))
        }
        Login::Wrong => page(Some(msg!("web-wrong-password")), request)?.status(StatusCode::FORBIDDEN),
        Login::Wait(left) => {
            let seconds = left.as_secs() as usize + 1;
            page(Some(msg!("web-wait", seconds = seconds)), request)?
                .status(StatusCode::TOO_MANY_REQUESTS)
                .with("retry-after", &seconds.to_string())
        }
    })
}

pub(in crate::web) fn log_out(request: &Request) -> Outcome {
    request.visitor.session.iter().for_each(|session| request.app.access.log_out(session));
    Ok(Reply::redirect("/login").with("set-cookie", &request.set_cookie(SESSION_COOKIE, "", Duration::ZERO)))
}
