// If one of these fails, undo the change and put it in a new version. Never rewrite signed/v1.json.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { isAuthentic } from '../../shared/care/acts.ts';
import { readEntry } from '../../shared/care/entries.ts';
import { DEFAULTS } from '../../shared/care/settings.ts';
import { actOf, actToSign } from '../../shared/care/signed/convert.ts';
import { factSchema, frameSchema } from '../../shared/care/signed/v1/entries.ts';

const json = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const frozen = json('signed/v1.json');
const released = json('../upgrade/0.2/tablet.json').kept.memory.entries;

test('version 1 is as it was released, and so are the settings that a log starts from', () => {
  expect(z.toJSONSchema(frameSchema)).toEqual(frozen.frame);
  expect(z.toJSONSchema(factSchema, { reused: 'ref' })).toEqual(frozen.fact);
  expect(DEFAULTS).toMatchObject(frozen.defaults);
});

test('an act of release 0.2, read into the working types and written back, is what was signed', async () => {
  const readings = released.map(readEntry);
  expect(new Set(readings.map(({ is }) => is))).toEqual(new Set(['readable']));
  const acts = readings.flatMap(({ fact }) => fact.signed ?? []);
  expect(JSON.stringify(acts)).toContain('"setting":"reminders"');
  for (const signed of acts) {
    const body = { ...signed.body, ...actToSign(actOf(signed.body)) };
    expect(await isAuthentic({ ...signed, body })).toBe(true);
  }
});

const first = JSON.parse(released[0]);
const withBody = (fields) => ({
  ...first,
  signed: { ...first.signed, body: { ...first.signed.body, ...fields } },
});
const changing = (...patch) => withBody({ act: { kind: 'change', base: 1, patch } });
const adding = (fields) =>
  changing({
    setting: 'reminders',
    id: '00000000000000d0',
    from: null,
    to: {
      text: 'Lunch',
      picture: null,
      kind: 'meal',
      schedule: { by: 'interval', hours: 24, first: 0 },
      end: null,
      paused: false,
      skips: [],
      confirm: false,
      tell: null,
      ...fields,
    },
  });
const volume = { setting: 'sound.volume', from: 70, to: 80 };
const zone = { setting: 'person.zone', from: 'UTC', to: 'Mars/Olympus' };

// The last four are rules of version 1 that a JSON Schema cannot state.
test.each([
  ['a reminder of version 1', 'readable', adding({})],
  ['an entry of a later version', 'newer', { v: 3 }],
  ['an act of a later version', 'newer', withBody({ v: 3, act: { kind: 'go-away' } })],
  ['a later version, even if all else fits', 'newer', withBody({ v: 3 })],
  ['a new field under the old version', 'damaged', adding({ dose: '5 mg' })],
  ['a new action under the old version', 'damaged', { ...first, action: 'dose.taken' }],
  ['a version that is no whole number', 'damaged', withBody({ v: 1.5 })],
  ['a version that is text', 'damaged', { ...first, v: '2' }],
  ['no entry at all', 'damaged', null],
  ['a zone that this platform lacks', 'newer', changing(zone)],
  ['an alert with no "Done" to miss', 'damaged', adding({ tell: { who: 'family', afterMinutes: 30 } })],
  ['one setting changed twice', 'damaged', changing(volume, volume)],
  [
    'hours of no length',
    'damaged',
    changing({ setting: 'display.night', from: null, to: { from: '22:00', to: '22:00' } }),
  ],
])('%s is %s', (_, is, entry) => {
  expect(readEntry(JSON.stringify(entry)).is).toBe(is);
});
