import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { foundOrganisation } from '../../shared/client/member.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { Session } from '../../shared/relay/session.ts';
import { stampWithoutSession } from '../../shared/relay/sessionless.ts';
import { signStatement, toWire } from '../../shared/statement/statement.ts';
import { signIn, startWorld } from './session.ts';

/** An organisation that has certified a second console and revoked it. */
async function revoked() {
  const world = await startWorld();
  const [key, main, lost] = [signingKey(), newDevice(), newDevice()];
  const first = foundOrganisation(key, main, world.time);
  const header = { circle: first.id, at: world.time };
  const signed = (content) =>
    stampWithoutSession(nodeNetwork, world.address, signStatement(key, header, content));
  const log = [
    first,
    await signed({ kind: 'certify-console', console: addressOf(lost) }),
    await signed({ kind: 'revoke-console', key: lost.signing.key }),
  ];
  const serves = signStatement(lost.signing, { ...header, by: first.id }, { kind: 'serves' });
  async function give(device, statements) {
    const { session } = await signIn(world, device);
    return (
      await session.call('give-key-log', { organisation: first.id, statements: statements.map(toWire) })
    ).refused;
  }
  return { world, main, lost, log, serves, give };
}

const opens = (world, device, successor) =>
  new Promise((resolve) => {
    const listener = {
      opened: () => (resolve(true), session.end()),
      ended: () => resolve(false),
      directory() {},
      mail() {},
    };
    const session = new Session(nodeNetwork, world.address, device, listener, successor);
  });

test('a revoked console loses its session, and only a present console can collect its mail', async () => {
  const { world, main, lost, log, serves, give } = await revoked();
  const { session } = await signIn(world, lost);
  expect(await give(main, [...log, serves])).toEqual([lost.signing.key]);
  await expect.poll(() => session.isOpen).toBe(false);
  const tries = [undefined, lost.signing, signingKey(), main.signing].map((successor) =>
    opens(world, lost, successor),
  );
  expect(await Promise.all(tries)).toEqual([false, false, false, true]);
});

test('an organisation cannot have a key refused that never signed for it', async () => {
  const { world, main, lost, log, give } = await revoked();
  expect(await give(main, log)).toEqual([]);
  expect(await opens(world, lost)).toBe(true);
});

test('only one of its present consoles can give an organisation’s key log', async () => {
  const { lost, log, serves, give } = await revoked();
  for (const device of [lost, newDevice()])
    await expect(give(device, [...log, serves])).rejects.toThrow('not-allowed');
});
