-- One import, form or command. An undo is a set too, and names the set that it reverses.
CREATE TABLE change_sets (
    id          INTEGER PRIMARY KEY,
    at          TEXT NOT NULL,
    kind        TEXT NOT NULL,
    description TEXT NOT NULL,
    undoes      INTEGER UNIQUE REFERENCES change_sets (id)
) STRICT;

CREATE TRIGGER change_sets_are_never_updated BEFORE UPDATE ON change_sets
BEGIN SELECT raise(ABORT, 'the record of changes is append-only'); END;

CREATE TRIGGER change_sets_are_never_deleted BEFORE DELETE ON change_sets
BEGIN SELECT raise(ABORT, 'the record of changes is append-only'); END;

-- NULL on a change that an older format logged.
ALTER TABLE changes ADD COLUMN change_set INTEGER REFERENCES change_sets (id);
CREATE INDEX changes_by_set ON changes (change_set);

-- A vessel's row of last_imports before and after a set, as its days between commas.
CREATE TABLE import_days (
    change_set INTEGER NOT NULL REFERENCES change_sets (id),
    eni        TEXT NOT NULL REFERENCES vessels (eni),
    before     TEXT NOT NULL,
    after      TEXT NOT NULL,
    PRIMARY KEY (change_set, eni)
) STRICT, WITHOUT ROWID;

-- A row of value_answers before and after a set. NULL is no answer.
CREATE TABLE answer_changes (
    change_set INTEGER NOT NULL REFERENCES change_sets (id),
    "column"   TEXT NOT NULL,
    text       TEXT NOT NULL,
    before     TEXT,
    after      TEXT,
    PRIMARY KEY (change_set, "column", text)
) STRICT, WITHOUT ROWID;

-- 1, along with removed_at, once the vessel's addition is undone. The row stays only because the
-- record of changes and the ledger refer to it, and is used again if the vessel is added again.
ALTER TABLE vessels ADD COLUMN taken_back INTEGER NOT NULL DEFAULT 0;

-- Each time that a backup was put back, with the first change of the registry that it replaced.
CREATE TABLE restores (
    at              TEXT NOT NULL,
    file            TEXT NOT NULL,
    replaced_origin TEXT
) STRICT;
