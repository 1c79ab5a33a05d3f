export const CARE = `
  -- 'json' holds the checkpoint, the relay's last status, the unsaved changes and which alerts are dealt with.
  CREATE TABLE care_logs (id TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;

  CREATE TABLE care_entries (
    log TEXT NOT NULL REFERENCES care_logs (id) ON DELETE CASCADE,
    position INTEGER NOT NULL,
    entry TEXT NOT NULL,
    PRIMARY KEY (log, position)
  ) STRICT;

  CREATE TABLE care_pictures (
    log TEXT NOT NULL REFERENCES care_logs (id) ON DELETE CASCADE,
    hash TEXT NOT NULL,
    picture TEXT NOT NULL,
    PRIMARY KEY (log, hash)
  ) STRICT;

  -- An act stays, in the order of its rowid, until it is seen in the log or is withdrawn.
  CREATE TABLE care_outbox (
    id TEXT PRIMARY KEY,
    log TEXT NOT NULL REFERENCES care_logs (id) ON DELETE CASCADE,
    signed TEXT NOT NULL,
    sent INTEGER NOT NULL DEFAULT 0,
    refusal TEXT
  ) STRICT;
`;
