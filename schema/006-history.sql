-- What a column of a vessel's row held before it was replaced. Columns replaced together share a step.
CREATE TABLE history (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    eni       TEXT NOT NULL REFERENCES vessels (eni),
    step      INTEGER NOT NULL,
    "column"  TEXT NOT NULL,
    value     TEXT,
    confirmed TEXT,
    replaced  TEXT NOT NULL,
    corrected TEXT,
    UNIQUE (eni, step, "column")
) STRICT;

-- The day on which a sheet last gave each of these columns its present value.
CREATE TABLE last_imports (
    eni         TEXT PRIMARY KEY REFERENCES vessels (eni),
    valid_until TEXT,
    type        TEXT,
    length_m    TEXT,
    passengers  TEXT
) STRICT, WITHOUT ROWID;

ALTER TABLE vessels ADD COLUMN state TEXT;

-- A list of papers often gives only the day on which each runs out, so the date may be missing.
ALTER TABLE inspections RENAME TO dated_inspections;
CREATE TABLE inspections (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    eni         TEXT NOT NULL REFERENCES vessels (eni),
    date        TEXT,
    inspection  TEXT NOT NULL,
    valid_until TEXT,
    "by"        TEXT,
    note        TEXT,
    UNIQUE (eni, date, inspection)
) STRICT;
INSERT INTO sqlite_sequence SELECT 'inspections', seq FROM sqlite_sequence WHERE name = 'dated_inspections';
INSERT INTO inspections SELECT id, eni, date, inspection, valid_until, "by", note FROM dated_inspections;
DROP TABLE dated_inspections;

-- What the user has said that a word in a spreadsheet means. The text is in lower case.
CREATE TABLE value_answers (
    "column" TEXT NOT NULL,
    text     TEXT NOT NULL,
    value    TEXT NOT NULL,
    PRIMARY KEY ("column", text)
) STRICT, WITHOUT ROWID;
