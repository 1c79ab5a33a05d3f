import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { addDays, instantOf, localTime } from '../../shared/care/schedule.ts';
import { MINUTE } from '../../shared/time.ts';
import { NELL, TOM } from './caregiver.ts';
import { test } from './fixtures.ts';
import { PHONE, TABLET } from './household.ts';
import { steward } from './town.ts';

const ZONE = 'Europe/London';
const DOSE = 'Take one white tablet, with water';

test('a caregiver changes a medication reminder, and a relative sees it whatever she does', async ({
  app,
  caregiver: nell,
  guide,
  home,
  folder,
}) => {
  guide.say(
    'Care. A real workspace, a relay behind HTTPS, a mail server and two browsers. Everyone is fictional.\n',
  );
  await home.startRelay();
  const tomorrow = addDays(localTime(app.now(), ZONE).day, 1);
  const until = (time: string) => app.passTime(instantOf(tomorrow, time, ZONE) - app.now());
  await until('08:40');

  await nell.setUpCare(
    home.address,
    guide.narrating('setup', {
      relay:
        'Nell looks after her aunt Margaret. She sets up as a caregiver, on a relay that someone else runs.',
      codes: 'She adds an authenticator app, and keeps her recovery codes.',
    }),
  );
  await nell.addPerson('Margaret', ZONE, guide.narrating('add', { person: 'She adds Margaret.' }));
  await nell.invite(
    TOM,
    guide.narrating('family', {
      invite: 'She invites Margaret’s son Tom. That takes a reason and a fresh code.',
    }),
  );
  await home.acceptInvitation(TOM.email);
  await home.mailTo(TOM.email, /You can now follow Margaret’s care/);

  const startUrl = await nell.scanTabletCode(folder);
  await guide.look('tablet-code', 'She makes a code for the tablet, which scans it.');
  const tablet = await home.device(TABLET);
  await tablet.goto(startUrl);
  await nell.heading('The tablet is set up').waitFor();
  await nell.press('Done');
  await expect(tablet.getByText('Hello, Margaret.')).toBeVisible();

  await nell.group('The person');
  await nell.field('Where-you-are line').fill('You are at home, in Whitby.');
  await nell.group('Contacts');
  await nell.press('Add a contact');
  await nell.field('Name').fill('Tom');
  await nell.field('Relation').fill('Your son');
  await nell.field('Number to call').fill('07700 900123');
  await nell.press('Keep it');
  await nell.group('Messages');
  await nell.press('Add a message');
  await nell.field('Message').fill('I am coming on Sunday, with the children.');
  await nell.field('From').fill('Tom');
  await nell.press('Keep it');
  await nell.group('Reminders');
  await nell.press('Add a reminder');
  await nell.field('What should it say?').fill(DOSE);
  await nell.typeTime('Time (24-hour)', '12:00');
  await nell.press('Keep it');
  await nell.press('All settings');
  await guide.look(
    'settings',
    'She adds a reminder, a contact and a message. The preview is the tablet’s own screen.',
  );
  await nell.press('Review and save');
  await nell.confirm('Her usual tablets.', 'Save 4 changes');
  await expect(nell.progress).toHaveText('On the tablet');
  await expect(tablet.getByRole('listitem').filter({ hasText: DOSE })).toContainText('12:00 pm');
  await expect(tablet.getByRole('button', { name: 'Ask Tom to call' })).toBeVisible();
  await guide.look('tablet', 'The tablet checks the change against the log, and shows it.', tablet);

  await nell.group('Reminders');
  await nell.press(`Change: ${DOSE}`);
  await nell.typeTime('Time (24-hour)', '09:00');
  await expect(nell.preview).toContainText(new RegExp(`9:00 am.*It is time${DOSE}`));
  await guide.look(
    'preview',
    'The doctor moves the dose to nine o’clock. Nell sees it in the preview as she types.',
  );
  await nell.press('Keep it');
  await nell.press('Review and save');
  await nell.explain('Dr Rao wants it taken with breakfast.');
  await guide.look(
    'review',
    'She reviews it in the words that family will read. Medication takes a reason and a fresh code.',
  );
  await nell.press('Save the change');
  await expect(tablet.getByRole('listitem').filter({ hasText: DOSE })).toContainText('9:00 am');
  await nell.tab('Week');
  await expect(nell.main.getByRole('listitem').filter({ hasText: DOSE })).toHaveText(Array(7).fill(/09:00/));
  await guide.look('week', 'The week shows it on every day, by the tablet’s clock.');

  await until('09:01');
  await expect(tablet.getByRole('alert')).toContainText(DOSE);
  await guide.look('prompt', 'At nine the tablet prompts Margaret, and she presses Done.', tablet);
  await tablet.getByRole('button', { name: 'Done' }).tap();
  await expect(nell.main.getByRole('listitem').first()).toContainText('Done');

  await expect
    .poll(() => home.mail.to(TOM.email).at(-1).text)
    .toMatch(/at 12:00.* → Every day at 09:00[^]*Dr Rao/);
  const phone = await home.device(PHONE);
  await phone.goto(/^Read the log at (\S+)/m.exec(home.mail.to(TOM.email).at(-1).text)[1]);
  const { link } = await home.askToSignIn(phone, TOM.email);
  await phone.goto(link);
  await phone.getByRole('button', { name: 'Open the care log' }).waitFor();
  await guide.look(
    'link',
    'Tom gets a mail at once. He asks for a sign-in link, which only this button spends.',
    phone,
  );
  await phone.getByRole('button', { name: 'Open the care log' }).tap();

  const change = phone.getByRole('article').first();
  await expect(change).toContainText(`${NELL.name} changed the medication reminder “${DOSE}”`);
  await expect(change).toContainText(/Before Every day at 12:00.*After Every day at 09:00/);
  await expect(change).toContainText(
    /at 08:4\d (GMT|BST) · IP address 203\.0\.113\.7 · Computer \w{4} \w{4} \w{4}/,
  );
  await expect(phone.getByText(/^History checked up to entry 6, on this device/)).toBeVisible();
  await guide.look(
    'family',
    'He sees before and after, with the time, the IP address and the computer. His phone has checked the history.',
    phone,
  );
  await change.getByRole('button', { name: 'I have a concern' }).tap();
  await phone.getByLabel('What worries you?').fill('She is rarely up by nine.');
  await guide.look('concern', 'He raises a concern, and marks the rest as fine.', phone);
  await phone.getByRole('button', { name: 'Add my concern to the log' }).tap();
  for (let left = 5; left > 0; left--) {
    await expect(phone.getByRole('button', { name: 'Looks fine' })).toHaveCount(left);
    await phone.getByRole('button', { name: 'Looks fine' }).first().tap();
  }
  await expect(phone.getByText('You have reviewed everything.')).toBeVisible();

  await app.passTime(MINUTE);
  await tablet.getByRole('button', { name: 'I need help' }).tap();
  await expect(tablet.getByText('Your message has been sent.')).toBeVisible();
  await guide.look('help', 'Margaret presses the help button.', tablet);
  for (const { email } of [NELL, TOM]) await home.mailTo(email, /Margaret pressed the help button/);
  await nell.go('Today');
  await expect(nell.page.getByRole('article')).toHaveText([
    /Margaret pressed the help button/,
    /concern.*She is rarely up by nine/,
  ]);
  await guide.look('today', 'Both are mailed, and it is first on Nell’s screen, above Tom’s concern.');
  expect(new Set((await app.notifications()).map(({ body }) => body))).toEqual(
    new Set(['Steward needs your attention.']),
  );

  await nell.openPersonInCare('Margaret');
  await nell.tab('History');
  await nell.field('Search').fill('white');
  await expect(nell.page.getByRole('article')).toHaveCount(2);
  await guide.look(
    'history',
    'Nell reads the same history. She cannot remove an entry: she can only go back, as a new change.',
  );
  await nell.press('Go back to this version');
  await nell.choose('Yes, it is the same dose');
  await nell.confirm('Back to noon until we have asked Dr Rao.', 'Save the change');
  await expect(phone.getByRole('article').filter({ hasText: 'changed the medication reminder' })).toHaveText([
    /until we have asked/,
    /with breakfast/,
  ]);
  // The day's dose stays taken, and is not listed again at noon.
  await tablet.getByRole('button', { name: 'Go back' }).tap();
  await expect(tablet.getByRole('listitem').filter({ hasText: DOSE })).toHaveText(/9:00 am.*Done/);

  const file = join(guide.folder, 'audit.jsonl');
  const download = phone.waitForEvent('download');
  await phone.getByRole('button', { name: 'Proof file' }).tap();
  await (await download).saveAs(file);
  await phone.getByRole('button', { name: 'Details' }).tap();
  const verdict = await steward('verify', file, '--key', await phone.locator('code').first().innerText());
  expect(verdict).toMatchObject({ ok: true, entries: 14 });
  expect(readFileSync(file, 'utf8')).toContain('Dr Rao wants it taken with breakfast.');
  guide.say(
    `    Tom saves the log as care/audit.jsonl, and \`steward verify\` accepts all ${verdict.entries} entries.`,
  );

  const step = (tablets: string) => `Prednisolone: take ${tablets}, with food`;
  await nell.addMedicine(step('three tablets'), '09:30');
  for (const [place, tablets] of ['two tablets', 'one tablet'].entries()) {
    await nell.press('Change it from a later date');
    await nell.typeDay('Applies from', addDays(tomorrow, 2 * place + 2));
    await nell.page.getByLabel('What should it say from then on?').last().fill(step(tablets));
  }
  await guide.look('steps', 'The doctor prescribes a taper. Each step has its date, in one reminder.');
  await nell.choose('Stop after a day that I choose');
  await nell.typeDay('Last day', addDays(tomorrow, 5));
  await nell.press('Keep it');
  await nell.addMedicine('One puff of the blue inhaler', '09:30');
  await nell.press('Keep it');
  await nell.press('Review and save');
  const doses = nell.dialog.getByRole('region', { name: 'In the next 7 days: 13 doses added' });
  await expect(doses).toContainText(/three tablets.*two tablets.*one tablet/);
  await doses.evaluate((list) => list.scrollIntoView());
  await guide.look('taper', 'With an inhaler added too, the review lists each dose of the next week.');
  await nell.confirm('Dr Rao prescribed both for her chest.', 'Save 2 changes');
  await expect(nell.progress).toHaveText('On the tablet');

  await until('09:31');
  const done = tablet.getByRole('button', { name: 'Done' });
  await expect(done).toHaveCount(2);
  await guide.look(
    'together',
    'Both are due together, each with its own Done. Margaret presses one.',
    tablet,
  );
  await done.first().tap();
  await expect(done).toHaveCount(1);
  // The clock stops short of the deadline, or the relay would take the leap for the tablet's silence.
  await until('09:59');
  await expect(tablet.getByText('9:59 am')).toBeVisible();
  await expect
    .poll(async () => app.now() - (await nell.call('care.today.get')).value.people[0].tablet.health.seenAt)
    .toBeLessThan(MINUTE);
  await until('10:00');
  await tablet.reload();
  await home.mailTo(TOM.email, /Margaret has not confirmed a reminder/);

  await nell.group('Away, or ending care');
  await nell.choose('Away for a while');
  await nell.press('Review and save');
  await expect(nell.dialog).toContainText(/no dose added, \d+ doses dropped/);
  await nell.confirm('A week in hospital.', 'Save the change');
  await until('10:05');
  await expect(nell.main).toContainText('Margaret is away until');
  await expect(tablet.getByText('Reminders are paused.')).toBeVisible();
  await expect(done).toHaveCount(0);
  await guide.look(
    'away',
    'Margaret goes into hospital. Away stops the prompts and their alerts, and ends by itself.',
  );
  await guide.look('away-tablet', 'The tablet says so.', tablet);

  await nell.tab('Doses');
  await expect(nell.main).toContainText(/Taken: 2.*Missed: 1/);
  await guide.look('grid', 'The grid shows each dose as taken, late, missed or unknown.');
  await phone.getByRole('tab', { name: 'Doses' }).tap();
  await expect(phone.getByRole('main')).toContainText(/Taken: 2.*Missed: 1/);
  await guide.look('family-grid', 'Tom sees the same, and can print it for a doctor.', phone);
});
