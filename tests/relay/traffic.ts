// Senders and a reader that keep count, for tests in which relays die.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { bundled } from '../vault/bundled.ts';
import { deposit, filled, signIn } from './session.ts';

/** Gives a function that starts a relay process. The next one is always loading meanwhile. */
export async function relayProcesses(store) {
  const script = await bundled(join(import.meta.dirname, 'relay-process.ts'));
  const children = [];
  const load = () => children.push(spawn(process.execPath, [script], { stdio: ['pipe', 'pipe', 'inherit'] }));
  onTestFinished(() => children.forEach((child) => child.kill('SIGKILL')));
  load();
  return async () => {
    const child = children.at(-1);
    child.stdin.end(JSON.stringify(store));
    load();
    const address = JSON.parse((await once(child.stdout, 'data'))[0]);
    return { address, kill: () => (child.kill('SIGKILL'), once(child, 'close')) };
  };
}

export class Traffic {
  /** The numbers written in envelopes that a relay acknowledged, and in those that the reader got. */
  acknowledged = [];
  #got = new Map();
  #settled = new Set();
  #twice = [];
  #reader = newDevice();
  #senders = [newDevice(), newDevice(), newDevice()];
  #count = 0;

  /** Until the sessions end, or `goOn` says no. */
  async send(relay, goOn = () => true) {
    const flood = async (device) => {
      for (const sender = await signIn(relay, device); goOn();) {
        const [envelope, number] = [filled(0)[0], ++this.#count];
        new DataView(envelope.buffer).setUint32(0, number);
        if (await deposit(sender, addressOf(this.#reader), [envelope])) this.acknowledged.push(number);
      }
    };
    await Promise.allSettled(this.#senders.map(flood));
  }

  /** Until the session ends, or the mailbox is empty and `goOn` says no. */
  async read(relay, goOn = () => true) {
    const { session, letters } = await signIn(relay, this.#reader);
    try {
      while (!(await session.call('ping', {})).quiet || goOn()) {
        const batch = letters.splice(0);
        for (const { sequence, envelope } of batch) {
          const number = new DataView(envelope.buffer, envelope.byteOffset).getUint32(0);
          // It may come again under the same sequence, if the relay died before it took the acknowledgement.
          if (this.#settled.has(sequence) || (this.#got.get(number) ?? sequence) !== sequence)
            this.#twice.push(number);
          this.#got.set(number, sequence);
        }
        if (batch.length > 0) await session.call('ack', { sequences: batch.map(({ sequence }) => sequence) });
        for (const { sequence } of batch) this.#settled.add(sequence);
      }
      session.end();
    } catch (error) {
      if (error.code !== 'relay-unreachable') throw error;
    }
  }

  expectNoneLostOrTwice() {
    expect(this.acknowledged.length).toBeGreaterThan(50);
    expect(this.acknowledged.filter((number) => !this.#got.has(number))).toEqual([]);
    expect(this.#twice).toEqual([]);
  }
}
