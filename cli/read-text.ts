import { createReadStream } from 'node:fs';

/** A mistake in what the user gave. Its message is for them, and the command exits with 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EISDIR: 'is a folder, not a file',
  EACCES: 'may not be read by this user',
  EPERM: 'may not be read by this user',
  ERR_ENCODING_INVALID_ENCODED_DATA:
    'is not UTF-8 or UTF-16 text. Use the original file, or save it as UTF-8',
};

/** The system's refusal to read a file, in words. Any other error stays as it is. */
export function unreadable(path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'code' in error && typeof error.code === 'string')) return error;
  return new UsageError(`${path} ${REASONS[error.code] ?? `cannot be read (${error.code})`}.`);
}

/** By the byte-order mark or else, as all of our files start in ASCII, by where the first zero byte is. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

async function* readChunks(path: string, maxBytes: number): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let held: Buffer = Buffer.alloc(0);
  let total = 0;
  try {
    // Counted as they come, since a pipe has no size to ask for.
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      total += chunk.length;
      if (total > maxBytes) throw new UsageError(`${path} is too large: the limit is ${maxBytes} bytes.`);
      held = Buffer.concat([held, chunk]);
      if (total < 2) continue;
      decoder ??= new TextDecoder(encodingOf(held), { fatal: true });
      yield decoder.decode(held, { stream: true });
      held = Buffer.alloc(0);
    }
    yield (decoder ?? new TextDecoder('utf-8', { fatal: true })).decode(held);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/**
 * A small file's text, in UTF-8 or UTF-16, without its byte-order mark. Line endings stay as they are.
 * @throws `UsageError`
 */
export async function readText(path: string, maxBytes: number): Promise<string> {
  let text = '';
  for await (const chunk of readChunks(path, maxBytes)) text += chunk;
  return text;
}

/**
 * The lines that are not blank, from a file of any size, several at a time.
 * @throws `UsageError`
 */
export async function* readLines(path: string, maxLength: number): AsyncGenerator<string[]> {
  const filled = (line: string): boolean => line.trim() !== '';
  let unfinished = '';
  for await (const chunk of readChunks(path, Infinity)) {
    const lines = (unfinished + chunk).split(/[\r\n]/);
    if (lines.some((line) => line.length > maxLength)) {
      throw new UsageError(`${path} has a line that is too long: the limit is ${maxLength} characters.`);
    }
    unfinished = lines.pop() ?? '';
    yield lines.filter(filled);
  }
  yield [unfinished].filter(filled);
}
