//! What every request must pass before its body is read.

use std::net::IpAddr;

use axum::http::uri::Authority;
use axum::http::{Method, StatusCode};

use super::Site;
use super::reply::{Failure, Reply};
use super::request::{Request, url};
use super::secrets;
use crate::registry::{Rights, Role};

/// Who may use a route.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Door {
    /// The login and what it needs. These change no record, so they stay open in read-only mode.
    Open,
    /// Somebody with this role or a higher one.
    Login(Role),
    /// For programs: any login, or a token.
    Feed,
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

/// The one check of who may use which route. It lets the request in, or says how to answer it.
pub(super) fn admit(request: &Request, door: Door) -> Result<(), Failure> {
    let (is_change, forbidden) =
        (request.method == Method::POST, |why| Err(Failure::new(StatusCode::FORBIDDEN, why)));
    if is_change && is_cross_site(request) {
        return forbidden(msg!("web-cross-site"));
    }
    match (door, request.visitor.rights().map(Rights::role)) {
        (Door::Open, _) => Ok(()),
        (_, None) if !request.app.site.is_exposed() && !request.registry.has_logins()? => {
            forbidden(msg!("web-proxy-needs-login"))
        }
        (Door::Feed, None) => Err(Failure::new(StatusCode::UNAUTHORIZED, msg!("web-needs-token"))),
        (Door::Login(_), None) => {
            let back = if is_change { "/".to_owned() } else { request.link(&[]) };
            Err(Failure::Instead(Box::new(Reply::redirect(&url("/login", [("next", back.as_str())])))))
        }
        (Door::Login(needed), Some(role)) if role < needed => {
            forbidden(msg!("web-role-too-low", role = role))
        }
        _ if is_change && request.app.site.settings.read_only => forbidden(msg!("web-read-only")),
        _ => Ok(()),
    }
}

/// After the body is read.
pub(super) fn check_form(request: &Request) -> Result<(), Failure> {
    let expected = request.app.access.form_token(request.visitor.session.as_deref());
    let is_own = request.method != Method::POST
        || request.field("csrf").map(secrets::digest) == Some(secrets::digest(&expected));
    is_own.then_some(()).ok_or_else(|| Failure::new(StatusCode::FORBIDDEN, msg!("web-form-expired")))
}
