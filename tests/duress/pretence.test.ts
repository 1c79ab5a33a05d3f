// What a visitor at an open desk tries: with no PIN, with a wrong one, and with a worker who gives the duress PIN.
import { expect, test } from 'vitest';
import { DAY } from '../../shared/time.ts';
import { CONSENT, eventually, PIN, shelter, TestConsole } from '../console/test-console.ts';

const DURESS = '6039';
const setDuress = (desk) => desk.call('account.setPins', { newPin: PIN, duressPin: DURESS, pin: PIN });
const idsOnToday = async (desk) => (await desk.today()).map(({ id }) => id);

/** It is refused with no PIN and with a wrong one, and goes through with the duress PIN. */
async function force(desk, action, input) {
  expect(await desk.refusal(action, input)).toBe('bad-input');
  expect(await desk.refusal(action, { ...input, pin: '9990' })).toBe('wrong-pin');
  await desk.call(action, { ...input, pin: DURESS });
}

test('a safe contact changes only for the PIN, and under duress only on that worker’s screens', async () => {
  const { desk, resident, person } = await shelter();
  const wren = desk.who;
  await setDuress(desk);
  await desk.call('people.setSafeContact', { person, text: 'Room 4', pin: PIN });
  const laptop = await desk.addConsole();
  await resident.original.beacon(null);
  await desk.alerted({ type: 'beacon' });

  await force(desk, 'people.setSafeContact', { person, text: 'Ring her husband' });
  await desk.restart();
  await desk.sees(resident, { safeContact: 'Ring her husband' });
  await desk.alerted({ type: 'beacon', safeContact: 'Ring her husband' });

  await laptop.alerted({ about: 'duress' });
  await laptop.alerted({ type: 'beacon', safeContact: 'Room 4' });
  await desk.hire('Idris Penhale');
  await desk.sees(resident, { safeContact: 'Room 4' });
  await desk.switchTo(wren);
  await desk.call('account.endDuress', { pin: PIN });
  await desk.sees(resident, { safeContact: 'Room 4' });
});

test('consent changes only for the PIN, and under duress it looks changed and opens no position or message', async () => {
  const { desk, resident, person } = await shelter();
  await setDuress(desk);
  await desk.call('people.setConsent', { person, consent: { scope: [], days: 365 }, pin: PIN });
  await resident.original.beacon({ latitude: 53.40712, longitude: 2, accuracy: 3 });

  await force(desk, 'people.setConsent', { person, consent: CONSENT });
  await desk.sees(resident, { consent: { scope: CONSENT.scope } });
  await desk.alerted({ type: 'beacon', position: null, withheld: true });
  expect(await desk.call('messages.list', { person })).toBeNull();
  await desk.call('account.endDuress', { pin: PIN });
  await desk.sees(resident, { consent: { scope: [] } });
});

test('an alert, a proposal and an unsent vote go only for the PIN, and under duress they only seem to', async () => {
  const { world, desk, resident, person } = await shelter();
  const wren = desk.who;
  const idris = await desk.hire('Idris Penhale');
  await desk.switchTo(wren);
  await setDuress(desk);
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  await resident.original.beacon(null);
  const beacon = await desk.alerted({ type: 'beacon' });
  const code = await resident.request({ device: 'new', phrase: false });
  await desk.sees(resident, { waiting: 1 });
  const proposal = await desk.call('recovery.approve', { person, code, how: 'in-person', pin: PIN });
  await world.relay.close();
  await eventually(async () => expect((await desk.call('status.get')).relay.state).toBe('blind'));
  const vote = await desk.call('case.concern', { person, pin: PIN });
  const all = [beacon.id, proposal.id, vote.id];
  const left = async () => (await idsOnToday(desk)).filter((id) => all.includes(id));

  await force(desk, 'today.acknowledge', { id: beacon.id });
  await force(desk, 'case.dropProposal', { id: proposal.id });
  await force(desk, 'outbox.discard', { id: vote.id });
  expect(await left()).toEqual([]);
  expect((await desk.call('status.get')).attention).toBe((await desk.today()).length);
  const { proposals, deliveries } = await desk.call('people.get', { person });
  expect([...proposals, ...deliveries].filter(({ id }) => all.includes(id))).toEqual([]);

  await desk.switchTo(idris);
  expect(await left()).toEqual(all);
  await desk.call('outbox.discard', { id: vote.id, pin: idris.pin });
  expect(await left()).toEqual([beacon.id, proposal.id]);
  await world.startRelay();
});

test('a jump of the clock is confirmed only for the PIN, and under duress the console keeps its own time', async () => {
  const time = { time: Date.UTC(2031, 4, 6, 9) };
  const desk = new TestConsole(time);
  await desk.setUp();
  await setDuress(desk);
  desk.skew = 3 * DAY;
  await force(desk, 'clock.confirm', {});
  expect(await desk.call('status.get')).toMatchObject({ now: time.time, clock: { state: 'fine' } });
  await desk.call('account.endDuress', { pin: PIN });
  expect((await desk.call('status.get')).clock.state).toBe('jumped');
});

test('a badge, screen privacy and a deed in a group take the PIN, and under duress they fail as a fault would', async () => {
  const { world, desk, person } = await shelter();
  await setDuress(desk);
  await desk.call('groups.turn', { on: true, pin: PIN });
  expect(await desk.refusal('display.set', { protect: false })).toBe('not-allowed');
  const before = await desk.logged();
  const tries = {
    'organisation.installBadge': { text: await desk.badge(world.issuer) },
    'policy.setDisplay': { protect: false },
    'groups.sign': { deed: { do: 'leave', group: person } },
  };
  for (const [action, input] of Object.entries(tries))
    expect(await desk.refusal(action, { ...input, pin: DURESS }), action).toBe('internal');
  await desk.call('policy.setDisplay', { protect: false, pin: PIN });
  expect(await desk.logged()).toEqual([...before, 'policy.display-shown']);
});
