CREATE TABLE contacts (
    id                   INTEGER PRIMARY KEY AUTOINCREMENT,
    eni                  TEXT NOT NULL REFERENCES vessels (eni),
    role                 TEXT NOT NULL,
    email                TEXT NOT NULL,
    contact              TEXT,
    language             TEXT,
    expiry_reminders     TEXT,
    retrofit_reminders   TEXT,
    inspection_reminders TEXT,
    UNIQUE (eni, role, email)
) STRICT;

-- Days booked for the renewal inspection.
CREATE TABLE bookings (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    eni    TEXT NOT NULL REFERENCES vessels (eni),
    booked TEXT NOT NULL,
    note   TEXT,
    UNIQUE (eni, booked)
) STRICT;

-- The ledger. A message is entered before it is handed over, and its state is set after.
CREATE TABLE deliveries (
    id         INTEGER PRIMARY KEY,
    at         TEXT NOT NULL,
    as_of      TEXT NOT NULL,
    -- 1 if as_of lay in the future. A real run ignores such a delivery.
    trial      INTEGER NOT NULL,
    recipient  TEXT NOT NULL,
    message_id TEXT NOT NULL,
    subject    TEXT NOT NULL,
    channel    TEXT NOT NULL,
    state      TEXT NOT NULL,
    detail     TEXT,
    -- Kept while the state is 'in-flight', so that the very same message can be repeated.
    mail       BLOB
) STRICT;
CREATE INDEX deliveries_in_flight ON deliveries (id) WHERE state = 'in-flight';

-- The reminders that a delivery carried. `step` is the day on which that step of the ladder began.
CREATE TABLE reminders (
    eni      TEXT NOT NULL REFERENCES vessels (eni),
    delivery INTEGER NOT NULL REFERENCES deliveries (id),
    topic    TEXT NOT NULL,
    step     TEXT NOT NULL,
    PRIMARY KEY (eni, delivery, topic)
) STRICT, WITHOUT ROWID;
CREATE INDEX reminders_by_delivery ON reminders (delivery);
