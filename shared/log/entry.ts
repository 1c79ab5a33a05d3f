import { canonicalJson } from '../crypto/canonical.ts';
import { StewardError } from '../errors.ts';
import type { Time } from '../time.ts';
import { BASE64_HASH } from './base64.ts';

export const ENTRY_VERSION = 1;
/** In UTF-16 code units. */
export const MAX_ENTRY_LENGTH = 262_144;

/** What every log adds to the thing that it records. */
export interface EntryFrame {
  index: number;
  /** The leaf hash of the entry before, in base64. The root proves a log whole; this shows where one broke. */
  prev: string | null;
  time: Time;
  /** Random, so that the hash of an erased entry cannot confirm a guess at what it said. */
  salt: string;
}

/**
 * The exact text that is stored and hashed.
 * @throws `too-large`, or `bad-input` for a body with no canonical form.
 */
export function entryText(body: { action: string }, frame: EntryFrame, version = ENTRY_VERSION): string {
  const text = canonicalJson({ ...body, ...frame, v: version });
  if (text.length > MAX_ENTRY_LENGTH) throw new StewardError('too-large');
  return text;
}

/** What an entry says about the log around it. Null where it does not say, as in a damaged entry. */
export interface Claims {
  index: number | null;
  prev: string | null;
  /** The `details.ranges` of a `log.erased` entry. */
  erases: string | null;
}

export const NO_CLAIMS: Claims = { index: null, prev: null, erases: null };

type Unchecked = Partial<Record<string, unknown>> | null | undefined;

/** Runs for every entry of a log, which is why it reads three fields by hand and uses no schema. */
export function claimsOf(text: string): Claims {
  let entry: Unchecked;
  try {
    entry = JSON.parse(text) as Unchecked;
  } catch {
    return NO_CLAIMS;
  }
  // A care log's second version has the same frame.
  if (entry?.v !== ENTRY_VERSION && entry?.v !== 2) return NO_CLAIMS;
  const { index, prev } = entry;
  const ranges = entry.action === 'log.erased' ? (entry.details as Unchecked)?.ranges : null;
  return {
    index: typeof index === 'number' ? index : null,
    prev: typeof prev === 'string' && BASE64_HASH.test(prev) ? prev : null,
    erases: typeof ranges === 'string' ? ranges : null,
  };
}
