import { onTestFinished } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { ENVELOPE_BYTES } from '../../shared/relay/envelope.ts';
import { Session } from '../../shared/relay/session.ts';
import { World } from '../world.ts';

export async function startWorld(options) {
  const world = await World.start(options);
  onTestFinished(() => world.stop());
  return world;
}

/** A bare session, which acknowledges nothing by itself. `session.isOpen` says whether it was let in. */
export async function signIn(world, device = newDevice()) {
  const letters = [];
  let session;
  await new Promise((done) => {
    const listener = { opened: done, ended: done, directory() {}, mail: (batch) => letters.push(...batch) };
    session = new Session(nodeNetwork, world.address, device, listener);
  });
  return { session, letters, device, ...addressOf(device) };
}

export const filled = (byte, count = 1) =>
  Array.from({ length: count }, () => new Uint8Array(ENVELOPE_BYTES).fill(byte));

export async function deposit({ session }, { mailbox }, envelopes) {
  const deposits = [{ mailbox, count: envelopes.length }];
  return (await session.call('deposit', { deposits }, envelopes)).sequences[0];
}
