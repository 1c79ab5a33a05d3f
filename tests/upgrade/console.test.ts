// Data folders and a backup as release 0.2 wrote them. A built-in relay keeps its port, so these tests share a file.
import { expect, onTestFinished, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { occurrences } from '../../shared/care/schedule.ts';
import { ticketToken } from '../../shared/client/tokens.ts';
import { fetchInfo } from '../../shared/relay/sessionless.ts';
import { DAY } from '../../shared/time.ts';
import { TestCareConsole } from '../console/test-care-console.ts';
import { eventually, TestConsole } from '../console/test-console.ts';
import { castOn } from '../world.ts';
import { WHOLE_LOG } from './pages.ts';
import { copySample, sample, samplePath } from './samples.ts';

const facts = sample('organisation');
const { administrator, worker, suspended, recovered } = facts;

async function opened(kind, desk) {
  await desk.restart(() => copySample(kind, desk.folder));
  await desk.connected();
  return desk;
}

const organisation = () =>
  opened('organisation', Object.assign(new TestConsole({ time: facts.time }), { who: administrator }));

async function phonesAround(desk) {
  const { url } = (await desk.call('organisation.get')).relay;
  const { key } = await fetchInfo(nodeNetwork, url);
  const cast = castOn({ url, key }, () => desk.time.time, facts.issuer.key);
  onTestFinished(() => cast.stop());
  return cast;
}

async function hasSession(cast, device) {
  const { link } = cast.client(device, null);
  await link.connect();
  return link.isOpen;
}

async function expectRecords(desk) {
  expect(await desk.call('organisation.get')).toMatchObject({ id: facts.id, badge: { state: 'valid' } });
  expect(await desk.today()).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ type: 'beacon', phone: 'suspended', safeContact: 'Ask at the bakery' }),
      expect.objectContaining({ type: 'case', level: 'suspended' }),
    ]),
  );
  await desk.sees(suspended, {
    name: 'Zoë Müller',
    membership: 'member',
    level: 'suspended',
    relayRefuses: true,
    unread: 0,
    consent: { scope: ['location', 'messages', 'totals'], by: administrator.name, expired: false },
    roster: [{ name: 'Imogen Thackeray' }, { name: 'Harbour House', ours: true, weight: 1 }],
    beacons: [{ position: { latitude: 1, longitude: 2 } }],
  });
  const { timeline } = await desk.sees(recovered, {
    name: 'Amara Voss',
    level: 'normal',
    safeContact: 'Only by the day centre',
    unread: 1,
    consent: { scope: ['messages'], expired: false },
    details: { phoneKey: recovered.phone.signing.key },
  });
  expect(timeline.map(({ type }) => type)).toContain('restored-new-phone');
  const messages = async ({ id }) => (await desk.call('messages.list', { person: id })).messages;
  expect(await messages(suspended)).toMatchObject([
    { from: 'Zoë Müller', text: 'Good morning' },
    { ours: true, text: 'Your post has come' },
  ]);
  expect(await messages(recovered)).toMatchObject([{ from: 'Amara Voss', text: 'The new phone works' }]);
  expect((await desk.call('audit.verify')).fault).toBeNull();
  expect((await desk.call('status.get')).logConflict).toBe(false);

  const cast = await phonesAround(desk);
  await eventually(async () => expect(await hasSession(cast, recovered.formerPhone)).toBe(false));
  expect(await hasSession(cast, suspended.phone)).toBe(false);
  expect(await hasSession(cast, recovered.phone)).toBe(true);
}

test('an organisation of 0.2 opens whole, for both its workers', async () => {
  const desk = await organisation();
  expect((await desk.logged()).slice(0, facts.logged.length)).toEqual(facts.logged);
  expect(await desk.call('staff.list')).toMatchObject([
    { name: worker.name, role: 'worker', state: 'active' },
    { name: administrator.name, role: 'administrator', state: 'active' },
  ]);
  expect(await desk.today()).toHaveLength(2);
  await expectRecords(desk);

  await desk.restart();
  await desk.signIn(worker);
  expect(await desk.call('session.status')).toMatchObject({ role: 'worker' });
  await desk.sees(suspended, { level: 'suspended' });
});

test('its open case ends in a new phone, and that still takes two workers', async () => {
  const desk = await organisation();
  const person = suspended.id;
  const phone = (await phonesAround(desk)).newPhone(person);
  const { code } = await phone.request(
    ticketToken.read((await desk.call('recovery.start', { person })).text),
  );
  await desk.sees(suspended, { waiting: 1 });
  const approval = { person, code, how: 'in-person', pin: administrator.pin };
  const { id, proposed } = await desk.call('recovery.approve', approval);
  expect(proposed).toBe(true);
  await desk.signIn(worker);
  await desk.call('case.countersign', { id, pin: worker.pin });
  await desk.sees(suspended, { level: 'normal', details: { phoneKey: phone.client.address.key } });
});

test('its recovery kit opens its folder', async () => {
  const desk = new TestConsole({ time: facts.time });
  await desk.console.close();
  copySample('organisation', desk.folder);
  desk.launch();
  await desk.call('enrol.begin', { with: 'kit', code: facts.kit });
  await desk.enrol(administrator.name);
  await desk.connected();
  expect(await desk.logged()).toContain('backup.kit-used');
  await expectRecords(desk);
});

test('its backup brings it back on a new computer', async () => {
  const desk = new TestConsole({ time: facts.time });
  desk.openPath = samplePath('organisation.steward-backup');
  expect(await desk.call('enrol.begin', { with: 'backup', code: facts.kit })).toMatchObject({
    madeAt: facts.time,
  });
  await desk.enrol(administrator.name);
  await desk.connected();
  expect((await desk.logged()).slice(0, facts.backedUp.length)).toEqual(facts.backedUp);
  expect(await desk.call('staff.list')).toMatchObject([
    { name: worker.name, state: 'paused' },
    { name: administrator.name, state: 'active' },
  ]);
  await expectRecords(desk);
});

test('a caregiver of 0.2 opens whole, with each reminder on its days, and can go on', async () => {
  const { time, secret, log, settings, version, entries, recoveryCodes } = sample('caregiver');
  const desk = await opened('caregiver', Object.assign(new TestCareConsole({ time }), { secret, log }));
  const view = await desk.shows({
    name: 'Ottoline',
    alarm: null,
    progress: 'sent',
    version,
    settings,
    family: [{ name: 'Tom', email: 'tom@example.org' }],
    draft: [{ setting: 'display.contrast', to: 'high' }],
  });
  expect(Object.values(view.settings.contacts).map(({ name }) => name)).toEqual(['Tom', 'The surgery']);
  const due = occurrences(view.settings, time, time + 10 * DAY).filter(({ skipped }) => !skipped);
  const days = (text, at) =>
    due.filter((one) => one.reminder.text === text && one.time === at).map(({ day }) => Number(day.slice(8)));
  expect(days('Take the white tablet', '08:00')).toEqual([6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
  expect(days('Take the antibiotic', '18:00')).toEqual([6, 7, 8, 9, 10]);
  // Mondays and Thursdays, with the 12th skipped.
  expect(days('Walk with the club', '10:30')).toEqual([8, 15]);
  const history = await desk.call('care.log.get', { log, query: WHOLE_LOG });
  expect(history.entries.map(({ valid }) => valid)).toEqual(Array(entries).fill(true));

  await desk.call('care.confirm', { factor: { kind: 'recovery-code', code: recoveryCodes[0] } });
  await desk.change({ 'sound.volume': 90 });
  await desk.shows({ progress: 'sent', version: entries + 1, settings: { 'sound.volume': 90 } });
});
