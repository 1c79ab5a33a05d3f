import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DAY, MINUTE } from '../../shared/time.ts';
import { eventually, PIN, shelter, TestConsole } from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';

const view = (desk) => desk.call('policy.countersign.get');
const shows = (desk, expected) => eventually(async () => expect(await view(desk)).toMatchObject(expected));
const reminded = async (desk) => (await desk.call('today.get')).reminders.map(({ about }) => about);
const turnOff = (desk) => desk.refusal('policy.setCountersign', { countersign: false, pin: desk.who.pin });
const agree = (desk, id) => desk.refusal('policy.countersign.agree', { id, pin: desk.who.pin });

async function ask(desk) {
  await desk.call('policy.countersign.ask', { pin: desk.who.pin });
  return (await view(desk)).request.id;
}

/** Wren is at the screen, and countersigning is on. */
async function withColleague(role = 'administrator') {
  const desk = new TestConsole({ time: Date.UTC(2031, 4, 6, 9) });
  await desk.setUp();
  const wren = desk.who;
  const odile = await desk.hire('Odile Marchetti', role);
  await desk.switchTo(wren);
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  return { desk, wren, odile };
}

test('turning countersigning off takes a second administrator, with their own sign-in and PIN', async () => {
  const { desk, wren, odile } = await withColleague();
  await shows(desk, { turningOff: { how: 'together', others: [odile.name] } });
  expect(await turnOff(desk)).toBe('needs-second-administrator');
  const id = await ask(desk);
  expect(await agree(desk, id)).toBe('not-yourself');

  await desk.switchTo(odile);
  expect(await reminded(desk)).toContain('countersign-asked');
  await shows(desk, { on: true, request: { by: wren.name, mayAgree: true } });
  expect(await desk.refusal('policy.countersign.agree', { id, pin: PIN })).toBe('wrong-pin');
  await desk.call('account.setPins', { newPin: odile.pin, duressPin: '6039', pin: odile.pin });
  expect(await desk.refusal('policy.countersign.agree', { id, pin: '6039' })).toBe('internal');
  await shows(desk, { on: true });
  await agree(desk, id);
  await shows(desk, { on: false, request: null });
  expect((await desk.logged()).filter((action) => action.startsWith('policy.'))).toEqual(
    ['on', 'asked', 'agreed', 'off-by-two'].map((step) => `policy.countersign-${step}`),
  );
});

test('either administrator can cancel the request, and it lapses after three days', async () => {
  const { desk, wren, odile } = await withColleague();
  for (const canceller of [wren, odile]) {
    await desk.switchTo(wren);
    const id = await ask(desk);
    await desk.switchTo(canceller);
    await desk.call('policy.countersign.cancel', { id, pin: canceller.pin });
    expect(await agree(desk, id)).toBe('no-longer-possible');
  }
  const id = await ask(desk);
  desk.time.time += 3 * DAY;
  await desk.signIn(wren);
  expect(await agree(desk, id)).toBe('no-longer-possible');
  await eventually(async () => expect(await desk.logged()).toContain('policy.countersign-lapsed'));
  await shows(desk, { on: true, request: null });
});

test('the only administrator is told so, and can turn it off alone', async () => {
  const { desk } = await withColleague('worker');
  await shows(desk, { turningOff: { how: 'alone' } });
  await turnOff(desk);
  await shows(desk, { on: false });
});

test.each([
  ['demoting', 'staff.setRole', { role: 'worker' }],
  ['removing', 'staff.remove', {}],
  ['resetting', 'staff.reset', {}],
])('%s the other administrator does not free one to turn it off for a week', async (_, action, more) => {
  const { desk, odile } = await withColleague();
  await desk.call(action, { worker: odile.id, pin: PIN, ...more });
  await shows(desk, { turningOff: { how: 'wait' }, changes: [{ what: 'left', name: odile.name }] });
  desk.time.time += 7 * DAY - 5 * MINUTE;
  await desk.signIn();
  expect(await turnOff(desk)).toBe('staff-changed-lately');
  desk.skew = DAY;
  expect(await turnOff(desk)).toBe('staff-changed-lately');
  desk.skew = 0;
  desk.time.time += 5 * MINUTE;
  await shows(desk, { turningOff: { how: 'alone' } });
});

test('an administrator who is made up, promoted or taken over can neither agree nor ask, and the other is shown it', async () => {
  const { desk, wren, odile } = await withColleague('worker');
  await desk.call('policy.setCountersign', { countersign: false, pin: PIN });
  const idris = await desk.hire('Idris Penhale', 'administrator');
  await desk.switchTo(wren);
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  const id = await ask(desk);
  const hasNoSay = async () => {
    expect(await agree(desk, id)).toBe('staff-changed-lately');
    expect(await desk.refusal('policy.countersign.ask', { pin: desk.who.pin })).toBe('staff-changed-lately');
    await desk.switchTo(wren);
  };

  await desk.hire('Made Up', 'administrator');
  await hasNoSay();
  await desk.call('staff.setRole', { worker: odile.id, role: 'administrator', pin: PIN });
  await desk.switchTo(odile);
  await hasNoSay();
  expect(await reminded(desk)).not.toContain('staff-changed');
  await desk.switchTo(idris);
  expect(await reminded(desk)).toContain('staff-changed');

  await desk.switchTo(wren);
  const { code } = await desk.call('staff.reset', { worker: idris.id, pin: PIN });
  await desk.call('session.hide');
  await desk.call('enrol.begin', { with: 'invitation', code });
  await desk.enrol(idris.name);
  await hasNoSay();
  await shows(desk, { on: true });
});

test('the recovery kit gives no second say, and a restore that pauses the other administrator does not remove them', async () => {
  const { desk, wren, odile } = await withColleague();
  const code = await desk.makeKit();
  desk.savePath = join(scratchFolder(), 'one.steward-backup');
  await desk.call('backup.now', { pin: PIN });
  const id = await ask(desk);
  await desk.call('session.hide');
  await desk.call('enrol.begin', { with: 'kit', code });
  await desk.enrol(odile.name);
  expect(await agree(desk, id)).toBe('staff-changed-lately');
  await desk.console.close();

  const fresh = new TestConsole(desk.time);
  fresh.openPath = desk.savePath;
  await fresh.call('enrol.begin', { with: 'backup', code });
  await fresh.enrol(wren.name);
  expect(await turnOff(fresh)).toBe('staff-changed-lately');
  desk.time.time += 8 * DAY;
  await fresh.signIn();
  await shows(fresh, { turningOff: { how: 'together', others: [odile.name] } });
  expect(await turnOff(fresh)).toBe('needs-second-administrator');
});

test('the second administrator can agree at another console, and adding or revoking a console is no way round', async () => {
  const { desk } = await shelter();
  const laptop = await desk.addConsole();
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  const id = await ask(desk);
  await shows(laptop, { request: { id, mayAgree: true } });
  expect(await laptop.logged()).toContain('policy.countersign-asked');
  await agree(laptop, id);
  for (const one of [desk, laptop]) await shows(one, { on: false, request: null });

  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  const again = await ask(desk);
  const sham = await desk.addConsole('Made Up');
  await shows(sham, { request: { id: again, mayAgree: false } });
  expect(await agree(sham, again)).toBe('staff-changed-lately');
  for (const one of (await desk.call('consoles.list')).consoles.filter(({ own }) => !own))
    await desk.call('consoles.revoke', { key: one.key, pin: PIN });
  expect(await turnOff(desk)).toBe('staff-changed-lately');
});

test('for a week nobody countersigns with an account that they let in, though another colleague can', async () => {
  const { desk, resident, person } = await shelter();
  const wren = desk.who;
  const idris = await desk.hire('Idris Penhale');
  await desk.switchTo(wren);
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  const madeUp = await desk.hire('Made Up', 'administrator');
  const secondHand = await desk.hire('Second Hand');
  const code = await resident.request({ device: 'new', phrase: false });
  await desk.sees(resident, { waiting: 1 });
  const approve = async (who) => {
    await desk.switchTo(who);
    return (await desk.call('recovery.approve', { person, code, how: 'in-person', pin: who.pin })).id;
  };
  const countersign = async (who, id) => {
    await desk.switchTo(who);
    return desk.refusal('case.countersign', { id, pin: who.pin });
  };

  const id = await approve(wren);
  for (const sham of [madeUp, secondHand]) expect(await countersign(sham, id)).toBe('colleague-too-new');
  await approve(madeUp);
  for (const same of [wren, secondHand]) expect(await countersign(same, id)).toBe('colleague-too-new');
  await desk.switchTo(wren);
  await desk.call('staff.remove', { worker: madeUp.id, pin: PIN });
  expect(await countersign(idris, id)).toBe('no-longer-possible');
  await countersign(idris, await approve(secondHand));
  await desk.sees(resident, { waiting: 0 });
});
