/** What a caregiver hands to a tablet or to another caregiver, and the links that lead to the family page. */
import { z } from 'zod';
import { digest } from '../crypto/bytes.ts';
import { hashSchema } from '../crypto/schemas.ts';
import { tokenFormat } from '../identity/token.ts';
import { relaySchema } from '../relay/network.ts';
import { indexSchema } from './acts.ts';

/** The log's id pins its first caregiver, and the relay's key pins who signs its checkpoints. */
const wayIn = z.strictObject({ relay: relaySchema, log: hashSchema, secret: hashSchema });
export type WayIn = z.infer<typeof wayIn>;

export const tabletToken = tokenFormat('tablet', wayIn, 'tablet-code-spent');
/** Its `secret` is that of the invitation's signing key. */
export const caregiverToken = tokenFormat('caregiver', wayIn, 'invitation-unreadable');

export const tabletCodeHash = (secret: string): string => digest('steward/tablet-code/v1', secret);

/** The code is in the fragment, which a browser sends to no server. */
export function tabletStartUrl(way: WayIn): string {
  return `${way.relay.url}/tablet/#${tabletToken.write(way)}`;
}

/** None of these signs anyone in. */
const familyLink = z.discriminatedUnion('to', [
  z.strictObject({ to: z.literal('accept'), log: hashSchema, secret: hashSchema }),
  z.strictObject({ to: z.literal('object'), log: hashSchema, notice: indexSchema, secret: hashSchema }),
  /** From a digest, for the page to compare the log with. */
  z.strictObject({ to: z.literal('check'), log: hashSchema, checkpoint: z.string().max(2000) }),
  /** For a caregiver to pass on. After a sign-in it shows that log, or the invitation to it. */
  z.strictObject({ to: z.literal('open'), log: hashSchema }),
]);
export type FamilyLink = z.infer<typeof familyLink>;

export const familyToken = tokenFormat('family', familyLink, 'bad-input');

export const familyUrl = (relay: string, link: FamilyLink): string =>
  `${relay}/family/#${familyToken.write(link)}`;

/** By how it begins, so also if it was cut short. A sign-in link's fragment has no colon. */
export const isFamilyLink = (fragment: string): boolean => fragment.startsWith('steward-family:');
