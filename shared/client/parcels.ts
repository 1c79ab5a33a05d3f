/** Packets on their way out. */
import { randomText, type Bytes } from '../crypto/bytes.ts';
import { isOutage } from '../errors.ts';
import type { Address } from '../identity/address.ts';
import { sealEnvelopes } from '../relay/envelope.ts';
import { MAX_PACKET_STATEMENTS, writePacket, type Packet } from '../relay/packet.ts';
import type { Deposits } from '../relay/protocol.ts';
import { toWire, type Statement } from '../statement/statement.ts';
import type { Parcel } from './store.ts';

export function parcel(to: Address, packet: Packet): Parcel {
  return { id: randomText(16), to, packet, cover: false, signing: null };
}

export const asCover = (one: Parcel): Parcel => ({ ...one, cover: true });

export const asUrgent = (one: Parcel): Parcel => ({ ...one, urgent: true });

/** Oldest first, so that each packet can be understood with those before it. */
export function statementParcels(
  to: Address,
  circle: string,
  statements: readonly Statement[],
  pass = false,
): Parcel[] {
  const rank = ({ body, time }: Statement): number => (body.circle === null ? -1 : time);
  const wires = [...statements].sort((a, b) => rank(a) - rank(b)).map(toWire);
  return Array.from({ length: Math.ceil(wires.length / MAX_PACKET_STATEMENTS) }, (_, index) => {
    const part = wires.slice(index * MAX_PACKET_STATEMENTS, (index + 1) * MAX_PACKET_STATEMENTS);
    return parcel(to, { type: 'statements', circle, statements: part, pass });
  });
}

export interface Sealed {
  parcel: Parcel;
  envelopes: Bytes[];
}

/** No envelopes if the address is unusable: one member's bad key must not hold up the others' mail. */
export async function sealParcel(one: Parcel): Promise<Sealed> {
  const content = writePacket(one.packet);
  const envelopes = await sealEnvelopes(one.to, one.cover ? content.fill(0) : content).catch(
    (error: unknown) => {
      if (isOutage(error)) throw error;
      return [];
    },
  );
  return { parcel: one, envelopes };
}

export function asDeposits(sealed: readonly Sealed[]): { deposits: Deposits; envelopes: Bytes[] } {
  return {
    deposits: sealed.map(({ parcel: { to }, envelopes }) => ({
      mailbox: to.mailbox,
      count: envelopes.length,
    })),
    envelopes: sealed.flatMap(({ envelopes }) => envelopes),
  };
}
