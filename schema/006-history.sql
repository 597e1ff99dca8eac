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
