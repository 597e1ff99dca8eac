-- How this registry's reminders are sent, and how their last run went. It holds no secret.
CREATE TABLE preferences (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT, WITHOUT ROWID;
