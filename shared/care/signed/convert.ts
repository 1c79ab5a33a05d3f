/**
 * The one step between what is signed and what the rest of Steward works with. When a working type changes, this
 * file stops compiling until it says what old entries mean, and how the new value is signed.
 */
import type { z } from 'zod';
import type { ActBody, CareAct } from '../acts.ts';
import * as v1 from './v1/acts.ts';
import type { ActV2 } from './v2/acts.ts';

/** Every field at every depth, required, so that an added optional one counts as a difference too. */
type Complete<T> = T extends object ? { [K in keyof T]-?: Complete<T[K]> } : T;

/** `To`, if a `From` is one as it stands. Being assignable is not enough: extra fields would be signed along. */
type Unchanged<From, To> = [Complete<From>, Complete<To>, From, To] extends [
  Complete<To>,
  Complete<From>,
  To,
  From,
]
  ? To
  : 'The working type and the signed one differ, so convert it here';

const fromV2 = (act: ActV2): Unchanged<ActV2, CareAct> => act;
const toV2 = (act: CareAct): Unchanged<CareAct, ActV2> => act;

/** What a signed act means. Version 2 only adds to version 1. Ids and signatures are of the body itself, never of this. */
export const actOf = ({ act }: ActBody): CareAct => fromV2(act);

/** In the oldest version that can say it, so that a reader has to update only once something new is used. */
export function actToSign(act: CareAct): { v: 1; act: z.infer<typeof v1.actSchema> } | { v: 2; act: ActV2 } {
  const old = v1.actSchema.safeParse(act).data;
  return old ? { v: 1, act: old } : { v: 2, act: toV2(act) };
}
