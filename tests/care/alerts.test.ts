import { expect, test } from 'vitest';
import { newItemId } from '../../shared/care/values.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { reminder } from './household.ts';
import { headlines, household } from './start.ts';

const ID = newItemId();
const both = (subject) => [`nell: ${subject}`, `tom: ${subject}`];

/** It is 06:00 in London. */
async function withTablet(settings) {
  const home = await household({ settings });
  await home.addReader('Tom', 'tom@example.org');
  const tablet = await home.enrolTablet();
  await home.pass();
  return { home, ...tablet };
}

test('missed medication reaches caregivers and family once, and so does its late confirmation', async () => {
  const { home, report } = await withTablet({
    reminders: { [ID]: reminder() },
    'tablet.silentMinutes': 2880,
  });
  const due = home.time + 2 * HOUR;
  expect(await home.pass(2 * HOUR + 29 * MINUTE)).toEqual([]);
  expect(headlines(await home.pass(MINUTE))).toEqual(both('Margaret has not confirmed a reminder'));
  expect(await home.pass(HOUR)).toEqual([]);
  for (let sent = 0; sent < 2; sent++) await report({ done: [{ reminder: ID, due, at: home.time }] });
  expect(headlines(await home.pass())).toEqual(both('Margaret has now confirmed the reminder'));

  home.time = due + DAY;
  await report({ done: [{ reminder: ID, due: home.time, at: home.time }] });
  expect(await home.pass(HOUR)).toEqual([]);
});

test('editing a reminder after its time hides no miss, and adding one after its time makes none', async () => {
  const { home } = await withTablet({ reminders: { [ID]: reminder() }, 'tablet.silentMinutes': 2880 });
  await home.pass(2 * HOUR + 10 * MINUTE);
  await home.caregiver.change({
    reminders: { [ID]: reminder({ text: 'Edited' }), [newItemId()]: reminder({ text: 'Added' }) },
  });
  await home.pass();
  expect((await home.pass(HOUR)).map(({ text }) => /reminder “(.*)”/.exec(text)[1])).toEqual([
    'Edited',
    'Edited',
  ]);
});

test('a help press is told once, to those who were chosen', async () => {
  const { home, report } = await withTablet();
  for (const help of [[1], [1], [2]]) await report({ help });
  expect(headlines(await home.pass())).toEqual(both('Margaret pressed the help button'));
  await home.caregiver.change({ 'help.alerts': 'family' });
  await home.pass(5 * MINUTE);
  await report({ help: [1, 2] });
  expect(await home.pass()).toEqual([]);
  await report({ help: [3] });
  expect(headlines(await home.pass())).toEqual(['tom: Margaret pressed the help button']);
});

test('a silent tablet is told once, and so is its return', async () => {
  const { home, report } = await withTablet();
  await home.pass(HOUR);
  await report({ battery: { percent: 4, charging: false } });
  expect(await home.pass(2 * HOUR - MINUTE)).toEqual([]);
  expect(headlines(await home.pass(MINUTE))).toEqual(both('Margaret’s tablet is silent'));
  expect(await home.pass(DAY)).toEqual([]);
  expect((await home.copy()).status.tablet).toMatchObject({ silent: true, battery: { percent: 4 } });
  await report({});
  expect(headlines(await home.pass())).toEqual(both('Margaret’s tablet is back in touch'));
});
