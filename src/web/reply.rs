//! Responses, each with the headers that keep a browser safe.

use std::io::{self, BufWriter, Write};

use axum::body::{Body, Bytes};
use axum::http::{HeaderName, HeaderValue, StatusCode};
use axum::response::Response;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use sha2::{Digest, Sha256};
use tokio::sync::mpsc;

use crate::error::{Error, ErrorKind};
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
        ErrorKind::NotFound => StatusCode::NOT_FOUND,
        ErrorKind::RegistryBusy => StatusCode::SERVICE_UNAVAILABLE,
        _ => StatusCode::INTERNAL_SERVER_ERROR,
    }
}

/// Only the program's own script file runs, and nothing is loaded from elsewhere.
fn policy(styles: &str) -> String {
    format!(
        "default-src 'none'; script-src 'self'; style-src {styles}; img-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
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
        std::thread::spawn(move || {
            let mut out = BufWriter::with_capacity(1 << 16, Pipe(sender.clone()));
            if let Err(error) = write(&mut out).and_then(|()| Ok(out.flush()?)) {
                // If the client has gone, there is nobody left to tell.
                let _ = sender.blocking_send(Err(error));
            }
        });
        Reply::new(
            content_type,
            Body::from_stream(futures_util::stream::poll_fn(move |context| receiver.poll_recv(context))),
        )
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

struct Pipe(mpsc::Sender<crate::error::Result<Bytes>>);

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0
            .blocking_send(Ok(Bytes::copy_from_slice(bytes)))
            .map(|()| bytes.len())
            .map_err(|_| io::ErrorKind::BrokenPipe.into())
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
