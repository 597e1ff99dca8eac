//! The one way that a request reaches a page.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::{
    ConnectInfo, DefaultBodyLimit, FromRequest, FromRequestParts, Multipart, RawPathParams, State,
};
use axum::http::{Method, StatusCode};
use axum::routing::{MethodFilter, MethodRouter, on};
use tokio::task::spawn_blocking;

use super::App;
use super::guard;
use super::reply::{Failure, Reply, status_of};
use super::request::{Request, SentFile, language_of, pairs};
use super::routes::{self, Route};
use crate::message::Locale;

const TEXT: &str = "text/plain; charset=utf-8";
const LARGEST_FORM: usize = 256 << 10;
const SLOWEST_FORM: Duration = Duration::from_secs(30);
/// A photograph may come over a poor mobile connection.
const SLOWEST_UPLOAD: Duration = Duration::from_secs(300);

fn handler(route: Route) -> MethodRouter<Arc<App>> {
    let method = if route.method == Method::POST { MethodFilter::POST } else { MethodFilter::GET };
    on(method, move |State(app), ConnectInfo(client), incoming| async move {
        answer(app, client, incoming, route).await.0
    })
}

pub(super) fn router(app: Arc<App>) -> Router {
    let missing =
        routes::form("", routes::ANY_USER, |_| Err(Failure::not_found()), |_| Err(Failure::not_found()));
    let missing = missing.into_iter().map(handler).fold(MethodRouter::new(), MethodRouter::merge);
    (routes::all().into_iter().fold(Router::new(), |router, route| router.route(route.path, handler(route))))
        .fallback_service(missing.with_state(Arc::clone(&app)))
        .layer(DefaultBodyLimit::max(upload_limit(&app) + LARGEST_FORM))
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
    Route { door, page, takes_files, .. }: Route,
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
        let request = Request::new(app, &parts, params, client.ip(), (language, door))?;
        let verdict = guard::admit(&request, door);
        crate::error::Result::Ok((request, parts, verdict))
    });
    let (mut request, parts, mut verdict) = match admitted.await {
        Ok(Ok(admitted)) => admitted,
        Ok(Err(error)) => return plain(status_of(&error), Locale::local(language).say(&error.message())),
        Err(panic) => return broken(panic),
    };
    if verdict.is_ok() && request.method == "POST" {
        let read = tokio::time::timeout(
            if takes_files { SLOWEST_UPLOAD } else { SLOWEST_FORM },
            read_form(&mut request, takes_files, axum::extract::Request::from_parts(parts, body)),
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

async fn read_form(
    request: &mut Request,
    takes_files: bool,
    incoming: axum::extract::Request,
) -> Result<(), Failure> {
    let megabytes = i32::from(request.app.site.settings.upload_mb);
    let failure = |status| match status {
        StatusCode::PAYLOAD_TOO_LARGE => Failure::new(status, msg!("web-too-large", limit = megabytes)),
        _ => Failure::bad_request(msg!("web-unreadable")),
    };
    let is_upload =
        takes_files && request.header("content-type").is_some_and(|kind| kind.starts_with("multipart/"));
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
            Some(_) if bytes.len() > upload_limit(&request.app) => {
                return Err(failure(StatusCode::PAYLOAD_TOO_LARGE));
            }
            Some(file) => request.files.extend((!file.is_empty()).then_some(SentFile {
                field: name,
                name: file,
                bytes,
            })),
            None => request.form.push((name, String::from_utf8_lossy(&bytes).into_owned())),
        }
    }
    Ok(())
}
