//! Delivery over SMTP. It takes each step itself, to tell a bad address from a bad server.

use std::error::Error as _;
use std::path::Path;
use std::time::{Duration, Instant};

use lettre::Address;
use lettre::transport::smtp::client::{Certificate, SmtpConnection, TlsParameters};
use lettre::transport::smtp::commands::{Data, Ehlo, Mail, Rcpt, Rset};
use lettre::transport::smtp::extension::{ClientId, Extension, MailParameter};

use super::settings::MailSettings;
use super::smtp_login::{Login, printable};
use super::smtp_reply::{self, Stage};
use super::smtp_url::{Security, Server, is_loopback};
use super::transport::{Fault, Transport, Undelivered, with_ascii_domain};
use crate::error::{Error, Result};
use crate::files;
use crate::message::Message;
use crate::registry::Letter;

type SmtpError = lettre::transport::smtp::Error;
type Sending<T> = std::result::Result<T, Undelivered>;

/// RFC 5321, 4.5.3.2.6.
const FINAL_REPLY: Duration = Duration::from_secs(600);
/// What Microsoft 365 takes.
const PER_MINUTE: u16 = 30;

pub(crate) struct Smtp {
    server: Server,
    from: Address,
    login: Option<Login>,
    tls: TlsParameters,
    timeout: Duration,
    /// The least time between two letters.
    interval: Duration,
    first_pause: Duration,
    last_letter: Option<Instant>,
    session: Option<Session>,
    /// What no message may show.
    secrets: Vec<String>,
}

struct Session {
    connection: SmtpConnection,
    /// What the server announces with SIZE, where 0 means no limit (RFC 1870).
    size_limit: Option<usize>,
}

impl Smtp {
    /// The user's name, if it is an address and so can be the sender.
    pub fn user_address(url: &str) -> Option<String> {
        Server::parse(url).ok()?.user.filter(|user| user.parse::<Address>().is_ok())
    }

    /// Checks the settings, and connects only when there is something to send.
    pub fn new(url: &str, settings: &MailSettings, from: Address) -> Result<Smtp> {
        let server = Server::parse(url)?;
        let mut tls = TlsParameters::builder(server.host.clone());
        let (pem, certificate) = settings.ca_file.as_deref().map(authority).transpose()?.unzip();
        if let Some(certificate) = certificate {
            tls = tls.add_root_certificate(certificate);
        }
        let tls = tls.build().map_err(|cause| {
            Error::settings(format!("TLS cannot be set up: {cause}. Check mail.ca_file."))
        })?;
        let is_remote = !is_loopback(&server.host);
        let per_minute = settings.per_minute.map(u16::from).or(is_remote.then_some(PER_MINUTE));
        Ok(Smtp {
            login: Login::new(&server, settings, &from, pem.as_deref())?,
            server,
            from: with_ascii_domain(from),
            tls,
            timeout: settings.timeout(),
            interval: per_minute.map_or(Duration::ZERO, |count| Duration::from_secs(60) / u32::from(count)),
            first_pause: Duration::from_secs(
                settings.retry_seconds.map_or(if is_remote { 60 } else { 0 }, u64::from),
            ),
            last_letter: None,
            session: None,
            secrets: Vec::new(),
        })
    }

    fn connect(&mut self) -> Sending<Session> {
        let secret = self
            .login
            .as_ref()
            .map(Login::secret)
            .transpose()
            .map_err(|cause| Fault::Sender.defers(cause))?;
        self.secrets.extend(self.login.iter().zip(&secret).flat_map(|(login, secret)| login.echoes(secret)));
        let Server { host, port, security, .. } = &self.server;
        let wrapped = (*security == Security::ImplicitTls).then_some(&self.tls);
        let connected = SmtpConnection::connect(
            (host.as_str(), *port),
            Some(self.timeout),
            &ClientId::default(),
            wrapped,
            None,
        );
        let mut connection = connected.map_err(|error| match error.status() {
            Some(_) => self.failure(Stage::Greeting, &error),
            None if error.is_tls() || error.to_string().contains("certificate") => self.insecure(&error),
            None => Fault::Sender.defers(msg!(
                "smtp-unreachable",
                server = self.place(),
                cause = self.describe(&error, self.timeout)
            )),
        })?;
        if *security == Security::StartTls
            || (*security == Security::StartTlsIfOffered && connection.can_starttls())
        {
            connection.starttls(&self.tls, &ClientId::default()).map_err(|error| self.insecure(&error))?;
        }
        // lettre does not keep SIZE from its own EHLO.
        let offers = connection
            .command(Ehlo::new(ClientId::default()))
            .map_err(|error| self.failure(Stage::Greeting, &error))?;
        let size_limit = offers
            .message()
            .skip(1)
            .find_map(|line| Some(line.to_uppercase().strip_prefix("SIZE")?.trim().parse().unwrap_or(0)));
        if let Some((login, secret)) = self.login.as_ref().zip(secret)
            && let Err(error) = login.enter(&mut connection, secret)
        {
            connection.abort();
            let cause = self.describe(&error, self.timeout);
            return Err(match (login.uses_token() && error.is_permanent(), error.is_client()) {
                (true, _) => Fault::Sender.defers(msg!("smtp-token-refused", reply = cause)),
                (_, true) => Fault::Sender.defers(msg!("smtp-password-off", reply = cause)),
                _ => self.failure(Stage::Login, &error),
            });
        }
        Ok(Session { connection, size_limit })
    }

    fn place(&self) -> String {
        format!("{}:{}", self.server.host, self.server.port)
    }

    fn insecure(&self, error: &SmtpError) -> Undelivered {
        Fault::Sender.defers(msg!(
            "smtp-tls",
            server = self.place(),
            cause = self.describe(error, self.timeout)
        ))
    }

    fn words(&self, error: &SmtpError) -> String {
        printable(&error.source().map_or_else(|| error.to_string(), ToString::to_string), &self.secrets)
    }

    fn describe(&self, error: &SmtpError, waited: Duration) -> Message {
        match error.status() {
            Some(code) => msg!("text", text = format!("{code} {}", self.words(error))),
            None if error.is_timeout() || error.to_string().contains("temporarily unavailable") => {
                msg!("smtp-silent", seconds = waited.as_secs().to_string())
            }
            None => msg!("text", text = self.words(error)),
        }
    }

    fn patience(&self, stage: Stage) -> Duration {
        if stage == Stage::Message { self.timeout.max(FINAL_REPLY) } else { self.timeout }
    }

    fn failure(&self, stage: Stage, error: &SmtpError) -> Undelivered {
        match error.status() {
            Some(code) => smtp_reply::refusal(stage, code.into(), &self.words(error)),
            None => smtp_reply::broken_off(stage, self.describe(error, self.patience(stage))),
        }
    }

    fn transact(&self, session: &mut Session, to: Address, mail: &[u8]) -> Sending<()> {
        let Session { connection, size_limit } = session;
        if let Some(limit) = size_limit.filter(|limit| (1..mail.len()).contains(limit)) {
            return Err(Fault::Letter.defers(msg!("smtp-size", reply = format!("SIZE {limit}"))));
        }
        let is_ascii = to.user().is_ascii() && self.from.user().is_ascii() && mail.is_ascii();
        let utf8 = !is_ascii && connection.server_info().supports_feature(Extension::SmtpUtfEight);
        let parameters = [
            size_limit.map(|_| MailParameter::Size(mail.len())),
            utf8.then_some(MailParameter::SmtpUtfEight),
        ];
        let at = |stage| move |error| self.failure(stage, &error);
        connection
            .command(Mail::new(Some(self.from.clone()), parameters.into_iter().flatten().collect()))
            .map_err(at(Stage::Sender))?;
        connection.command(Rcpt::new(to, Vec::new())).map_err(at(Stage::Recipient))?;
        connection.command(Data).map_err(at(Stage::Data))?;
        // Only a dead socket refuses a time limit, and the next step reports that.
        let _ = connection.set_timeout(Some(self.patience(Stage::Message)));
        let reply = connection.message(mail);
        let _ = connection.set_timeout(Some(self.timeout));
        reply.map(drop).map_err(at(Stage::Message))
    }

    fn hang_up(&mut self) {
        if let Some(mut session) = self.session.take() {
            session.connection.abort();
        }
    }
}

/// The text of a PEM file, and its certificate.
fn authority(path: &Path) -> Result<(String, Certificate)> {
    let pem = files::read_text(path)?;
    match Certificate::from_pem(pem.as_bytes()) {
        Ok(certificate) if pem.contains("BEGIN CERTIFICATE") => Ok((pem, certificate)),
        _ => Err(Error::settings(format!(
            "{} holds no certificate. Give mail.ca_file a PEM file.",
            path.display()
        ))),
    }
}

impl Transport for Smtp {
    fn channel(&self) -> String {
        format!("smtp {}", self.place())
    }

    fn send(&mut self, letter: &Letter) -> Sending<()> {
        let to = with_ascii_domain(letter.recipient.parse().map_err(|_| Undelivered::no_address())?);
        if let Some(last) = self.last_letter {
            std::thread::sleep(self.interval.saturating_sub(last.elapsed()));
        }
        // RSET clears a refused letter, and shows whether the server has hung up meanwhile.
        let kept = self.session.take().and_then(|mut it| it.connection.command(Rset).is_ok().then_some(it));
        let mut session = kept.map_or_else(|| self.connect(), Ok)?;
        let sent = self.transact(&mut session, to, &letter.mail);
        self.last_letter = Some(Instant::now());
        self.session = (!sent.as_ref().is_err_and(|why| why.fault == Fault::BrokenOff)).then_some(session);
        sent
    }

    /// By default a minute, which outlasts a limit per minute; then five, which outlast most greylisting.
    fn pause(&mut self, in_vain: u32) {
        self.hang_up();
        std::thread::sleep(self.first_pause * if in_vain == 0 { 1 } else { 5 });
    }
}

impl Drop for Smtp {
    fn drop(&mut self) {
        self.hang_up();
    }
}
