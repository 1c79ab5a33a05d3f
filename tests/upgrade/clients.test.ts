// Release 0.2's clients on the current relay, as they are until each of them is updated.
import { randomBytes } from 'node:crypto';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Cast as CurrentCast } from '../../shared/drill/cast.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { Caregiver } from '../care/household.ts';
import { headlines, household } from '../care/start.ts';
import { World } from '../world.ts';
import { openFamily, openTablet, WHOLE_LOG } from './pages.ts';
import { released, releasePresent } from './released.ts';

const POSITION = { latitude: 1, longitude: 2, accuracy: 3 };
const DOSE = {
  text: 'Take the white tablet',
  picture: null,
  kind: 'medication',
  end: null,
  paused: false,
  skips: [],
  schedule: { by: 'clock', time: '08:00', start: '2026-01-01', repeat: { unit: 'day', every: 1 } },
  confirm: true,
  tell: { who: 'everyone', afterMinutes: 30 },
};

/** A resident with two established members and a verified shelter. */
async function circle() {
  const old = await released(
    ...['cast', 'resident', 'backstory'].map((name) => `shared/drill/${name}.ts`),
    'shared/client/member.ts',
    'shared/client/messages.ts',
    'relay/node-network.ts',
  );
  const world = await World.start();
  const pins = [{ key: world.issuer.key, until: null }];
  const venue = { network: old.nodeNetwork, relay: world.address, clock: world.clock, pins: () => pins };
  const cast = new old.Cast(venue);
  onTestFinished(() => cast.stop().then(() => world.stop()));
  const pass = (span) => ((world.time += span), cast.settle());

  const resident = await old.Resident.create(cast, 'Zoë Müller');
  const members = [
    cast.person('Imogen Thackeray'),
    cast.person('Bartholomew Quill'),
    await cast.organisation('Harbour House', { issuer: world.issuer, expires: world.time + 365 * DAY }),
  ];
  for (const member of members) await old.admit(cast, resident, member, await resident.original.invite());
  await pass(8 * DAY);

  async function vote(act, ...voters) {
    for (const { client } of voters) {
      old.sign(client, resident.id, act, { factors: ['pin'], duress: false });
      await cast.settle();
    }
  }
  return {
    old,
    cast,
    resident,
    members,
    pass,
    vote,
    /** As each member counts it for themselves. */
    levels: () => members.map(({ client }) => client.replica(resident.id).truth.circle.level),
    suspend: () => vote({ kind: 'concern' }, members[0], members[1]),
    async ask(how) {
      await resident.request(how);
      await cast.settle();
      const [{ id, phone }] = resident.circle.requests.values();
      return { kind: 'vouch', request: id, key: phone.address.key, how: 'in-person' };
    },
  };
}

const all = (level) => [level, level, level];

describe.skipIf(!releasePresent)('on the current relay, a circle of 0.2', () => {
  test('joins and writes', async () => {
    const { old, cast, resident, members, levels } = await circle();
    expect(cast).not.toBeInstanceOf(CurrentCast);
    expect(levels()).toEqual(all('normal'));
    await old.say(resident.original.client, resident.id, 'Good morning');
    await cast.settle();
    for (const { client } of members)
      expect(old.messagesIn(client.replica(resident.id))).toMatchObject([{ text: 'Good morning' }]);
  });

  test.each(['same', 'new'])('suspends a phone, and vouches restore the %s one', async (device) => {
    const { resident, members, levels, suspend, ask, vote } = await circle();
    await suspend();
    expect(levels()).toEqual(all('suspended'));
    expect(resident.original.client.link.isOpen).toBe(false);

    await vote(await ask({ device, phrase: false }), members[0], members[1]);
    expect(levels()).toEqual(all('normal'));
    const sessions = resident.phones.map(({ client }) => client.link.isOpen);
    expect(sessions).toEqual(device === 'same' ? [true] : [false, true]);
  });

  test('halts a rotation with the phrase, which then restores with one vouch', async () => {
    const { resident, members, levels, suspend, ask, vote, pass } = await circle();
    await suspend();
    await vote({ kind: 'rotate', confirmed: true }, ...members);
    expect(levels()).toEqual(all('rotating'));
    await resident.halt();
    await pass(20 * MINUTE);
    expect(levels()).toEqual(all('suspended'));

    await vote(await ask({ device: 'same', phrase: true }), members[0]);
    expect(levels()).toEqual(all('normal'));
    expect(resident.original.client.link.isOpen).toBe(true);
  });

  test('hears a beacon, also from a phone that the relay refuses', async () => {
    const { cast, resident, members, suspend } = await circle();
    const heard = async () => {
      const { id } = await resident.original.beacon(POSITION);
      await cast.settle();
      return members.map(({ client }) => client.replica(resident.id).get(id)?.body.position);
    };
    expect(await heard()).toEqual(all(POSITION));
    await suspend();
    expect(resident.original.client.link.isOpen).toBe(false);
    expect(await heard()).toEqual(all(POSITION));
  });
});

/** A caregiver who signs and calls as 0.2 did. */
async function caregiverOf02(old, home) {
  const caregiver = new Caregiver(home, 'Wren Castellan', 'wren@example.org');
  const { name, email, totp, access, keys } = caregiver;
  const api = old.careApi(old.nodeNetwork, home.relay, { device: keys.computer, clock: home.clock });
  const factors = { totp, keys: [], recoveryHashes: [] };
  const account = { caregiver: keys.caregiver.key, name, email, wrappedKey: 'wrapped', factors };
  await api.call('register', { account, access, certificate: old.certify(keys), idle: old.IDLE_LIMIT });

  let log = null;
  async function act(act) {
    const fields = { log, at: home.time, confirmed: 'totp', reason: 'The doctor asked for it', act };
    const signed = old.signAct(keys, fields);
    if (!(await api.call('account', {})).signedIn)
      await api.call('sign-in', { proof: await caregiver.proof(), idle: old.IDLE_LIMIT });
    await api.call('submit', { signed });
    log ??= old.actId(signed.body);
  }
  const settings = {
    ...old.DEFAULTS,
    'person.name': 'Ottoline',
    'person.zone': 'Europe/London',
    reminders: { '00000000000000d0': DOSE },
  };
  await act({ kind: 'begin', name, email, patch: old.diff(old.DEFAULTS, settings) });
  return { api, act, log };
}

describe.skipIf(!releasePresent)('on the current relay, a household of 0.2', () => {
  test('sets a reminder, confirms it on the tablet, calls for help, and reads and reviews the log', async () => {
    const modules = ['account', 'acts', 'api', 'copy', 'family', 'patch', 'settings', 'tablet', 'tokens'];
    const old = await released(...modules.map((name) => `shared/care/${name}.ts`), 'relay/node-network.ts');
    const home = await household();
    const { api, act, log } = await caregiverOf02(old, home);
    await act({ kind: 'add-reader', reader: '00000000000000f1', name: 'Tom', email: 'tom@example.org' });
    // It is his only invitation, so signing in accepts it.
    const family = await openFamily(old.Family, home);
    await family.signIn({ token: (await home.link('tom@example.org')).token });
    const secret = randomBytes(32).toString('base64url');
    await act({ kind: 'enrol-tablet', codeHash: old.tabletCodeHash(secret) });
    const way = { relay: { url: home.relay.url, key: home.relay.key }, log, secret };
    const tablet = await openTablet(old.Tablet, { clock: home.clock, way });

    await home.pass(2 * HOUR);
    await act({ kind: 'change', base: 1, patch: [{ setting: 'sound.volume', from: 70, to: 90 }] });
    await tablet.catchUp();
    expect(tablet.view()).toMatchObject({
      settings: { 'sound.volume': 90 },
      agenda: { prompt: { time: '08:00' } },
    });
    await tablet.confirm(tablet.view().agenda.prompt);
    await tablet.askForHelp();
    expect(tablet.view().help).toBe('told');
    expect(headlines(await home.pass())).toContainEqual(expect.stringMatching(/^tom: Ottoline .*help/));

    await family.catchUp();
    await family.review({ log, entry: 0, verdict: 'fine', note: 'As we agreed' });
    const { name, alarm, entries } = family.log(log, WHOLE_LOG);
    expect([name, alarm]).toEqual(['Ottoline', null]);
    expect(entries.filter(({ valid }) => !valid)).toEqual([]);
    expect(entries.at(-1).reviews).toMatchObject([{ by: 'Tom', note: 'As we agreed' }]);

    const copy = await old.CareCopy.open(home.relay.key, log);
    await copy.sync(api);
    expect(copy).toMatchObject({ alarm: null, status: { done: [{}], tablet: { alarm: null } } });
  });
});
