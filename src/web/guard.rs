//! What every request must pass before its body is read.

use std::net::IpAddr;

use axum::http::uri::Authority;
use axum::http::{Method, StatusCode};

use super::reply::{Failure, Reply};
use super::request::{Request, SESSION_COOKIE};
use super::{Site, secrets};
use crate::registry::Credential;

/// Who may use a route once there is a password.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Door {
    /// The login and what it needs. These change no record, so they stay open in read-only mode.
    Open,
    Login,
    /// For programs: a login or a token.
    LoginOrToken,
}

/// A page on another site can make its own name point here, and would then count as this site.
pub(super) fn is_own_host(site: &Site, header: Option<&str>) -> bool {
    let Some(authority) =
        header.filter(|host| !host.contains('@')).and_then(|host| host.parse::<Authority>().ok())
    else {
        return false;
    };
    let name = authority.host().trim_matches(['[', ']']);
    name.eq_ignore_ascii_case("localhost")
        || name.parse().is_ok_and(|address: IpAddr| address.is_loopback() || !site.listen.ip().is_loopback())
        || site
            .settings
            .hosts
            .iter()
            .any(|host| host.eq_ignore_ascii_case(name) || host.eq_ignore_ascii_case(authority.as_str()))
}

fn is_cross_site(request: &Request) -> bool {
    let other_origin = request.header("origin").is_some_and(|origin| {
        origin
            .split_once("://")
            .zip(request.header("host"))
            .is_none_or(|((_, from), host)| !from.eq_ignore_ascii_case(host))
    });
    other_origin
        || request.header("sec-fetch-site").is_some_and(|site| !matches!(site, "same-origin" | "none"))
}

/// Lets the request in and notes its session, or says how to answer it.
pub(super) fn admit(request: &mut Request, door: Door) -> Result<(), Failure> {
    let site = &request.app.site;
    if request.method == Method::POST && is_cross_site(request) {
        return Err(Failure::new(StatusCode::FORBIDDEN, msg!("web-cross-site")));
    }
    request.password = request.registry.credentials(Credential::Password)?.pop().map(|(_, hash)| hash);
    let is_open = |session: &&str| {
        request.password.as_ref().is_some_and(|hash| request.app.access.is_open(session, hash))
    };
    request.session = request.cookie(SESSION_COOKIE).filter(is_open).map(str::to_owned);

    match door {
        Door::Open => Ok(()),
        Door::LoginOrToken if !request.is_inside() => {
            let bearer = request.header("authorization").and_then(|value| value.strip_prefix("Bearer "));
            // Calendar programs cannot send a header.
            let given = bearer
                .or(request.query("token").filter(|_| request.path.ends_with(".ics")))
                .map(secrets::digest);
            let known = request
                .registry
                .credentials(Credential::Token)?
                .into_iter()
                .any(|(_, hash)| Some(hash) == given);
            known.then_some(()).ok_or_else(|| Failure::new(StatusCode::UNAUTHORIZED, msg!("web-needs-token")))
        }
        Door::Login if !request.is_inside() => {
            let back = if request.method == Method::POST { "/".to_owned() } else { request.link(&[]) };
            Err(Failure::Instead(Box::new(Reply::redirect(&super::request::url(
                "/login",
                [("next", back.as_str())],
            )))))
        }
        _ if request.method == Method::POST && site.settings.read_only => {
            Err(Failure::new(StatusCode::FORBIDDEN, msg!("web-read-only")))
        }
        _ => Ok(()),
    }
}

/// After the body is read.
pub(super) fn check_form(request: &Request) -> Result<(), Failure> {
    let expected = request.app.access.form_token(request.session.as_deref());
    let is_own = request.method != Method::POST
        || request.field("csrf").map(secrets::digest) == Some(secrets::digest(&expected));
    is_own.then_some(()).ok_or_else(|| Failure::new(StatusCode::FORBIDDEN, msg!("web-form-expired")))
}
