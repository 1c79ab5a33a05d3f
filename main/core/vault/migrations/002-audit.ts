export const AUDIT = `
  CREATE TABLE audit_key (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    name TEXT NOT NULL,
    seed BLOB NOT NULL
  ) STRICT;

  -- 'entry' is the hashed text, and the columns after it are copies to filter by. Erasure sets them to NULL.
  CREATE TABLE audit_entries (
    position INTEGER PRIMARY KEY,
    entry TEXT,
    time INTEGER,
    action_group TEXT,
    person TEXT
  ) STRICT;
  CREATE INDEX audit_by_time ON audit_entries (time);
  CREATE INDEX audit_by_group ON audit_entries (action_group);
  CREATE INDEX audit_by_person ON audit_entries (person) WHERE person IS NOT NULL;

  -- Every complete subtree. Level 0 holds the leaves.
  CREATE TABLE audit_nodes (
    level INTEGER NOT NULL,
    position INTEGER NOT NULL,
    hash BLOB NOT NULL,
    PRIMARY KEY (level, position)
  ) STRICT, WITHOUT ROWID;

  -- It keeps its own copy of the words, without which a deleted row's words would linger in the index.
  CREATE VIRTUAL TABLE audit_search USING fts5 (words, tags, tokenize = 'ascii', columnsize = 0);
  INSERT INTO audit_search (audit_search, rank) VALUES ('secure-delete', 1);
`;
