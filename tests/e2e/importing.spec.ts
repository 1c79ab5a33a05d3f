import { expect } from '@playwright/test';
import { writeXlsx } from 'hucre';
import { addDays, localTime } from '../../shared/care/schedule.ts';
import { test } from './fixtures.ts';

test('a caregiver imports a medication list from a workbook, and a large calendar shows how far it is', async ({
  app,
  caregiver: nell,
  guide,
  home,
}) => {
  await home.startRelay();
  await nell.setUpCare(home.address);
  await nell.addPerson('Margaret', 'Europe/London');
  const give = (name: string, buffer: Buffer) =>
    nell.dialog.locator('input[type=file]').setInputFiles({ name, buffer, mimeType: 'text/plain' });
  const day = (ahead: number) => addDays(localTime(app.now(), 'Europe/London').day, ahead);
  const rows = [
    ['Medicine', 'Dose', 'Times', 'Frequency', 'Start', 'End', 'Reason'],
    ['Metformin 500 mg', '1 tablet', '8 am, 8 pm', 'twice daily', null, null, 'Diabetes'],
    ['Prednisolone', '20 mg', '09:00', null, new Date(day(1)), new Date(day(3))],
    ['Prednisolone', '10 mg', '09:00', null, new Date(day(4)), new Date(day(6))],
    ['Paracetamol 500 mg', '2 tablets', null, 'as needed, every 6 hours'],
    ['Warfarin', 5, '18:00'],
  ];
  const list = Buffer.from(await writeXlsx({ sheets: [{ name: 'Fictional list', rows }] }));

  await nell.group('Reminders');
  await nell.press('Import a medication list');
  await expect(nell.dialog).toContainText('The columns that are read');
  await guide.look('import-medicines-file');
  await give('list.xlsx', list);
  await expect(nell.dialog.getByRole('status')).toHaveText('3 of 3 picked');
  await expect(nell.dialog).toContainText('Warfarin“5” has no unit');
  await guide.look('import-medicines');
  await nell.press('Add 3 to my changes');
  await nell.press('Review and save');
  await expect(nell.dialog).toContainText('Prednisolone, 10 mg');
  await nell.confirm('From the pharmacy’s list.', 'Save 3 changes');
  await nell.press('Import a medication list');
  await give('list.xlsx', list);
  await expect(nell.dialog.getByText(/^May double/)).toHaveCount(3);
  await expect(nell.dialog.getByRole('status')).toHaveText('0 of 3 picked');
  await guide.look('import-medicines-twins');
  await nell.press('Close', nell.dialog);

  const events = Array.from(
    { length: 20_000 },
    (_, place) =>
      `BEGIN:VEVENT\nUID:${place}\nSUMMARY:Visit ${place}\nDTSTART;TZID=PST:${day(1 + (place % 300)).replaceAll('-', '')}T080000\n${place % 10 ? '' : 'RRULE:FREQ=WEEKLY;COUNT=9\n'}END:VEVENT\n`,
  );
  await nell.press('Import a calendar');
  await give('all.ics', Buffer.from(`BEGIN:VCALENDAR\n${events.join('')}END:VCALENDAR\n`));
  await expect(nell.dialog.getByRole('progressbar')).toBeVisible();
  await expect(nell.dialog.getByRole('status')).toHaveText('0 of 20,000 picked', { timeout: 90_000 });
});
