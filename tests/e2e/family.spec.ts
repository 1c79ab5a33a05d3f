import { expect } from '@playwright/test';
import { DAY } from '../../shared/time.ts';
import { TOM } from './caregiver.ts';
import { test } from './fixtures.ts';
import { PHONE } from './household.ts';

const ANN = { name: 'Ann Ashworth', email: 'ann@example.org' };

test('a relative accepts, reviews, objects and checks the log, each from a link in a mail', async ({
  app,
  caregiver: nell,
  guide,
  home,
}) => {
  await home.startRelay();
  await nell.setUpCare(home.address);
  await nell.addPerson('Margaret', 'Europe/London');
  await nell.invite(TOM);
  await nell.invite(ANN);
  const phone = await home.device(PHONE);
  const press = (name: string | RegExp) => phone.getByRole('button', { name }).tap();
  const linkIn = async (subject: RegExp) =>
    /^https\S+#\S+$/m.exec((await home.mailTo(TOM.email, subject)).text)[0];
  const row = ({ name }) => nell.card('Family').getByRole('listitem').filter({ hasText: name });

  await test.step('opening the invitation accepts nothing, and its button does', async () => {
    await phone.goto(await linkIn(/An invitation/));
    await phone.getByRole('heading', { name: 'Accept the invitation?' }).waitFor();
    await guide.look('invitation', undefined, phone);
    await expect(row(TOM)).toContainText('Has not accepted yet');
    await press('Accept the invitation');
    await expect(phone.getByText('You now follow Margaret’s care')).toBeVisible();
    await guide.look('accepted', undefined, phone);
    await expect(row(TOM)).toContainText('Follows the log');
    await expect(row(ANN)).toContainText('Has not accepted yet');
    await nell.card('Family').scrollIntoViewIfNeeded();
    await guide.look('people');
    await press('Close');
  });

  await test.step('he sees who has not accepted, and reviews several entries at once', async () => {
    await home.signInByCode(phone, TOM.email);
    await expect(phone.getByText('Ann Ashworth has not accepted the invitation')).toBeVisible();
    await expect(phone.getByText('This device had nothing earlier to compare with')).toBeVisible();
    await guide.look('first-read', undefined, phone);
    await press('Review several at once');
    await press('Mark as looking fine');
    await expect(phone.getByRole('dialog')).toContainText('Tick at least one entry.');
    await phone.getByText('Tick all 2').tap();
    await guide.look('several', undefined, phone);
    await press('Mark 2 as looking fine');
    await expect(phone.getByText('One change is waiting for your review.')).toBeVisible();
    await press('Sign out');
  });

  await test.step('the notice leads straight to objecting', async () => {
    await nell.press(`Withdraw the invitation to ${ANN.name}`);
    await nell.confirm('That is her old address.', 'Withdraw the invitation');
    await expect(row(ANN)).toContainText('Invitation withdrawn');
    await nell.press(`Ask to remove ${TOM.name}`);
    await nell.confirm('He asks too many questions.', 'Send the request');
    await phone.goto(await linkIn(/Answer needed/));
    await phone.getByRole('heading', { name: 'Object to the request?' }).waitFor();
    await guide.look('object', undefined, phone);
    await expect(row(TOM)).toContainText('Removal requested');
    await guide.look('requests');
    await press('Object');
    await expect(phone.getByText('Your objection is in Margaret’s care log')).toBeVisible();
    await expect(row(TOM)).not.toContainText('Removal requested');
  });

  await test.step('a second invitation is accepted on the page', async () => {
    await nell.go('Today');
    await nell.addPerson('Ivor', 'Europe/London');
    await nell.invite(TOM);
    await press('Close');
    await home.signInByCode(phone, TOM.email);
    await press('One invitation');
    await guide.look('second-invitation', undefined, phone);
    await press('Accept: Ivor');
    await expect(row(TOM)).toContainText('Follows the log');
  });

  await test.step('a browser that has forgotten everything checks the log against the digest', async () => {
    await app.passTime(7 * DAY);
    const link = await linkIn(/Margaret’s care this week/);
    await phone.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    await phone.goto(link);
    await phone.getByText('Sign in, and this device goes on to the log').waitFor();
    const tab = await phone.context().newPage();
    await tab.goto((await home.askToSignIn(phone, TOM.email)).link);
    await tab.getByRole('button', { name: 'Open the care log' }).tap();
    await expect(tab.getByText('Everything up to that mail is still there')).toBeVisible();
    await guide.look('digest', undefined, tab);

    home.database.exec('DELETE FROM care_entries WHERE position >= 3');
    await nell.press(/^Follow a relative’s care/);
    await nell.field('Address').fill(link);
    await nell.press('Continue');
    await home.signInByCode(nell.page, TOM.email);
    await expect(nell.page.getByRole('alert').first()).toContainText('This log has been altered');
  });
});
