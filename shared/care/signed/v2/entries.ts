/** What a relay writes in version 2. An entry that version 1 can hold is still written in that. */
import { z } from 'zod';
import { timeSchema } from '../../../crypto/schemas.ts';
import * as v1 from '../v1/entries.ts';
import { signedActSchema } from './acts.ts';

const [signed, ...others] = v1.factSchema.options;

export const factSchema = z.discriminatedUnion('action', [
  signed.extend({ signed: signedActSchema }),
  ...others,
  /** "Done" was pressed on a tablet that had not heard that the dose was stopped or changed. */
  z.strictObject({ action: z.literal('alert.done-stopped'), ...v1.reminder, at: timeSchema }),
  /** "Done" was pressed for a later day's dose, on a tablet whose clock was ahead. */
  z.strictObject({ action: z.literal('alert.done-early'), ...v1.reminder }),
]);

export const frameSchema = v1.frameSchema.extend({ v: z.literal([1, 2]) });

const IN_VERSION_1 = new Set<string>(v1.factSchema.options.map(({ shape }) => shape.action.value));

export const versionOf = ({ action }: { action: string }): 1 | 2 => (IN_VERSION_1.has(action) ? 1 : 2);
