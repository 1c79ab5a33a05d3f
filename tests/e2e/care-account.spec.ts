import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './fixtures.ts';
import { PASSPHRASE } from './staff-screens.ts';

const NEW = 'copper kettle winter moth';

test('a caregiver changes her passphrase and address, backs up, and restores on a new computer', async ({
  app,
  caregiver: nell,
  guide,
  folder,
}) => {
  const backup = join(folder, 'nell.steward-care');
  await nell.setUpCare(null);
  await nell.addPerson('Margaret', 'Europe/Berlin');
  await nell.go('Account');

  await test.step('the passphrase', async () => {
    await nell.press('Change passphrase');
    await expect(nell.dialog).toContainText('What this does not change');
    await nell.press('Continue');
    await nell.field('Present passphrase').fill('not the right one');
    await nell.field('New passphrase').fill(NEW);
    await nell.field('New passphrase again').fill(NEW);
    await nell.giveFactor();
    await nell.press('Change it');
    await expect(nell.dialog).toContainText('That passphrase is not right');
    await guide.look('passphrase');
    await nell.field('Present passphrase').fill(PASSPHRASE);
    await nell.press('Change it');
    await nell.page.getByText('Your passphrase is changed').waitFor();
  });

  await test.step('the address', async () => {
    await nell.press('Change e-mail address');
    await nell.press('Continue');
    await nell.field('New address').fill(' Nell@Example.net');
    await nell.field('New address again').fill('nell@example.net');
    await nell.field('Passphrase').fill(NEW);
    await nell.explain('I changed provider.');
    await guide.look('address');
    await nell.press('Change it');
    await expect(nell.main).toContainText('Nell Ashworth · nell@example.net');
    await expect(nell.page.locator('.sidebar-who')).toContainText('nell@example.net');
  });

  await test.step('the backup', async () => {
    await expect(nell.card('Backup')).toContainText('None yet');
    await app.answerSaveDialog(backup);
    await nell.press('Back up now');
    await nell.field('Passphrase').fill(NEW);
    await nell.field('Recovery code').fill(nell.recoveryCodes[0]);
    await guide.look('backup');
    await nell.press('Choose where to save it');
    await expect(nell.card('Backup')).toContainText('No new log entries', { timeout: 60_000 });
    await nell.card('Backup').scrollIntoViewIfNeeded();
    await guide.look('account');
  });

  await test.step('the restore', async () => {
    await app.wipe();
    await nell.begin('No, restore my backup');
    writeFileSync(join(folder, 'notes.txt'), 'Milk, eggs');
    await app.answerOpenDialog(join(folder, 'notes.txt'));
    await nell.press('Choose the backup file');
    await expect(nell.main).toContainText('That file is not a caregiver’s backup');
    await app.answerOpenDialog(backup);
    await nell.press('Choose the backup file');
    await nell.field('Passphrase').fill(PASSPHRASE);
    await nell.field('Recovery code').fill(nell.recoveryCodes[1]);
    await nell.press('Continue');
    await expect(nell.main).toContainText('do not open this backup');
    await nell.field('Passphrase').fill(NEW);
    await nell.press('Continue');
    await nell.choose('I understand');
    await guide.look('restore');
    await nell.press('Restore the backup');
    await expect(nell.main).toContainText('Margaret', { timeout: 60_000 });
    await nell.press('What to do next');
    await expect(nell.dialog).toContainText('Check each person’s medicines first');
    await guide.look('next');
    await nell.press('I have done all this');
    await expect(nell.main).not.toContainText('Restored from the backup');
  });
});
