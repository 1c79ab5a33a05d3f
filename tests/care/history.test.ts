import { expect, test } from 'vitest';
import { Sealer } from '../../relay/care/sealer.ts';
import { signAct } from '../../shared/care/acts.ts';
import { CareCopy } from '../../shared/care/copy.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { entryText } from '../../shared/log/entry.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { headlines, household } from './start.ts';

async function tenEntries() {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  const tablet = await home.enrolTablet();
  for (let volume = 1; volume <= 6; volume++) await home.caregiver.change({ 'sound.volume': volume });
  const [family, onTablet] = [await home.signInAs('tom@example.org'), await home.copy(tablet.api)];
  expect(onTablet).toMatchObject({ alarm: null, log: { size: 10 } });
  const memory = { checkpoint: (await home.copy(family)).remembered, entries: [] };
  await home.pass();
  return { home, tablet, family, onTablet, memory };
}

test('a log that is cut from 10 entries to 8, or cut and regrown, raises the alarm and changes nothing', async () => {
  const { home, tablet, family, onTablet, memory } = await tenEntries();
  const alarms = async () => {
    await onTablet.sync(tablet.api);
    const reader = await home.copy(family, memory);
    expect([onTablet.log.state.settings['sound.volume'], reader.remembered]).toEqual([6, memory.checkpoint]);
    return [onTablet.alarm, reader.alarm];
  };
  await home.cutTo(8);
  expect(await alarms()).toEqual(['shortened', 'shortened']);
  await tablet.report({ alarm: onTablet.alarm });
  expect((await home.copy(family)).status.tablet.alarm).toBe('shortened');
  expect(headlines(await home.pass())).toContain('tom: Margaret’s care log may have been altered');

  for (const volume of [50, 51]) {
    await home.caregiver.change({ 'sound.volume': volume });
    expect(await alarms()).toEqual(['rewritten', 'rewritten']);
  }
  home.database.exec('DELETE FROM care_logs');
  expect(await alarms()).toEqual(['shortened', 'shortened']);
});

test('the tablet takes no setting that is outside the log, or that no caregiver signed', async () => {
  const { home, tablet, onTablet } = await tenEntries();
  const act = { kind: 'change', base: 10, patch: [{ setting: 'sound.volume', from: 6, to: 0 }] };
  const entry = (signed, index) =>
    entryText({ action: 'signed', signed, ip: '' }, { index, prev: null, time: home.time, salt: '' });
  const genuine = home.caregiver.signed(act);
  const slipping = {
    call: async (...call) => ({ ...(await tablet.api.call(...call)), entries: [entry(genuine, 10)] }),
  };
  await onTablet.sync(slipping);
  expect(onTablet).toMatchObject({ alarm: 'rewritten', log: { size: 10 } });
  const edited = onTablet.log.texts.map((text) => text.replace('"to":6', '"to":0'));
  expect(
    (await CareCopy.open(home.relay.key, home.log, { checkpoint: onTablet.checkpoint, entries: edited })).log
      .size,
  ).toBe(0);

  // The relay itself writes these, so they are in the log and under its signature.
  const stranger = { caregiver: signingKey(), computer: signingKey() };
  const { caregiver, computer, nonce: _nonce, v: _v, ...fields } = genuine.body;
  const forgeries = [
    signAct(stranger, fields),
    signAct({ ...stranger, caregiver: { ...stranger.caregiver, key: caregiver } }, fields),
    signAct({ ...home.caregiver.keys, computer: { ...stranger.computer, key: computer } }, fields),
    home.caregiver.signed(act, { log: genuine.body.nonce }),
  ];
  const insert = home.database.prepare("INSERT INTO care_entries VALUES (?, ?, '', ?)");
  forgeries.forEach((signed, offset) => {
    insert.run(
      home.log,
      10 + offset,
      new Sealer(home.storageKey).seal(`entry ${home.log} ${10 + offset}`, entry(signed, 10 + offset)),
    );
  });
  await onTablet.sync(tablet.api);
  expect(onTablet).toMatchObject({
    alarm: 'forged',
    log: { size: 14, state: { settings: { 'sound.volume': 6 } } },
  });
});

test('a tablet code works once and for a day, and a former tablet reads only as far as its replacement', async () => {
  const home = await household();
  const first = await home.enrolTablet();
  const enrol = (code) =>
    home.api({ device: signingKey(), clock: home.clock }).call('enrol-tablet', { log: home.log, code });
  await expect(enrol(first.secret)).rejects.toThrow('tablet-code-spent');
  const { secret } = await home.tabletCode();
  await home.pass(DAY + HOUR);
  await expect(enrol(secret)).rejects.toThrow('tablet-code-spent');

  await home.enrolTablet();
  const { size } = (await home.copy()).log;
  await home.caregiver.change({ 'person.place': 'At the new house' });
  expect((await home.copy(first.api)).log.size).toBe(size);
  await expect(first.report({})).rejects.toThrow('not-allowed');
  await expect(home.copy(home.api({ device: signingKey(), clock: home.clock }))).rejects.toThrow(
    'not-allowed',
  );
});

test('whoever waits on a log hears of a change, and a long log comes in pages', async () => {
  const home = await household();
  const { api, report } = await home.enrolTablet();
  const copy = await home.copy(api);
  const waiting = api.call('wait', { logs: [{ log: home.log, stamp: copy.status.stamp }] });
  await home.caregiver.change({ 'sound.volume': 1 });
  expect(await waiting).toEqual({ changed: [home.log] });

  const message = (text) =>
    Object.fromEntries(
      Array.from({ length: 50 }, (_, id) => [
        String(id).padStart(16, '0'),
        { text: text.repeat(500), from: '', until: null },
      ]),
    );
  for (const letter of 'abcdefghijkl') await home.caregiver.change({ messages: message(letter) });
  await copy.sync(api);
  expect(copy).toMatchObject({ alarm: null, log: { size: 16 } });
  await report({});
  expect((await home.copy(api)).status.stamp).toBe(copy.status.stamp);
});
