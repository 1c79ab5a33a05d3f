/** What a caregiver signs in version 2. An act that version 1 can say is still signed in that. */
import { z } from 'zod';
import { patchSchemaOf } from '../../patch-schema.ts';
import * as v1 from '../v1/acts.ts';
import { emailSchema } from '../v1/values.ts';
import { COLLECTIONS, SINGLES } from './settings.ts';

const patchSchema = patchSchemaOf(SINGLES, COLLECTIONS);
const [begin, change, ...others] = v1.actSchema.options;

const actSchema = z.discriminatedUnion('kind', [
  begin.extend({ patch: patchSchema }),
  change.extend({ patch: patchSchema.min(1) }),
  ...others,
  /** The signer's own. */
  z.strictObject({ kind: z.literal('change-address'), email: emailSchema }),
  /** For good. The tablet is disconnected, and the log can only be read. */
  z.strictObject({ kind: z.literal('end-care') }),
]);
export type ActV2 = z.infer<typeof actSchema>;

/** In either version. */
export const signedActSchema = v1.signedActSchema.extend({
  body: z.discriminatedUnion('v', [v1.bodySchema, v1.bodySchema.extend({ v: z.literal(2), act: actSchema })]),
});
