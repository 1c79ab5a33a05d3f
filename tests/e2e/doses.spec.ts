import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { addDays, instantOf, localTime } from '../../shared/care/schedule.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { Caregiver, Household as BareHousehold, reminder } from '../care/household.ts';
import { NELL, TOM } from './caregiver.ts';
import { test } from './fixtures.ts';
import { PHONE } from './household.ts';

test('a caregiver reads the doses, by keyboard too, and prints and saves them', async ({
  app,
  caregiver: nell,
  guide,
  folder,
}) => {
  await nell.press(/^Try caregiving in practice/);
  await nell.openPersonInCare('Margaret');
  await nell.tab('Doses');
  await expect(nell.main).toContainText('Missed: 2');
  await expect(nell.main.getByRole('cell', { name: 'Taken after a stop or change' })).toHaveCount(1);
  await guide.look('grid');

  await nell.main.getByRole('columnheader').getByRole('button').first().focus();
  await nell.page.keyboard.press('Enter');
  await expect(nell.dialog).toContainText(/Taken.*tablet.*“Done” pressed/);
  await guide.look('day');
  await nell.page.keyboard.press('Escape');

  await nell.press('Print for a doctor');
  await expect(nell.dialog).toContainText(/Medication of Margaret.*Take half a yellow tablet.*Last day/);
  await guide.look('print');
  await nell.press('Close');

  await app.answerSaveDialog(join(folder, 'doses.csv'));
  await nell.press('Save as CSV');
  await nell.page.getByText('The doses are saved.').waitFor();
  expect(readFileSync(join(folder, 'doses.csv'), 'utf8').match(/"Missed"/g)).toHaveLength(2);

  await nell.press('See what Tom Ashworth sees');
  await nell.page.getByRole('tab', { name: 'Care log' }).waitFor();
  await nell.tab('Doses');
  await expect(nell.main).toContainText('Missed: 2');
});

test('a relative reads years of doses on a phone, and is told when it is offline', async ({
  app,
  guide,
  home,
}) => {
  const zone = 'Pacific/Auckland';
  const id = 'a'.repeat(16);
  await home.startRelay();
  const bare = Object.assign(new BareHousehold(), { relay: home.relay, mail: home.mail, clock: app.now });
  bare.caregiver = await new Caregiver(bare, NELL.name, NELL.email).register();
  bare.log = await bare.caregiver.begin({
    'person.name': 'Margaret',
    'person.zone': zone,
    reminders: { [id]: reminder({ text: '<b>White</b> tablet' }) },
  });
  const tablet = await bare.enrolTablet();
  await app.passTime(400 * DAY);
  await home.relay.care.catchUp();
  const due = instantOf(addDays(localTime(app.now(), zone).day, -1), '08:00', zone);
  await tablet.report({ done: [{ reminder: id, due, at: due + 45 * MINUTE }] });
  await bare.addReader(TOM.name, TOM.email);

  const phone = await home.device(PHONE);
  await phone.goto(`${home.address}/family/`);
  await home.signInByCode(phone, TOM.email);
  await phone.getByRole('tab', { name: 'Doses' }).tap();
  await expect(phone.getByRole('row', { name: /^<b>White<\/b> tablet.*08:00: Taken late/ })).toHaveCount(1);
  await guide.look('phone', undefined, phone);

  await phone.getByRole('button', { name: 'Period' }).tap();
  await phone.getByRole('option', { name: 'Between two dates' }).tap();
  const year = phone.getByRole('group', { name: 'First day' }).getByRole('spinbutton', { name: 'year' });
  await year.pressSequentially('2999');
  await phone.getByText('The last day is before the first.').waitFor();
  await year.blur();
  await year.pressSequentially('2001');
  await phone.getByText(/hold up to 366 days/).waitFor();
  const download = phone.waitForEvent('download');
  await phone.getByRole('button', { name: 'Save as CSV' }).tap();
  expect(readFileSync(await (await download).path(), 'utf8').match(/White/g).length).toBeGreaterThan(398);

  await home.stopRelay();
  await phone.getByRole('button', { name: 'Period' }).tap();
  await phone.getByRole('option', { name: 'Last 7 days' }).tap();
  await phone.getByText('Offline: the doses cannot be shown').waitFor();
  await expect(phone.getByRole('main')).not.toContainText(/Unknown|Missed/);
  await phone.getByRole('button', { name: 'Print for a doctor' }).tap();
  await expect(phone.getByRole('dialog')).toContainText(/Every day at 08:00.*Offline/);
});
