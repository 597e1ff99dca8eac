//! The `[mail]` table of the settings.

use std::num::NonZeroU16;
use std::path::PathBuf;
use std::time::Duration;

use serde::Deserialize;

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct MailSettings {
    pub from: Option<String>,
    pub smtp: Option<String>,
    pub password_file: Option<PathBuf>,
    /// A further certificate authority to trust.
    pub ca_file: Option<PathBuf>,
    pub timeout_seconds: Option<NonZeroU16>,
    pub per_minute: Option<NonZeroU16>,
    /// The first pause before a letter that met a 4xx reply is tried again.
    pub retry_seconds: Option<u16>,
    pub oauth_tenant: Option<String>,
    pub oauth_client_id: Option<String>,
    pub oauth_secret_file: Option<PathBuf>,
    /// In place of Microsoft's.
    pub oauth_token_url: Option<String>,
    /// A program and its arguments. It prints an access token.
    pub token_command: Option<Vec<String>>,
}

impl MailSettings {
    pub(super) fn timeout(&self) -> Duration {
        Duration::from_secs(self.timeout_seconds.map_or(30, |seconds| seconds.get().into()))
    }
}

/// The URL may hold a password.
impl std::fmt::Debug for MailSettings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("MailSettings").finish_non_exhaustive()
    }
}
