//! What every request must pass before its body is read.

use std::net::IpAddr;

use axum::http::uri::Authority;
use axum::http::{Method, StatusCode};

use super::reply::{Failure, Reply};
use super::visit::{SESSION_COOKIE, Visit};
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

fn is_cross_site(visit: &Visit) -> bool {
    let other_origin = visit.header("origin").is_some_and(|origin| {
        origin
            .split_once("://")
            .zip(visit.header("host"))
            .is_none_or(|((_, from), host)| !from.eq_ignore_ascii_case(host))
    });
    other_origin || visit.header("sec-fetch-site").is_some_and(|site| !matches!(site, "same-origin" | "none"))
}

/// Lets the visit in and notes its session, or says how to answer it.
pub(super) fn admit(visit: &mut Visit, door: Door) -> Result<(), Failure> {
    let site = &visit.app.site;
    if visit.method == Method::POST && is_cross_site(visit) {
        return Err(Failure::new(StatusCode::FORBIDDEN, msg!("web-cross-site")));
    }
    visit.password = visit.registry.credentials(Credential::Password)?.pop().map(|(_, hash)| hash);
    let is_open =
        |session: &&str| visit.password.as_ref().is_some_and(|hash| visit.app.access.is_open(session, hash));
    visit.session = visit.cookie(SESSION_COOKIE).filter(is_open).map(str::to_owned);

    match door {
        Door::Open => Ok(()),
        Door::LoginOrToken if !visit.is_inside() => {
            let bearer = visit.header("authorization").and_then(|value| value.strip_prefix("Bearer "));
            // Calendar programs cannot send a header.
            let given =
                bearer.or(visit.query("token").filter(|_| visit.path.ends_with(".ics"))).map(secrets::digest);
            let known = visit
                .registry
                .credentials(Credential::Token)?
                .into_iter()
                .any(|(_, hash)| Some(hash) == given);
            known.then_some(()).ok_or_else(|| Failure::new(StatusCode::UNAUTHORIZED, msg!("web-needs-token")))
        }
        Door::Login if !visit.is_inside() => {
            let back = if visit.method == Method::POST { "/".to_owned() } else { visit.link(&[]) };
            Err(Failure::Instead(Box::new(Reply::redirect(&super::visit::url(
                "/login",
                [("next", back.as_str())],
            )))))
        }
        _ if visit.method == Method::POST && site.settings.read_only => {
            Err(Failure::new(StatusCode::FORBIDDEN, msg!("web-read-only")))
        }
        _ => Ok(()),
    }
}

/// After the body is read.
pub(super) fn check_form(visit: &Visit) -> Result<(), Failure> {
    let expected = visit.app.access.form_token(visit.session.as_deref());
    let is_own = visit.method != Method::POST
        || visit.field("csrf").map(secrets::digest) == Some(secrets::digest(&expected));
    is_own.then_some(()).ok_or_else(|| Failure::new(StatusCode::FORBIDDEN, msg!("web-form-expired")))
}
