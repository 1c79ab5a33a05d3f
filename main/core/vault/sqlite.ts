import Driver from 'better-sqlite3-multiple-ciphers';

export type Database = Driver.Database;

/** Opens or creates `file`. It is not encrypted until the caller keys it. Throws the driver's error. */
export function openSqlite(file: string, nativeBinding: string | undefined): Database {
  return new Driver(file, { nativeBinding });
}
