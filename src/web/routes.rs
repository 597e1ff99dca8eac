//! Every route, with who may use it. Which vessels they then see is settled by the registry.

use axum::http::Method;

use super::guard::Door::{self, Feed, Open};
use super::pages::*;
use super::reply::Outcome;
use super::request::Request;
use crate::registry::Role;

pub(super) type Page = fn(&Request) -> Outcome;

#[derive(Clone)]
pub(super) struct Route {
    pub method: Method,
    pub path: &'static str,
    pub door: Door,
    pub page: Page,
    /// Its form may be as large as an upload.
    pub takes_files: bool,
}

pub(super) const ANY_USER: Door = Door::Login(Role::Owner);
const OFFICE: Door = Door::Login(Role::Surveyor);
const ADMIN: Door = Door::Login(Role::Admin);

pub(super) fn get(path: &'static str, door: Door, page: Page) -> Vec<Route> {
    vec![Route { method: Method::GET, path, door, page, takes_files: false }]
}

fn post(path: &'static str, door: Door, page: Page) -> Vec<Route> {
    vec![Route { method: Method::POST, path, door, page, takes_files: false }]
}

pub(super) fn form(path: &'static str, door: Door, show: Page, save: Page) -> Vec<Route> {
    [get(path, door, show), post(path, door, save)].concat()
}

fn with_files(routes: Vec<Route>) -> Vec<Route> {
    routes.into_iter().map(|route| Route { takes_files: true, ..route }).collect()
}

pub(super) fn all() -> Vec<Route> {
    [
        get("/", ANY_USER, fleet::show),
        form("/vessels/new", OFFICE, add::start, add::save_identity),
        get("/vessels/{eni}", ANY_USER, vessel::show),
        form("/vessels/{eni}/certificate", OFFICE, add::paper, add::save_paper),
        form("/vessels/{eni}/review", ANY_USER, walk::show, walk::save),
        form("/vessels/{eni}/events/{event}", ANY_USER, events::show, events::submit),
        form("/vessels/{eni}/questions", ANY_USER, questions::show, questions::save),
        with_files(form("/vessels/{eni}/findings", OFFICE, survey::show, survey::save)),
        get("/vessels/{eni}/findings/finish", OFFICE, report::finish),
        get("/vessels/{eni}/report", ANY_USER, report::print),
        with_files(form("/vessels/{eni}/attachments", ANY_USER, attachments::list, attachments::add)),
        post("/vessels/{eni}/attachments/remove", ANY_USER, attachments::remove),
        get("/vessels/{eni}/attachments/{digest}", ANY_USER, attachments::send),
        form("/vessels/{eni}/copy", ANY_USER, sisters::show, sisters::save),
        post("/vessels/{eni}/restore", OFFICE, record::restore),
        get("/vessels/{eni}/checks", ANY_USER, checks::show),
        form("/vessels/{eni}/measure", ANY_USER, measure::show, measure::save),
        get("/vessels/{eni}/what-if", ANY_USER, what_if::show),
        get("/vessels/{eni}/item52", ANY_USER, documents::item52),
        get("/vessels/{eni}/checklist", ANY_USER, documents::checklist),
        get("/vessels/{eni}/plan", ANY_USER, documents::vessel_plan),
        form("/vessels/{eni}/work", ANY_USER, work::show, work::save),
        form("/records/{sheet}/new", ANY_USER, record::show, record::save),
        form("/records/{sheet}/{id}", ANY_USER, record::show, record::save),
        post("/records/{sheet}/{id}/remove", ANY_USER, record::remove),
        get("/plan", ANY_USER, plan::show),
        get("/plan/report", ANY_USER, documents::fleet_plan),
        get("/schedule", ANY_USER, schedule::show),
        post("/schedule", OFFICE, schedule::book),
        form("/schedule/days-off", OFFICE, days_off::show, days_off::save),
        get("/reminders", OFFICE, reminders::show),
        form("/reminders/settings", ADMIN, mail::show, mail::save),
        get("/reminders/draft", OFFICE, reminders::draft),
        post("/reminders/sent", OFFICE, reminders::mark_as_sent),
        get("/rules", ANY_USER, rules::list),
        get("/rules/{id}", ANY_USER, rules::show),
        with_files(form("/editions", ADMIN, editions::list, editions::upload::submit)),
        form("/editions/{draft}", ADMIN, editions::review::show, editions::review::settle),
        get("/editions/{draft}/fleet", ADMIN, editions::effect::show),
        get("/editions/{draft}/edition.toml", ADMIN, editions::download),
        post("/editions/{draft}/on", ADMIN, editions::switch_on),
        post("/editions/{draft}/off", ADMIN, editions::switch_off),
        post("/editions/{draft}/discard", ADMIN, editions::discard),
        with_files(form("/import", ANY_USER, import::show, import::submit)),
        get("/changes", ANY_USER, changes::show),
        post("/changes/{id}/undo", ANY_USER, changes::undo),
        form("/users", ADMIN, users::list, users::add),
        form("/users/{id}", ADMIN, users::show, users::save),
        form("/account", ANY_USER, account::show, account::save),
        get("/due.csv", ANY_USER, documents::due),
        get("/export.xlsx", ANY_USER, documents::export),
        get("/blank.xlsx", ANY_USER, documents::blank),
        get("/api/due", Feed, api::fleet),
        get("/api/vessels/{eni}", Feed, api::vessel),
        get("/calendar.ics", Feed, api::calendar),
        form("/login", Open, login::show, login::log_in),
        post("/logout", Open, login::log_out),
        get("/style.css", Open, assets::style),
        get("/keep.js", Open, assets::keep),
        get("/survey.js", Open, assets::survey),
    ]
    .concat()
}
