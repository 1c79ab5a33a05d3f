// The owner's choices of who is told, after a move to a new phone.
import { expect, test } from 'vitest';
import { ticketFor } from '../../shared/client/member.ts';
import { signRole } from '../../shared/client/roles.ts';
import { choicesReview, lacksDuressContact, markChecked } from '../../shared/phone/choices-review.ts';
import { choose, remove } from '../../shared/phone/deeds.ts';
import { askAsNewPhone } from '../../shared/phone/recovery.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { circle, DURESS, Handset, REAL } from './handset.ts';

const replicaAt = (member, maya) => member.phone.running.current.client.replica(maya.id);

async function change(phone, changes, members) {
  await choose(phone.account, changes, REAL);
  await eventually(() =>
    expect(members.map((member) => replicaAt(member, phone).notes.roles.at(-1).role.at)).toEqual(
      members.map(() => phone.account.self.chosenAt),
    ),
  );
}

async function move(world, maya, vouchers) {
  world.time += MINUTE;
  const fresh = await Handset.setUp(world, 'Maya', { returning: true });
  await askAsNewPhone(fresh.account, ticketFor(vouchers[0].account.live.client, maya.id));
  const { code } = fresh;
  for (const member of vouchers) await member.vouch(maya, code);
  await eventually(() => expect(fresh.own.id).toBe(maya.id));
  return fresh;
}

const answered = (fresh, count) =>
  eventually(() =>
    expect(new Set(fresh.account.self.inherited.roles.map(({ member }) => member)).size).toBe(count),
  );

test('the choices come back, also to a third phone, and the duress PIN tells its contact', async () => {
  const { world, maya, members } = await circle('Priya', 'Jo');
  const [priya, jo] = members;
  const admittedAt = maya.account.self.chosenAt;
  await change(
    maya,
    { responders: [jo.id], supportCard: { issuer: world.issuer.key, detail: 'Leeds' } },
    members,
  );
  expect(JSON.stringify(replicaAt(jo, maya).notes.roles)).not.toMatch(new RegExp(`${priya.id}|Leeds`));

  const second = await move(world, maya, members);
  await answered(second, 2);
  await eventually(() => expect(replicaAt(jo, maya).notes.kept.phone.key).toBe(second.account.live.key));
  const third = await move(world, maya, members);
  await answered(third, 2);
  expect(third.own.choices).toEqual({ responders: [jo.id], duressContacts: [priya.id], supportCard: null });
  expect(choicesReview(third.account)).toMatchObject({
    duressContacts: [{ member: priya.id, isTold: true, since: expect.closeTo(admittedAt, -3) }],
    responders: [
      { member: priya.id, isTold: false, since: maya.account.self.chosenAt },
      { member: jo.id, isTold: true },
    ],
    supportCard: true,
  });
  expect(lacksDuressContact(third.account)).toBe(false);

  await third.unlock(DURESS);
  expect(choicesReview(third.account)).toBeNull();
  await eventually(() => expect(priya.of(maya).alerts.map(({ type }) => type)).toContain('duress'));
  await third.unlock();
  markChecked(third.account, choicesReview(third.account));
  expect(choicesReview(third.account)).toBeNull();
});

test('a thief’s change is shown, and the phone warns while nobody is a duress contact', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo');
  const [priya, jo] = members;
  await change(maya, { duressContacts: [] }, members);
  const stoppedAt = maya.account.self.chosenAt;
  await pass(DAY, maya, ...members);
  await change(maya, { responders: [jo.id] }, members);
  const fresh = await move(world, maya, members);
  await answered(fresh, 2);
  expect(choicesReview(fresh.account).duressContacts).toEqual([
    { member: priya.id, isTold: false, since: stoppedAt },
  ]);
  expect(lacksDuressContact(fresh.account)).toBe(true);
  await choose(fresh.account, { duressContacts: [priya.id] }, REAL);
  expect(lacksDuressContact(fresh.account)).toBe(false);
});

test('nobody gets a role by replaying an old one, changing or signing their own, or showing another’s', async () => {
  const { world, maya, members } = await circle('Priya', 'Jo');
  const [priya, jo] = members;
  const old = replicaAt(priya, maya).notes.roles.at(-1);
  await change(maya, { duressContacts: [jo.id] }, members);
  const { client } = priya.account.live;
  const claimed = { ...old.role, at: world.time + DAY };
  const roles = [
    old,
    { ...old, role: claimed },
    signRole(client.device.signing, claimed),
    replicaAt(jo, maya).notes.roles.at(-1),
  ];
  client.commit(() => replicaAt(priya, maya).note({ roles }));

  const fresh = await move(world, maya, members);
  await answered(fresh, 2);
  expect(fresh.own.choices.duressContacts).toEqual([jo.id]);
  expect(fresh.account.self.inherited.roles.filter(({ member }) => member === priya.id)).toMatchObject([
    old.role,
  ]);
});

test('a late answer fills in only what the owner has not chosen on the new phone', async () => {
  const { world, maya, members } = await circle('Priya', 'Jo', 'Sam');
  const [priya, jo, sam] = members;
  await change(maya, { responders: [priya.id] }, members);
  priya.loseSignal();
  const fresh = await move(world, maya, [jo, sam]);
  await answered(fresh, 2);
  // Everyone is a responder until she answers, so nobody is said to have stopped.
  expect([fresh.own.choices.responders, choicesReview(fresh.account)]).toEqual([null, null]);
  await change(fresh, { duressContacts: [sam.id] }, [jo, sam]);
  priya.offline = false;
  await answered(fresh, 3);
  expect(fresh.own.choices).toMatchObject({ responders: [priya.id], duressContacts: [sam.id] });
  await eventually(() =>
    expect(replicaAt(priya, maya).notes.roles.at(-1).role).toMatchObject({
      responder: 'chosen',
      duressContact: false,
    }),
  );
});

test('a duress contact whom a thief removed brings their role back when admitted again', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo', 'Sam');
  const [priya, jo, sam] = members;
  await remove(maya.account, priya.id, REAL);
  await priya.sees(maya, { membership: 'removed' });
  await pass(2 * DAY, maya, ...members);
  const fresh = await move(world, maya, [jo, sam]);
  await answered(fresh, 2);
  expect(lacksDuressContact(fresh.account)).toBe(true);
  await fresh.add(priya);
  await eventually(() => expect(fresh.own.choices.duressContacts).toEqual([priya.id]));
});
