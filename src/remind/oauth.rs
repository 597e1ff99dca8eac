//! Access tokens for XOAUTH2: from the client-credentials flow, or from a command.

use std::process::{Command, Stdio};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use oauth2::basic::BasicClient;
use oauth2::{
    AuthType, ClientId, ClientSecret, HttpRequest, HttpResponse, RequestTokenError, Scope, TokenResponse,
    TokenUrl,
};
use ureq::tls::{Certificate, RootCerts, TlsConfig};

use super::settings::MailSettings;
use super::smtp_login::printable;
use super::smtp_url::is_loopback;
use crate::error::{Error, Result};
use crate::files;
use crate::message::Message;

const SCOPE: &str = "https://outlook.office365.com/.default";

/// An application that is registered with Microsoft 365.
pub(super) struct Application {
    id: String,
    secret: String,
    url: TokenUrl,
    agent: ureq::Agent,
}

impl Application {
    /// `authority` is a further one to trust, as PEM.
    pub fn new(settings: &MailSettings, authority: Option<&str>) -> Result<Application> {
        let microsoft = |tenant| format!("https://login.microsoftonline.com/{tenant}/oauth2/v2.0/token");
        let url = settings.oauth_token_url.clone().or(settings.oauth_tenant.as_deref().map(microsoft));
        let (Some(url), Some(id), Some(file)) = (url, &settings.oauth_client_id, &settings.oauth_secret_file)
        else {
            return Err(Error::settings(msg!("smtp-oauth-incomplete")));
        };
        let is_local = |url: &TokenUrl| url.url().host_str().is_some_and(is_loopback);
        let url = TokenUrl::new(url).ok().filter(|url| url.url().scheme() == "https" || is_local(url));
        let url = url.ok_or_else(|| Error::settings(msg!("smtp-oauth-url")))?;
        #[allow(deprecated, reason = "ring lacks post-quantum algorithms, but it is what SMTP uses here")]
        let tls = TlsConfig::builder()
            .unversioned_rustls_crypto_provider(Arc::new(rustls::crypto::ring::default_provider()))
            .root_certs(roots(authority));
        let config = ureq::Agent::config_builder()
            .tls_config(tls.build())
            .proxy(ureq::Proxy::try_from_env().filter(|_| !is_local(&url)))
            .timeout_global(Some(settings.timeout()))
            .http_status_as_error(false)
            .max_redirects(0);
        let secret = files::read_text(file)?.trim().to_owned();
        Ok(Application { id: id.clone(), secret, url, agent: config.build().into() })
    }

    pub fn token(&self) -> std::result::Result<String, Message> {
        let http = |request: HttpRequest| {
            let (head, mut body) = self.agent.run(request)?.into_parts();
            Ok::<_, ureq::Error>(HttpResponse::from_parts(head, body.read_to_vec()?))
        };
        let client = BasicClient::new(ClientId::new(self.id.clone()))
            .set_client_secret(ClientSecret::new(self.secret.clone()))
            .set_auth_type(AuthType::RequestBody)
            .set_token_uri(self.url.clone());
        let answer =
            client.exchange_client_credentials().add_scope(Scope::new(SCOPE.to_owned())).request(&http);
        let shown = |text: String| printable(&text, std::slice::from_ref(&self.secret));
        answer.map(|answer| answer.access_token().secret().clone()).map_err(|error| match error {
            RequestTokenError::Request(cause) => {
                let server = self.url.url().host_str().unwrap_or_default();
                msg!("smtp-oauth-unreachable", server = server, cause = shown(cause.to_string()))
            }
            other => msg!("smtp-oauth-refused", reply = shown(other.to_string())),
        })
    }
}

fn roots(authority: Option<&str>) -> RootCerts {
    if cfg!(any(windows, target_os = "macos")) && authority.is_none() {
        return RootCerts::PlatformVerifier;
    }
    let system = rustls_native_certs::load_native_certs().certs;
    let own = authority.and_then(|pem| Certificate::from_pem(pem.as_bytes()).ok());
    let all = system.iter().map(|der| Certificate::from_der(der).to_owned()).chain(own);
    RootCerts::Specific(Arc::new(all.collect()))
}

/// Runs the command with no shell. Nothing that it prints is ever shown.
pub(super) fn token_from(words: &[String], timeout: Duration) -> std::result::Result<String, Message> {
    let program = words.first().map_or("", String::as_str);
    let failed = |cause: Message| msg!("smtp-token-command", program = program, cause = cause);
    let mut command = Command::new(program);
    command.args(words.iter().skip(1)).stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = command.spawn().map_err(|cause| failed(msg!("text", text = cause.to_string())))?;
    let (output, (sender, receiver)) = (child.stdout.take(), mpsc::channel());
    std::thread::spawn(move || sender.send(output.and_then(|it| std::io::read_to_string(it).ok())));
    let printed = receiver.recv_timeout(timeout);
    if printed.is_err() {
        let _ = child.kill();
    }
    let succeeded = child.wait().is_ok_and(|status| status.success());
    let printed =
        printed.map_err(|_| failed(msg!("smtp-silent", seconds = timeout.as_secs().to_string())))?;
    match printed.unwrap_or_default().split_whitespace().collect::<Vec<_>>()[..] {
        [token] if succeeded => Ok(token.to_owned()),
        _ => Err(failed(msg!("smtp-no-token"))),
    }
}
