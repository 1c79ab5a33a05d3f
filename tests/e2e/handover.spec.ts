import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import manifest from '../../package.json' with { type: 'json' };
import { addDays, localTime } from '../../shared/care/schedule.ts';
import { TOM } from './caregiver.ts';
import { test } from './fixtures.ts';
import { PHONE, TABLET } from './household.ts';

const SHEET = `People to ring;;;

Who;Reach on;Fax;Relationship
Zoë Müller;020 7946 0123 ::: 07700 900456;020 7946 0999;Neighbour
Dr Rao;0113 496 0100;;Doctor
Zoe (work);+44 20 7946 0123;;
The pharmacy;;020 7946 0888;
`;

test('a caregiver imports an address book and a calendar, and then everyone reads Spanish', async ({
  app,
  caregiver: nell,
  guide,
  home,
  folder,
}) => {
  await home.startRelay();
  await nell.setUpCare(home.address);
  await nell.addPerson('Margaret', 'Europe/London');
  await nell.invite(TOM);
  await home.acceptInvitation(TOM.email);
  const tablet = await home.device(TABLET);
  await tablet.goto(await nell.scanTabletCode(folder));
  await nell.heading('The tablet is set up').waitFor();
  await nell.press('Done');
  const { page } = app;
  const give = (name: string, buffer: Buffer) =>
    nell.dialog.locator('input[type=file]').setInputFiles({ name, buffer, mimeType: 'text/plain' });

  await nell.group('Contacts');
  await nell.press('Import contacts');
  await give('people.xlsx', Buffer.from('PK\x03\x04'));
  await expect(nell.dialog.getByRole('alert')).toContainText('Save the sheet as CSV');
  await guide.look('import-file');
  await give('people.csv', Buffer.from(SHEET, 'latin1'));
  await expect(nell.dialog).toContainText('Say which column holds the names');
  await nell.dialog.getByRole('button', { name: /Reach on/ }).click();
  await page.getByRole('option', { name: 'Phone number' }).click();
  await expect(nell.dialog.getByRole('status')).toHaveText('2 of 3 picked');
  await expect(nell.dialog).toContainText('Also above, as Zoë Müller');
  await expect(nell.dialog).toContainText(
    'The pharmacyThere is no phone number to call. 020 7946 0888 is a fax number.',
  );
  await guide.look('import-contacts');
  await nell.press('Add 2 to my changes');
  await nell.press('Review and save');
  await nell.press('Save 2 changes');
  await expect(tablet.getByRole('button', { name: /Ask Zoë Müller to call/ }).first()).toBeVisible();

  const saved = join(folder, 'contacts.csv');
  await app.answerSaveDialog(saved);
  await nell.press('Save as a spreadsheet');
  await page.getByText('Saved the contacts').waitFor();
  expect(readFileSync(saved, 'utf8')).toContain(`"Zoë Müller","Neighbour","'+44 20 7946 0123"`);
  await nell.press('Import contacts');
  await give('contacts.csv', readFileSync(saved));
  await expect(nell.dialog.getByText(/^Already on the tablet/)).toHaveCount(2);
  await nell.press('Close', nell.dialog);

  const day = (ahead: number) =>
    addDays(localTime(app.now(), 'Europe/London').day, ahead).replaceAll('-', '');
  const calendar = join(folder, 'week.ics');
  const events = [
    `UID:1\nSUMMARY:One white tablet\nDTSTART;TZID=GMT Standard Time:${day(-9)}T080000\nRRULE:FREQ=DAILY\nEXDATE;TZID=GMT Standard Time:${day(2)}T080000`,
    `UID:2\nSUMMARY:Optician\nDTSTART:${day(3)}T143000`,
    `UID:3\nSUMMARY:Last year’s party\nDTSTART;VALUE=DATE:${day(-300)}`,
  ];
  writeFileSync(
    calendar,
    `BEGIN:VCALENDAR\n${events.map((one) => `BEGIN:VEVENT\n${one}\nEND:VEVENT\n`).join('')}END:VCALENDAR\n`,
  );
  await nell.group('Reminders');
  await nell.press('Import a calendar');
  const { x, y } = await nell.dialog.getByText('Drop a file here').boundingBox();
  const mouse = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await mouse.send('Input.dispatchDragEvent', {
      type,
      x,
      y,
      data: { items: [], files: [calendar], dragOperationsMask: 1 },
    });
  await nell.dialog.getByRole('checkbox', { name: 'Medication: One white tablet' }).press('Space');
  await expect(nell.dialog).toContainText('1 date is left out');
  await guide.look('import-calendar');
  await nell.press('Add 2 to my changes');
  await nell.press('Review and save');
  await nell.confirm('From the surgery’s calendar.', 'Save 2 changes');
  await expect(nell.progress).toHaveText('On the tablet');
  await expect
    .poll(() => home.mail.to(TOM.email).at(-1).text)
    .toMatch(/medication reminder “One white tablet”[^]*Optician/);

  await nell.group('The person');
  await page.getByRole('button', { name: /Language/ }).click();
  await page.getByRole('option', { name: 'Spanish' }).click();
  await nell.press('Review and save');
  await nell.confirm('She grew up in Cádiz.', 'Save the change');
  await expect(tablet.getByRole('button', { name: 'Necesito ayuda' })).toBeVisible();
  await guide.look('spanish-tablet', undefined, tablet);

  await nell.press('Español');
  await expect(page.getByRole('tab', { name: 'Historial' })).toBeVisible();
  await guide.look('spanish-portal');
  const menus = () =>
    app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label));
  expect(await menus()).toContain('Edición');

  const phone = await home.device({ ...PHONE, locale: 'es-MX' });
  await phone.goto(`${home.address}/family/`);
  await phone.getByRole('textbox').fill(TOM.email);
  await phone.getByRole('textbox').press('Enter');
  await phone.goto(/https:\S+#\S+/.exec((await home.mailTo(TOM.email, /^[^/]*sesión[^/]*$/)).text)[0]);
  await phone.getByRole('button', { name: /^Abrir/ }).tap();
  await expect(phone.getByRole('article').first()).toContainText('Español');
  await guide.look('spanish-family', undefined, phone);
  await tablet.getByRole('button', { name: 'Necesito ayuda' }).tap();
  await home.mailTo(TOM.email, /^[^/]*botón de ayuda[^/]*$/);

  await phone.goto(`${home.address}/phone/`);
  await expect(phone.getByRole('button', { name: 'Emergencia' })).toBeVisible();
  await guide.look('spanish-phone', undefined, phone);
  await phone.evaluate(() => navigator.serviceWorker.ready);
  await home.stopRelay();
  await phone.reload();
  await expect(phone.getByRole('button', { name: 'Emergencia' })).toBeVisible();
  await phone.getByRole('button', { name: 'English' }).tap();
  await expect(phone.getByRole('button', { name: 'Emergency' })).toBeVisible();
});

test('the window keeps its size and language, and About gives the version', async ({ app, guide }) => {
  await app.page.getByRole('button', { name: 'Español' }).click();
  await expect(app.page.locator('html')).toHaveAttribute('lang', 'es');
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(900, 640));
  const size = () => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());
  await expect.poll(size).toEqual([900, 640]);
  await app.relaunch();
  await app.page.getByRole('button', { name: 'English' }).waitFor();
  expect(await size()).toEqual([900, 640]);
  await guide.look('spanish-welcome');

  const about = await app.electron.evaluate(
    ({ dialog, Menu }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_, options) => resolve(options);
        Menu.getApplicationMenu().getMenuItemById('about').click();
      }),
  );
  expect(about).toMatchObject({ title: 'Acerca de Steward', message: `Steward ${manifest.version}` });
});
