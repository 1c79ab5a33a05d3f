import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dosesBetween, outcomeOf } from '../../shared/care/doses.ts';
import { exportLog } from '../../shared/care/export.ts';
import { fetchMarks } from '../../shared/care/marks.ts';
import { newItemId } from '../../shared/care/values.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { contact, reminder } from './household.ts';
import { headlines, household } from './start.ts';

const ID = newItemId();
const both = (subject) => [`nell: ${subject}`, `tom: ${subject}`];

/** It is 06:00 in London. */
async function withTablet(settings, file = undefined) {
  const home = await household({ settings, file });
  await home.addReader('Tom', 'tom@example.org');
  const tablet = await home.enrolTablet();
  await home.pass();
  return { home, ...tablet };
}

/** Time passes, and the tablet reports as that of release 0.2 does. */
async function reporting(home, report, time) {
  home.time += time;
  await report({});
  return home.pass();
}

test('missed medication reaches caregivers and family once, and so does its late confirmation', async () => {
  const { home, report } = await withTablet({
    reminders: { [ID]: reminder() },
    'tablet.silentMinutes': 2880,
  });
  const due = home.time + 2 * HOUR;
  expect(await reporting(home, report, 2 * HOUR + 29 * MINUTE)).toEqual([]);
  expect(headlines(await reporting(home, report, MINUTE))).toEqual(
    both('Margaret has not confirmed a reminder'),
  );
  expect(await home.pass(HOUR)).toEqual([]);
  for (let sent = 0; sent < 2; sent++) await report({ done: [{ reminder: ID, due, at: home.time }] });
  expect(headlines(await home.pass())).toEqual(both('Margaret has now confirmed the reminder'));

  home.time = due + DAY;
  await report({ done: [{ reminder: ID, due: home.time, at: home.time }] });
  expect(await home.pass(HOUR)).toEqual([]);
});

test('editing a reminder after its time hides no miss, and adding one after its time makes none', async () => {
  const { home, report } = await withTablet({
    reminders: { [ID]: reminder() },
    'tablet.silentMinutes': 2880,
  });
  await home.pass(2 * HOUR + 10 * MINUTE);
  await home.caregiver.change({
    reminders: { [ID]: reminder({ text: 'Edited' }), [newItemId()]: reminder({ text: 'Added' }) },
  });
  await reporting(home, report, 19 * MINUTE);
  expect((await reporting(home, report, MINUTE)).map(({ text }) => /reminder “(.*)”/.exec(text)[1])).toEqual([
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

async function outcomes(home) {
  const from = home.time - 90 * DAY;
  const marks = await fetchMarks(home.caregiver.api, home.log, from, home.time);
  return dosesBetween((await home.copy()).log.plans, marks, from, home.time).map((dose) =>
    outcomeOf(dose, home.time),
  );
}
const signIn = async ({ caregiver }) =>
  caregiver.api.call('sign-in', { proof: await caregiver.proof(), idle: HOUR });

test('an outage makes one mail and one summary, and only the tablet’s word makes a dose missed', async () => {
  const { home, report } = await withTablet({
    reminders: { [ID]: reminder() },
    'tablet.silentMinutes': 2880,
  });
  const due = home.time + 2 * HOUR;
  expect(headlines(await home.pass(2 * HOUR + 30 * MINUTE))).toEqual(both('Margaret’s tablet is silent'));
  expect(await home.pass(2 * DAY)).toEqual([]);
  await report({
    done: [
      { reminder: ID, due, at: due },
      { reminder: ID, due: due + DAY, at: null },
    ],
  });
  const mails = await home.pass(MINUTE);
  expect(headlines(mails)).toEqual(both('Margaret’s tablet is back in touch'));
  expect(mails[1].text).toMatch(
    /1 taken, 0 taken late, 1 missed, 1 unknown[^]*Missed: .*7 May[^]*Unknown.*8 May/,
  );
  await signIn(home);
  expect(await outcomes(home)).toEqual(['taken', 'missed', 'unknown']);
  await home.pass(60 * DAY);
  await signIn(home);
  expect((await outcomes(home)).slice(0, 3)).toEqual(['taken', 'missed', 'unknown']);
});

test('two medicines that are missed together make one mail', async () => {
  const reminders = { [ID]: reminder({ text: 'Blue' }), [newItemId()]: reminder({ text: 'White' }) };
  const { home, report } = await withTablet({ reminders, 'tablet.silentMinutes': 2880 });
  await reporting(home, report, 2 * HOUR + 29 * MINUTE);
  const mails = await reporting(home, report, MINUTE);
  expect(mails.map(({ text }) => text.match(/Blue|White/g).sort())).toEqual(Array(2).fill(['Blue', 'White']));
});

test('"Done" for a stopped medicine is an alert for everyone', async () => {
  const warfarin = reminder({ text: 'Warfarin', tell: { who: 'caregivers', afterMinutes: 30 } });
  const { home, report } = await withTablet({ reminders: { [ID]: warfarin }, 'tablet.silentMinutes': 2880 });
  const { version } = (await home.copy()).log.state;
  await home.caregiver.change({ reminders: {} });
  await home.pass(2 * HOUR);
  await report({ done: [{ reminder: ID, due: home.time, at: home.time, version }] });
  expect(headlines(await home.pass(1))).toEqual(
    both('Margaret may have taken a medicine that was stopped or changed'),
  );
  await signIn(home);
  expect(await outcomes(home)).toEqual(['taken']);
});

test('a week away makes no alert, though the tablet is off, and ends by itself', async () => {
  const { home } = await withTablet({ reminders: { [ID]: reminder() } });
  const away = { 'person.away': { from: home.time, until: home.time + 6 * DAY } };
  await expect(home.caregiver.change(away, { confirmed: null })).rejects.toThrow('needs-second-factor');
  await home.caregiver.change(away);
  await home.pass();
  for (let day = 0; day < 6; day++) expect(await home.pass(DAY)).toEqual([]);
  expect(headlines(await home.pass(2 * HOUR))).toEqual(both('Margaret’s tablet is silent'));
});

test('a relay that was down gives the tablet a moment before calling it silent', async () => {
  const { home, report } = await withTablet({}, join(scratchFolder(), 'relay.db'));
  await home.relay.close();
  home.time += 9 * HOUR;
  await home.startRelay();
  expect(await home.pass(MINUTE)).toEqual([]);
  // The first try may meet the connection that the restart closed.
  await report({}).catch(() => report({}));
  expect(await home.pass(5 * MINUTE)).toEqual([]);
});

test('ending care sends everyone one last mail, and none after it', async () => {
  const { home, report } = await withTablet({ reminders: { [ID]: reminder() } });
  home.time += 2 * HOUR;
  await report({ done: [{ reminder: ID, due: home.time, at: home.time }] });
  home.time += MINUTE;
  await home.caregiver.act({ kind: 'end-care' });
  const mails = await home.pass();
  expect(headlines(mails)).toEqual(both('Margaret’s care has ended: your last copy of the log'));
  const [sheet, proof] = mails[1].attachments.map(({ content }) => content.toString());
  expect(sheet).toMatch(/"08:00".*"Take the white tablet","Taken"/);
  expect(proof).toBe(exportLog(await home.copy(), 'jsonl'));
  expect(await home.pass(30 * DAY)).toEqual([]);
  await expect(report({ help: [1] })).rejects.toThrow('not-allowed');
  await expect(
    home.caregiver.act({ kind: 'invite-caregiver', name: 'X', invitation: home.relay.key }),
  ).rejects.toThrow('care-ended');
  expect((await home.copy(await home.signInAs('tom@example.org'))).alarm).toBeNull();
});

test('a contact who passes for another takes a second factor, and family is told', async () => {
  const contacts = { [ID]: contact('Ann') };
  const { home } = await withTablet({ contacts });
  const more = { contacts: { ...contacts, [newItemId()]: contact('Ann', { numbers: ['07700 900999'] }) } };
  await expect(home.caregiver.change(more, { confirmed: null })).rejects.toThrow('needs-second-factor');
  await home.caregiver.change(more);
  expect(await home.pass()).toMatchObject([
    { to: 'tom@example.org', text: expect.stringMatching(/could be taken for.*Ann/) },
  ]);
});

test('a tablet of release 0.2 is not said to have a medicine that it cannot read', async () => {
  const { home, report } = await withTablet();
  const asNeeded = reminder({ schedule: { by: 'as-needed', gapMinutes: 240 } });
  const unread = await home.caregiver.change({ reminders: { [ID]: asNeeded } });
  const applied = (await home.caregiver.change({ 'sound.volume': 90 })) + 1;
  await report({ applied });
  expect((await home.copy()).status.tablet.applied).toBe(unread);
  await report({ applied, reads: 2 });
  expect((await home.copy()).status.tablet.applied).toBe(applied);
});

test('a dose that fell due while neither the relay nor the tablet was running is unknown, and told', async () => {
  const { home, report } = await withTablet({ reminders: { [ID]: reminder() } });
  // The relay does no duty meanwhile, as on a computer that is asleep.
  const mails = await reporting(home, report, 9 * HOUR);
  expect(headlines(mails)).toEqual(both('Margaret’s tablet is back in touch'));
  await signIn(home);
  expect(await outcomes(home)).toEqual(['unknown']);
});
