import type { z } from 'zod';
import { decode, encode, fromUtf8, utf8 } from '../crypto/bytes.ts';
import { canonicalJson } from '../crypto/canonical.ts';
import { StewardError, type ErrorCode } from '../errors.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';

/** A value that people paste, scan or save: `steward-<name>:<version>:<base64url of JSON>.` */
export interface TokenFormat<T> {
  write(value: T): string;
  /**
   * Finds the token in surrounding text, also where a mail program wrapped or quoted it.
   * @throws the format's own code, `newer-version` or `too-large`.
   */
  read(text: string): T;
}

const VERSION = 1;

export function tokenFormat<T>(name: string, schema: z.ZodType<T>, unreadable: ErrorCode): TokenFormat<T> {
  const pattern = new RegExp(`steward-${name}:(\\d+):([\\w-]+)`, 'i');
  return {
    // The full stop marks the end once white space is gone.
    write: (value) => `steward-${name}:${String(VERSION)}:${encode(utf8(canonicalJson(value)))}.`,
    read(text) {
      if (text.length > INPUT_LIMITS.pasted) throw new StewardError('too-large');
      const joined = text.replace(/[\s>\p{Cf}]/gu, '').replace(/\p{Pd}/gu, '-');
      const [, version, payload = ''] = pattern.exec(joined) ?? [];
      if (Number(version) > VERSION) throw new StewardError('newer-version');
      if (Number(version) !== VERSION) throw new StewardError(unreadable);
      try {
        return schema.parse(JSON.parse(fromUtf8(decode(payload))));
      } catch {
        throw new StewardError(unreadable);
      }
    },
  };
}
