import { describe, expect, test } from 'vitest';
import { agendaAt } from '../../shared/care/agenda.ts';
import { DEFAULTS } from '../../shared/care/settings.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { Device } from './devices.ts';
import { reminder } from './household.ts';
import { headlines, household } from './start.ts';

const [DOSE, WALK] = ['00000000000000d0', '00000000000000a1'];

/** It is 06:00 in London, and the dose is at 08:00. */
async function enrolled() {
  const home = await household({ settings: { reminders: { [DOSE]: reminder() } } });
  await home.addReader('Tom', 'tom@example.org');
  const device = new Device(home);
  const { url } = await home.tabletCode();
  await device.load(url);
  await home.pass();
  return { home, device, url };
}

test('it prompts offline and across reloads, never twice, and reports when it can', async () => {
  const { home, device, url } = await enrolled();
  await home.pass(HOUR + 59 * MINUTE);
  await device.tablet.catchUp();
  device.online = false;
  await device.load(url);
  expect(device.prompt).toBeNull();
  await home.pass(MINUTE);
  expect(device.prompt).toMatchObject({ id: DOSE, time: '08:00' });
  await device.tablet.confirm(device.prompt);
  await device.load();
  expect(device.tablet.view().agenda).toMatchObject({ prompt: null, today: [{ state: 'done' }] });

  expect(headlines(await home.pass(31 * MINUTE))).toContain('tom: Margaret has not confirmed a reminder');
  device.online = true;
  await device.tablet.catchUp();
  expect(headlines(await home.pass())).toContain('tom: Margaret has now confirmed the reminder');
  expect((await home.copy()).status.tablet).toMatchObject({ applied: 1, battery: { percent: 80 } });
});

test('a dose that was confirmed is not prompted by the next tablet, and the former one forgets everything', async () => {
  const { home, device } = await enrolled();
  await home.pass(2 * HOUR);
  await device.tablet.confirm(device.prompt);
  const next = new Device(home);
  await next.load((await home.tabletCode()).url);
  expect(next.tablet.view().agenda).toMatchObject({ prompt: null, today: [{ state: 'done' }] });
  await device.tablet.catchUp();
  expect([device.tablet.stage, device.tablet.view()]).toEqual(['revoked', null]);
  expect(JSON.stringify([...device.kept])).not.toContain('Margaret');
});

test('a dose that is added after its time does not prompt until its next', async () => {
  const { home, device } = await enrolled();
  const late = reminder({ schedule: { ...reminder().schedule, time: '05:50' } });
  await home.caregiver.change({ reminders: { [WALK]: late } });
  await device.tablet.catchUp();
  expect(device.prompt).toBeNull();
  await home.pass(24 * HOUR);
  expect(device.prompt).toMatchObject({ id: WALK });
});

test('setting its clock wrong moves no dose, and a link moves it to no other log', async () => {
  const { home, device } = await enrolled();
  device.skew = 2 * HOUR;
  await device.tablet.catchUp();
  expect(device.tablet.view()).toMatchObject({ now: home.time, agenda: { prompt: null } });

  home.log = await home.caregiver.begin({ 'person.name': 'Somebody else' });
  const tablet = await device.load((await home.tabletCode()).url);
  expect([tablet.refusal, tablet.view().settings['person.name']]).toEqual(['taken', 'Margaret']);
});

test.each([3, 4])(
  'with its log cut to %i entries it keeps its settings, until it is given a code that works',
  async (size) => {
    const { home, device } = await enrolled();
    await home.caregiver.change({ 'sound.volume': 1 });
    await device.tablet.catchUp();
    const volume = () => device.tablet.view().settings['sound.volume'];
    const { url: cancelled } = await home.tabletCode();
    await home.cutTo(size);
    await device.load(cancelled);
    expect([volume(), device.tablet.refusal]).toEqual([1, 'spent']);
    await device.load((await home.tabletCode()).url);
    expect([volume(), (await home.copy()).status.tablet.alarm]).toEqual([70, null]);
  },
);

test('it says that help was told only when someone can be', async () => {
  const { home, device } = await enrolled();
  const press = async () => {
    await home.pass(5 * MINUTE);
    await device.tablet.askForHelp();
    return device.tablet.view().help;
  };
  expect(await press()).toBe('told');
  device.online = false;
  expect(await press()).toBe('untold');
  device.online = true;
  await home.relay.care.configure({ publicUrl: null, sendMail: null });
  expect(await press()).toBe('untold');
});

describe('a prompt', () => {
  const eight = Date.UTC(2031, 4, 6, 8);
  const at = (offset, reminders) =>
    agendaAt({ ...DEFAULTS, reminders }, eight + offset, []).prompt?.id ?? null;

  test('for medication comes before any other', () => {
    expect(at(0, { [WALK]: reminder({ kind: 'activity' }), [DOSE]: reminder() })).toBe(DOSE);
  });

  test('ends after two hours, or halfway to the next dose', () => {
    const hourly = { [DOSE]: reminder({ schedule: { by: 'interval', hours: 1, first: eight } }) };
    expect([2 * HOUR - 1, 2 * HOUR].map((offset) => at(offset, { [DOSE]: reminder() }))).toEqual([
      DOSE,
      null,
    ]);
    expect([29, 30, 60].map((minutes) => at(minutes * MINUTE, hourly))).toEqual([DOSE, null, DOSE]);
  });

  test('lasts past midnight, and never comes for what is skipped', () => {
    const late = reminder({ schedule: { ...reminder().schedule, time: '23:30' } });
    expect(at(16 * HOUR + 10 * MINUTE, { [DOSE]: late })).toBe(DOSE);
    expect(at(0, { [DOSE]: reminder({ skips: ['2031-05-06'] }) })).toBeNull();
  });
});
