-- Dates are ISO 8601 text: a day, a month or a year. Yes-or-no columns hold 'yes' or 'no'.
-- NULL is "not known".

PRAGMA application_id = 1262830924; -- "KEEL"

CREATE TABLE vessels (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    eni TEXT NOT NULL UNIQUE CHECK (length(eni) = 8 AND eni NOT GLOB '*[^0-9]*'),
    name TEXT NOT NULL,
    type TEXT NOT NULL,
    keel_laid TEXT,
    built TEXT,
    length_m REAL,
    beam_m REAL,
    waterline_length_m REAL,
    passengers INTEGER,
    berths INTEGER,
    high_speed TEXT,
    zone_r TEXT,
    renewal_years INTEGER,
    owner TEXT,
    email TEXT,
    language TEXT,
    inspection_body TEXT,
    certificate_kind TEXT,
    first_certificate TEXT,
    last_renewal TEXT,
    valid_until TEXT,
    -- A removed vessel keeps its records, so that it can be restored.
    removed_at TEXT
) STRICT;

CREATE TABLE certificates (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    eni TEXT NOT NULL REFERENCES vessels (eni),
    event TEXT NOT NULL,
    date TEXT NOT NULL,
    kind TEXT,
    zone_r TEXT,
    valid_until TEXT,
    number TEXT,
    authority TEXT,
    state TEXT,
    ground TEXT,
    UNIQUE (eni, date, event)
) STRICT;

CREATE TABLE works (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    eni TEXT NOT NULL REFERENCES vessels (eni),
    date TEXT NOT NULL,
    component TEXT NOT NULL,
    action TEXT NOT NULL,
    note TEXT,
    UNIQUE (eni, date, component, action)
) STRICT;

CREATE TABLE findings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    eni TEXT NOT NULL REFERENCES vessels (eni),
    date TEXT NOT NULL,
    requirement TEXT NOT NULL,
    result TEXT NOT NULL,
    reference TEXT,
    until TEXT,
    note TEXT,
    UNIQUE (eni, date, requirement)
) STRICT;

CREATE TABLE facts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    eni TEXT NOT NULL REFERENCES vessels (eni),
    fact TEXT NOT NULL,
    value TEXT NOT NULL,
    date TEXT
) STRICT;
CREATE UNIQUE INDEX facts_key ON facts (eni, fact, ifnull(date, ''));

CREATE TABLE equipment (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    eni TEXT NOT NULL REFERENCES vessels (eni),
    equipment TEXT NOT NULL,
    label TEXT,
    installed TEXT,
    approved TEXT,
    approval TEXT,
    documented TEXT,
    manufactured TEXT,
    role TEXT,
    category TEXT,
    power_kw REAL,
    replacement TEXT,
    agent TEXT,
    removed TEXT,
    note TEXT
) STRICT;
CREATE UNIQUE INDEX equipment_key ON equipment (eni, equipment, ifnull(label, ''), ifnull(installed, ''));

-- Every change to the tables above. `before` and `after` are JSON objects of the filled columns.
CREATE TABLE changes (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    source TEXT NOT NULL,
    eni TEXT REFERENCES vessels (eni),
    sheet TEXT NOT NULL,
    record INTEGER NOT NULL,
    action TEXT NOT NULL,
    before TEXT,
    after TEXT
) STRICT;
CREATE INDEX changes_by_vessel ON changes (eni);

CREATE TRIGGER changes_are_never_updated BEFORE UPDATE ON changes
BEGIN SELECT raise(ABORT, 'the record of changes is append-only'); END;

CREATE TRIGGER changes_are_never_deleted BEFORE DELETE ON changes
BEGIN SELECT raise(ABORT, 'the record of changes is append-only'); END;
