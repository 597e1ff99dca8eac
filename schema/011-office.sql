-- Named logins. `hash` is Argon2. `generation` rises when the user's logins are to end.
CREATE TABLE users (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    name       TEXT NOT NULL UNIQUE COLLATE NOCASE,
    role       TEXT NOT NULL CHECK (role IN ('admin', 'surveyor', 'owner')),
    owner      TEXT CHECK ((owner IS NOT NULL) = (role = 'owner')),
    hash       TEXT NOT NULL,
    disabled   INTEGER NOT NULL DEFAULT 0,
    generation INTEGER NOT NULL DEFAULT 0,
    changed_at TEXT NOT NULL,
    changed_by TEXT NOT NULL
) STRICT;
CREATE INDEX vessels_by_owner ON vessels (owner COLLATE NOCASE);

-- A token with no user has an admin's rights.
ALTER TABLE credentials ADD COLUMN user INTEGER REFERENCES users (id) ON DELETE CASCADE;

-- NULL on a set that an older format logged.
ALTER TABLE change_sets ADD COLUMN author TEXT;

-- The bytes of attachments, by their SHA-256. They outlive their attachment, so that an undo can put it back.
CREATE TABLE contents (
    digest TEXT PRIMARY KEY,
    bytes  BLOB NOT NULL
) STRICT;

-- `attached_to` is the sheet and the key of one of the vessel's records. NULL is the vessel itself.
CREATE TABLE attachments (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    eni         TEXT NOT NULL REFERENCES vessels (eni),
    digest      TEXT NOT NULL REFERENCES contents (digest),
    attached_to TEXT,
    name        TEXT NOT NULL,
    media       TEXT NOT NULL,
    size_kb     INTEGER NOT NULL,
    date        TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX attachments_key ON attachments (eni, digest, ifnull(attached_to, ''));

ALTER TABLE bookings ADD COLUMN surveyor TEXT;

-- The days on which the office inspects nothing.
CREATE TABLE days_off (
    first  TEXT PRIMARY KEY,
    last   TEXT NOT NULL,
    note   TEXT,
    author TEXT NOT NULL
) STRICT, WITHOUT ROWID;
