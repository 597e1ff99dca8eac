-- `quantity` is an id of the edition's checks, which says how to read `value`. `item` names a door, room or load case.
CREATE TABLE measurements (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    eni      TEXT NOT NULL REFERENCES vessels (eni),
    date     TEXT NOT NULL,
    quantity TEXT NOT NULL,
    value    TEXT NOT NULL,
    item     TEXT,
    note     TEXT
) STRICT;
CREATE UNIQUE INDEX measurements_key ON measurements (eni, date, quantity, ifnull(item, ''));
