/** What a tablet keeps between runs. */
import { z } from 'zod';
import { hashSchema, timeSchema } from '../crypto/schemas.ts';
import { LANGUAGES } from '../messages/languages.ts';
import { relaySchema } from '../relay/network.ts';
import { callRequestSchema, markSchema } from './calls/tablet.ts';

export const MEMORY = 'memory';
/** Apart from the rest, since it is written every minute. */
export const CLOCK = 'clock';
export const pictureName = (hash: string): string => `picture ${hash}`;

export const memorySchema = z.strictObject({
  /** Version 1 has only presses in `done`, and without their `version`. */
  v: z.literal([1, 2]).transform(() => 2),
  relay: relaySchema,
  log: hashSchema,
  secret: hashSchema,
  /** The code that it last used. A kiosk opens the same start URL at every launch. */
  code: hashSchema,
  stage: z.enum(['enrolling', 'enrolled', 'revoked']),
  /** It was disconnected because care ended, and says so in this language. */
  farewell: z.enum(LANGUAGES).optional(),
  /** Version 1 kept the clock's offset here. */
  offset: z.int().optional(),
  checkpoint: z.string().nullable(),
  entries: z.array(z.string()),
  done: z.array(markSchema.extend({ sent: z.boolean() })).readonly(),
  /** Presses that the relay has yet to hear of. */
  help: z.array(timeSchema),
  calls: z.array(callRequestSchema).default([]),
});
export type Memory = z.infer<typeof memorySchema>;

export interface TabletStore {
  get(name: string): Promise<unknown>;
  set(name: string, value: unknown): Promise<void>;
  /** Forgets everything but these. */
  keepOnly(names: string[]): Promise<void>;
}
