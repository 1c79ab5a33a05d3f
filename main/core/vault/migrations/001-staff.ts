export const STAFF = `
  CREATE TABLE workers (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    totp_secret TEXT NOT NULL,
    -- The time step of the code that was last accepted.
    totp_step INTEGER NOT NULL,
    code_failures INTEGER NOT NULL DEFAULT 0,
    code_failed_at INTEGER NOT NULL DEFAULT 0,
    pin_hash TEXT NOT NULL,
    pin_failures INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  -- Every step, and not just the highest: one sign-in under a wrong clock would put that out of reach.
  CREATE TABLE spent_codes (
    worker TEXT NOT NULL REFERENCES workers (id) ON DELETE CASCADE,
    step INTEGER NOT NULL,
    spent_on TEXT NOT NULL CHECK (spent_on IN ('sign-in', 'hint')),
    PRIMARY KEY (worker, step)
  ) STRICT, WITHOUT ROWID;
`;
