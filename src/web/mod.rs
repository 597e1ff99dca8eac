//! The web application: a thin front with a file per page, rendered on the server.

mod access;
mod dispatch;
mod fields;
mod guard;
mod headers;
mod in_use;
mod mailing;
mod overview;
mod pages;
mod reply;
mod request;
#[cfg(test)]
mod rights;
mod routes;
mod secrets;
mod server;
mod visitor;

use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub(crate) use self::secrets::{hash_password, new_token};
use crate::date::Date;
use crate::error::{Error, Result};
use crate::fleet::Language;
use crate::planning::Currency;
use crate::registry::Registry;
use crate::remind::Ladders;
use crate::render::templates::Templates;
use crate::rules::{Edition, Editions};
use crate::settings::WebSettings;

/// Everything that the server is started with.
pub(crate) struct Site {
    pub listen: SocketAddr,
    pub db: PathBuf,
    /// The rules folder at the start. Switching an edition on or off may change it.
    pub rules: Option<PathBuf>,
    pub templates: Templates,
    /// None, to follow the calendar.
    pub as_of: Option<Date>,
    /// None, to follow the browser.
    pub language: Option<Language>,
    pub ladders: Ladders,
    pub currency: Currency,
    pub settings: WebSettings,
    /// Where the settings are, or would be once saved.
    pub settings_file: Option<PathBuf>,
    /// The mail server and the sender, if the environment gives them.
    pub smtp: Option<String>,
    pub mail_from: Option<String>,
    /// The environment gives the mail password, which would follow the settings to any server.
    pub has_given_password: bool,
}

struct App {
    site: Site,
    access: access::Access,
    in_use: Mutex<in_use::InUse>,
    /// Held from reading a draft of an edition until it is saved, so that no decision is lost.
    editing_drafts: Mutex<()>,
    overview: Mutex<overview::Overview>,
    uploads: Mutex<pages::import::Uploads>,
}

/// A request that failed halfway leaves nothing behind that the next could not use.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Site {
    /// Whether anything but this computer is meant to reach it.
    fn is_exposed(&self) -> bool {
        !self.listen.ip().is_loopback() || !self.settings.hosts.is_empty()
    }

    fn today(&self) -> Date {
        self.as_of.unwrap_or_else(Date::today)
    }

    /// An empty one in memory, until something is saved.
    fn registry(&self) -> Result<Registry> {
        Registry::open_if_present(&self.db)?.map_or_else(Registry::in_memory, Ok)
    }
}

impl App {
    fn new(site: Site) -> Result<Arc<App>> {
        Ok(Arc::new(App {
            access: access::Access::new()?,
            in_use: Mutex::new(in_use::InUse::load(site.rules.as_deref(), site.today())?),
            editing_drafts: Mutex::default(),
            overview: Mutex::default(),
            uploads: Mutex::default(),
            site,
        }))
    }

    fn edition(&self, day: Date) -> Result<Arc<Edition>> {
        lock(&self.in_use).on(day)
    }

    fn editions(&self) -> Arc<Editions> {
        Arc::clone(&lock(&self.in_use).editions)
    }
}

/// Serves until it is told to stop. `ready` gets the address once it is bound.
pub(crate) fn serve(site: Site, ready: impl FnOnce(SocketAddr) -> Result<()>) -> Result<()> {
    if site.is_exposed() && !site.registry()?.has_logins()? {
        return Err(Error::settings(msg!("web-exposed-needs-login")));
    }
    let (listen, app) = (site.listen, App::new(site)?);
    let failed = |cause: std::io::Error| {
        Error::io(format!("cannot listen on {listen}: {cause}. Give another address or port with --listen."))
    };
    let runtime = tokio::runtime::Builder::new_multi_thread()
        // Each writer holds a thread while it waits for an import, and readers must still get one.
        .max_blocking_threads(128)
        .enable_all()
        .build()
        .map_err(failed)?;
    let served = runtime.block_on(async {
        let listener = tokio::net::TcpListener::bind(listen).await.map_err(failed)?;
        let stop = server::stop_signal().map_err(failed)?;
        ready(listener.local_addr().map_err(failed)?)?;
        if !app.site.settings.read_only {
            mailing::send_daily(Arc::clone(&app));
        }
        server::run(listener, dispatch::router(Arc::clone(&app)), server::SLOWEST_HEADERS, stop).await;
        Ok(())
    });
    runtime.shutdown_timeout(server::GRACE);
    // The last connection to close folds SQLite's log into the file.
    drop(app.site.registry());
    served
}
