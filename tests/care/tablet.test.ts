import { describe, expect, test } from 'vitest';
import { agendaAt } from '../../shared/care/agenda.ts';
import { ifSaved } from '../../shared/care/plans.ts';
import { DEFAULTS } from '../../shared/care/settings.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { Device } from './devices.ts';
import { Caregiver, contact, reminder } from './household.ts';
import { headlines, household } from './start.ts';

const [DOSE, WALK] = ['00000000000000d0', '00000000000000a1'];

/** It is 06:00 in London, and the dose is at 08:00. */
async function enrolled(settings = {}) {
  const home = await household({ settings: { reminders: { [DOSE]: reminder() }, ...settings } });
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
  expect(device.tablet.view().agenda).toMatchObject({ prompts: [], today: [{ state: 'done' }] });

  await home.pass(31 * MINUTE);
  device.online = true;
  await device.tablet.catchUp();
  expect((await home.copy()).status.done).toMatchObject([{ reminder: DOSE, at: home.time - 31 * MINUTE }]);
  expect((await home.copy()).status.tablet).toMatchObject({ applied: 1, battery: { percent: 80 } });
});

test('a dose that was confirmed is not prompted by the next tablet, and the former one forgets everything', async () => {
  const { home, device } = await enrolled();
  await home.pass(2 * HOUR);
  await device.tablet.confirm(device.prompt);
  const next = new Device(home);
  await next.load((await home.tabletCode()).url);
  expect(next.tablet.view().agenda).toMatchObject({ prompts: [], today: [{ state: 'done' }] });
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
  expect(device.tablet.view()).toMatchObject({ now: home.time, agenda: { prompts: [] } });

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

test('it takes a press only for a dose that it is prompting', async () => {
  const { home, device } = await enrolled();
  const [{ due }] = device.tablet.view().agenda.today;
  for (const press of [{ id: DOSE, due }, { id: DOSE }, { id: WALK, due }])
    await device.tablet.confirm(press);
  await home.pass(2 * HOUR);
  await device.tablet.confirm({ id: DOSE, due: due + DAY });
  expect(device.prompt).toMatchObject({ id: DOSE, due });
  await home.pass(2 * HOUR);
  await device.tablet.confirm({ id: DOSE, due });
  expect((await home.copy()).status.done).toEqual([]);
});

test('a medicine that is taken as needed is refused until its gap has passed', async () => {
  const { home, device } = await enrolled({
    reminders: { [DOSE]: reminder({ schedule: { by: 'as-needed', gapMinutes: 240 }, tell: null }) },
  });
  const first = home.time;
  for (const wait of [0, 1000, 4 * HOUR - 1001, 1]) {
    await home.pass(wait);
    await device.tablet.confirm({ id: DOSE });
  }
  expect((await home.copy()).status.done.map(({ at }) => at)).toEqual([first, first + 4 * HOUR]);
  expect(device.tablet.view().agenda.asNeeded).toMatchObject([{ notBefore: first + 8 * HOUR }]);
});

test('when care has ended it keeps only the language in which to say so', async () => {
  const { home, device } = await enrolled({ 'person.language': 'es' });
  await home.caregiver.act({ kind: 'end-care' });
  await device.tablet.catchUp();
  const tablet = await device.load();
  expect([tablet.stage, tablet.view(), tablet.farewell]).toEqual(['revoked', null, 'es']);
  expect(JSON.stringify([...device.kept])).not.toContain('Margaret');
});

test('it reports its sound and wake lock, and what it does not say stays unknown', async () => {
  const { home, device } = await enrolled();
  const health = async () => (await home.copy()).status.tablet;
  expect(Object.keys(await health())).not.toContain('sound');
  let sound = 'needs-tap';
  device.host.abilities = () => ({ sound, wakeLock: 'unavailable' });
  await device.load();
  expect(await health()).toMatchObject({ sound: 'needs-tap', wakeLock: 'unavailable' });
  sound = 'working';
  await device.tablet.catchUp();
  expect(await health()).toMatchObject({ sound: 'working' });
});

describe('with no network', () => {
  test.each([-11 * 365 * DAY, -3 * HOUR, 9 * 365 * DAY])(
    'a clock that is out by %i ms after a restart is doubted until the relay answers',
    async (skew) => {
      const { home, device } = await enrolled({ reminders: { [DOSE]: reminder(), [WALK]: reminder() } });
      await home.pass(2 * HOUR);
      await device.tablet.confirm(device.prompt);
      const left = device.prompt;
      Object.assign(device, { online: false, skew });
      await device.load();
      await device.tablet.confirm(left);
      await home.pass(40 * MINUTE);
      await device.load();
      expect(device.tablet.view()).toMatchObject({ doubtsClock: true, agenda: { today: [], prompts: [] } });
      expect(device.kept.get('memory').done).toHaveLength(1);

      device.online = true;
      await device.tablet.catchUp();
      expect(device.tablet.view()).toMatchObject({
        doubtsClock: false,
        now: home.time,
        agenda: { prompts: [{ id: left.id }] },
      });
    },
  );

  test('days may pass, and it goes on prompting', async () => {
    const { home, device } = await enrolled();
    device.online = false;
    await home.pass(9 * DAY + 2 * HOUR);
    expect(device.prompt).toMatchObject({ id: DOSE, due: home.time });
    await home.pass(9 * DAY);
    await device.load();
    expect(device.prompt).toMatchObject({ id: DOSE, due: home.time });
  });

  test('what release 0.2 kept is doubted if the clock is behind its log', async () => {
    const { device } = await enrolled();
    await device.tablet.stop();
    device.kept.delete('clock');
    Object.assign(device.kept.get('memory'), { v: 1, offset: 0 });
    Object.assign(device, { online: false, skew: -11 * 365 * DAY });
    expect((await device.load()).view().doubtsClock).toBe(true);
  });
});

describe('asking a contact to call', () => {
  const ids = Array.from({ length: 10 }, (_, place) => `00000000000000c${place}`);
  const [TOM] = ids;
  async function asking() {
    const contacts = Object.fromEntries(
      ids.map((id, place) => [
        id,
        contact(place === 0 ? 'Tom' : `Friend ${place}`, { blocked: place === 9 }),
      ]),
    );
    const { home, device } = await enrolled({ contacts, reminders: {}, 'tablet.silentMinutes': 2880 });
    const ask = async (id, after = 3 * MINUTE) => {
      home.time += after;
      await device.tablet.askToCall(id);
      return device.tablet.view().request.state;
    };
    return { home, device, ask };
  }

  test('mails caregivers and family, and writes nothing in the log', async () => {
    const { home, ask } = await asking();
    const { size } = (await home.copy()).log;
    expect([await ask(TOM), await ask(TOM, 300)]).toEqual(['told', 'told']);
    const mails = await home.pass();
    expect(headlines(mails)).toEqual(['nell: Margaret would like a call', 'tom: Margaret would like a call']);
    expect(mails[0].text).toMatch(/for Tom to call[^]*\+44 20 7946 0123/);
    expect((await home.copy()).log.size).toBe(size);
  });

  test('floods nobody, and says which presses sent nothing', async () => {
    const { home, ask } = await asking();
    const answers = [];
    for (let press = 0; press < 9; press++) answers.push(await ask(TOM, 30 * MINUTE));
    expect(answers.map((answer) => answer === 'told')).toEqual([1, 0, 1, 0, 1, 0, 0, 0, 0].map(Boolean));
    expect(answers.at(-1)).toBe('told-before');
    for (const id of ids.slice(1, 6)) expect(await ask(id)).toBe('told');
    expect(await ask(ids[6])).toBe('untold');
    expect(await home.pass()).toHaveLength(2 * 8);
    expect([await ask(TOM, DAY), await ask(ids[9])]).toEqual(['told', 'untold']);
  });

  test('waits through an outage and a restart, and claims nothing without mail', async () => {
    const { home, device, ask } = await asking();
    device.online = false;
    expect(await ask(TOM)).toBe('waiting');
    device.online = true;
    await device.load();
    expect(await home.pass()).toHaveLength(2);
    await home.relay.care.configure({ publicUrl: null, sendMail: null });
    expect(await ask(ids[1])).toBe('untold');
  });
});

describe('a typed code', () => {
  async function typedCode(home) {
    const { secret } = await home.tabletCode();
    return (await home.caregiver.api.call('make-typed-code', { log: home.log, secret })).code;
  }
  const type = async (home, code) => (await new Device(home).load()).enterCode(home.relay.url, code);

  test('works once, however it is spelt', async () => {
    const home = await household();
    const code = await typedCode(home);
    const sloppy = code.toLowerCase().replace(/0/g, 'o').replace(/1/g, 'l').replace(/.{4}/g, ' $& -');
    const tablet = await new Device(home).load();
    expect(await tablet.enterCode(home.relay.url, code.slice(1))).toBe('mistyped');
    expect(await tablet.enterCode(home.relay.url, sloppy)).toBeNull();
    expect(tablet.view().settings['person.name']).toBe('Margaret');
    expect(await type(home, code)).toBe('wrong');
  });

  test('ends with a newer code, with cancelling, and after half an hour', async () => {
    const home = await household();
    const replaced = await typedCode(home);
    await home.tabletCode();
    expect(await type(home, replaced)).toBe('wrong');
    const cancelled = await typedCode(home);
    await home.caregiver.act({ kind: 'revoke-tablet' });
    expect(await type(home, cancelled)).toBe('wrong');
    const late = await typedCode(home);
    await home.pass(31 * MINUTE);
    expect(await type(home, late)).toBe('wrong');
  });

  test('can be tried ten times a minute, which holds up no working tablet', async () => {
    const { home, device } = await enrolled();
    const answers = [];
    for (let guess = 0; guess < 11; guess++) answers.push(await type(home, 'AAAA AAAA AAAA'));
    expect(answers).toEqual([...Array(10).fill('wrong'), 'too-often']);
    await device.tablet.askForHelp();
    expect(device.tablet.view().help).toBe('told');
  });

  test('moves no working tablet, and is made only by a caregiver of the log', async () => {
    const { home, device } = await enrolled();
    home.log = await home.caregiver.begin({ 'person.name': 'Somebody else' });
    expect(await device.tablet.enterCode(home.relay.url, await typedCode(home))).toBe('taken');
    expect(device.tablet.view().settings['person.name']).toBe('Margaret');
    const { secret } = await home.tabletCode();
    const stranger = await new Caregiver(home, 'Owen', 'owen@example.org').register();
    await stranger.api.call('sign-in', { proof: await stranger.proof(home.time + 30_000), idle: HOUR });
    await expect(stranger.api.call('make-typed-code', { log: home.log, secret })).rejects.toThrow(
      'not-allowed',
    );
  });
});

describe('a prompt', () => {
  const eight = Date.UTC(2031, 4, 6, 8);
  const at = (offset, reminders) =>
    agendaAt(ifSaved([], { ...DEFAULTS, reminders }, 0), eight + offset, []).prompts[0]?.id ?? null;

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
