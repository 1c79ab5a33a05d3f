import { concatBytes } from '@noble/hashes/utils.js';
import { addressOf, type Device } from '../identity/address.ts';
import { openEnvelope, type Part } from './envelope.ts';
import { readPacket, type Packet } from './packet.ts';
import type { Letter } from './session.ts';

/** A packet, or null for cover and junk, with the envelopes to acknowledge once it has been dealt with. */
export interface Arrival {
  from: string;
  packet: Packet | null;
  sequences: number[];
}

const MAX_INCOMPLETE = 8;

/**
 * Opens envelopes and joins the parts of a packet. Parts stay unacknowledged, and so on the relay, until their
 * packet is whole. One assembler serves one session.
 */
export class Assembler {
  readonly #device: Device;
  readonly #mailbox: string;
  readonly #incomplete = new Map<string, { from: string; parts: Part[]; sequences: number[] }>();

  constructor(device: Device) {
    this.#device = device;
    this.#mailbox = addressOf(device).mailbox;
  }

  async take(letters: readonly Letter[]): Promise<Arrival[]> {
    const parts = await Promise.all(
      letters.map(({ envelope }) => openEnvelope(this.#device.sealing, this.#mailbox, envelope)),
    );
    return letters.flatMap(({ from, sequence }, index) => {
      const part = parts[index];
      return part ? this.#add(from, sequence, part) : [{ from, packet: null, sequences: [sequence] }];
    });
  }

  #add(from: string, sequence: number, part: Part): Arrival[] {
    const name = `${from} ${part.group}`;
    const group = this.#incomplete.get(name) ?? { from, parts: [], sequences: [] };
    group.sequences.push(sequence);
    if (!group.parts.some(({ index }) => index === part.index)) group.parts.push(part);

    if (group.parts.length >= part.count) {
      this.#incomplete.delete(name);
      const content = concatBytes(...group.parts.sort((a, b) => a.index - b.index).map((one) => one.content));
      return [{ from, packet: readPacket(content), sequences: group.sequences }];
    }

    // A packet's parts are deposited together, so groups that pile up will never be whole.
    this.#incomplete.set(name, group);
    const abandoned = [...this.#incomplete].slice(0, -MAX_INCOMPLETE);
    return abandoned.map(([key, { from: sender, sequences }]) => {
      this.#incomplete.delete(key);
      return { from: sender, packet: null, sequences };
    });
  }
}
