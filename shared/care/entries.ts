/** What a care log holds. Only `signed` entries are a caregiver's word, and only they can change a setting. */
import { z } from 'zod';
import { timeSchema } from '../crypto/schemas.ts';
import type { Time } from '../time.ts';
import type { ALARMS } from './signed/v1/entries.ts';
import { UNKNOWN_ZONE } from './signed/v1/values.ts';
import { factSchema, frameSchema, versionOf } from './signed/v2/entries.ts';
import { isNewerEntry } from './signed/versions.ts';

export { versionOf };
export { ALARMS, answerFields, reviewFields } from './signed/v1/entries.ts';

/** The history is shorter than it was, differs from what it was, or has an entry that nobody was entitled to make. */
export type Alarm = (typeof ALARMS)[number];

/** What an entry of any version records. */
export type Fact = z.infer<typeof factSchema>;

export type EntryReading =
  | { is: 'readable'; index: number; time: Time; fact: Fact }
  /** `newer`: a later release may read it. `damaged`: it claims a version that it does not fit, so none will. */
  | { is: 'newer' | 'damaged'; time: Time | null };

const datedSchema = z.object({ time: timeSchema });

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export function readEntry(text: string): EntryReading {
  const entry = parseJson(text);
  const unread = (is: 'newer' | 'damaged'): EntryReading => ({
    is,
    time: datedSchema.safeParse(entry).data?.time ?? null,
  });
  if (isNewerEntry(entry)) return unread('newer');
  const frame = frameSchema.safeParse(entry).data;
  if (!frame) return unread('damaged');
  const { v, prev: _prev, salt: _salt, index, time, ...rest } = frame;
  const fact = factSchema.safeParse(rest);
  if (fact.success)
    return v < versionOf(fact.data) ? unread('damaged') : { is: 'readable', index, time, fact: fact.data };
  return unread(fact.error.issues.every(({ message }) => message === UNKNOWN_ZONE) ? 'newer' : 'damaged');
}
