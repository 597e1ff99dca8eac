-- The owner's own opinion of whether the vessel meets a requirement.
CREATE TABLE reviews (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    eni         TEXT NOT NULL REFERENCES vessels (eni),
    date        TEXT NOT NULL,
    requirement TEXT NOT NULL,
    review      TEXT NOT NULL,
    note        TEXT,
    UNIQUE (eni, date, requirement)
) STRICT;

ALTER TABLE equipment ADD COLUMN stage TEXT;
