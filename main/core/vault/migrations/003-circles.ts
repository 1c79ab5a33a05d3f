export const CIRCLES = `
  CREATE TABLE settings (name TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;

  -- An issuer that was unpinned stays, with the time, since its badges counted until then.
  CREATE TABLE issuers (key TEXT PRIMARY KEY, name TEXT NOT NULL, until INTEGER) STRICT;

  CREATE TABLE circles (id TEXT PRIMARY KEY, notes TEXT NOT NULL) STRICT;

  CREATE TABLE statements (
    circle TEXT NOT NULL REFERENCES circles (id) ON DELETE CASCADE,
    id TEXT NOT NULL,
    wire TEXT NOT NULL,
    decoy INTEGER NOT NULL,
    UNIQUE (circle, id)
  ) STRICT;

  CREATE TABLE signings (
    id TEXT PRIMARY KEY,
    circle TEXT NOT NULL REFERENCES circles (id) ON DELETE CASCADE,
    state TEXT NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX signings_by_circle ON signings (circle);
  CREATE INDEX open_signings ON signings (state) WHERE state <> 'received';

  CREATE TABLE parcels (id TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;

  -- The events and signals that the audit log has, and which of them a worker has dealt with.
  CREATE TABLE marks (
    circle TEXT NOT NULL REFERENCES circles (id) ON DELETE CASCADE,
    mark TEXT NOT NULL CHECK (mark IN ('logged', 'acknowledged')),
    id TEXT NOT NULL,
    PRIMARY KEY (circle, mark, id)
  ) STRICT, WITHOUT ROWID;
`;
