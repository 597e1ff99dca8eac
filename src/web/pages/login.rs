//! Logging in and out, and the style sheet that the login page needs.

use axum::http::StatusCode;
use serde_json::json;

use crate::message::Message;
use crate::web::access::{Login, SESSION};
use crate::web::reply::{Outcome, Reply};
use crate::web::request::{Request, SESSION_COOKIE};

pub(in crate::web) fn style(_: &Request) -> Outcome {
    Ok(Reply::new("text/css; charset=utf-8", include_str!("../../../templates/web/style.css"))
        .with("cache-control", "max-age=600"))
}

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
    request.page(
        "login",
        request.say(msg!("web-log-in")),
        json!({ "next": next(request), "error": error.map(|why| request.say(why)) }),
    )
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    if request.is_inside() { Ok(Reply::redirect(next(request))) } else { page(None, request) }
}

pub(in crate::web) fn log_in(request: &Request) -> Outcome {
    let (password, hash) =
        (request.field("password").unwrap_or_default(), request.password.as_deref().unwrap_or_default());
    Ok(match request.app.access.log_in(request.client, password, hash)? {
        Login::Opened(session) => Reply::redirect(next(request))
            .with("set-cookie", &request.set_cookie(SESSION_COOKIE, &session, SESSION.as_secs())),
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
    request.session.iter().for_each(|session| request.app.access.log_out(session));
    Ok(Reply::redirect("/login").with("set-cookie", &request.set_cookie(SESSION_COOKIE, "", 0)))
}

pub(in crate::web) fn script(_: &Request) -> Outcome {
    let script = include_str!("../../../templates/web/keep.js");
    Ok(Reply::new("text/javascript; charset=utf-8", script))
}
