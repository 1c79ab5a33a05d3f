import { readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './fixtures.ts';

const file = (drill: object | string) => ({
  name: 'drill.json',
  mimeType: 'application/json',
  buffer: Buffer.from(typeof drill === 'string' ? drill : JSON.stringify(drill)),
});

test('practice, from the first screen with no set-up', async ({ app, desk, guide }) => {
  const panel = desk.page.getByRole('complementary', { name: 'Practice panel' });
  const phone = (name: RegExp) => panel.getByRole('figure', { name });
  /** The PIN is read from the screen, as a user would. */
  const pin = async () =>
    (await desk.page.getByText(/In practice the PIN is \d+/).innerText()).replace(/\D/g, '');
  const startFile = async (drill: object | string) => {
    const chooser = desk.page.waitForEvent('filechooser');
    await desk.press('Open a drill file');
    await (await chooser).setFiles(file(drill));
  };

  await test.step('the sample shelter is one click away, and marked', async () => {
    await desk.press(/^Try it in practice/);
    await expect(desk.page.getByRole('banner')).toContainText('Everyone here is fictional');
    await expect(desk.item(/phone is flagged$/).getByRole('timer')).toBeVisible();
    await guide.look('today');
    await desk.go('People');
    await guide.look('people');
  });

  await test.step('a new resident invites the shelter, and sends a beacon', async () => {
    const people = await desk.main.getByRole('listitem').count();
    await desk.press('Add a resident');
    await desk.dialog.waitFor();
    await guide.look('invitation');
    await desk.press('Copy the invitation');
    await expect(desk.dialog).toHaveCount(0);
    await desk.press('Accept an invitation');
    await desk.field('Invitation').fill(await app.clipboard());
    await desk.press('Continue');
    await desk.agree();
    await desk.sign('Sign and join', await pin());
    await desk.card('Members').waitFor();
    const name = await desk.page.getByRole('heading', { level: 1 }).innerText();
    await desk.press('Send a beacon');
    await desk.go('People');
    await expect(desk.main.getByRole('listitem')).toHaveCount(people + 1);
    await desk.go('Today');
    await expect(desk.item(`${name}’s phone sent a distress beacon`)).toBeVisible();
  });

  await test.step('the sample group needs one more organiser’s vote', async () => {
    await desk.go('Event groups');
    await desk.press('Start a sample group');
    await desk.press(/^Friday outreach walk/);
    await expect(desk.main).toContainText('Official announcement');
    await desk.page.getByRole('tab', { name: 'People' }).click();
    await desk.press(
      /^Vote to unmask/,
      desk.main.getByRole('region').filter({ has: desk.page.getByRole('meter') }),
    );
    await desk.choose('I understand');
    await desk.press('Vote to unmask');
    await desk.field('Your PIN').fill(await pin());
    await desk.press('Cast the vote', desk.page.getByRole('dialog', { name: 'Confirm with your PIN' }));
    await expect(desk.main).toContainText('+12015550105');
    await desk.go('Today');
  });

  await test.step('skipping time lets a countdown run out', async () => {
    await desk.press('Skip 1 day');
    await expect(desk.item(/phone is flagged$/).getByRole('meter')).toContainText('0 of');
    await expect(desk.item(/phone is flagged$/).getByRole('timer')).toHaveCount(0);
  });

  await test.step('hiding works here too, and says the PIN', async () => {
    await desk.press(/^Hide/);
    await desk.field('Your PIN').fill(await pin());
    await desk.press('Unlock');
    await desk.heading('Today').waitFor();
  });

  await test.step('a drill from the list is played to its end', async () => {
    await desk.press('Choose a drill');
    await guide.look('choose');
    await desk.press('Start');
    await expect(panel).toContainText('step 1 of');
    const { steps } = (await desk.call('practice.get')).value.drill;
    for (let played = 1; played <= steps.length; played++) {
      await desk.press(/^Play (the next step|it for me)$/, panel);
      await expect.poll(async () => (await desk.call('practice.get')).value.drill.next).toBe(played);
    }
    await expect(panel).toContainText('The drill is over.');
    await desk.press('All steps');
    await expect(panel).not.toContainText('differs from the script');
  });

  await test.step('a file that is no drill is refused', async () => {
    await desk.press('Choose a drill');
    await startFile('{"name":');
    await expect(desk.dialog).toContainText('That file is not a drill.');
  });

  await test.step('the user plays the shelter in a drill file, on the real screens', async () => {
    await startFile({
      name: 'Taken at the <bus> stop',
      members: { aunt: {}, shelter: { badge: 'valid', joinedDaysAgo: 1 } },
      steps: [
        { at: '00:00:00', by: 'aunt', do: 'concern' },
        { at: '00:04:00', by: 'shelter', do: 'concern', expect: { level: 'suspended' } },
        { at: '01:00:00', by: 'owner', do: 'request', device: 'new' },
        { at: '01:05:00', by: 'shelter', do: 'vouch', expect: { level: 'normal', device: 'new' } },
      ],
    });
    await expect(panel.getByRole('heading', { name: 'Taken at the <bus> stop' })).toBeVisible();
    await desk.press('Play the next step');
    await expect(panel).toContainText('Your turn');
    await expect(phone(/’s phone$/)).toContainText('My circle');
    await desk.press('Open the page');
    await desk.main.getByRole('timer').waitFor();
    await guide.look('your-turn');
    await desk.press('Add your concern');
    await desk.sign('Sign and suspend the phone', await pin());

    await desk.press('Play the next step');
    await expect(phone(/’s phone$/)).toContainText('Reconnecting…');
    await desk.press('Open the page');
    await desk.card('A new phone is asking for access').waitFor();
    await guide.look('new-phone');
    const code = await phone(/^New phone$/)
      .locator('code')
      .innerText();
    await desk.press('Type the phone’s code');
    await expect(desk.dialog).toContainText(code);
    await guide.look('code');
    await desk.field('Code').fill(code);
    await desk.press('Continue');
    await desk.choose('They are here with me');
    await desk.press('Continue');
    await desk.sign('Sign and restore access', await pin());
    await expect(panel).toContainText('The drill is over.');
    await expect(phone(/^New phone$/)).toContainText('My circle');
    await expect(panel).not.toContainText('differs from the script');
  });

  await test.step('leaving leaves nothing behind', async () => {
    await desk.press('Leave practice');
    await desk.heading('Welcome to Steward').waitFor();
    await expect(desk.page.getByRole('banner')).not.toContainText('Practice');
    expect(readdirSync(app.dataFolder).filter((name) => /vault|keyring|relay|practice/.test(name))).toEqual(
      [],
    );
  });
});
