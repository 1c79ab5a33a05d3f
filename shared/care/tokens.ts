/** What a caregiver hands to a tablet, or to another caregiver. */
import { z } from 'zod';
import { digest } from '../crypto/bytes.ts';
import { hashSchema } from '../crypto/schemas.ts';
import { tokenFormat } from '../identity/token.ts';
import { relaySchema } from '../relay/network.ts';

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
