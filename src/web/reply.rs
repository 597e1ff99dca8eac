//! Responses, each with the headers that keep a browser safe.

use std::io::{self, BufWriter, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use axum::body::{Body, Bytes};
use axum::http::{HeaderName, HeaderValue, StatusCode};
use axum::response::Response;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use sha2::{Digest, Sha256};
use tokio::runtime::Handle;
use tokio::sync::mpsc;

use crate::error::{Error, ErrorKind};
use crate::fleet::Media;
use crate::message::Message;

pub(super) const HTML: &str = "text/html; charset=utf-8";
pub(super) const JSON: &str = "application/json";
pub(super) const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

pub(super) struct Reply(pub Response);

pub(super) enum Failure {
    Refused(StatusCode, Message),
    Instead(Box<Reply>),
}

pub(super) type Outcome = Result<Reply, Failure>;

impl Failure {
    pub fn new(status: StatusCode, message: Message) -> Failure {
        Failure::Refused(status, message)
    }

    pub fn not_found() -> Failure {
        Failure::new(StatusCode::NOT_FOUND, msg!("web-not-found"))
    }

    pub fn bad_request(message: Message) -> Failure {
        Failure::new(StatusCode::BAD_REQUEST, message)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::new(status_of(&error), error.message())
    }
}

pub(super) fn status_of(error: &Error) -> StatusCode {
    match error.kind() {
        ErrorKind::InvalidInput | ErrorKind::Ambiguous => StatusCode::BAD_REQUEST,
        ErrorKind::Forbidden => StatusCode::FORBIDDEN,
        ErrorKind::NotFound => StatusCode::NOT_FOUND,
        ErrorKind::RegistryBusy => StatusCode::SERVICE_UNAVAILABLE,
        _ => StatusCode::INTERNAL_SERVER_ERROR,
    }
}

/// Only the program's own scripts run, and nothing is loaded from elsewhere.
fn policy(styles: &str) -> String {
    format!(
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src {styles}; img-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    )
}

impl Reply {
    pub fn new(content_type: &str, body: impl Into<Body>) -> Reply {
        Reply(Response::new(body.into()))
            .with("content-type", content_type)
            .with("content-security-policy", &policy("'self'"))
            .with("x-content-type-options", "nosniff")
            .with("referrer-policy", "same-origin")
            .with("cache-control", "no-store")
    }

    /// A self-contained page to print. The policy allows its own style sheet, by hash.
    pub fn document(html: String) -> Reply {
        let sheets = html.split("<style>").skip(1).filter_map(|rest| rest.split_once("</style>"));
        let hashes: Vec<_> = sheets.map(|(css, _)| style_hash(css)).collect();
        Reply::new(HTML, html)
            .with("content-security-policy", &policy(&format!("'self' {}", hashes.join(" "))))
    }

    pub fn download(name: &str, content_type: &str, bytes: Vec<u8>) -> Reply {
        Reply::new(content_type, bytes).saved_as(name)
    }

    /// A file that a user has attached. Whatever it holds, it gets no origin and runs nothing.
    /// Only a plain picture is shown; a PDF can hold scripts, and is saved.
    pub fn users_file(name: &str, media: Media, bytes: Vec<u8>) -> Reply {
        let how = if media.is_shown_by_browsers() { "inline" } else { "attachment" };
        let name = utf8_percent_encode(name, NON_ALPHANUMERIC);
        Reply::new(&media.content_type(), bytes)
            .with("content-disposition", &format!("{how}; filename*=UTF-8''{name}"))
            .with("content-security-policy", "sandbox; default-src 'none'; frame-ancestors 'none'")
            .with("cross-origin-resource-policy", "same-origin")
    }

    /// Has the browser save the answer as a file. `name` is one of the program's own.
    pub fn saved_as(self, name: &str) -> Reply {
        self.with("content-disposition", &format!("attachment; filename=\"{name}\""))
    }

    pub fn redirect(location: &str) -> Reply {
        Reply::new(HTML, "").status(StatusCode::SEE_OTHER).with("location", location)
    }

    /// For answers as large as the fleet. An error cuts the response off, so that it is not taken for whole.
    pub fn stream(
        content_type: &str,
        write: impl FnOnce(&mut dyn Write) -> crate::error::Result<()> + Send + 'static,
    ) -> Reply {
        let (sender, mut receiver) = mpsc::channel(4);
        let (is_whole, runtime) = (Arc::new(AtomicBool::new(false)), Handle::current());
        let mut has_ended = Some(Arc::clone(&is_whole));
        tokio::task::spawn_blocking(move || {
            let mut out = BufWriter::with_capacity(1 << 16, Pipe(sender, runtime));
            is_whole.store(write(&mut out).and_then(|()| Ok(out.flush()?)).is_ok(), Ordering::SeqCst);
            // What a failed write has left in the buffer is not sent.
            drop(out.into_parts());
        });
        let next = move |context: &mut std::task::Context| {
            receiver.poll_recv(context).map(|bytes| match bytes {
                Some(bytes) => Some(Ok(bytes)),
                None => (!has_ended.take()?.load(Ordering::SeqCst)).then(|| Err(io::Error::other("cut off"))),
            })
        };
        Reply::new(content_type, Body::from_stream(futures_util::stream::poll_fn(next)))
    }

    pub fn status(mut self, status: StatusCode) -> Reply {
        *self.0.status_mut() = status;
        self
    }

    pub fn with(mut self, name: &'static str, value: &str) -> Reply {
        if let Ok(value) = HeaderValue::from_str(value) {
            let (name, headers) = (HeaderName::from_static(name), self.0.headers_mut());
            if name != "set-cookie" {
                headers.remove(&name);
            }
            headers.append(name, value);
        }
        self
    }
}

/// A client that stops reading must not hold a thread and a snapshot of the registry for ever.
const SLOWEST_READER: Duration = Duration::from_secs(60);

struct Pipe(mpsc::Sender<Bytes>, Handle);

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let sent = self.1.block_on(self.0.send_timeout(Bytes::copy_from_slice(bytes), SLOWEST_READER));
        sent.map(|()| bytes.len()).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A browser turns every line end into LF before it hashes a style sheet.
fn style_hash(css: &str) -> String {
    let css = css.replace("\r\n", "\n").replace('\r', "\n");
    format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(css)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_style_sheet_is_hashed_with_the_line_ends_that_a_browser_sees() {
        for css in ["a{}\nb{}", "a{}\r\nb{}", "a{}\rb{}"] {
            assert_eq!(super::style_hash(css), "'sha256-zed0RLOFY+TcmXcTg8xXzuEuz9LcL/bpBT9mk1CINVo='");
        }
    }
}
