//! One request, with everything that a page needs to answer it.

use std::cell::Cell;
use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Bytes;
use axum::http::request::Parts;
use axum::http::{HeaderMap, Method, StatusCode};
use cookie::{Cookie, SameSite};
use serde_json::{Value, json};

use super::guard::Door;
use super::reply::{Failure, HTML, JSON, Outcome, Reply};
use super::visitor::Visitor;
use super::{App, headers};
use crate::assess::{Assessment, Options, assess};
use crate::date::Date;
use crate::error::Result;
use crate::fleet::{Dossier, Eni, Language, Scalar, Sheet};
use crate::intake::{Batch, CellReader, Place, Plan, Policy};
use crate::message::{Locale, Message};
use crate::registry::{Registry, Rights, Role, SetId, Viewer};
use crate::rules::Edition;
use crate::translator::Translator;

const LANGUAGE_COOKIE: &str = "keelwatch-language";

pub(super) type Pairs = Vec<(String, String)>;

#[derive(Clone)]
pub(super) struct SentFile {
    /// The name of the form's field.
    pub field: String,
    pub name: String,
    pub bytes: Bytes,
}

pub(super) struct Request {
    pub app: Arc<App>,
    pub visitor: Visitor,
    /// It holds only what the visitor may see.
    pub registry: Registry,
    pub edition: Arc<Edition>,
    pub as_of: Date,
    pub language: Language,
    pub client: IpAddr,
    pub method: Method,
    pub path: String,
    headers: HeaderMap,
    /// The parts of the path that its route names.
    params: Pairs,
    query: Pairs,
    pub form: Pairs,
    pub files: Vec<SentFile>,
    /// The change set that this request has made.
    pub saved_as: Cell<Option<SetId>>,
}

pub(super) fn pairs(encoded: &[u8]) -> Pairs {
    url::form_urlencoded::parse(encoded).into_owned().collect()
}

fn get<'a>(pairs: &'a Pairs, name: &str) -> Option<&'a str> {
    pairs
        .iter()
        .find(|(key, _)| key == name)
        .map(|(_, value)| value.as_str())
        .filter(|value| !value.trim().is_empty())
}

/// The language that the visitor chose, else that of the site, else that of the browser.
pub(super) fn language_of(parts: &Parts, of_site: Option<Language>) -> Language {
    let query = pairs(parts.uri.query().unwrap_or_default().as_bytes());
    let remembered = headers::cookie(&parts.headers, LANGUAGE_COOKIE);
    let chosen = [get(&query, "lang"), remembered.as_deref()].into_iter().flatten().find_map(Language::parse);
    chosen.or(of_site).or_else(|| headers::accepted_language(&parts.headers)).unwrap_or(Language::English)
}

/// A path with a query, from which empty values are left out.
pub(super) fn url<'a>(path: &str, query: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let filled = query.into_iter().filter(|(_, value)| !value.is_empty());
    match url::form_urlencoded::Serializer::new(String::new()).extend_pairs(filled).finish() {
        query if query.is_empty() => path.to_owned(),
        query => format!("{path}?{query}"),
    }
}

impl Request {
    pub fn new(
        app: Arc<App>,
        parts: &Parts,
        params: Pairs,
        client: IpAddr,
        (language, door): (Language, Door),
    ) -> Result<Request> {
        let as_of = app.site.today();
        let (registry, query) =
            (app.site.registry()?, pairs(parts.uri.query().unwrap_or_default().as_bytes()));
        let visitor = Visitor::identify(&app, parts, get(&query, "token"), door, &registry)?;
        Ok(Request {
            registry: registry.seen_by(visitor.viewer.clone().unwrap_or_else(Viewer::stranger))?,
            visitor,
            edition: app.edition(as_of)?,
            as_of,
            language,
            client,
            method: parts.method.clone(),
            // Two slashes would make a link to this page leave the site.
            path: format!("/{}", parts.uri.path().trim_start_matches(['/', '\\'])),
            headers: parts.headers.clone(),
            params,
            query,
            form: Vec::new(),
            files: Vec::new(),
            saved_as: Cell::default(),
            app,
        })
    }

    /// Whether the visitor sees every vessel.
    pub fn is_office(&self) -> bool {
        self.visitor.rights().is_some_and(|rights| rights.role() >= Role::Surveyor)
    }

    /// Another connection with the same viewer, for an answer that outlives the request.
    pub fn reopened_registry(&self) -> Result<Registry> {
        self.app.site.registry()?.seen_by(self.registry.viewer().clone())
    }

    /// The same, which creates the file if there is none yet.
    pub fn stored_registry(&self) -> Result<Registry> {
        Registry::open_or_create(&self.app.site.db)?.seen_by(self.registry.viewer().clone())
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        headers::text(&self.headers, name)
    }

    fn is_over_tls(&self) -> bool {
        self.header("x-forwarded-proto") == Some("https")
            || self.header("origin").is_some_and(|it| it.starts_with("https:"))
    }

    /// The scheme and host under which the visitor has reached the site.
    pub fn origin(&self) -> String {
        format!(
            "{}://{}",
            if self.is_over_tls() { "https" } else { "http" },
            self.header("host").unwrap_or_default()
        )
    }

    /// The value of a Set-Cookie header.
    pub fn set_cookie(&self, name: &str, value: &str, lasts: Duration) -> String {
        let cookie = Cookie::build((name, value)).path("/").max_age(lasts.try_into().unwrap_or_default());
        cookie.http_only(true).same_site(SameSite::Strict).secure(self.is_over_tls()).to_string()
    }

    pub fn param(&self, name: &str) -> &str {
        get(&self.params, name).unwrap_or_default()
    }

    pub fn query(&self, name: &str) -> Option<&str> {
        get(&self.query, name)
    }

    /// Whether a switch in the query is on.
    pub fn flag(&self, name: &str) -> bool {
        let is_off =
            |value: &str| ["0", "false", "no", "off"].iter().any(|off| value.eq_ignore_ascii_case(off));
        self.query(name).is_some_and(|value| !is_off(value))
    }

    pub fn field(&self, name: &str) -> Option<&str> {
        get(&self.form, name)
    }

    /// Unlike [`Request::field`], this tells an emptied field from one that was not sent.
    pub fn sent(&self, name: &str) -> Option<&str> {
        self.form.iter().find(|(key, _)| key == name).map(|(_, value)| value.trim())
    }

    /// This page, with some parts of its query changed.
    pub fn link(&self, changes: &[(&str, &str)]) -> String {
        let kept = self.query.iter().map(|(name, value)| (name.as_str(), value.as_str()));
        let kept = kept.filter(|(name, _)| {
            !matches!(*name, "lang" | "saved" | "change")
                && changes.iter().all(|(changed, _)| changed != name)
        });
        url(&self.path, kept.chain(changes.iter().copied()))
    }

    pub fn translator(&self) -> Translator<'_> {
        Translator::new(&self.edition, Locale::local(self.language))
    }

    pub fn say(&self, message: Message) -> String {
        self.translator().say(message)
    }

    pub fn cell_reader(&self) -> CellReader<'_> {
        CellReader::new(&self.edition, self.as_of)
    }

    /// Where a change came from, for the record of changes.
    pub fn place(&self) -> Place {
        Place::named("web")
    }

    /// The same, for one of several records in a form.
    pub fn place_of(&self, subject: &str) -> Place {
        Place::named(&format!("web, {subject}"))
    }

    pub fn submit(&self, batch: &Batch, policy: Policy) -> Result<Plan> {
        let plan = match self.registry.is_in_memory() {
            true => batch.submit(&self.app.site.db, &self.edition, policy),
            false => batch.submit_to(&self.registry, &self.edition, policy),
        }?;
        self.saved_as.set(batch.saved_as.get());
        Ok(plan)
    }

    /// Tells the page after a change which change set its Undo button takes back.
    pub fn offer_undo(&self, reply: Reply) -> Reply {
        let next = headers::text(reply.0.headers(), "location").filter(|next| next.contains("saved="));
        let next = next.map(|next| next.split_at(next.find('#').unwrap_or(next.len())));
        match next
            .zip(self.saved_as.get())
            .map(|((next, anchor), set)| format!("{next}&change={set}{anchor}"))
        {
            Some(next) => reply.with("location", &next),
            None => reply,
        }
    }

    /// The vessel that the path names.
    pub fn dossier(&self) -> std::result::Result<Dossier, Failure> {
        let eni = Eni::read(self.param("eni")).ok_or_else(Failure::not_found)?;
        self.registry.dossier(eni)?.ok_or_else(Failure::not_found)
    }

    pub fn options(&self) -> Options {
        Options { as_of: self.as_of, strict_lapse: self.flag("strict_lapse") }
    }

    pub fn assess<'a>(&'a self, dossier: &'a Dossier) -> Assessment<'a> {
        assess(&self.edition, dossier, self.options())
    }

    /// Renders `web/NAME.html` with `values`, and with what the layout needs as `site`.
    pub fn page(&self, name: &str, title: impl Into<String>, mut values: Value) -> Outcome {
        // A form's own page may not answer a GET, so after a POST the language is changed from the start.
        let here = |language: &str| {
            if self.method == Method::POST {
                url("/", [("lang", language)])
            } else {
                self.link(&[("lang", language)])
            }
        };
        let languages: Vec<_> =
            Language::NAMES.iter().map(|name| json!({ "code": name, "link": here(name) })).collect();

        let (rights, can_edit) = (self.visitor.rights(), !self.app.site.settings.read_only);
        let recordable =
            Sheet::ALL.iter().filter(|sheet| can_edit && rights.is_some_and(|it| it.may_record(**sheet)));
        values["site"] = json!({
            "title": title.into(),
            "page": name,
            "inside": rights.is_some(),
            "logged_in": self.visitor.session.is_some(),
            "user": self.visitor.user.map(|_| &self.registry.viewer().name),
            "is_office": self.is_office(),
            "is_admin": rights == Some(&Rights::Admin),
            "can_edit": can_edit,
            "may_record": recordable.map(|sheet| sheet.name()).collect::<Vec<_>>(),
            "csrf": self.app.access.form_token(self.visitor.session.as_deref()),
            "saved": self.query("saved").and_then(|count| count.parse::<u32>().ok()),
            "change": self.saved_as.get().or(self.query("change").and_then(SetId::parse)),
            "languages": languages,
            "as_of": self.as_of,
            "notice": self.say(self.edition.notice(self.as_of)),
        });
        let reply = Reply::new(
            HTML,
            self.app.site.templates.render(&format!("web/{name}.html"), self.language, &values)?,
        );
        Ok(match self.query("lang").and_then(Language::parse) {
            Some(chosen) => reply.with(
                "set-cookie",
                &self.set_cookie(LANGUAGE_COOKIE, chosen.as_str(), Duration::from_secs(365 * 86_400)),
            ),
            None => reply,
        })
    }

    pub fn fail(&self, failure: Failure) -> Reply {
        let (status, text) = match failure {
            Failure::Instead(reply) => return *reply,
            Failure::Refused(status, message) => (status, self.say(message)),
        };
        let for_programs = self.path.starts_with("/api/")
            || self.path.ends_with(".ics")
            || self.header("accept") == Some(JSON);
        let page = (!for_programs)
            .then(|| self.page("error", self.say(msg!("web-error")), json!({ "message": text })).ok())
            .flatten();
        let reply =
            page.unwrap_or_else(|| Reply::new(JSON, json!({ "error": text }).to_string())).status(status);
        if status == StatusCode::UNAUTHORIZED { reply.with("www-authenticate", "Bearer") } else { reply }
    }
}
