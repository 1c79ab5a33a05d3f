import { expect, test } from 'vitest';
import { newItemId } from '../../shared/care/values.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { reminder } from './household.ts';
import { headlines, household } from './start.ts';

test('an abbreviated zone is refused, and one that was stored stops no alert', async () => {
  const home = await household({ settings: { reminders: { [newItemId()]: reminder() } } });
  await home.addReader('Tom', 'tom@example.org');
  const { report } = await home.enrolTablet();
  await home.pass();
  await expect(home.caregiver.change({ 'person.zone': 'BST' })).rejects.toThrow('zone-ambiguous');
  const patch = [{ setting: 'person.zone', from: 'Europe/London', to: 'BST' }];
  home.plant({ action: 'signed', ip: '', signed: home.caregiver.signed({ kind: 'change', base: 1, patch }) });
  await report({ help: [1] });
  expect(
    headlines(await home.pass(7 * DAY))
      .filter((line) => line.startsWith('tom'))
      .sort(),
  ).toEqual([
    'tom: Margaret pressed the help button',
    'tom: Margaret’s care this week',
    'tom: Margaret’s tablet is silent',
  ]);
  await home.caregiver.api.call('sign-in', { proof: await home.caregiver.proof(), idle: HOUR });
  await home.caregiver.change({ 'person.zone': 'Europe/London' });
});
