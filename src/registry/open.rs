//! Opening, creating and migrating a registry.

use std::path::Path;
use std::time::Duration;

use rusqlite::backup::Backup;
use rusqlite::{Connection, ErrorCode, OpenFlags, TransactionBehavior};
use rusqlite_migration::{M, Migrations};

use super::Registry;
use super::backup::beside;
use super::failure::{InRegistry, explain, not_a_registry};
use crate::error::{Error, ErrorKind, Result};
use crate::files;

/// The format version is the number of these that have been applied. Never edit a released one.
const MIGRATIONS: &[&str] = &[
    include_str!("../../schema/001-registry.sql"),
    include_str!("../../schema/002-inspections.sql"),
    include_str!("../../schema/003-reminders.sql"),
    include_str!("../../schema/004-estimates.sql"),
    include_str!("../../schema/005-credentials.sql"),
    include_str!("../../schema/006-history.sql"),
    include_str!("../../schema/007-change-sets.sql"),
    include_str!("../../schema/008-reviews.sql"),
    include_str!("../../schema/009-calendar.sql"),
    include_str!("../../schema/010-preferences.sql"),
    include_str!("../../schema/011-office.sql"),
    include_str!("../../schema/012-measurements.sql"),
];
const APPLICATION_ID: i64 = 0x4B45_454C;
const IN_MEMORY: &str = "in memory";
/// How long to wait for another writer.
const PATIENCE: Duration = Duration::from_secs(120);

impl Registry {
    /// Opens an existing registry, and brings an older format up to date.
    pub fn open(path: &Path) -> Result<Registry> {
        Registry::open_if_present(path)?
            .ok_or_else(|| Error::new(ErrorKind::NoRegistry, msg!("error-no-registry", path = path)))
    }

    pub(crate) fn open_if_present(path: &Path) -> Result<Option<Registry>> {
        if !path.exists() {
            return Ok(None);
        }
        let mut registry = Registry::connect_to_read(path)?;
        match registry.version()? {
            0 => return Ok(None),
            version if version < MIGRATIONS.len() && registry.is_read_only() => {
                return registry.migrated_in_memory().map(Some);
            }
            _ => {}
        }
        registry.migrate()?;
        Ok(Some(registry))
    }

    pub(crate) fn open_or_create(path: &Path) -> Result<Registry> {
        files::create_folder(files::folder_of(path))?;
        let mut registry = Registry::connect(path, OpenFlags::SQLITE_OPEN_CREATE)?;
        registry.migrate()?;
        Ok(registry)
    }

    /// An empty registry that lives in memory only.
    pub(crate) fn in_memory() -> Result<Registry> {
        let path = Path::new(IN_MEMORY);
        let connection = Connection::open_in_memory().map_err(|error| explain(path, &error))?;
        let mut registry = Registry::configure(connection, path)?;
        registry.migrate()?;
        Ok(registry)
    }

    pub(crate) fn is_in_memory(&self) -> bool {
        self.path == Path::new(IN_MEMORY) && self.connection.path().is_none_or(str::is_empty)
    }

    pub(super) fn connect(path: &Path, extra: OpenFlags) -> Result<Registry> {
        // An absolute path is never one of SQLite's special names, such as ":memory:".
        let file = std::path::absolute(path).map_err(|cause| Error::reading(path, cause))?;
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX | extra;
        let connection = Connection::open_with_flags(file, flags).map_err(|error| explain(path, &error))?;
        Registry::configure(connection, path)
    }

    /// Connects to an existing file, even on a read-only disk.
    pub(super) fn connect_to_read(path: &Path) -> Result<Registry> {
        let registry = Registry::connect(path, OpenFlags::empty())?;
        if registry.needs_no_log() { Registry::connect_immutable(path) } else { Ok(registry) }
    }

    /// A read-only file that nobody has open. SQLite could not create its log, or would leave a read-only one behind.
    fn needs_no_log(&self) -> bool {
        let refused = || {
            let read = self.connection.query_row("PRAGMA user_version", [], |_| Ok(()));
            read.is_err_and(|error| {
                matches!(error.sqlite_error_code(), Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen))
            })
        };
        let file = self.connection.path().map_or(self.path.as_path(), Path::new);
        !beside(file, "-wal").exists() && (self.is_read_only() || refused())
    }

    fn is_read_only(&self) -> bool {
        self.connection.is_readonly(rusqlite::MAIN_DB).unwrap_or(false)
    }

    /// A copy in today's format, which refuses changes as the file would.
    fn migrated_in_memory(&self) -> Result<Registry> {
        let mut memory = Connection::open_in_memory().at(self)?;
        Backup::new(&self.connection, &mut memory).and_then(|backup| backup.step(-1)).at(self)?;
        let mut copy = Registry::configure(memory, &self.path)?;
        copy.apply_migrations()?;
        copy.connection.pragma_update(None, "query_only", true).at(self)?;
        Ok(copy)
    }

    fn connect_immutable(path: &Path) -> Result<Registry> {
        let file = std::path::absolute(path).ok().and_then(|file| url::Url::from_file_path(file).ok());
        let file = file.ok_or_else(|| Error::reading(path, "it is not a file's path"))?;
        let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI;
        let connection = Connection::open_with_flags(format!("{file}?immutable=1"), flags);
        Registry::configure(connection.map_err(|error| explain(path, &error))?, path)
    }

    fn configure(mut connection: Connection, path: &Path) -> Result<Registry> {
        connection.set_transaction_behavior(TransactionBehavior::Immediate);
        connection.set_prepared_statement_cache_capacity(100);
        let registry = Registry { connection, path: path.to_owned(), viewer: Default::default() };
        registry.connection.busy_timeout(PATIENCE).at(&registry)?;
        registry.connection.pragma_update(None, "foreign_keys", true).at(&registry)?;
        Ok(registry)
    }

    /// The format version, which is 0 for an empty file.
    pub(crate) fn version(&self) -> Result<usize> {
        let sql = "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
                   FROM pragma_application_id, pragma_user_version";
        let (application, version, objects): (i64, i64, i64) =
            self.connection.query_row(sql, [], |row| row.try_into()).at(self)?;
        match (application, usize::try_from(version)) {
            (0, Ok(0)) if objects == 0 => Ok(0),
            (APPLICATION_ID, Ok(version)) if version > MIGRATIONS.len() => Err(Error::new(
                ErrorKind::RegistryTooNew,
                msg!(
                    "error-registry-too-new",
                    path = self.path.as_path(),
                    format = version,
                    newest = MIGRATIONS.len()
                ),
            )),
            (APPLICATION_ID, Ok(version @ 1..)) => Ok(version),
            _ => Err(not_a_registry(&self.path)),
        }
    }

    /// An older format is first copied, within the transaction that read its version.
    fn migrate(&mut self) -> Result<()> {
        let up_to_date = self.snapshot(|| match self.version()? {
            0 => Ok(false),
            version if version == MIGRATIONS.len() => Ok(true),
            version => self.copy_to(&beside(&self.path, &format!(".format-{version}.bak"))).map(|()| false),
        })?;
        if up_to_date {
            return Ok(());
        }
        self.use_write_ahead_log()?;
        self.apply_migrations()
    }

    fn apply_migrations(&mut self) -> Result<()> {
        let migrations = Migrations::new(MIGRATIONS.iter().map(|sql| M::up(sql)).collect());
        match migrations.to_latest(&mut self.connection) {
            Ok(()) => Ok(()),
            // Another process got there first.
            Err(_) if self.version()? == MIGRATIONS.len() => Ok(()),
            Err(rusqlite_migration::Error::RusqliteError { err, .. }) => Err(explain(&self.path, &err)),
            Err(error) => Err(Error::writing(&self.path, error)),
        }
    }

    /// Lets readers and a writer work at once. SQLite does not wait for this lock by itself.
    pub(super) fn use_write_ahead_log(&self) -> Result<()> {
        let switch = || self.connection.pragma_update(None, "journal_mode", "WAL");
        for _ in 0..200 {
            match switch() {
                Err(error) if error.sqlite_error_code() == Some(ErrorCode::DatabaseBusy) => {
                    std::thread::sleep(Duration::from_millis(50));
                }
                outcome => return outcome.at(self),
            }
        }
        switch().at(self)
    }
}
