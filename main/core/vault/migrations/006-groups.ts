export const GROUPS = `
  CREATE TABLE group_records (name TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;
`;
