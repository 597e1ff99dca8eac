//! Delivery over SMTP. It takes each step itself, to tell a bad address from a bad server.

use std::time::Duration;

use lettre::Address;
use lettre::transport::smtp::authentication::{Credentials, DEFAULT_MECHANISMS};
use lettre::transport::smtp::client::{Certificate, SmtpConnection, TlsParameters};
use lettre::transport::smtp::commands::{Data, Mail, Rcpt};
use lettre::transport::smtp::extension::{ClientId, Extension, MailParameter};

use super::mail::MailSettings;
use super::smtp_url::{Security, Server};
use super::transport::{Transport, Undelivered};
use crate::error::{Error, Result};
use crate::files;
use crate::registry::{DeliveryState, Letter};

type SmtpError = lettre::transport::smtp::Error;

/// After so many dialogues in a row have broken off, the server is left alone for this run.
const BROKEN_DIALOGUES: u8 = 3;

pub(crate) struct Smtp {
    server: Server,
    from: Address,
    tls: TlsParameters,
    timeout: Duration,
    connection: Option<SmtpConnection>,
    broken: u8,
    /// Why nothing more can be sent in this run.
    down: Option<String>,
}

impl Smtp {
    /// The user's name, if it is an address and so can be the sender.
    pub fn user_address(url: &str) -> Option<String> {
        Server::parse(url).ok()?.user.filter(|user| user.parse::<Address>().is_ok())
    }

    /// Checks the settings, and connects only when there is something to send.
    pub fn new(url: &str, settings: &MailSettings, from: Address) -> Result<Smtp> {
        let mut server = Server::parse(url)?;
        if let (Some(user), None) = (&server.user, &server.password) {
            server.password = Some(password(user, settings)?);
        }
        let mut tls = TlsParameters::builder(server.host.clone());
        if let Some(path) = &settings.ca_file {
            let pem = files::read_text(path)?;
            let certificate =
                Certificate::from_pem(pem.as_bytes()).ok().filter(|_| pem.contains("BEGIN CERTIFICATE"));
            let wrong = || {
                Error::settings(format!(
                    "{} holds no certificate. Give mail.ca_file a PEM file.",
                    path.display()
                ))
            };
            tls = tls.add_root_certificate(certificate.ok_or_else(wrong)?);
        }
        let tls = tls.build().map_err(|cause| {
            Error::settings(format!("TLS cannot be set up: {cause}. Check mail.ca_file."))
        })?;
        let timeout =
            Duration::from_secs(settings.timeout_seconds.map_or(30, |seconds| seconds.get().into()));
        Ok(Smtp { server, from, tls, timeout, connection: None, broken: 0, down: None })
    }

    fn connect(&self) -> std::result::Result<SmtpConnection, String> {
        let Server { host, port, security, user, password } = &self.server;
        let failed = |doing: &str, error: SmtpError, fix: &str| {
            format!("{doing} {host}:{port}: {}. {fix}", self.describe(&error))
        };
        let (name, wrapped) =
            (ClientId::default(), (*security == Security::ImplicitTls).then_some(&self.tls));
        let mut connection =
            SmtpConnection::connect((host.as_str(), *port), Some(self.timeout), &name, wrapped, None)
                .map_err(|error| failed("cannot reach", error, "Check the SMTP URL and the server"))?;
        if *security == Security::StartTls
            || (*security == Security::StartTlsIfOffered && connection.can_starttls())
        {
            let fix =
                "Trust its authority with mail.ca_file, or add ?tls=none to the URL to send in plain text";
            connection
                .starttls(&self.tls, &name)
                .map_err(|error| failed("no secure connection to", error, fix))?;
        }
        if let (Some(user), Some(password)) = (user, password) {
            connection
                .auth(DEFAULT_MECHANISMS, &Credentials::new(user.clone(), password.clone()))
                .map_err(|error| failed("cannot log in to", error, "Check the user and the password"))?;
        }
        Ok(connection)
    }

    /// A server's words, on one line and without the password that it might echo.
    fn describe(&self, error: &SmtpError) -> String {
        let silent = error.is_timeout() || error.to_string().contains("temporarily unavailable");
        let text = if silent {
            format!("no answer in {} seconds", self.timeout.as_secs())
        } else {
            error.to_string()
        };
        let text = self
            .server
            .password
            .iter()
            .filter(|it| !it.is_empty())
            .fold(text, |text, secret| text.replace(secret, "***"));
        text.chars().take(400).map(|c| if c.is_control() { ' ' } else { c }).collect()
    }

    /// Opens a mail transaction. A connection that the server has closed meanwhile is replaced.
    fn begin(&mut self, is_ascii: bool) -> std::result::Result<SmtpConnection, String> {
        let mail = |connection: &mut SmtpConnection| {
            let utf8 = !is_ascii && connection.server_info().supports_feature(Extension::SmtpUtfEight);
            connection.command(Mail::new(
                Some(self.from.clone()),
                utf8.then_some(MailParameter::SmtpUtfEight).into_iter().collect(),
            ))
        };
        if let Some(mut connection) = self.connection.take()
            && mail(&mut connection).is_ok()
        {
            return Ok(connection);
        }
        let mut connection = self.connect()?;
        mail(&mut connection).map_err(|error| {
            format!(
                "the server does not take mail from {}: {}. Check the sender",
                self.from,
                self.describe(&error)
            )
        })?;
        Ok(connection)
    }

    fn refusal(&mut self, error: &SmtpError, if_broken_off: DeliveryState) -> Undelivered {
        let cause = self.describe(error);
        let state = match error.status().map(u16::from) {
            // It wants a login or TLS, which is no fault of this address.
            Some(530) | Some(..500) => DeliveryState::Deferred,
            Some(_) => DeliveryState::Failed,
            None => {
                self.broken += 1;
                self.down = (self.broken >= BROKEN_DIALOGUES).then(|| cause.clone());
                if_broken_off
            }
        };
        Undelivered { state, cause }
    }
}

fn password(user: &str, settings: &MailSettings) -> Result<String> {
    let file =
        std::env::var_os("KEELWATCH_SMTP_PASSWORD_FILE").map(Into::into).or(settings.password_file.clone());
    match (std::env::var("KEELWATCH_SMTP_PASSWORD"), file) {
        (Ok(password), _) => Ok(password),
        (_, Some(path)) => Ok(files::read_text(&path)?.trim_end_matches('\n').to_owned()),
        (_, None) => Err(Error::settings(format!(
            "the SMTP user {user} has no password. Set KEELWATCH_SMTP_PASSWORD, or name a file with \
             KEELWATCH_SMTP_PASSWORD_FILE or mail.password_file."
        ))),
    }
}

impl Transport for Smtp {
    fn channel(&self) -> String {
        format!("smtp {}:{}", self.server.host, self.server.port)
    }

    fn send(&mut self, letter: &Letter) -> std::result::Result<(), Undelivered> {
        let deferred = |cause| Undelivered { state: DeliveryState::Deferred, cause };
        let to: Address = letter
            .recipient
            .parse()
            .map_err(|cause| Undelivered { state: DeliveryState::Failed, cause: format!("{cause}") })?;
        if let Some(cause) = &self.down {
            return Err(deferred(cause.clone()));
        }
        let mut connection =
            self.begin(letter.mail.is_ascii()).map_err(|cause| deferred(self.down.insert(cause).clone()))?;
        let addressed = connection.command(Rcpt::new(to, Vec::new())).and_then(|_| connection.command(Data));
        addressed.map_err(|error| self.refusal(&error, DeliveryState::Deferred))?;
        connection.message(&letter.mail).map_err(|error| self.refusal(&error, DeliveryState::InFlight))?;
        (self.connection, self.broken) = (Some(connection), 0);
        Ok(())
    }
}

impl Drop for Smtp {
    fn drop(&mut self) {
        self.connection.iter_mut().for_each(SmtpConnection::abort);
    }
}
