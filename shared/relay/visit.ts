/** A short session for a key that has no client: a recovery phrase's, or an issuer's. */
import { StewardError } from '../errors.ts';
import type { Address, Device } from '../identity/address.ts';
import { verifyNew, type Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import { Assembler } from './assembler.ts';
import type { Network, Relay } from './network.ts';
import { Session, type Letter } from './session.ts';

export interface Mail {
  letters: Letter[];
  /** The relay's time when the last was read. */
  time: Time;
}

/** Reads the device's mailbox to its end, leaving everything in it, and then does `work`. @throws `relay-unreachable`. */
export async function visit<T>(
  network: Network,
  relay: Relay,
  device: Device,
  work: (session: Session, mail: Mail) => Promise<T> | T,
): Promise<T> {
  const letters: Letter[] = [];
  const session = await new Promise<Session>((resolve, reject) => {
    const opening: Session = new Session(network, relay, device, {
      opened: () => {
        resolve(opening);
      },
      directory: () => undefined,
      mail: (batch) => letters.push(...batch),
      ended: () => {
        reject(new StewardError('relay-unreachable'));
      },
    });
  });
  try {
    for (;;) {
      await session.call('ack', { sequences: [] });
      const { quiet, time } = await session.call('ping', {});
      if (quiet) return await work(session, { letters, time });
    }
  } finally {
    session.end();
  }
}

/** The statements in the device's letters whose signatures and receipts hold. */
export async function statementsIn(letters: Letter[], relay: Relay, device: Device): Promise<Statement[]> {
  const arrivals = await new Assembler(device).take(letters);
  const wires = arrivals.flatMap(({ packet }) => (packet?.type === 'statements' ? packet.statements : []));
  return verifyNew(wires, relay.key, () => undefined);
}

/** Null unless the relay keeps the circle's roster, and the session is its phrase's or an issuer's. */
export async function findVoters(session: Session, circle: string): Promise<Address[] | null> {
  return session.revision >= 2 ? (await session.call('find-voters', { circle })).voters : null;
}
