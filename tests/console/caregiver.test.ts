import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3-multiple-ciphers';
import { expect, onTestFinished, test } from 'vitest';
import { storageKey as storageKeyIn } from '../../cli/relay-folder.ts';
import { startRelay } from '../../relay/index.ts';
import { newItemId } from '../../shared/care/values.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { contact, reminder } from '../care/household.ts';
import { household } from '../care/start.ts';
import { steward } from '../cli/steward.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { TestCareConsole, EMAIL } from './test-care-console.ts';
import { eventually, PASSPHRASE } from './test-console.ts';

async function caring(settings) {
  const home = await household({ file: join(scratchFolder(), 'relay.db') });
  const desk = await new TestCareConsole(home).setUp();
  await desk.addPerson(settings);
  return { home, desk };
}

const history = async (desk) =>
  (
    await desk.call('care.log.get', {
      log: desk.log,
      query: { text: '', filter: 'all', order: 'newest', limit: 50 },
    })
  ).entries;

test('a sensitive change needs a reason and a fresh code, and a refusal wastes no code', async () => {
  const contacts = Object.fromEntries(
    ['Ann', 'Bo', 'Cy', 'Di', 'Ed'].map((name) => [newItemId(), contact(name)]),
  );
  const { desk } = await caring({ contacts });
  const { reason, factor } = await desk.confirmed();
  const refusal = async (confirmation, settings = { contacts: {} }) =>
    (await desk.change(settings, confirmation)).code;
  expect(await refusal({ reason, factor: null })).toBe('needs-second-factor');
  expect(await refusal({ reason: ' . ', factor })).toBe('needs-reason');
  expect(await refusal({ reason, factor: { kind: 'totp', code: '000000' } })).toBe('wrong-code');
  expect(await refusal({ reason, factor })).toBeUndefined();
  expect(await refusal({ reason, factor }, { reminders: { [newItemId()]: reminder() } })).toBe('used-code');
  await desk.shows({ version: 2 });
  expect((await history(desk))[0].changes).toHaveLength(5);

  expect(await desk.refusal('people.list')).toBe('not-allowed');
  expect(await desk.refusal('family.get')).toBe('not-allowed');
  expect(await desk.refusal('practice.skip', { by: MINUTE })).toBe('not-allowed');
  const files = readdirSync(desk.folder).map((name) => readFileSync(join(desk.folder, name), 'latin1'));
  expect(files.join()).not.toMatch(new RegExp(`Ottoline|Wren|${EMAIL}|${desk.secret}`));
});

test('a session ends after two idle hours, which reading does not put off, and after 24 in all', async () => {
  const { home, desk } = await caring();
  const phase = async () => (await desk.call('session.status')).phase;
  home.time += 2 * HOUR - 1000;
  await desk.person();
  expect(await phase()).toBe('open');
  // Setting the clock back gains nothing.
  desk.skew = -HOUR;
  home.time += 1000;
  expect(await desk.refusal('care.active')).toBe('not-allowed');
  desk.skew = 0;
  expect(await desk.refusal('caregiver.giveFactor', { factor: await desk.factor() })).toBe('session-ended');

  await desk.signIn();
  for (let hours = 1; hours < 24; hours++) {
    home.time += HOUR;
    await desk.call('care.active');
  }
  expect((await desk.status()).ends).toEqual({ at: home.time + HOUR, idle: false });
  home.time += HOUR;
  expect(await phase()).toBe('signed-out');

  await desk.signIn();
  await desk.call('care.account.setIdle', { idle: 15 * MINUTE });
  expect(await desk.refusal('care.account.setIdle', { idle: 3 * HOUR })).toBe('too-large');
  await desk.call('session.hide');
  home.time += 15 * MINUTE;
  await desk.call('caregiver.givePassphrase', { passphrase: PASSPHRASE });
  expect(await phase()).toBe('signed-out');
});

test('wrong codes earn a wait that a restart does not end', async () => {
  const { desk } = await caring();
  await desk.call('session.signOut');
  const guess = async () => {
    await desk.call('caregiver.givePassphrase', { passphrase: PASSPHRASE });
    return desk.refusal('caregiver.giveFactor', {
      factor: { kind: 'recovery-code', code: '0000 0000 0000' },
    });
  };
  for (let tries = 0; tries < 5; tries++) expect(await guess()).toBe('wrong-recovery-code');
  await desk.console.close();
  desk.launch();
  expect(await guess()).toBe('too-many-tries');
});

test('offline, changes and drafts survive a restart; then different settings merge and a clash comes back', async () => {
  const { home, desk } = await caring();
  const laptop = await new TestCareConsole(home).addTo(desk);
  await laptop.shows({ name: 'Ottoline' });
  await home.relay.close();
  await desk.change({ 'sound.volume': 90 });
  await desk.change({ 'person.place': 'In the garden' });
  const draft = [{ setting: 'display.contrast', from: 'normal', to: 'high' }];
  await desk.call('care.draft.put', { log: desk.log, patch: draft });
  await laptop.change({ 'person.place': 'At the day centre' });
  await desk.restart();
  await desk.shows({
    progress: 'saved',
    draft,
    settings: { 'sound.volume': 90, 'person.place': 'In the garden' },
  });

  await desk.restart(async () => {
    await home.startRelay();
    await laptop.shows({ progress: 'sent' });
  });
  const merged = { 'sound.volume': 90, 'person.place': 'At the day centre' };
  const { outbox } = await desk.shows({ outbox: [{ refusal: 'care-clash' }], settings: merged });
  await laptop.shows({ settings: merged });
  await desk.call('care.withdraw', { log: desk.log, id: outbox[0].id, redraft: true });
  await desk.shows({
    outbox: [],
    draft: [{ setting: 'person.place', from: '', to: 'In the garden' }, ...draft],
  });
});

test('a medicine that two computers add, neither in sight of the other, is an alert on Today', async () => {
  const { home, desk } = await caring();
  const laptop = await new TestCareConsole(home).addTo(desk);
  await laptop.shows({ name: 'Ottoline' });
  await home.relay.close();
  for (const computer of [desk, laptop]) {
    const reminders = { [newItemId()]: reminder({ text: 'Warfarin 3 mg' }) };
    await computer.change({ reminders }, await computer.confirmed());
  }
  await home.startRelay();
  await eventually(async () => {
    const { alerts } = await desk.call('care.today.get', {});
    expect(alerts.filter(({ kind }) => kind === 'twin')).toMatchObject([
      { sentence: expect.stringContaining('Warfarin 3 mg') },
    ]);
  });
});

test('a change that the relay has no session for waits until a second factor is shown', async () => {
  const { home, desk } = await caring();
  home.database.exec('UPDATE care_computers SET ends_at = 0');
  await desk.change({ 'sound.volume': 90 });
  await eventually(async () => expect((await desk.status()).needsFactor).toBe(true));
  await desk.shows({ progress: 'saved' });
  await desk.call('care.confirm', { factor: await desk.factor() });
  await desk.shows({ progress: 'sent', version: 2 });
});

test('a second computer needs the passphrase and an unused factor, is noticed, and can be removed', async () => {
  const { home, desk } = await caring();
  const laptop = new TestCareConsole(home);
  const find = (passphrase) =>
    laptop.refusal('caregiver.findAccount', { url: home.relay.url, email: EMAIL, passphrase });
  expect([await find('not the passphrase'), await find(PASSPHRASE)]).toEqual(['wrong-account', undefined]);
  const overheard = await desk.factor();
  await desk.call('care.confirm', { factor: overheard });
  expect(await laptop.refusal('caregiver.addComputer', { factor: overheard, acceptStandIn: false })).toBe(
    'wrong-code',
  );
  await laptop.addTo(desk);

  await eventually(async () =>
    expect((await desk.call('care.today.get')).alerts).toMatchObject([{ kind: 'computer' }]),
  );
  expect(desk.notifications).toEqual(['Steward needs your attention.']);
  const { key: computer } = (await desk.call('care.account.get')).computers.find(({ own }) => !own);
  await desk.call('care.account.removeComputer', { computer, ...(await desk.confirmed()) });
  await eventually(async () => expect((await laptop.status()).computerRemoved).toBe(true));
});

test('new recovery codes replace the old on every computer', async () => {
  const { home, desk } = await caring();
  const laptop = await new TestCareConsole(home).addTo(desk);
  const [fresh] = await desk.call('factor.makeCodes');
  await desk.call('care.account.change', { change: { do: 'codes' }, factor: await desk.factor() });
  await laptop.call('care.confirm', { factor: await laptop.factor() });
  const use = (code) => laptop.refusal('care.confirm', { factor: { kind: 'recovery-code', code } });
  expect([await use(desk.recoveryCodes[0]), await use(fresh), await use(fresh)]).toEqual([
    'wrong-recovery-code',
    undefined,
    'wrong-recovery-code',
  ]);
  expect((await laptop.call('care.account.get')).recoveryCodes).toBe(9);
});

test('an invitation lets one caregiver in, who keeps only a closed copy once removed', async () => {
  const { home, desk } = await caring();
  const owen = await new TestCareConsole(home).setUp('owen@example.org');
  const { invitation } = await desk.call('care.inviteCaregiver', {
    log: desk.log,
    name: 'Owen',
    ...(await desk.confirmed()),
  });
  ({ log: owen.log } = await owen.call('care.join', { text: `Here it is:\n> ${invitation}` }));
  expect(await owen.refusal('care.forget', { log: owen.log })).toBe('not-allowed');
  const { caregivers } = await desk.shows({ caregivers: [{ own: true }, { email: 'owen@example.org' }] });
  await desk.call('care.act', {
    log: desk.log,
    act: { kind: 'remove-caregiver', caregiver: caregivers[1].key },
    ...(await desk.confirmed()),
  });
  await owen.shows({ removed: true });
  expect(await owen.refusal('care.join', { text: invitation })).toBe('invitation-expired');
  await owen.call('care.forget', { log: owen.log });
  expect((await owen.call('care.today.get')).people).toEqual([]);
});

test('no code is made for a tablet that could not use it', async () => {
  const { desk } = await caring();
  const ask = async (here) =>
    desk.refusal('care.tabletCode', { log: desk.log, here, ...(await desk.confirmed()) });
  expect([await ask(false), await ask(true)]).toEqual(['no-public-address', 'pages-missing']);
  expect(await history(desk)).toHaveLength(1);
});

test('after a log is cut, the console keeps what it saw until the caregiver starts again', async () => {
  const { home, desk } = await caring();
  await desk.change({ 'sound.volume': 90 });
  await desk.shows({ version: 2 });
  await desk.restart(() => home.database.exec('DELETE FROM care_entries WHERE position > 0'));
  await desk.shows({ alarm: 'shortened', settings: { 'sound.volume': 90 } });
  await desk.call('care.forget', { log: desk.log });
  await desk.shows({ alarm: null, settings: { 'sound.volume': 70 } });
});

test('a built-in relay moves to a server with its log, and the console follows it', async () => {
  const [home, folder] = [await household(), scratchFolder()];
  const desk = await new TestCareConsole(home).setUp(EMAIL, { kind: 'built-in' });
  await desk.addPerson();
  desk.savePath = join(folder, 'relay.steward-relay');
  const { code, path } = await desk.call('care.reach.moveOut', { factor: await desk.factor() });
  expect((await steward('relay', 'restore', path, '--code', code, '--data', folder)).status).toBe(0);
  const storageKey = storageKeyIn(join(folder, 'storage.key'), false);
  const hosted = await startRelay({
    database: new Sqlite(join(folder, 'relay.db')),
    clock: home.clock,
    issuers: [],
    care: { storageKey, builtIn: false, publicUrl: null, sendMail: null },
  });
  onTestFinished(() => hosted.close());

  const moveTo = async ({ url }) => desk.send('care.reach.moveTo', { url, factor: await desk.factor() });
  expect(await moveTo(home.relay)).toMatchObject({ code: 'other-relay-there' });
  expect(await moveTo(hosted)).toMatchObject({ ok: true });
  await desk.change({ 'person.place': 'At home' });
  await desk.shows({ progress: 'sent', version: 2, settings: { 'person.name': 'Ottoline' } });
});
