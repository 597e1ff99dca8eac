-- Access to the web application. Only hashes are kept: Argon2 of the password, SHA-256 of each random token.
CREATE TABLE credentials (
    kind TEXT NOT NULL CHECK (kind IN ('password', 'token')),
    name TEXT NOT NULL,
    hash TEXT NOT NULL,
    PRIMARY KEY (kind, name)
) STRICT;
