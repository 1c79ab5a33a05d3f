/**
 * Which versions this release reads. A released version never changes, not even by an optional field, since readers
 * are strict and would call the result forged. Anything new takes a higher `v`, which tells them to ask for an update.
 */
import { z } from 'zod';
import { StewardError } from '../../errors.ts';
import { signedActSchema } from './v2/acts.ts';

/** The entry's own `v` is for what the relay writes. An act has another in its body, under the caregiver's signature. */
export const NEWEST = { entry: 2, act: 2 };

// Every later version must keep these two numbers where they are.
const newerActSchema = z.object({ body: z.object({ v: z.int().gt(NEWEST.act) }) });
const newerEntrySchema = z.union([
  z.object({ v: z.int().gt(NEWEST.entry) }),
  z.object({ action: z.literal('signed'), signed: newerActSchema }),
]);

/** Only a claim, which this release cannot check. So it must never be a way to pass unnoticed. */
export const isNewerEntry = (entry: unknown): boolean => newerEntrySchema.safeParse(entry).success;

/** An act that is offered to a relay. Even `safeParse` throws `newer-version`, so that one is not called malformed. */
export const offeredActSchema = z.preprocess((signed) => {
  if (newerActSchema.safeParse(signed).success) throw new StewardError('newer-version');
  return signed;
}, signedActSchema);
