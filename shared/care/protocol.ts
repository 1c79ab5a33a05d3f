/** The relay's care routes, for both ends. docs/care-log.md describes them. */
import { z } from 'zod';
import { canonicalJson } from '../crypto/canonical.ts';
import { hashSchema, keySchema, signatureSchema, timeSchema } from '../crypto/schemas.ts';
import type { Time } from '../time.ts';
import { ACCOUNT_CALLS } from './calls/account.ts';
import { LOG_CALLS } from './calls/log.ts';
import { READER_CALLS } from './calls/reader.ts';
import { TABLET_CALLS } from './calls/tablet.ts';

export type { CareStatus, Reach } from './calls/log.ts';
export type { Done } from './calls/tablet.ts';
export { MAX_LOGS } from './calls/values.ts';

export const REQUEST_CONTEXT = 'steward/care-request/v1';

export function requestText(relay: string, method: string, at: Time, params: unknown): string {
  return canonicalJson({ relay, method, at, params });
}

/** A computer or a tablet signs each request. A reader shows the session that their link gave them. */
export const requestSchema = z.strictObject({
  device: z.strictObject({ key: keySchema, at: timeSchema, sig: signatureSchema }).optional(),
  session: hashSchema.optional(),
  params: z.unknown(),
});
export type CareRequest = z.infer<typeof requestSchema>;

export const CARE_CALLS = { ...ACCOUNT_CALLS, ...LOG_CALLS, ...READER_CALLS, ...TABLET_CALLS } as const;

export type CareMethod = keyof typeof CARE_CALLS;
export type CareParams<M extends CareMethod> = z.infer<(typeof CARE_CALLS)[M]['params']>;
export type CareReply<M extends CareMethod> = z.infer<(typeof CARE_CALLS)[M]['result']>;
