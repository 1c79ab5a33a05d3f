import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { evidence } from '../../shared/circles/audience.ts';
import { sign } from '../../shared/client/member.ts';
import { say } from '../../shared/client/messages.ts';
import { headerFor, stampNow } from '../../shared/client/publish.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { ENVELOPE_BYTES } from '../../shared/relay/envelope.ts';
import { signStatement, toWire } from '../../shared/statement/statement.ts';
import { DAY } from '../../shared/time.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { signIn, startWorld } from './session.ts';

const NAMES = ['Zoë Müller', 'Imogen Thackeray', 'Bartholomew Quill', 'Perpetua Vance'];

function wiresOf(world, resident) {
  const { world: counted, circle, statements } = world.cast.observe(resident.id);
  return evidence(counted, circle, statements).map(toWire);
}

/** A dated concern that is sent to nobody. */
async function unsentConcern({ client }, resident) {
  const replica = client.replica(resident.id);
  const header = headerFor(client, replica, replica.truth, 'concern', ['pin']);
  const content = { kind: 'concern', era: replica.truth.circle.era };
  return toWire(await stampNow(client, signStatement(client.device.signing, header, content)));
}

const give = async ({ client }, resident, statements) =>
  (await client.link.session.call('give-evidence', { circle: resident.id, statements })).refused;

test('a suspended phone loses its socket and cannot sign in, just as if the network had failed', async () => {
  const closings = [];
  const network = {
    ...nodeNetwork,
    connect: (url) => nodeNetwork.connect(url).on('close', (code) => closings.push(code)),
  };
  const world = await startWorld({ file: join(scratchFolder(), 'relay.db'), network });
  const { resident, members } = await world.circle(...NAMES);
  const { link, device } = resident.original.client;
  await world.vote(members[0], resident, 'concern');
  expect(link.isOpen).toBe(true);
  await world.vote(members[1], resident, 'concern');
  expect(link.state).toBe('unreachable');

  await world.relay.close();
  await world.startRelay();
  expect((await signIn(world, device)).session.isOpen).toBe(false);
  expect(new Set(closings)).toEqual(new Set([1006]));
});

test('the mailboxes hold no name and no vote, and the rest of the store no name', async () => {
  const world = await startWorld();
  const { resident, members } = await world.circle(...NAMES);
  await members[2].client.stop();
  await say(members[0].client, resident.id, 'Meet me at the library');
  await world.vote(members[0], resident, 'concern');
  expect(await world.store.rows('SELECT * FROM evidence')).toEqual([]);
  await world.vote(members[1], resident, 'concern');

  const bodies = (await world.store.rows('SELECT body FROM envelopes')).map(({ body }) => body);
  expect(new Set(bodies.map(({ length }) => length))).toEqual(new Set([ENVELOPE_BYTES]));
  const secrets = ['concern', 'library', 'did:key', resident.id, ...NAMES];
  expect(secrets.filter((text) => Buffer.concat(bodies).includes(text))).toEqual([]);
  const everything = await world.store.dump();
  expect([...NAMES, 'library'].filter((text) => everything.includes(text))).toEqual([]);
});

test('evidence that is forged, repeated or from an outsider refuses nobody, and is not kept', async () => {
  const world = await startWorld();
  const { resident, members } = await world.circle(...NAMES);
  const roster = wiresOf(world, resident);
  const [first, second] = [
    await unsentConcern(members[0], resident),
    await unsentConcern(members[1], resident),
  ];
  const forged = { ...second, sig: signStatement(signingKey(), second.body, second.body).sig };
  const moved = { ...second, receipt: { ...second.receipt, time: second.receipt.time + 1 } };
  for (const other of [first, forged, moved])
    expect(await give(members[0], resident, [...roster, first, other])).toEqual([]);
  for (const outsider of [world.cast.person('Stranger'), resident.original]) {
    await outsider.client.link.connect();
    await expect(give(outsider, resident, [...roster, first, second])).rejects.toThrow('not-allowed');
  }
  expect(await world.store.rows('SELECT * FROM evidence')).toEqual([]);
  expect(await give(members[0], resident, [...roster, first, second])).toEqual([
    resident.original.client.address.key,
  ]);

  const stranger = await signIn(world);
  expect(await stranger.session.call('read-evidence', { circle: resident.id })).toEqual({ statements: [] });
});

test('former members cannot suspend with a roster from before their removal', async () => {
  const world = await startWorld();
  const { resident, members } = await world.circle(...NAMES);
  const oldRoster = wiresOf(world, resident);
  for (const { id } of members.slice(0, 2)) await resident.original.remove(id);
  await world.cast.settle();
  await world.pass(2 * DAY);
  const votes = [await unsentConcern(members[0], resident), await unsentConcern(members[1], resident)];
  expect(await give(members[0], resident, [...oldRoster, ...votes])).toEqual([]);
});

test('where the evidence left out a statement, a member supplies it and the phone is let back in', async () => {
  const world = await startWorld();
  const { resident, members } = await world.circle(...NAMES);
  await world.vote(members[0], resident, 'concern');
  const withoutTheClear = wiresOf(world, resident);
  await world.vote(members[0], resident, 'clear');
  const second = sign(
    members[1].client,
    resident.id,
    { kind: 'concern' },
    { factors: ['pin'], duress: false },
  );
  await world.cast.settle();
  const votes = [toWire(members[1].client.replica(resident.id).get(second.id))];

  expect(await give(members[1], resident, [...withoutTheClear, ...votes])).toHaveLength(1);
  await world.cast.settle();
  expect(resident.circle.level).toBe('flagged');
  expect(resident.original.client.link.isOpen).toBe(true);
});
