/** Every kind of backup begins with a line of JSON that names its kind and its version. */
import { open } from 'node:fs/promises';
import type { z } from 'zod';
import { StewardError, type ErrorCode } from '../../../shared/errors.ts';
import { systemCode } from './storage-error.ts';

interface HeaderFormat<Header> {
  kind: string;
  version: number;
  maxBytes: number;
  /** For a file that is something else. */
  otherKind: ErrorCode;
  schema: z.ZodType<Header>;
  isIntact: (header: Header) => boolean;
}

/** The system's errors become `file-unreadable`. */
export const whyUnread = (error: unknown): unknown =>
  error instanceof StewardError || systemCode(error) === '' ? error : new StewardError('file-unreadable');

async function readStart(path: string, bytes: number): Promise<Buffer> {
  try {
    const file = await open(path);
    return (await file.read(Buffer.alloc(bytes)).finally(() => file.close())).buffer;
  } catch (error) {
    throw whyUnread(error);
  }
}

/** `start` is where the rest begins. @throws `otherKind`, `newer-version`, `backup-damaged` or `file-unreadable`. */
export async function readHeader<Header>(
  path: string,
  format: HeaderFormat<Header>,
): Promise<{ header: Header; start: number }> {
  const bytes = await readStart(path, format.maxBytes);
  const [, kind, version] = /^\{"steward":"([\w-]+)","v":(\d+),/.exec(bytes.toString('latin1')) ?? [];
  if (kind !== format.kind) throw new StewardError(format.otherKind);
  if (Number(version) > format.version) throw new StewardError('newer-version');
  const start = bytes.indexOf('\n') + 1;
  try {
    const header = format.schema.parse(JSON.parse(bytes.toString('utf8', 0, start)));
    if (format.isIntact(header)) return { header, start };
  } catch {
    // Refused below.
  }
  throw new StewardError('backup-damaged');
}
