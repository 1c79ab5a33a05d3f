import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { smsGateway } from '../../relay/groups/sms.ts';
import { nodeNetwork } from '../../relay/index.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { broadcast } from '../../shared/groups/broadcast.ts';
import { groupToken } from '../../shared/groups/charter.ts';
import { Crowd, fictionalNumber, viewOf } from '../../shared/groups/crowd.ts';
import { Groups } from '../../shared/groups/groups.ts';
import { GROUP_CALLS, groupCall } from '../../shared/groups/protocol.ts';
import { makeVote } from '../../shared/groups/unmasking.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { damaged } from '../damaged.ts';
import { startWorld } from './session.ts';

const own = (device) => device.all[0].membership;
const texts = (device) => viewOf(device).lines.map(({ type, text }) => text ?? type);
const refusal = (work) =>
  work.then(
    () => 'done',
    ({ code }) => code,
  );

async function group(admins, members, groups = null) {
  const codes = new Map();
  const world = await startWorld({
    relay: {
      requestsAMinute: 1e6,
      groups: groups ?? { sendSms: async (to, code) => void codes.set(to, code) },
    },
  });
  const crowd = new Crowd(
    {
      network: nodeNetwork,
      relay: world.address,
      clock: world.clock,
      sleep,
      changed() {},
      fault: expect.fail,
    },
    (to) => codes.get(to),
  );
  const nextEpoch = async () => {
    await crowd.settle(crowd.devices.slice(0, 1));
    world.time += MINUTE;
    await world.relay.groups.catchUp();
    await crowd.settle();
  };
  while (crowd.devices.length < members) await crowd.join();
  await crowd.open(admins);
  await nextEpoch();
  const act = async (device, deed, more) => {
    await device.act({
      do: deed,
      group: crowd.id,
      ...(typeof more === 'string' ? { text: more } : more && { member: own(more).key }),
    });
    await crowd.settle();
  };
  const about = (device, other) => viewOf(device).people.find(({ key }) => key === own(other).key);
  return { world, crowd, codes, nextEpoch, act, about, devices: crowd.devices };
}

test('a vote stays in its epoch through churn, a false share blocks nothing, and the unmasked read no more', async () => {
  const { world, crowd, nextEpoch, act, about, devices } = await group(3, 7);
  const [first, second, , citizen, liar, another, pest] = devices;
  expect(new Set(devices.map((device) => viewOf(device).fingerprint)).size).toBe(1);
  await act(second, 'announce', 'Meet at noon');
  await act(pest, 'say', 'Something vile');
  expect(viewOf(citizen).lines).toMatchObject([
    { type: 'announcement', text: 'Meet at noon', who: null },
    { who: { name: viewOf(pest).me.name } },
  ]);
  expect(await refusal(act(citizen, 'announce', 'Go home'))).toBe('not-allowed');

  await act(first, 'vote', pest);
  const [newcomer] = [await crowd.join(), await crowd.settle([first])];
  expect(await refusal(act(newcomer, 'say', 'Too soon'))).toBe('group-not-ready');
  await nextEpoch();
  await act(pest, 'say', 'And again');
  expect(texts(newcomer)).toEqual(['And again']);
  expect(await refusal(act(newcomer, 'vote', pest))).toBe('group-no-share');

  await liar.all[0].current(async (membership) => {
    const vote = await makeVote(membership, own(pest).key);
    await broadcast(
      membership,
      { ...vote, partials: [{ ...vote.partials[0], value: vote.ballot.escrow.point }] },
      own(pest).key,
    );
  });
  for (const voter of [citizen, another]) await act(voter, 'vote', pest);
  expect(about(second, pest)).toMatchObject({
    number: null,
    meters: { admins: { votes: 1, needed: 2 }, members: { votes: 3, needed: 4 } },
  });
  expect(texts(second)).toContain('false-vote');
  expect(own(pest).votes.size).toBe(0);

  const copy = new Groups(own(pest).host);
  await act(liar, 'vote', pest);
  expect([first, citizen].map((device) => about(device, pest).number)).toEqual(
    Array(2).fill(fictionalNumber(6)),
  );
  expect(viewOf(pest)).toMatchObject({ stage: 'unmasked', lines: [] });
  for (const voter of [first, second]) await act(voter, 'vote', liar);
  await act(first, 'announce', 'Carry on');
  expect(about(citizen, liar).number).toBe(fictionalNumber(4));
  expect(texts(newcomer).at(-1)).toBe('Carry on');
  expect((await own(copy).call('sync', { after: 0 })).entries).toEqual([]);
  expect(await world.store.rows(`SELECT * FROM group_keys WHERE recipient = '${own(copy).key}'`)).toEqual([]);
  expect(await refusal(crowd.join(fictionalNumber(6)))).toBe('number-used');

  const stored = await world.store.dump();
  const secrets = [
    own(first).state.groupKey,
    own(first).state.secret,
    own(first).state.epochKeys.at(-1).key,
    'noon',
    'vile',
    '2015550',
  ];
  expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
});

test('whoever left can be unmasked only by those who were there, a removal holds at once, and all goes in a week', async () => {
  const { world, crowd, nextEpoch, act, about, devices } = await group(1, 4);
  const [admin, citizen, removed, leaver] = devices;
  const gone = own(leaver).key;
  await act(leaver, 'say', 'Goodbye');
  await act(leaver, 'leave');
  expect(leaver.all).toEqual([]);
  expect(await refusal(act(citizen, 'remove', removed))).toBe('not-allowed');
  await act(admin, 'remove', removed);
  await act(citizen, 'say', 'Just us');
  expect([viewOf(removed).stage, texts(removed), about(admin, citizen).number]).toEqual([
    'removed',
    [],
    null,
  ]);

  const newcomer = await crowd.join();
  await nextEpoch();
  expect(await refusal(newcomer.act({ do: 'vote', group: crowd.id, member: gone }))).toBe('group-no-share');
  await admin.act({ do: 'vote', group: crowd.id, member: gone });
  expect(own(admin).members.get(gone).number).toBe(fictionalNumber(3));

  const { store } = own(citizen).host;
  world.time += 7 * DAY;
  await world.relay.groups.catchUp();
  await crowd.settle();
  expect([devices.flatMap(({ all }) => all), store.load()]).toEqual([[], []]);
  for (const table of [
    'event_groups',
    'group_members',
    'group_shares',
    'group_feed',
    'group_keys',
    'group_announced',
    'registrations',
  ])
    expect(await world.store.rows(`SELECT * FROM ${table}`)).toEqual([]);
});

test('a registrar runs apart behind a gateway, limits guesses, and nobody is let in without the link', async () => {
  const sent = [];
  const gateway = createServer(async (request, response) =>
    response.end(void sent.push({ ...(await json(request)), token: request.headers.authorization })),
  );
  await once(gateway.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => gateway.close().closeAllConnections());
  const apart = await startWorld({
    relay: { groups: { sendSms: smsGateway(`http://127.0.0.1:${gateway.address().port}`, 'secret') } },
  });
  const world = await startWorld({ relay: { groups: { registrar: apart.relay.url } } });
  const crowd = new Crowd(
    { network: nodeNetwork, relay: world.address, clock: world.clock, sleep, changed() {} },
    () => sent.at(-1).text,
  );
  const founder = await crowd.join('001 (201) 555-0100');
  await crowd.open(1);
  expect(sent).toEqual([
    { to: '+12015550100', text: expect.stringMatching(/^\d{6}$/), token: 'Bearer secret' },
  ]);
  expect(await world.store.rows('SELECT * FROM registrations')).toEqual([]);

  const asked = { terms: own(founder).state.charter.terms, number: fictionalNumber(7) };
  const ask = (method, more) =>
    refusal(groupCall(nodeNetwork, apart.relay.url, method, { ...asked, ...more }));
  expect([await ask('send-code', { number: '555 0100' }), await ask('send-code')]).toEqual([
    'number-unreadable',
    'done',
  ]);
  for (let guess = 0; guess < 5; guess++) await ask('confirm', { code: 'x' });
  expect(await ask('confirm', { code: sent.at(-1).text })).toBe('wrong-sms-code');

  crowd.link = groupToken.write({ group: crowd.id, secret: randomText() });
  const stranger = await crowd.join();
  await crowd.settle();
  expect(own(stranger).state).toMatchObject({ stage: 'removed', groupKey: null });
});

test('a saved vote on oneself shields nobody, and removing people lowers no threshold', async () => {
  const { nextEpoch, act, about, devices } = await group(3, 7);
  const [first, second, , citizen, one, two, pest] = devices;
  const saved = await pest.all[0].current((membership) => makeVote(membership, membership.key));
  for (const member of [one, two]) await act(first, 'remove', member);
  await nextEpoch();
  await pest.all[0].current((membership) => broadcast(membership, saved));
  await act(first, 'vote', pest);
  expect(about(citizen, pest).meters).toEqual({
    admins: { votes: 1, needed: 2 },
    members: { votes: 1, needed: 4 },
  });
  await act(second, 'vote', pest);
  expect(about(citizen, pest).number).toBe(fictionalNumber(6));
});

test('an announcement cannot be posted again, and junk comes in pages that a poor signal can carry', async () => {
  const { world, crowd, act, devices } = await group(1, 3);
  const [admin, citizen, pest] = devices;
  await act(admin, 'announce', 'North gate');
  const announced = () => world.store.rows(`SELECT event FROM group_feed WHERE event LIKE '%announcement%'`);
  const { type: _, ...again } = JSON.parse((await announced())[0].event);
  await groupCall(nodeNetwork, world.relay.url, 'announce', { group: crowd.id, ...again });
  expect(await announced()).toHaveLength(1);

  for (let junk = 0; junk < 20; junk++)
    await own(pest).call('send', { body: 'x'.repeat(16_000), keys: [[own(citizen).key, 'junk']] });
  const page = await own(citizen).call('sync', { after: own(citizen).state.cursor });
  expect([page.more, JSON.stringify(page).length < 160_000]).toEqual([true, true]);
  await act(admin, 'say', 'Still here');
  expect(texts(citizen).at(-1)).toBe('Still here');
});

test('the registrar repeats a lost ticket, and counts codes by number, alike for one that has joined', async () => {
  const { world, codes, devices } = await group(1, 2);
  const { terms } = own(devices[0]).state.charter;
  const call = (method, params) => groupCall(nodeNetwork, world.relay.url, method, { terms, ...params });
  const [number, attempt] = [fictionalNumber(9), randomText()];
  await call('send-code', { number });
  const ticket = await call('confirm', { number, attempt, code: codes.get(number) });
  expect(await call('confirm', { number, attempt, code: '' })).toEqual(ticket);
  expect(await refusal(call('confirm', { number, attempt: randomText(), code: '' }))).toBe('wrong-sms-code');

  for (const one of [number, fictionalNumber(10)]) {
    const answers = [];
    for (let sent = 0; sent < 6; sent++)
      answers.push(
        await refusal(call('send-code', { number: one, terms: { ...terms, name: `Other ${sent}` } })),
      );
    expect(answers).toEqual([...Array(5).fill('done'), 'too-many-codes']);
  }
  world.time += 181 * MINUTE;
  expect(await refusal(call('send-code', { number }))).toBe('done');
});

test('no damaged call is a fault', async () => {
  const { world, crowd, devices } = await group(1, 2, {});
  const { state, key } = own(devices[0]);
  const { terms, admins } = state.charter;
  const [hash, sig] = [randomText(), 'A'.repeat(86)];
  const all = {
    group: crowd.id,
    terms,
    number: '+12015550150',
    code: '1',
    card: admins[0],
    proof: hash,
    ticket: { sealed: hash, sig },
    admins,
    sig,
    admissions: [],
    refused: [key],
    after: 0,
    stamp: -1,
    body: hash,
    keys: [[key, hash]],
    under: hash,
    signature: [hash],
    accused: key,
    member: key,
  };
  for (const [method, { params }] of Object.entries(GROUP_CALLS).filter(([name]) => name !== 'leave')) {
    const sample = Object.fromEntries(Object.keys(params.shape).map((field) => [field, all[field]]));
    for (const given of await fc.sample(damaged(sample), { seed: 7, numRuns: 12 })) {
      expect(
        await refusal(groupCall(nodeNetwork, world.relay.url, method, given, state.keys.signing)),
        method,
      ).not.toBe('relay-unreachable');
    }
  }
});
