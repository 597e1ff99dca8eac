-- 'yes' on a record that was saved with --force, although it breaks a legal limit.
ALTER TABLE vessels ADD COLUMN forced TEXT;
ALTER TABLE certificates ADD COLUMN forced TEXT;

CREATE TABLE inspections (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    eni         TEXT NOT NULL REFERENCES vessels (eni),
    date        TEXT NOT NULL,
    inspection  TEXT NOT NULL,
    valid_until TEXT,
    "by"        TEXT,
    note        TEXT,
    UNIQUE (eni, date, inspection)
) STRICT;

CREATE TABLE plates (
    id                INTEGER PRIMARY KEY AUTOINCREMENT,
    eni               TEXT NOT NULL REFERENCES vessels (eni),
    date              TEXT NOT NULL,
    plate             TEXT NOT NULL,
    thickness_mm      REAL NOT NULL,
    frame_spacing_mm  REAL,
    draught_m         REAL,
    proven_minimum_mm REAL,
    note              TEXT,
    UNIQUE (eni, date, plate)
) STRICT;

-- The inspection body's own text for item 52.
CREATE TABLE remarks (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    eni    TEXT NOT NULL REFERENCES vessels (eni),
    remark TEXT NOT NULL,
    date   TEXT,
    until  TEXT,
    UNIQUE (eni, remark)
) STRICT;
