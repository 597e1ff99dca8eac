-- The users' own estimates. One without an ENI holds for every vessel that has none of its own.
CREATE TABLE estimates (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    eni         TEXT REFERENCES vessels (eni),
    requirement TEXT NOT NULL,
    cost        REAL,
    yard_days   REAL,
    note        TEXT
) STRICT;
CREATE UNIQUE INDEX estimates_key ON estimates (ifnull(eni, ''), requirement);
CREATE INDEX estimates_by_vessel ON estimates (eni);
