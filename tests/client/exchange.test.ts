import { expect, test } from 'vitest';
import { checkInvitation } from '../../shared/client/member.ts';
import { messagesIn, say } from '../../shared/client/messages.ts';
import { invitationToken } from '../../shared/client/tokens.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { startWorld } from '../relay/session.ts';

test('a vote that the relay withholds from one member is noticed and sent again', async () => {
  const world = await startWorld();
  const { resident, members } = await world.circle('Owner', 'Sister', 'Friend', 'Neighbour');
  const { client } = members[2];
  world.database.exec(`CREATE TRIGGER withhold BEFORE INSERT ON envelopes
    WHEN new.mailbox = '${client.address.mailbox}' BEGIN SELECT RAISE(IGNORE); END`);
  await world.vote(members[0], resident, 'concern');
  expect(client.replica(resident.id).truth.circle.level).toBe('normal');

  world.database.exec('DROP TRIGGER withhold');
  await world.pass(5 * MINUTE);
  expect(client.replica(resident.id).truth.circle.level).toBe('flagged');
});

test('a removed member gets no more messages, and a new phone gets no past ones', async () => {
  const world = await startWorld();
  const { resident, members } = await world.circle('Owner', 'Sister', 'Friend', 'Former');
  await resident.original.remove(members[2].id);
  await world.cast.settle();
  await say(members[0].client, resident.id, 'Only for us');
  await resident.request({ device: 'new', phrase: true });
  await world.cast.settle();
  const [{ id, phone }] = resident.circle.requests.values();
  await world.vote(members[0], resident, {
    kind: 'vouch',
    request: id,
    key: phone.address.key,
    how: 'in-person',
  });
  await say(members[0].client, resident.id, 'Welcome back');
  await world.cast.settle();

  const texts = ({ client }) => messagesIn(client.replica(resident.id)).map(({ text }) => text);
  expect([members[1], members[2], resident.original, resident.phones[1]].map(texts)).toEqual([
    ['Only for us', 'Welcome back'],
    [],
    ['Only for us'],
    ['Welcome back'],
  ]);
});

test('an invitation is refused once it has expired, or if it is for another relay', async () => {
  const world = await startWorld();
  const { resident, members } = await world.circle('Owner', 'Sister');
  const text = await resident.original.invite();
  const { client } = world.cast.person('Friend');
  const elsewhere = { ...invitationToken.read(text), relay: { ...world.address, key: signingKey().key } };
  expect(() => checkInvitation(client, invitationToken.write(elsewhere))).toThrow('invitation-other-relay');
  expect(() => checkInvitation(members[0].client, text)).toThrow('already-member');
  await world.pass(7 * DAY);
  expect(checkInvitation(client, text).name).toBe('Owner');
  await world.pass(1000);
  expect(() => checkInvitation(client, text)).toThrow('invitation-expired');
});

test.each([64, 65, 200])(
  'of a backlog of %i, nothing is acknowledged before it is stored, and all is after',
  async (size) => {
    const world = await startWorld();
    const { resident, members } = await world.circle('Owner', 'Sister', 'Friend');
    const { client } = members[1];
    const waiting = () =>
      world.database
        .prepare('SELECT count(*) FROM envelopes WHERE mailbox = ?')
        .pluck()
        .get(client.address.mailbox);
    const stored = () => messagesIn(client.replica(resident.id)).length;
    client.link.session.end();
    for (let count = 0; count < size; count++) await say(members[0].client, resident.id, `Number ${count}`);
    await members[0].client.idle();
    expect(waiting()).toBe(size);

    // The disk fills up at the last batch.
    const { transaction } = client.store;
    const safe = 64 * Math.floor((size - 1) / 64);
    client.store.transaction = (work) => {
      if (stored() >= safe) throw new StewardError('disk-full');
      return transaction(work);
    };
    await client.link.connect();
    await expect.poll(() => client.link.isOpen, { timeout: 20_000 }).toBe(false);
    await expect.poll(waiting).toBe(size - safe);
    client.store.transaction = transaction;
    await expect(world.cast.drain()).rejects.toMatchObject({ code: 'disk-full' });

    await world.cast.settle();
    expect([stored(), waiting()]).toEqual([size, 0]);
  },
);
