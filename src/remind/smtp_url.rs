//! The address of a mail server, such as `smtp://user@mail.example.org:587`.

use std::net::IpAddr;

use url::Url;

use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Security {
    ImplicitTls,
    StartTls,
    StartTlsIfOffered,
    Plain,
}

pub(super) struct Server {
    pub host: String,
    pub port: u16,
    pub security: Security,
    pub user: Option<String>,
    pub password: Option<String>,
}

pub(super) fn is_loopback(host: &str) -> bool {
    host == "localhost"
        || host.trim_matches(['[', ']']).parse().is_ok_and(|address: IpAddr| address.is_loopback())
}

impl Server {
    /// No error repeats the text, which may hold a password.
    pub fn parse(text: &str) -> Result<Server> {
        let wrong = |cause: &str| {
            Error::settings(format!(
                "the SMTP URL {cause}. Write smtp://USER@HOST:587 for STARTTLS, or smtps://USER@HOST:465 for \
                 implicit TLS. Add ?tls=none to send in plain text."
            ))
        };
        let url = Url::parse(text.trim()).map_err(|_| wrong("cannot be read"))?;
        let host =
            url.host_str().ok_or_else(|| wrong("has no host"))?.trim_matches(['[', ']']).to_lowercase();
        if url.path().len() > 1 || url.fragment().is_some() {
            return Err(wrong("goes on after the host"));
        }
        let loopback = is_loopback(&host);
        let (security, port) = match (url.scheme(), url.query()) {
            ("smtps", None) => (Security::ImplicitTls, 465),
            ("smtp", None) if loopback => (Security::StartTlsIfOffered, 25),
            ("smtp", None | Some("tls=required")) => (Security::StartTls, 587),
            ("smtp", Some("tls=none")) => (Security::Plain, 25),
            ("smtp" | "smtps", Some(_)) => return Err(wrong("has an unknown option")),
            _ => return Err(wrong("starts with neither smtp:// nor smtps://")),
        };
        let decode = |text: &str| percent_encoding::percent_decode_str(text).decode_utf8_lossy().into_owned();
        Ok(Server {
            host,
            port: url.port().unwrap_or(port),
            security,
            user: Some(url.username()).filter(|user| !user.is_empty()).map(decode),
            password: url.password().map(decode),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Security::*;
    use super::*;

    #[test]
    fn plain_text_is_only_for_loopback_or_on_request() {
        for (url, expected) in [
            ("smtp://mail.example.org", (StartTls, 587)),
            ("smtp://localhost.example.org:25", (StartTls, 25)),
            ("smtps://mail.example.org", (ImplicitTls, 465)),
            ("smtp://mail.example.org?tls=none", (Plain, 25)),
            ("smtp://127.0.0.1:2525", (StartTlsIfOffered, 2525)),
            ("smtp://[::1]", (StartTlsIfOffered, 25)),
            ("smtp://localhost?tls=required", (StartTls, 587)),
        ] {
            let server = Server::parse(url).unwrap();
            assert_eq!((server.security, server.port), expected, "{url}");
        }
    }

    #[test]
    fn a_user_may_be_an_address_and_an_error_shows_no_secret() {
        assert_eq!(
            Server::parse("smtp://a%40example.org@example.org").unwrap().user.unwrap(),
            "a@example.org"
        );
        for url in
            ["smtp://a:secret@example.org:x", "smpt://a:secret@example.org", "smtp://a:1/secret@example.org"]
        {
            assert!(!Server::parse(url).err().unwrap().to_string().contains("secret"));
        }
    }
}
