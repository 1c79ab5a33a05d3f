import type { SigningKey } from '../crypto/keys.ts';
import { isOutage } from '../errors.ts';
import type { Network } from '../relay/network.ts';
import { forwardBeacon, stampWithoutSession } from '../relay/sessionless.ts';
import { signStatement, type Statement } from '../statement/statement.ts';
import { sendFromOutside } from './outsider.ts';
import type { Ticket } from './tokens.ts';

/**
 * Leaves a beacon, or the notice of an erased phone, with the members on the ticket, and has the relay take one with no position to any whom the ticket misses.
 * @throws as `sendFromOutside` does.
 */
export async function sendBeacon(
  network: Network,
  ticket: Ticket,
  key: SigningKey,
  unstamped: Statement,
): Promise<Statement> {
  const beacon = await sendFromOutside(network, ticket, key, unstamped);
  const { body } = beacon;
  const { url } = ticket.relay;
  const header = { circle: beacon.circle, device: body.device, at: body.at, after: [beacon.id] };
  const bare =
    body.kind === 'beacon' && body.position
      ? await stampWithoutSession(
          network,
          ticket.relay,
          signStatement(key, header, { kind: 'beacon', position: null }),
        )
      : beacon;
  await forwardBeacon(
    network,
    url,
    bare,
    ticket.to.map(({ mailbox }) => mailbox),
  ).catch((error: unknown) => {
    // A relay of revision 1 has no such route.
    if (isOutage(error)) throw error;
  });
  return beacon;
}
