//! The settings for mail: the sender, the server, the default language, and a test message.

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::json;

use crate::fleet::{Kind, Language, Scalar};
use crate::message::Message;
use crate::remind::{MailSettings, Transport};
use crate::settings::{Secret, SettingsFile};
use crate::web::fields::{Field, capitalised};
use crate::web::reply::{Failure, Outcome};
use crate::web::request::Request;

/// Each provider's name and host. Both take STARTTLS on the usual port.
const PRESETS: [(&str, &str); 2] = [("Microsoft 365", "smtp.office365.com"), ("Gmail", "smtp.gmail.com")];
const SECURITIES: [&str; 3] = ["starttls", "tls", "none"];

/// A mail server as the form has it.
#[derive(Default, PartialEq)]
struct Server {
    host: String,
    port: String,
    security: String,
    user: String,
}

impl Server {
    fn stored(settings: &MailSettings) -> Server {
        let Some(url) = settings.smtp.as_deref().and_then(|text| url::Url::parse(text).ok()) else {
            return Server::default();
        };
        let security = match (url.scheme(), url.query()) {
            ("smtps", _) => "tls",
            (_, Some("tls=none")) => "none",
            _ => "starttls",
        };
        Server {
            host: url.host_str().unwrap_or_default().to_owned(),
            port: url.port().map(|port| port.to_string()).unwrap_or_default(),
            security: security.to_owned(),
            user: percent_decode_str(url.username()).decode_utf8_lossy().into_owned(),
        }
    }

    fn typed(request: &Request) -> Server {
        let [host, port, security, user] = ["host", "port", "security", "user"]
            .map(|name| request.field(name).unwrap_or_default().trim().to_owned());
        Server { host, port, security, user }
    }

    /// The error names the field at fault.
    fn url(&self) -> Result<String, (&'static str, Message)> {
        let host = url::Host::parse(&self.host).map_err(|_| ("host", msg!("mail-wrong-host")))?;
        let port = match self.port.as_str() {
            "" => String::new(),
            port => format!(":{}", port.parse::<u16>().map_err(|_| ("port", msg!("mail-wrong-port")))?),
        };
        let user = Some(&self.user).filter(|user| !user.is_empty());
        let user =
            user.map(|user| format!("{}@", utf8_percent_encode(user, NON_ALPHANUMERIC))).unwrap_or_default();
        Ok(match self.security.as_str() {
            "tls" => format!("smtps://{user}{host}{port}"),
            "none" => format!("smtp://{user}{host}{port}?tls=none"),
            _ => format!("smtp://{user}{host}{port}"),
        })
    }
}

fn page(
    error: Option<(&str, Message)>,
    tested: Option<Result<String, String>>,
    request: &Request,
) -> Outcome {
    let (translator, settings) = (request.translator(), request.app.site.mail_settings()?);
    let (is_sent, label) = (!request.form.is_empty(), |id: String| translator.locale.label(&id));
    let preset = PRESETS.iter().find(|(_, host)| Some(*host) == request.query("preset"));
    let server = match preset {
        _ if is_sent => Server::typed(request),
        Some((_, host)) => Server { host: (*host).to_owned(), ..Server::default() },
        None => Server::stored(&settings),
    };
    let text = |name: &str, stored: Option<&str>| {
        let field = Field::new(
            name,
            label(format!("mail-field-{name}")),
            Kind::Text,
            if is_sent { request.field(name) } else { stored },
            translator,
        );
        let error = error
            .as_ref()
            .filter(|(at, _)| *at == name)
            .map(|(_, why)| capitalised(&request.say(why.clone())));
        Field { hint: Some(label(format!("mail-field-{name}-hint"))), error, ..field }
    };
    // A secret is never sent back to the browser.
    let secret = |name: &str, is_stored: bool| {
        let field = text(name, None);
        Field {
            control: "password",
            value: String::new(),
            hint: is_stored.then(|| request.say(msg!("mail-secret-stored"))).or(field.hint.clone()),
            ..field
        }
    };
    let securities = SECURITIES.map(|name| (name, label(format!("mail-security-{name}"))));
    let security = Some(server.security.as_str()).filter(|it| !it.is_empty()).or(Some(SECURITIES[0]));
    let language = request.registry.default_language()?.unwrap_or(request.language);
    let language = request.field("language").or(Some(language.as_str()));
    let groups = [
        (
            "sender",
            vec![
                text("from", settings.from.as_deref()),
                Field {
                    required: true,
                    ..Field::new(
                        "language",
                        request.say(msg!("mail-field-language")),
                        Kind::Choice(Language::NAMES),
                        language,
                        translator,
                    )
                },
            ],
        ),
        (
            "server",
            vec![
                text("host", Some(&server.host)),
                text("port", Some(&server.port)),
                Field {
                    required: true,
                    ..Field::select(
                        "security",
                        request.say(msg!("mail-field-security")),
                        securities,
                        security,
                    )
                },
                text("user", Some(&server.user)),
                secret("password", settings.password_file.is_some()),
            ],
        ),
        (
            "microsoft",
            vec![
                text("tenant", settings.oauth_tenant.as_deref()),
                text("client_id", settings.oauth_client_id.as_deref()),
                secret("client_secret", settings.oauth_secret_file.is_some()),
            ],
        ),
        ("test", vec![text("test_to", None)]),
    ];
    let values = json!({
        "presets": PRESETS,
        "fields": groups.iter().flat_map(|(_, fields)| fields).collect::<Vec<_>>(),
        "groups": groups,
        "daily": if is_sent { request.field("daily").is_some() } else { request.registry.sends_daily()? },
        "is_overridden": request.app.site.smtp.is_some() || request.app.site.mail_from.is_some(),
        "refused": error.is_some(),
        "errors": [],
        "tested": tested.map(|outcome| json!({ "is_sent": outcome.is_ok(), "text": outcome.unwrap_or_else(|why| why) })),
    });
    let page = request.page("mail", request.say(msg!("mail-settings")), values);
    if error.is_some() { super::refused(page) } else { page }
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(None, None, request)
}

/// The server's address, or the field at fault. None, if no server is given.
fn check(request: &Request, settings: &MailSettings) -> Result<Option<String>, (&'static str, Message)> {
    if let Some(from) =
        request.field("from").filter(|from| from.trim().parse::<lettre::message::Mailbox>().is_err())
    {
        return Err(("from", msg!("problem-email", value = from)));
    }
    let server = Server::typed(request);
    if server.host.is_empty() {
        return if request.field("daily").is_some() {
            Err(("host", msg!("mail-no-server")))
        } else {
            Ok(None)
        };
    }
    let url = server.url()?;
    if server == Server::stored(settings) {
        return Ok(settings.smtp.clone());
    }
    // A stored secret must not follow the settings to another server.
    if request.app.site.has_given_password {
        return Err(("host", msg!("mail-server-fixed")));
    }
    let secret = if request.field("tenant").is_some() { "client_secret" } else { "password" };
    match request.field(secret) {
        None if !server.user.is_empty() => Err((secret, msg!("mail-secret-needed"))),
        _ => Ok(Some(url)),
    }
}

fn test(address: &str, request: &Request) -> Result<String, String> {
    let site = &request.app.site;
    let send = || {
        let postmaster = site.postmaster()?;
        let letter = postmaster.test_letter(address, request.translator().locale)?;
        crate::error::Result::Ok(site.mail_server(&postmaster)?.send(&letter).map_err(|why| why.cause))
    };
    match send().map_err(|error| error.message()).and_then(|outcome| outcome) {
        Ok(()) => Ok(request.say(msg!("mail-test-sent", address = address))),
        Err(cause) => Err(request.say(msg!("mail-test-failed", cause = cause))),
    }
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let (site, settings) = (&request.app.site, request.app.site.mail_settings()?);
    let url = match check(request, &settings) {
        Ok(url) => url,
        Err(error) => return page(Some(error), None, request),
    };
    let mut file = SettingsFile::open(site.settings_file.as_deref().ok_or_else(Failure::not_found)?)?;
    if url != settings.smtp {
        file.forget_secrets();
    }
    file.set_mail("smtp", url.as_deref());
    for (key, name) in [("from", "from"), ("oauth_tenant", "tenant"), ("oauth_client_id", "client_id")] {
        file.set_mail(key, request.field(name).map(str::trim));
    }
    for (secret, name) in [(Secret::Password, "password"), (Secret::ClientSecret, "client_secret")] {
        request.field(name).into_iter().try_for_each(|text| file.set_secret(secret, text))?;
    }
    if request.field("tenant").is_none() {
        file.set_mail(Secret::ClientSecret.key(), None);
    }
    file.save()?;
    let registry = request.stored_registry()?;
    registry.set_sends_daily(request.field("daily").is_some())?;
    request
        .field("language")
        .and_then(Language::parse)
        .into_iter()
        .try_for_each(|it| registry.set_default_language(it))?;
    match request.field("test_to") {
        Some(address) => page(None, Some(test(address.trim(), request)), request),
        None => super::saved("/reminders", 1),
    }
}
