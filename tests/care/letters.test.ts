import { expect, test } from 'vitest';
import { familyToken } from '../../shared/care/tokens.ts';
import { newItemId } from '../../shared/care/values.ts';
import { openCheckpoint } from '../../shared/log/checkpoint.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { reminder } from './household.ts';
import { household } from './start.ts';

const TOM = 'tom@example.org';
const ANN = 'ann@example.org';
const digestAfter = async (home, time) =>
  (await home.pass(time)).find(({ subject }) => subject.includes('this week')).text;

test('a digest counts doses that nobody was told of, and names what is silenced', async () => {
  const id = newItemId();
  const reminders = {
    [id]: reminder({ text: 'Warfarin', tell: null }),
    [newItemId()]: reminder({ text: 'Statin', paused: true }),
  };
  const home = await household({ settings: { reminders, 'tablet.silentMinutes': 2880 } });
  await home.addReader('Tom', TOM);
  const { report } = await home.enrolTablet();
  const due = home.time + 2 * HOUR;
  for (const [day, after] of [
    [0, 0],
    [1, 10 * HOUR],
  ]) {
    home.time = due + day * DAY + after;
    await report({ done: [{ reminder: id, due: due + day * DAY, at: home.time }] });
    await home.pass();
  }
  home.time = due + 2 * DAY;
  await report({});
  for (let minute = 0; minute < 120; minute += 2) {
    home.time += HOUR / 30;
    await report({});
  }
  await home.pass();
  const text = await digestAfter(home, 4 * DAY + 20 * HOUR);
  expect(text).toContain('1 taken, 1 late, 1 missed, 4 unknown, 0 skipped');
  expect(text).toContain('Family is not told when the medicine “Warfarin” is missed');
  expect(text).toContain('“Statin” is paused');
  expect(text).toContain('The tablet has been silent since');
});

test('every digest of a long Away says so, and that there is no tablet or a silent one', async () => {
  const home = await household({ settings: { reminders: { [newItemId()]: reminder() } } });
  await home.addReader('Tom', TOM);
  await home.caregiver.change({ 'person.away': { from: home.time, until: home.time + 300 * DAY } });
  expect(await digestAfter(home, 7 * DAY)).toContain('No tablet is connected');
  await home.enrolTablet();
  await home.pass(7 * DAY);
  const text = await digestAfter(home, 7 * DAY);
  for (const part of ['Nothing was added', '0 unknown, 7 skipped', '“Away” is set from', 'has been silent'])
    expect(text).toContain(part);
  expect(text).not.toContain('Family is not told');
});

test('a notice names who can agree at once, and a caregiver’s alias can agree only for itself', async () => {
  const home = await household();
  const cousin = await home.addReader('Cousin', 'nell+cousin@example.org');
  const ann = await home.addReader('Ann', ANN);
  const tom = await home.addReader('Tom', TOM);
  const alias = await home.signInAs('nell+cousin@example.org');
  const remove = async (reader) => ({
    log: home.log,
    notice: await home.caregiver.act({ kind: 'remove-reader', reader }),
    answer: 'consent',
  });
  const textTo = async (email) => (await home.pass()).find(({ to }) => to === email).text;
  await home.pass();
  await expect(alias.call('answer', await remove(tom))).rejects.toThrow('not-allowed');
  expect(await textTo(TOM)).toContain(`added earlier agrees: Ann (${ANN}).`);
  await remove(ann);
  expect(await textTo(ANN)).not.toContain('sooner');
  await alias.call('answer', await remove(cousin));
  expect([...(await home.copy()).log.state.readers.keys()]).toEqual([ann, tom]);
});

test('mail about a sensitive change, and a notice, link to a checkpoint that covers it', async () => {
  const home = await household();
  const tom = await home.addReader('Tom', TOM);
  for (const act of [
    () => home.caregiver.change({ 'help.number': '999' }),
    () => home.caregiver.act({ kind: 'remove-reader', reader: tom }),
  ]) {
    await home.pass();
    await act();
    const [{ text }] = await home.pass();
    const { checkpoint } = familyToken.read(/up to this mail:\n(\S+)/.exec(text)[1]);
    const { log, key } = await home.copy();
    expect(openCheckpoint(checkpoint, key).size).toBe(log.size);
    expect(text).toContain(`Read the log at ${home.relay.url}/family/\n`);
  }
});
