/** What a relative's device keeps between visits: checkpoints, and hashes of addresses. No name and no entry. */
import { z } from 'zod';
import { digest } from '../crypto/bytes.ts';
import { hashSchema, timeSchema } from '../crypto/schemas.ts';
import type { Time } from '../time.ts';

const MAILED_KEPT = 20;

const note = z.string().max(2000);
const knownSchema = z.strictObject({
  checkpoint: note,
  /** Who has read it here, and has not since said that they expected it to go. */
  readers: z.array(hashSchema),
  /** Who has said that. */
  expected: z.array(hashSchema).optional(),
  /** Checkpoints from digests that the log has not been found to extend. */
  mailed: z.array(note).optional(),
  /** When it was read with no checkpoint to compare it with. It goes once a digest's has been. */
  firstRead: timeSchema.optional(),
});

export const familyMemorySchema = z.strictObject({
  v: z.literal(1),
  logs: z.record(hashSchema, knownSchema),
  /** The log that a link named. It waits here for the sign-in, which may happen in another tab. */
  asked: hashSchema.optional(),
});
export type FamilyMemory = z.infer<typeof familyMemorySchema>;

const readerHash = (id: string, email: string): string => digest('steward/care-reader/v1', id, email);
const without = (list: string[] | undefined, unwanted: string[]): string[] =>
  (list ?? []).filter((one) => !unwanted.includes(one));

export function noteMailed({ logs }: FamilyMemory, id: string, checkpoint: string): void {
  const known = (logs[id] ??= { checkpoint, readers: [] });
  known.mailed = [...without(known.mailed, [checkpoint]), checkpoint].slice(-MAILED_KEPT);
  delete known.expected;
}

/** `extended` are the mailed checkpoints that this one was found to extend, and so stands for. */
export function noteRead(
  { logs }: FamilyMemory,
  id: string,
  read: { checkpoint: string; email: string; at: Time; extended: string[] },
): void {
  const reader = readerHash(id, read.email);
  const known = (logs[id] ??= { checkpoint: read.checkpoint, readers: [], firstRead: Math.floor(read.at) });
  known.checkpoint = read.checkpoint;
  if (!known.readers.includes(reader)) known.readers.push(reader);
  if (known.expected) known.expected = without(known.expected, [reader]);
  if (known.mailed) known.mailed = without(known.mailed, read.extended);
  if (read.extended.length > 0) delete known.firstRead;
}

/** The checkpoint stays, in case the log comes back altered. */
export function noteExpected({ logs }: FamilyMemory, id: string, email: string): void {
  const known = logs[id];
  const reader = readerHash(id, email);
  if (!known) return;
  known.readers = without(known.readers, [reader]);
  known.expected = [...without(known.expected, [reader]), reader];
}

/**
 * The logs that this reader would miss: those of everyone who has used the device. The relay says who has signed in, so
 * if only their own counted, it could hide a log by naming someone else.
 */
export function awaitedLogs({ logs }: FamilyMemory, email: string): string[] {
  return Object.entries(logs).flatMap(([id, { readers, expected, mailed = [] }]) =>
    readers.length + mailed.length > 0 && !expected?.includes(readerHash(id, email)) ? [id] : [],
  );
}
