import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ticketFor } from '../../shared/client/member.ts';
import { invitationToken } from '../../shared/client/tokens.ts';
import { newPhrase } from '../../shared/identity/phrase.ts';
import { formatIssuerKey } from '../../shared/issuer/key-file.ts';
import { haltWith, keepCard, openCard, threatsTo, ticketOf } from '../../shared/phone/card.ts';
import { doChores } from '../../shared/phone/chores.ts';
import { checkOldPhrase, choose, invite, remove, replacePhrase, write } from '../../shared/phone/deeds.ts';
import {
  askAsNewPhone,
  asking,
  askOwnCircle,
  askSupport,
  takeRestored,
} from '../../shared/phone/recovery.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { eventually, TestConsole } from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { circle, Handset, REAL, suspend } from './handset.ts';

const blank = (world) => Handset.setUp(world, 'Maya', { returning: true });
const restored = (handset, members) => eventually(() => expect(handset.own.members).toHaveLength(members));

test('a suspended phone shows nothing after five minutes, and two vouches bring it back without what a thief typed', async () => {
  const { maya, members, pass } = await circle('Priya', 'Jo');
  await suspend(maya, members);
  await write(maya.account, maya.id, 'Where are you staying?', 'message');
  expect(maya.own.members).toHaveLength(2);
  await pass(HOUR, ...members);
  expect(() => maya.own).toThrow('relay-unreachable');
  await askOwnCircle(maya.account);
  const { code } = maya;
  for (const member of members) await member.vouch(maya, code);
  await restored(maya, 2);
  await write(maya.account, maya.id, 'It is me again', 'message');
  await eventually(() => expect(members[0].texts(maya.id)).toEqual(['It is me again']));
  await eventually(() => expect(asking(maya.account)).toBeNull());
});

test('a new phone gets its owner’s place in others’ circles back, and the card can undo the move', async () => {
  const {
    world,
    maya,
    members: [priya, jo],
  } = await circle('Priya', 'Jo');
  const ruth = await Handset.setUp(world, 'Ruth');
  await ruth.add(maya);
  await eventually(() =>
    expect(priya.account.live.client.replica(maya.id).notes.kept.places).toHaveLength(1),
  );

  const fresh = await blank(world);
  await askAsNewPhone(fresh.account, ticketFor(priya.account.live.client, maya.id));
  const { code } = fresh;
  await eventually(() => expect(fresh.phone.lockScreen.state.route).not.toBeNull());
  await fresh.phone.beacons.raise();
  for (const member of [priya, jo])
    await eventually(() =>
      expect(member.of(maya).alerts).toContainEqual(
        expect.objectContaining({ type: 'beacon', phone: 'asking' }),
      ),
    );
  for (const member of [priya, jo]) await member.vouch(maya, code);
  await restored(fresh, 2);
  await fresh.sees(ruth, { name: 'Ruth', membership: 'member' });
  await write(ruth.account, ruth.id, 'Welcome back', 'message');
  await eventually(() => expect(fresh.texts(ruth.id)).toEqual(['Welcome back']));
  expect(fresh.own.phrase).toBe('frozen');

  const typed = maya.phrase
    .split(' ')
    .map((word, index) => `${index + 1}. ${word.toUpperCase()}`)
    .join('\n');
  await eventually(async () =>
    expect(threatsTo(await openCard(maya.host, typed))).toMatchObject([{ what: 'undo' }]),
  );
  await haltWith(maya.host, await openCard(maya.host, typed));
  await priya.sees(maya, { level: 'suspended' });
  await eventually(() => expect(fresh.account.current.client.link.isOpen).toBe(false));
});

test('the card halts a rotation, restores with one vouch, and is then replaced', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo', 'Sam');
  const [priya] = members;
  const beacons = async (count, phone) => {
    await maya.phone.beacons.raise();
    await eventually(() =>
      expect(
        priya.of(maya).alerts.filter((alert) => alert.type === 'beacon' && alert.phone === phone),
      ).toHaveLength(count),
    );
  };
  await suspend(maya, members);
  await beacons(1, 'suspended');
  for (const member of members) {
    await member.sees(maya, { level: 'suspended' });
    await member.sign(maya, 'rotate');
  }
  await eventually(async () =>
    expect(threatsTo(await openCard(maya.host, maya.phrase))).toMatchObject([{ what: 'rotating' }]),
  );
  await beacons(2, 'rotating');
  const card = await openCard(maya.host, maya.phrase);
  await haltWith(maya.host, card);
  await priya.sees(maya, { level: 'suspended' });
  await pass(20 * MINUTE, ...members);

  const fresh = await blank(world);
  await askAsNewPhone(fresh.account, ticketOf(card), card.recovery);
  await priya.vouch(maya, fresh.code);
  await restored(fresh, 3);
  await beacons(3, 'retired');
  expect(fresh.own.phrase).toBe('spent');
  const [second, third] = [newPhrase(), newPhrase()];
  await replacePhrase(fresh.account, second, null, REAL);
  await expect(checkOldPhrase(fresh.account, maya.phrase)).rejects.toThrow('wrong-card');
  await pass(MINUTE, fresh);
  await replacePhrase(fresh.account, third, await checkOldPhrase(fresh.account, second), REAL);
  await eventually(async () => expect((await openCard(maya.host, third)).found).toHaveLength(1));

  await replacePhrase(fresh.account, newPhrase(), null, REAL);
  expect(fresh.own.phrase).toBe('asked');
  await pass(MINUTE, fresh);
  await keepCard(maya.host, await openCard(maya.host, third));
  await eventually(() => expect(priya.of(maya).events[0].type).toBe('phrase-cancelled'));
});

test('with no phone, card or contact, support finds the circle, and a new one serves meanwhile', async () => {
  const {
    world,
    maya,
    members: [priya],
    pass,
  } = await circle('Priya');
  const desk = new TestConsole(world);
  await desk.setUp({ kind: 'hosted', url: world.relay.url });
  desk.openPath = join(scratchFolder(), 'issuer.key');
  writeFileSync(desk.openPath, formatIssuerKey({ name: 'Shelter Network', signer: world.issuer }));
  await desk.call('issuer.import', { pin: desk.who.pin });
  await choose(maya.account, { supportCard: { issuer: world.issuer.key, detail: 'Born in Leeds' } }, REAL);
  const fresh = await blank(world);
  await askSupport(fresh.account, world.issuer.key, 'At the day centre');
  await fresh.account.beginCircle(null);

  const one = (action, input) => eventually(async () => (await desk.call(action, input))[0] ?? expect.fail());
  const [{ phone }, { key }] = [await one('support.list'), await one('support.find', { name: 'maya' })];
  await desk.call('support.attest', {
    phone,
    code: fresh.code,
    way: { card: key },
    check: 'photo-id',
    note: 'Seen',
    pin: desk.who.pin,
  });
  await priya.sees(maya, { requests: [{ attestation: { canObject: true } }] });
  expect(asking(fresh.account).stage).toBe('checked');
  await pass(49 * HOUR, priya, fresh);
  await priya.vouch(maya, fresh.code);
  await eventually(() => expect(asking(fresh.account).stage).toBe('granted'));
  expect(fresh.own.members).toEqual([]);
  await takeRestored(fresh.account);
  await restored(fresh, 1);
  await eventually(async () =>
    expect(await desk.call('support.list')).toMatchObject([{ state: 'restored' }]),
  );
});

test('the name that is left with support waits for a member, and stays when a thief removes them all', async () => {
  const { world, maya } = await circle();
  const { issuer } = world;
  await choose(maya.account, { supportCard: { issuer: issuer.key, detail: 'Born in Leeds' } }, REAL);
  expect(maya.own.supportCardWaits).toBe(true);
  const priya = await Handset.setUp(world, 'Priya');
  await maya.add(priya);
  const sent = () => maya.account.live.state.done[`card ${issuer.key}`];
  await eventually(() => expect(sent()).toContain('Born in Leeds'));

  await remove(maya.account, priya.id, REAL);
  await doChores(maya.account);
  expect([sent(), maya.own.supportCardWaits]).toEqual([expect.stringContaining('Born in Leeds'), false]);
});

test('an invitation that is made at once after set-up has the owner’s name', async () => {
  const { world } = await circle();
  const ada = await Handset.setUp(world, 'Ada', { returning: true });
  await ada.account.beginCircle(null);
  await ada.account.current.client.link.connect();
  expect(invitationToken.read(await invite(ada.account)).name).toBe('Ada');
});
