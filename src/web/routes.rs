//! The routes, and the one way that a request reaches a page.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::{
    ConnectInfo, DefaultBodyLimit, FromRequest, FromRequestParts, Multipart, RawPathParams, State,
};
use axum::http::StatusCode;
use axum::routing::{MethodFilter, MethodRouter, on};
use tokio::task::spawn_blocking;

use super::App;
use super::guard::{self, Door};
use super::pages::*;
use super::reply::{Failure, Outcome, Reply, status_of};
use super::request::{Request, language_of, pairs};
use crate::message::Locale;

type Page = fn(&Request) -> Outcome;

const TEXT: &str = "text/plain; charset=utf-8";
const LARGEST_FORM: usize = 256 << 10;
const SLOWEST_BODY: Duration = Duration::from_secs(120);

fn handler(method: MethodFilter, door: Door, page: Page) -> MethodRouter<Arc<App>> {
    on(method, move |State(app), ConnectInfo(client), incoming| async move {
        answer(app, client, incoming, door, page).await.0
    })
}

pub(super) fn router(app: Arc<App>) -> Router {
    let get = |page: Page| handler(MethodFilter::GET, Door::Login, page);
    let post = |page: Page| handler(MethodFilter::POST, Door::Login, page);
    let form = |show: Page, save: Page| get(show).merge(post(save));
    let feed = |page: Page| handler(MethodFilter::GET, Door::LoginOrToken, page);
    let open = |method, page: Page| handler(method, Door::Open, page);
    Router::new()
        .route("/", get(fleet::show))
        .route("/vessels/new", form(add::start, add::save_identity))
        .route("/vessels/{eni}", get(vessel::show))
        .route("/vessels/{eni}/certificate", form(add::paper, add::save_paper))
        .route("/vessels/{eni}/review", form(walk::show, walk::save))
        .route("/vessels/{eni}/events/{event}", form(events::show, events::submit))
        .route("/vessels/{eni}/questions", form(questions::show, questions::save))
        .route("/vessels/{eni}/findings", form(findings::show, findings::save))
        .route("/vessels/{eni}/copy", form(sisters::show, sisters::save))
        .route("/vessels/{eni}/restore", post(record::restore))
        .route("/vessels/{eni}/what-if", get(what_if::show))
        .route("/vessels/{eni}/item52", get(documents::item52))
        .route("/vessels/{eni}/checklist", get(documents::checklist))
        .route("/vessels/{eni}/plan", get(documents::vessel_plan))
        .route("/vessels/{eni}/work", form(work::show, work::save))
        .route("/records/{sheet}/new", form(record::show, record::save))
        .route("/records/{sheet}/{id}", form(record::show, record::save))
        .route("/records/{sheet}/{id}/remove", post(record::remove))
        .route("/plan", get(plan::show))
        .route("/plan/report", get(documents::fleet_plan))
        .route("/schedule", get(schedule::show))
        .route("/reminders", get(reminders::show))
        .route("/reminders/settings", form(mail::show, mail::save))
        .route("/reminders/draft", get(reminders::draft))
        .route("/reminders/sent", post(reminders::mark_as_sent))
        .route("/rules", get(rules::list))
        .route("/rules/{id}", get(rules::show))
        .route("/import", form(import::show, import::submit))
        .route("/changes", get(changes::show))
        .route("/changes/{id}/undo", post(changes::undo))
        .route("/due.csv", get(documents::due))
        .route("/export.xlsx", get(documents::export))
        .route("/blank.xlsx", get(documents::blank))
        .route("/api/due", feed(api::fleet))
        .route("/api/vessels/{eni}", feed(api::vessel))
        .route("/calendar.ics", feed(api::calendar))
        .route("/login", open(MethodFilter::GET, login::show).merge(open(MethodFilter::POST, login::log_in)))
        .route("/logout", open(MethodFilter::POST, login::log_out))
        .route("/style.css", open(MethodFilter::GET, login::style))
        .route("/keep.js", open(MethodFilter::GET, login::script))
        .fallback_service(
            form(|_| Err(Failure::not_found()), |_| Err(Failure::not_found())).with_state(Arc::clone(&app)),
        )
        .layer(DefaultBodyLimit::max(upload_limit(&app)))
        .with_state(app)
}

fn upload_limit(app: &App) -> usize {
    usize::from(app.site.settings.upload_mb) << 20
}

/// Pages use SQLite and the engine, which block, so they run off the server's own threads.
async fn answer(
    app: Arc<App>,
    client: SocketAddr,
    incoming: axum::extract::Request,
    door: Door,
    page: Page,
) -> Reply {
    let plain = |status, text: String| Reply::new(TEXT, text + "\n").status(status);
    let broken = |_| {
        plain(StatusCode::INTERNAL_SERVER_ERROR, "This is a fault in keelwatch: please report it.".to_owned())
    };
    let (mut parts, body) = incoming.into_parts();
    if !guard::is_own_host(&app.site, parts.headers.get("host").and_then(|host| host.to_str().ok())) {
        return plain(
            StatusCode::FORBIDDEN,
            "This host name is not served. Start keelwatch serve with --host NAME.".to_owned(),
        );
    }
    let params = RawPathParams::from_request_parts(&mut parts, &()).await;
    let params = params.iter().flatten().map(|(name, value)| (name.to_owned(), value.to_owned())).collect();

    let language = language_of(&parts, app.site.language);
    let admitted = spawn_blocking(move || {
        let mut request = Request::new(app, &parts, params, client.ip(), language)?;
        let verdict = guard::admit(&mut request, door);
        crate::error::Result::Ok((request, parts, verdict))
    });
    let (mut request, parts, mut verdict) = match admitted.await {
        Ok(Ok(admitted)) => admitted,
        Ok(Err(error)) => return plain(status_of(&error), Locale::local(language).say(&error.message())),
        Err(panic) => return broken(panic),
    };
    if verdict.is_ok() && request.method == "POST" {
        let read = tokio::time::timeout(
            SLOWEST_BODY,
            read_form(&mut request, axum::extract::Request::from_parts(parts, body)),
        )
        .await;
        verdict =
            read.unwrap_or_else(|_| Err(Failure::new(StatusCode::REQUEST_TIMEOUT, msg!("web-unreadable"))));
    }
    let respond = move || {
        verdict
            .and_then(|()| guard::check_form(&request))
            .and_then(|()| page(&request))
            .map(|reply| request.offer_undo(reply))
            .unwrap_or_else(|failure| request.fail(failure))
    };
    spawn_blocking(respond).await.unwrap_or_else(broken)
}

async fn read_form(request: &mut Request, incoming: axum::extract::Request) -> Result<(), Failure> {
    let megabytes = i32::from(request.app.site.settings.upload_mb);
    let failure = |status| match status {
        StatusCode::PAYLOAD_TOO_LARGE => Failure::new(status, msg!("web-too-large", limit = megabytes)),
        _ => Failure::bad_request(msg!("web-unreadable")),
    };
    let is_upload = request.path == "/import"
        && request.header("content-type").is_some_and(|kind| kind.starts_with("multipart/"));
    if !is_upload {
        let bytes = axum::body::to_bytes(incoming.into_body(), LARGEST_FORM).await;
        request.form =
            pairs(&bytes.map_err(|_| Failure::new(StatusCode::PAYLOAD_TOO_LARGE, msg!("web-unreadable")))?);
        return Ok(());
    }
    let mut parts = Multipart::from_request(incoming, &()).await.map_err(|why| failure(why.status()))?;
    while let Some(part) = parts.next_field().await.map_err(|why| failure(why.status()))? {
        let (name, file) = (part.name().unwrap_or_default().to_owned(), part.file_name().map(str::to_owned));
        let bytes = part.bytes().await.map_err(|why| failure(why.status()))?;
        match file {
            Some(file) => request.files.extend((!file.is_empty()).then_some((file, bytes))),
            None => request.form.push((name, String::from_utf8_lossy(&bytes).into_owned())),
        }
    }
    Ok(())
}
