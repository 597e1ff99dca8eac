-- One row, with what sets this registry's calendar apart.
CREATE TABLE calendar (
    -- Part of every UID. NULL in a registry that had vessels before this format, so that its UIDs stay.
    namespace TEXT,
    -- Added to SEQUENCE, so that it keeps rising when a restore takes changes away.
    carried   INTEGER NOT NULL
) STRICT;

INSERT INTO calendar
SELECT CASE WHEN EXISTS (SELECT 1 FROM vessels) THEN NULL ELSE lower(hex(randomblob(8))) END, 0;
