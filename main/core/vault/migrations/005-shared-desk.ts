export const SHARED_DESK = `
  ALTER TABLE workers ADD COLUMN role TEXT NOT NULL DEFAULT 'administrator';
  ALTER TABLE workers ADD COLUMN state TEXT NOT NULL DEFAULT 'active';
  ALTER TABLE workers ADD COLUMN pin_failed_at INTEGER NOT NULL DEFAULT 0;
  -- JSON: the slot, security key, biometric, duress PIN and contacts, and an open invitation.
  ALTER TABLE workers ADD COLUMN extras TEXT NOT NULL DEFAULT '{}';

  -- What all of an organisation's consoles keep alike. Of two versions, that with the greater (at, console) stands.
  CREATE TABLE records (
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    circle TEXT,
    json TEXT NOT NULL,
    at INTEGER NOT NULL,
    console TEXT NOT NULL,
    PRIMARY KEY (kind, id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX records_by_circle ON records (circle, kind);

  INSERT INTO records (kind, id, circle, json, at, console)
    SELECT 'handling', id, circle, '{"holder":null,"from":null,"note":"","closed":true}', 0, ''
    FROM marks WHERE mark = 'acknowledged' ON CONFLICT DO NOTHING;
  DELETE FROM marks WHERE mark = 'acknowledged';
  INSERT INTO records (kind, id, circle, json, at, console)
    SELECT 'issuer', key, NULL, json_object('name', name, 'until', until), 0, '' FROM issuers;

  -- An issuer's applicants, its support requests, and the cards that phones leave with it.
  CREATE TABLE desk_files (
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    plain_name TEXT NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (kind, id)
  ) STRICT;
  CREATE INDEX desk_files_by_name ON desk_files (kind, plain_name);
`;
