//! Logging in to a mail server, with a password or an access token.

use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use lettre::Address;
use lettre::transport::smtp::authentication::{Credentials, DEFAULT_MECHANISMS, Mechanism};
use lettre::transport::smtp::client::SmtpConnection;
use lettre::transport::smtp::commands::Auth;

use super::oauth::{self, Application};
use super::settings::MailSettings;
use super::smtp_url::Server;
use crate::error::{Error, Result};
use crate::files;
use crate::message::Message;

pub(super) struct Login {
    user: String,
    method: Method,
}

enum Method {
    Password(String),
    Application(Box<Application>),
    Command(Vec<String>, Duration),
}

impl Login {
    /// None if the settings ask for no login. With a token, the user is the sender unless the URL names one.
    pub fn new(
        server: &Server,
        settings: &MailSettings,
        from: &Address,
        authority: Option<&str>,
    ) -> Result<Option<Login>> {
        let has_application = settings.oauth_client_id.is_some() || settings.oauth_tenant.is_some();
        let method = match (&settings.token_command, &server.user, &server.password) {
            (Some(words), ..) => Method::Command(words.clone(), settings.timeout()),
            _ if has_application => Method::Application(Box::new(Application::new(settings, authority)?)),
            (_, None, _) => return Ok(None),
            (_, _, Some(password)) => Method::Password(password.clone()),
            (_, Some(user), None) => Method::Password(password(user, settings)?),
        };
        Ok(Some(Login { user: server.user.clone().unwrap_or_else(|| from.to_string()), method }))
    }

    pub fn uses_token(&self) -> bool {
        !matches!(self.method, Method::Password(_))
    }

    /// The password, or a fresh token.
    pub fn secret(&self) -> std::result::Result<String, Message> {
        match &self.method {
            Method::Password(password) => Ok(password.clone()),
            Method::Application(application) => application.token(),
            Method::Command(words, timeout) => oauth::token_from(words, *timeout),
        }
    }

    /// The secret in each form in which a server might echo it.
    pub fn echoes(&self, secret: &str) -> [String; 4] {
        let user = &self.user;
        [
            STANDARD.encode(format!("user={user}\x01auth=Bearer {secret}\x01\x01")),
            STANDARD.encode(format!("\0{user}\0{secret}")),
            STANDARD.encode(secret),
            secret.to_owned(),
        ]
    }

    pub fn enter(
        &self,
        connection: &mut SmtpConnection,
        secret: String,
    ) -> std::result::Result<(), lettre::transport::smtp::Error> {
        let credentials = Credentials::new(self.user.clone(), secret);
        if !self.uses_token() {
            return connection.auth(DEFAULT_MECHANISMS, &credentials).map(drop);
        }
        // Gmail meets a bad token with a challenge, and gives its refusal only after an empty line.
        if connection.command(Auth::new(Mechanism::Xoauth2, credentials, None)?)?.has_code(334) {
            connection.command("\r\n")?;
        }
        Ok(())
    }
}

/// A server's words, on one line and without the secrets that it might echo.
pub(super) fn printable(text: &str, secrets: &[String]) -> String {
    let secrets = secrets.iter().filter(|secret| !secret.is_empty());
    let text = secrets.fold(text.to_owned(), |text, secret| text.replace(secret, "***"));
    text.trim_end_matches('.').chars().take(400).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

fn password(user: &str, settings: &MailSettings) -> Result<String> {
    let file =
        std::env::var_os("KEELWATCH_SMTP_PASSWORD_FILE").map(Into::into).or(settings.password_file.clone());
    match (std::env::var("KEELWATCH_SMTP_PASSWORD"), file) {
        (Ok(password), _) => Ok(password),
        (_, Some(path)) => Ok(files::read_text(&path)?.trim_end_matches('\n').to_owned()),
        (_, None) => Err(Error::settings(msg!("smtp-no-password", user = user))),
    }
}
