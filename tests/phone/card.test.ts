// What the card's screen may say.
import { expect, test } from 'vitest';
import { ticketFor } from '../../shared/client/member.ts';
import { statementParcels } from '../../shared/client/parcels.ts';
import { addressOf } from '../../shared/identity/address.ts';
import { newPhrase } from '../../shared/identity/phrase.ts';
import {
  confirmations,
  haltView,
  haltWith,
  keepCard,
  lookAgain,
  openCard,
  threatsTo,
} from '../../shared/phone/card.ts';
import { checkOldPhrase, replacePhrase } from '../../shared/phone/deeds.ts';
import { askWith } from '../../shared/phone/recovery.ts';
import { signStatement } from '../../shared/statement/statement.ts';
import { MINUTE } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { circle, Handset, REAL, suspend } from './handset.ts';

const cardOnce = (handset, phrase, check) =>
  eventually(async () => {
    const card = await openCard(handset.host, phrase);
    check(card);
    return card;
  });

/** Everyone has voted to retire Maya's phone, and has then lost their signal. */
async function rotating() {
  const { world, maya, members } = await circle('Priya', 'Jo', 'Sam');
  await suspend(maya, members);
  for (const member of members) {
    await member.sees(maya, { level: 'suspended' });
    await member.sign(maya, 'rotate');
  }
  const card = await cardOnce(maya, maya.phrase, ({ found }) =>
    expect(found[0].posts.filter(({ rotatesAt }) => rotatesAt !== null)).toHaveLength(3),
  );
  for (const member of members) member.loseSignal();
  maya.ahead = 3 * MINUTE;
  const sent = { ids: await haltWith(maya.host, card), against: threatsTo(card) };
  const stage = async () => haltView(await lookAgain(maya.host, card), sent, maya.host.clock()).stage;
  return { world, members, stage };
}

test('a halt is only sent until one member confirms it, though the others still name the deadline', async () => {
  const { members, stage } = await rotating();
  expect(await stage()).toBe('sent');
  members[0].offline = false;
  await eventually(async () => expect(await stage()).toBe('confirmed'));
});

test('a deadline that passes confirms no halt, and a member who hears of it late still does', async () => {
  const { world, members, stage } = await rotating();
  world.time += 20 * MINUTE;
  expect(await stage()).toBe('ran-out');
  members[0].offline = false;
  await eventually(async () => expect(await stage()).toBe('confirmed'));
});

test('a cancellation is confirmed only if it counted, and a card that was replaced says when', async () => {
  const { world, maya, members, pass } = await circle('Priya');
  const card = await cardOnce(maya, maya.phrase, ({ found }) => expect(found).toHaveLength(1));
  const needless = await keepCard(maya.host, card);
  await pass(MINUTE, maya, ...members);
  await replacePhrase(maya.account, newPhrase(), null, REAL);
  await pass(MINUTE, maya, ...members);
  const needed = await keepCard(maya.host, card);
  const later = await cardOnce(maya, maya.phrase, (one) => expect(confirmations(one, needed)).toBe(1));
  expect([confirmations(later, needless), later.replacedAt]).toEqual([0, null]);

  await pass(MINUTE, maya, ...members);
  const next = newPhrase();
  await replacePhrase(maya.account, next, await checkOldPhrase(maya.account, maya.phrase), REAL);
  await cardOnce(maya, maya.phrase, ({ replacedAt }) => expect(replacedAt).toBeCloseTo(world.time, -3));
  await cardOnce(maya, next, (one) => expect(one).toMatchObject({ found: [{}], replacedAt: null }));
});

test('a forged notice does not stop the card, and a card that is spent says so', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo');
  const [priya, jo] = members;
  const { recovery } = await cardOnce(maya, maya.phrase, ({ found }) =>
    expect(found[0].posts).toHaveLength(2),
  );
  const { client } = jo.account.live;
  const content = { kind: 'card-replaced', since: world.time };
  const forged = signStatement(client.device.signing, { circle: maya.id, at: world.time }, content);
  client.commit(() => client.post(statementParcels(addressOf(recovery), maya.id, [forged])));
  const card = await cardOnce(maya, maya.phrase, ({ replacedAt }) => expect(replacedAt).toBe(world.time));

  await pass(MINUTE, ...members);
  const fresh = await Handset.setUp(world, 'Maya', { returning: true });
  await askWith(fresh.account, null, card);
  await priya.vouch(maya, fresh.code);
  await eventually(() => expect(fresh.own.phrase).toBe('spent'));
  await cardOnce(maya, maya.phrase, ({ replacedAt }) => expect(replacedAt).toBeCloseTo(world.time, -3));
});

test('a card that is spent offers no undo of the move that came before', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo');
  const [first, second] = await Promise.all(
    [0, 1].map(() => Handset.setUp(world, 'Maya', { returning: true })),
  );
  await askWith(first.account, ticketFor(members[0].account.live.client, maya.id), null);
  const { code } = first;
  for (const member of members) await member.vouch(maya, code);
  const card = await cardOnce(maya, maya.phrase, (one) =>
    expect(threatsTo(one)).toMatchObject([{ what: 'undo' }]),
  );
  await pass(MINUTE, ...members);
  await askWith(second.account, null, card);
  await members[0].vouch(maya, second.code);
  await cardOnce(maya, maya.phrase, (one) =>
    expect([one.replacedAt !== null, threatsTo(one)]).toEqual([true, []]),
  );
});

test('a card that finds no circle still owns a request that goes by a member’s code', async () => {
  const { world, maya, members } = await circle('Priya');
  const [priya] = members;
  const { recovery } = await cardOnce(maya, maya.phrase, ({ found }) => expect(found).toHaveLength(1));
  world.database.prepare('DELETE FROM envelopes WHERE mailbox = ?').run(addressOf(recovery).mailbox);
  const fresh = await Handset.setUp(world, 'Maya', { returning: true });
  const card = await openCard(fresh.host, maya.phrase);
  await expect(askWith(fresh.account, null, card)).rejects.toThrow('ticket-unreadable');
  await askWith(fresh.account, ticketFor(priya.account.live.client, maya.id), card);
  await priya.vouch(maya, fresh.code);
  await eventually(() => expect(fresh.own.members).toHaveLength(1));
});

test('a card says that it is spent though its success ended the vote of every member', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo');
  const { owner } = maya.account.live;
  for (const { id } of members) await owner.remove(id);
  await suspend(maya, members);
  const card = await cardOnce(maya, maya.phrase, ({ found }) => expect(found[0].posts).toHaveLength(2));
  await pass(MINUTE, ...members);
  const fresh = await Handset.setUp(world, 'Maya', { returning: true });
  await askWith(fresh.account, null, card);
  await members[0].vouch(maya, fresh.code);
  await cardOnce(maya, maya.phrase, ({ replacedAt }) => expect(replacedAt).toBeCloseTo(world.time, -3));
});
