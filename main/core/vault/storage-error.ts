import { StewardError, type ErrorCode } from '../../../shared/errors.ts';

// The first match wins. SQLite reports a disk too full for its shared-memory file as SHMSIZE.
const CAUSES: [RegExp, ErrorCode][] = [
  [/^(?:SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT)$/, 'disk-full'],
  [/^(?:SQLITE_(?:CORRUPT|NOTADB|IOERR_(?:READ|SHORT_READ|DATA|CORRUPTFS))|EIO$)/, 'vault-damaged'],
  [
    /^(?:SQLITE_(?:READONLY|CANTOPEN|PERM|IOERR|BUSY)|(?:EACCES|EPERM|EROFS|EBUSY|EFBIG|EISDIR|ENOTDIR)$)/,
    'file-unwritable',
  ],
];

/** The `code` that Node and SQLite put on their errors. */
export function systemCode(error: unknown): string {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : '';
}

/** Null unless storage is to blame. The original is dropped, since its message can hold a path or SQL. */
export function storageError(error: unknown): StewardError | null {
  const code = systemCode(error);
  const cause = CAUSES.find(([pattern, ours]) => pattern.test(code) || code === ours);
  return cause ? new StewardError(cause[1]) : null;
}

/** Runs `work`, and throws a storage failure as its code. */
export function withStorage<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw storageError(error) ?? error;
  }
}
