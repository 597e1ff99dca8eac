//! Who has sent a request.

use axum::http::request::Parts;

use super::guard::Door;
use super::{App, headers, secrets};
use crate::error::Result;
use crate::registry::{Registry, Rights, UserId, Viewer};

pub(super) const SESSION_COOKIE: &str = "keelwatch-session";

#[derive(Default)]
pub(super) struct Visitor {
    /// None for a stranger.
    pub viewer: Option<Viewer>,
    /// The cookie of their login.
    pub session: Option<String>,
    /// Set for a login under a name.
    pub user: Option<UserId>,
}

impl Visitor {
    /// `token` is the one in the query, which only a calendar program may use, as it cannot send a header.
    pub fn identify(
        app: &App,
        parts: &Parts,
        token: Option<&str>,
        door: Door,
        registry: &Registry,
    ) -> Result<Visitor> {
        if !registry.has_logins()? {
            let is_at_this_computer =
                !app.site.is_exposed() && !headers::came_through_proxy(&parts.headers, parts.version);
            return Ok(Visitor {
                viewer: is_at_this_computer.then(Viewer::of_this_computer),
                ..Visitor::default()
            });
        }
        let session = headers::cookie(&parts.headers, SESSION_COOKIE);
        if let Some((viewer, user)) =
            session.as_deref().map(|it| app.access.holder(it, registry)).transpose()?.flatten()
        {
            return Ok(Visitor { viewer: Some(viewer), session, user });
        }
        let in_query = token.filter(|_| parts.uri.path().ends_with(".ics")).map(str::to_owned);
        let token = headers::bearer(&parts.headers).or(in_query).filter(|_| door == Door::Feed);
        let viewer =
            token.map(|token| registry.token_holder(&secrets::digest(&token))).transpose()?.flatten();
        Ok(Visitor { viewer, ..Visitor::default() })
    }

    pub fn rights(&self) -> Option<&Rights> {
        self.viewer.as_ref().map(|viewer| &viewer.rights)
    }
}
