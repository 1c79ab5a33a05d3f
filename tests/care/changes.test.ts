import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeChange, describeLine } from '../../shared/care/describe.ts';
import { diff } from '../../shared/care/patch.ts';
import { pictureHash } from '../../shared/care/pictures.ts';
import { isSensitiveChange } from '../../shared/care/sensitive.ts';
import { DEFAULTS, SINGLES } from '../../shared/care/settings.ts';
import { newItemId } from '../../shared/care/values.ts';
import { encode } from '../../shared/crypto/bytes.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import { steward } from '../cli/steward.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { contact, reminder } from './household.ts';
import { headlines, household } from './start.ts';

const words = careWords('en');
const ID = newItemId();
const AWKWARD = ['=1+1', '<b>x</b>', 'Zoë Müller', 'Two\nBcc: spy@example.org', '{who}'];

test('a medication change needs a second factor and a reason, and reaches family with before and after', async () => {
  const home = await household({ settings: { reminders: { [ID]: reminder() } } });
  await home.addReader('Tom', 'tom@example.org');
  expect(headlines(await home.pass())).toEqual(['tom: You can now follow Margaret’s care']);
  const changed = { reminders: { [ID]: reminder({ text: 'Take two white tablets' }) } };
  await expect(home.caregiver.change(changed, { confirmed: null })).rejects.toThrow('needs-second-factor');
  await expect(home.caregiver.change(changed, { reason: ' . ' })).rejects.toThrow('needs-reason');
  await home.caregiver.change({ 'display.textSize': 'largest' }, { confirmed: null, reason: '' });
  await home.caregiver.change(changed);

  const [mail, ...others] = await home.pass();
  expect(others).toEqual([]);
  for (const part of [
    'Take the white tablet → Take two white tablets',
    'The doctor asked for it',
    '127.0.0.1',
    '06:00 BST',
  ]) {
    expect(mail.text).toContain(part);
  }
  const copy = await home.copy(await home.signInAs('tom@example.org'));
  expect(describeLine(words, copy.log.lines.at(-1))).toMatchObject({
    sentence: 'Nell Ashworth changed the medication reminder “Take the white tablet”',
    sensitive: true,
    origin: { ip: '127.0.0.1', confirmed: 'totp' },
  });

  const file = join(scratchFolder(), 'audit.jsonl');
  writeFileSync(file, copy.log.export(copy.checkpoint, copy.key));
  expect(await steward('verify', file, '--key', copy.key)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('4 entries'),
  });
});

test('deleting five contacts logs all five, and awkward names stay text in mail', async () => {
  const contacts = Object.fromEntries(AWKWARD.map((name) => [newItemId(), contact(name)]));
  const home = await household({ settings: { contacts, 'person.name': AWKWARD[3] } });
  await home.addReader(AWKWARD[1], 'tom@example.org');
  await home.pass();
  await home.caregiver.change({ contacts: {} });
  const { changes } = describeLine(words, (await home.copy()).log.lines.at(-1));
  expect(changes.map(({ sentence }) => sentence).sort()).toEqual(
    AWKWARD.map((name) => `Nell Ashworth removed the contact “${name}”`).sort(),
  );

  const [mail] = await home.pass();
  expect(mail).toMatchObject({
    recipients: ['tom@example.org'],
    subject: 'A change to Two Bcc: spy@example.org’s care needs a look',
  });
  expect([mail.headers.has('bcc'), mail.headers.get('content-type').value]).toEqual([false, 'text/plain']);
  expect(mail.text).toContain('“Zoë Müller”');
  const stored = home.database.serialize();
  expect(
    [...AWKWARD, 'tom@', 'nell@', 'Ashworth', '7946', home.caregiver.totp].filter((text) =>
      stored.includes(text),
    ),
  ).toEqual([]);
});

test('if the log or its mail cannot be written, the change does not happen', async () => {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  for (const table of ['care_entries', 'mail']) {
    home.database.exec(
      `CREATE TRIGGER broken BEFORE INSERT ON ${table} BEGIN SELECT RAISE(ABORT, 'full'); END`,
    );
    await expect(home.caregiver.change({ 'help.number': '999' })).rejects.toThrow('relay-unreachable');
    home.database.exec('DROP TRIGGER broken');
    expect((await home.copy()).log).toMatchObject({ size: 2, state: { settings: { 'help.number': '112' } } });
  }
  expect(home.faults.splice(0)).toHaveLength(2);
});

test('changes to different settings merge, a clash is refused, and a resent change counts once', async () => {
  const home = await household();
  const change = (setting, to) => ({
    kind: 'change',
    base: 1,
    patch: [{ setting, from: DEFAULTS[setting], to }],
  });
  const signed = home.caregiver.signed(change('sound.volume', 90));
  for (let sent = 0; sent < 2; sent++)
    expect(await home.caregiver.api.call('submit', { signed })).toEqual({ index: 1 });
  await home.caregiver.act(change('display.contrast', 'high'));
  await expect(home.caregiver.act(change('sound.volume', 50))).rejects.toThrow('care-clash');
  const { log } = await home.copy();
  expect(log.state.settings).toMatchObject({ 'sound.volume': 90, 'display.contrast': 'high' });
  expect(log.settingsAt(2)).toMatchObject({ 'sound.volume': 90, 'display.contrast': 'normal' });
});

test('a picture must be a JPEG with nothing else in it, and be there before its change', async () => {
  const home = await household();
  const jpeg = (...segments) =>
    Uint8Array.of(0xff, 0xd8, ...segments, 0xff, 0xda, 0, 2, 7, 0xff, 0, 0xff, 0xd0, 7, 0xff, 0xd9);
  const put = (bytes) => home.caregiver.api.call('put-picture', { log: home.log, picture: encode(bytes) });
  const bare = jpeg(0xff, 0xe0, 0, 4, 0xff, 0xe1);
  for (const bad of [
    jpeg(0xff, 0xe1, 0, 4, 69, 120),
    Uint8Array.of(...bare, ...bare),
    bare.slice(0, -1),
    Uint8Array.of(60, 115),
  ]) {
    await expect(put(bad)).rejects.toThrow('picture-unreadable');
  }
  const photos = { [ID]: { picture: pictureHash(bare), caption: '', until: null } };
  await expect(home.caregiver.change({ photos })).rejects.toThrow('picture-missing');
  await put(bare);
  await home.caregiver.change({ photos });
  const { api } = await home.enrolTablet();
  expect(await api.call('picture', { log: home.log, hash: pictureHash(bare) })).toEqual({
    picture: encode(bare),
  });
});

const item = (setting, from, to) => ({ setting, id: ID, from, to });
const hours = (from, to) => ({ from, to });
const night = (to) => ({ setting: 'display.night', from: hours('22:00', '06:00'), to });

test.each([
  [true, night(hours('21:00', '06:00'))],
  [true, night(hours('10:00', '12:00'))],
  [true, night(hours('05:00', '23:00'))],
  [false, night(hours('23:00', '05:00'))],
  [false, night(hours('22:00', '01:00'))],
  [false, night(null)],
  [true, { setting: 'sound.floor', from: 40, to: 39 }],
  [false, { setting: 'sound.floor', from: 40, to: 41 }],
  [true, { setting: 'features.contacts', from: true, to: false }],
  [true, item('reminders', reminder(), reminder({ kind: 'other' }))],
  [true, item('reminders', reminder(), reminder({ skips: ['2027-01-01'] }))],
  [false, item('reminders', reminder({ kind: 'meal' }), null)],
  [true, item('contacts', contact('A'), contact('A', { blocked: true }))],
  [true, item('contacts', contact('A'), contact('A', { numbers: ['1'] }))],
  [true, item('contacts', contact('A'), contact('A', { hours: hours('03:00', '03:01') }))],
  [false, item('contacts', contact('A'), contact('A', { numbers: ['+442079460123'], order: 3 }))],
  [false, item('contacts', null, contact('A'))],
])('sensitive is %s for %j', (expected, change) => {
  expect(isSensitiveChange(change)).toBe(expected);
  expect(describeChange(words, change, 'Nell', 'UTC').rows.length).toBeGreaterThan(0);
});

test('every setting is described with a before and an after that differ', () => {
  const other = (name, value) => {
    const guesses = [
      !value,
      33,
      '999',
      'Asia/Tokyo',
      null,
      Array(7).fill('Jo'),
      ...(SINGLES[name].options ?? []),
    ];
    return (
      guesses.find((guess) => guess !== value && SINGLES[name].safeParse(guess).success) ??
      (name === 'display.night' ? null : value)
    );
  };
  const patch = diff(DEFAULTS, {
    ...DEFAULTS,
    ...Object.fromEntries(Object.keys(SINGLES).map((name) => [name, other(name, DEFAULTS[name])])),
  });
  expect(patch.length).toBeGreaterThanOrEqual(Object.keys(SINGLES).length - 1);
  for (const change of patch) {
    const [{ before, after }] = describeChange(words, change, 'Nell', 'UTC').rows;
    expect(after, change.setting).not.toBe(before);
  }
});
