import { expect } from '@playwright/test';
import { addDays, instantOf, localTime } from '../../shared/care/schedule.ts';
import { reminder } from '../care/household.ts';
import { TOM } from './caregiver.ts';
import { test } from './fixtures.ts';
import { TABLET } from './household.ts';

const ZONE = 'Europe/London';

test('medicines are changed, merged and stopped with nothing hidden, until care ends', async ({
  app,
  caregiver: nell,
  guide,
  home,
  folder,
}) => {
  await home.startRelay();
  const today = addDays(localTime(app.now(), ZONE).day, 1);
  const until = (time: string) => app.passTime(instantOf(today, time, ZONE) - app.now());
  await until('08:40');
  await nell.setUpCare(home.address);
  await nell.addPerson('Margaret', ZONE);
  await nell.invite(TOM);
  await home.acceptInvitation(TOM.email);
  await nell.press('Invite a caregiver');
  await nell.field('Name').fill('Owen');
  await nell.explain('He does weekends.');
  await nell.press('Make the invitation');
  const owen = await home.colleague('Owen', await nell.dialog.locator('code').innerText());
  await nell.press('Done');
  const tablet = await home.device(TABLET);
  await tablet.goto(await nell.scanTabletCode(folder));
  await nell.heading('The tablet is set up').waitFor();
  await nell.press('Done');
  const review = async () => {
    await nell.press('Keep it');
    await nell.press('Review and save');
  };
  const owensChange = async (edit) => {
    const { reminders } = (await nell.call('care.person.get', { log: owen.home.log })).value.settings;
    await owen.change({ reminders: edit(reminders) });
  };

  await test.step('a taken dose is not mistaken for the medicine that it is edited into', async () => {
    await nell.addMedicine('Insulin', '09:00');
    await review();
    await nell.confirm('As prescribed.', 'Save the change');
    await until('09:01');
    await tablet.getByRole('button', { name: 'Done' }).tap();
    await nell.press('Change: Insulin');
    await nell.field('What should it say?').fill('Amoxicillin 500 mg');
    await nell.typeTime('Time (24-hour)', '18:00');
    await nell.press('Add a time');
    await guide.look('times');
    await review();
    await expect(nell.dialog).toContainText('“Insulin” was taken at 09:01. Is the dose at 18:00');
    await expect(nell.dialog.getByRole('button', { name: 'Save the change' })).toHaveCount(0);
    await nell.choose('No, it is another dose');
    await expect(nell.dialog).toContainText('14 doses added, 7 doses dropped');
    await guide.look('same-dose');
    await nell.confirm('A chest infection.', 'Save the change');
    await expect(tablet.getByRole('listitem').filter({ hasText: '6:00 pm' })).toHaveText(
      /Amoxicillin 500 mg$/,
    );
  });

  await test.step('a later first day keeps the old dose until then, and a clash does not undo a pause', async () => {
    await nell.press('Change: Amoxicillin 500 mg');
    await nell.field('What should it say?').fill('Amoxicillin 250 mg');
    await nell.typeDay('Starting on', addDays(today, 5));
    await expect(nell.main).toContainText('it goes on as it is now');
    await nell.press('Cancel');
    await nell.press('Change: Amoxicillin 500 mg');
    await nell.field('What should it say?').fill('Amoxicillin, with food');
    await owensChange((all) =>
      Object.fromEntries(
        Object.entries(all).map(([id, one]) => [id, { ...one, text: 'Amoxicillin syrup', paused: true }]),
      ),
    );
    await review();
    await expect(nell.dialog).toContainText(/Someone else changed.*Amoxicillin syrup/);
    await guide.look('clash');
    await nell.press('Use mine instead');
    await expect(nell.dialog).toContainText(/Paused.*Their change is kept/);
    await nell.confirm('It upsets her stomach.', 'Save the change');
    await expect(
      nell.main.getByRole('listitem').filter({ hasText: 'Amoxicillin, with food' }).first(),
    ).toContainText('Paused');
  });

  await test.step('a twin is warned of, and Today says what an offline tablet goes on prompting', async () => {
    await owensChange((all) => ({ ...all, ['a'.repeat(16)]: reminder({ text: 'Warfarin 3 mg' }) }));
    await nell.addMedicine('Take your warfarin', '08:30');
    await review();
    await expect(nell.dialog).toContainText('This may be the same medicine twice');
    await guide.look('twin');
    await nell.press('Undo this one');
    await expect(nell.progress).toHaveText('On the tablet');
    await tablet.close();
    await nell.press('Remove: Warfarin 3 mg');
    await nell.press('Review and save');
    await nell.confirm('Her INR is too high.', 'Save the change');
    await nell.go('Today');
    await expect(nell.main).toContainText('It will go on prompting “Warfarin 3 mg”');
    await expect(nell.main).not.toContainText('No alerts');
    await guide.look('lagging');
  });

  await test.step('ending care leaves the history, and one last mail', async () => {
    await nell.openPersonInCare('Margaret');
    await nell.group('Away, or ending care');
    await nell.press('End care');
    await guide.look('end-care');
    await nell.confirm('She has moved into a home.', 'End Margaret’s care');
    await expect(nell.main).toContainText('Care ended on');
    await expect(nell.page.getByRole('tab', { name: 'Settings' })).toHaveCount(0);
    await home.mailTo(TOM.email, /care has ended/);
    await guide.look('ended');
  });
});
