import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DOSE_STATUSES } from '../../shared/care/record/record.ts';
import { Household, reminder } from '../care/household.ts';
import { TestCareConsole } from './test-care-console.ts';
import { TestConsole } from './test-console.ts';

const period = { last: 14 };

test.each(['00:10', '08:05', '14:00', '21:25'])(
  'practice that begins at %s has every outcome, for the caregiver and the relative alike',
  async (time) => {
    const desk = new TestConsole({ time: new Date(`2031-05-20T${time}`).getTime() });
    await desk.call('practice.care.enter');
    const { log, tablet } = await desk.call('practice.care.get');
    expect(tablet.agenda.prompts.map(({ reminder }) => reminder.text)).toEqual([
      'Take one white tablet, with water',
    ]);
    expect((await desk.call('care.today.get')).alerts).toEqual([]);

    const { record, listNotes } = await desk.call('care.doses.get', { log, period });
    const count = (wanted) => record.doses.filter(({ status }) => status === wanted).length;
    expect(DOSE_STATUSES.filter((status) => count(status) === 0)).toEqual([]);
    expect(['late', 'missed', 'unknown', 'outdated', 'skipped'].map(count)).toEqual([4, 2, 1, 1, 1]);
    expect(listNotes).toEqual([]);
    expect((await desk.call('family.doses.get', { log, period })).record).toEqual(record);
  },
);

test('a caregiver saves the doses, and no file is written while the relay is out of reach', async () => {
  const home = await Household.start();
  onTestFinished(() => home.stop());
  const desk = await new TestCareConsole(home).setUp();
  await desk.addPerson({ reminders: { ['a'.repeat(16)]: reminder() } });
  const input = { log: desk.log, period };
  expect(await desk.call('care.doses.export', input)).toBeNull();
  desk.savePath = join(desk.folder, 'doses.csv');
  await desk.call('care.doses.export', input);
  expect(readFileSync(desk.savePath, 'utf8')).toContain(
    '"2031-05-06","08:00","UTC","Take the white tablet","Waiting"',
  );

  await home.relay.close();
  desk.savePath = join(desk.folder, 'offline.csv');
  const [view, refusal] = [
    await desk.call('care.doses.get', input),
    await desk.refusal('care.doses.export', input),
  ];
  await home.startRelay();
  expect([view.record, refusal, existsSync(desk.savePath)]).toEqual(['offline', 'relay-unreachable', false]);
});
