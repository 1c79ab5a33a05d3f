import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { addDays, instantOf, localTime } from '../../shared/care/schedule.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { CODE, NELL, TOM } from './caregiver.ts';
import { PASSPHRASE } from './staff-screens.ts';
import { test } from './fixtures.ts';
import { PHONE, TABLET } from './household.ts';

test('a caregiver with a touch-only key and a sensor runs the built-in relay', async ({
  app,
  caregiver: nell,
  guide,
  home,
  folder,
}) => {
  const [key, sensor] = [await nell.plugIn('key'), await nell.plugIn('sensor')];
  nell.way = 'key';

  await test.step('set-up asks for an address, and no QR code is offered without one', async () => {
    await nell.setUpCare(null, guide.looking('way', 'key', 'sensor'), { sensor: true });
    await expect(nell.main).toContainText('Family is not being told');
    await nell.card('Let a tablet and family reach this relay').waitFor();
    await guide.look('first-today');
    await nell.addPerson('<b>x</b> Zoë', 'Europe/Berlin');
    await nell.tab('Tablet');
    await expect(nell.main.getByRole('button', { name: 'Set up a tablet' })).toHaveCount(0);

    const { url } = (await nell.call('care.account.get')).value.relay;
    for (const [address, problem] of [
      [url, 'Other devices cannot reach this relay yet'],
      ['http://care.test', 'That address is not secure'],
      [home.address, 'Steward cannot reach the relay'],
    ]) {
      await nell.field('Public address').fill(address);
      await nell.press('Try it and save');
      await expect(nell.main.getByRole('alert')).toContainText(problem);
    }
    home.target = Number(new URL(url).port);
    await nell.press('Try it and save');
    await nell.main.getByRole('button', { name: 'Set up a tablet' }).waitFor();
  });

  await test.step('mail is set up with a test, and a key that is not touched can be waited for no longer', async () => {
    await nell.press('Set up mail');
    await nell.press('Set up mail');
    await nell.field('Mail server').fill('127.0.0.1');
    await nell.field('Port').fill(String(home.mail.port));
    await guide.look('mail');
    await key.touches(false);
    await nell.press('Send a test and save');
    await expect(nell.dialog).toContainText('Touch your security key');
    await nell.press('Stop waiting');
    await expect(nell.dialog).toContainText('Nothing was confirmed.');
    await key.touches(true);
    await nell.press('Send a test and save');
    await home.mailTo(NELL.email, /Steward can send mail/);
    await expect(nell.main).not.toContainText('Family is not being told');
    await guide.look('account');
  });

  const tablet = await home.device(TABLET);
  await test.step('a photo loses its location, and the tablet keeps it with no network', async () => {
    await nell.openPersonInCare('<b>x</b> Zoë');
    await nell.invite(TOM);
    await home.acceptInvitation(TOM.email);
    await expect(nell.card('Family')).toContainText('The family’s copy is on this computer');
    await guide.look('people');
    const startUrl = await nell.scanTabletCode(folder);
    await tablet.goto(startUrl);
    await nell.heading('The tablet is set up').waitFor();
    await nell.press('Done');
    await guide.look('tablet-status');

    await nell.group('Display and sound');
    await nell.choose('Night hours');
    await nell.select('Clock style', 'Clock with hands');
    await nell.select('Text size', 'Largest');
    await guide.look('display');
    await nell.group('Photos');
    await nell.press('Add a photo');
    const choose = async (name: string, buffer: Buffer) => {
      const chooser = nell.page.waitForEvent('filechooser');
      await nell.press('Choose a picture');
      await (await chooser).setFiles({ name, mimeType: 'image/jpeg', buffer });
    };
    await choose('notes.jpg', Buffer.from('not a picture'));
    await expect(nell.main).toContainText('That picture could not be used');
    await tablet.setViewportSize({ width: 2560, height: 1600 });
    const jpeg = await tablet.screenshot({ type: 'jpeg' });
    await tablet.setViewportSize(TABLET.viewport);
    const exif = Buffer.from('\xff\xe1\x00\x16Exif\0\0GPS 54.48 -0.6', 'latin1');
    await choose('garden.jpg', Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]));
    await nell.field('Caption').fill('=1+1');
    await nell.preview.locator('img').waitFor();
    await nell.press('Keep it');

    // Hiding loses nothing, and the sensor unlocks.
    await nell.press(/^Hide/);
    await nell.press('Use my fingerprint or face');
    await nell.openPersonInCare('<b>x</b> Zoë');
    await nell.press('Review and save');
    await nell.press('Save 4 changes');

    const photo = tablet.locator('figure img');
    await expect(photo).toHaveJSProperty('naturalWidth', 1280);
    expect(Buffer.from((await photo.getAttribute('src')).split(',')[1], 'base64').includes('GPS')).toBe(
      false,
    );
    await tablet.evaluate(() => navigator.serviceWorker.ready.then(() => null));
    const port = home.target;
    home.target = 1;
    // A kiosk opens its start URL again at every launch.
    await tablet.goto('about:blank');
    await tablet.goto(startUrl);
    await expect(tablet.getByText('Hello, <b>x</b> Zoë.')).toBeVisible();
    await expect(photo).toHaveJSProperty('naturalWidth', 1280);
    await guide.look('tablet-largest', undefined, tablet);
    await tablet.getByRole('button', { name: 'I need help' }).tap();
    await expect(tablet.getByRole('alert')).toContainText('This tablet cannot tell anyone just now');
    await tablet.reload();
    await tablet.getByText('Hello,').waitFor();
    home.target = port;
    await home.mailTo(TOM.email, /<b>x<\/b> Zoë pressed the help button/);

    const other = await home.device(TABLET);
    await other.goto(startUrl);
    await expect(other.getByRole('heading')).toHaveText('That code did not work');
    await other.close();
  });

  await test.step('a link survives a mail scanner, works once, and not late', async () => {
    const [phone, scanner] = [await home.device(PHONE), await home.device(PHONE)];
    await phone.goto(`${home.address}/family`);
    await phone.getByLabel('E-mail address').waitFor();
    await guide.look('family-sign-in', undefined, phone);
    const { link } = await home.askToSignIn(phone, TOM.email);
    await scanner.goto(link);
    await scanner.getByRole('button', { name: 'Open the care log' }).waitFor();
    for (const method of ['HEAD', 'GET'])
      expect(
        await scanner.evaluate(
          ([url, method]) => fetch(url, { method }).then(({ status }) => status),
          [link, method],
        ),
      ).toBe(200);
    await phone.goto(link);
    await phone.getByRole('button', { name: 'Open the care log' }).tap();
    await expect(phone.getByRole('heading', { level: 1 })).toHaveText('<b>x</b> Zoë’s care');
    await expect(phone.getByText('This log is kept on the caregiver’s own computer')).toBeVisible();
    await scanner.getByRole('button', { name: 'Open the care log' }).tap();
    await expect(scanner.getByRole('alert')).toContainText('has been used');

    await scanner.getByRole('button', { name: 'Ask for a new mail' }).tap();
    await scanner.goto((await home.askToSignIn(scanner, TOM.email)).link);
    await app.passTime(10 * MINUTE + 2000);
    await scanner.getByRole('button', { name: 'Open the care log' }).tap();
    await expect(scanner.getByRole('alert')).toContainText('over 10 minutes old');
    await scanner.close();

    await nell.tab('Family and caregivers');
    await nell.press(`Ask to remove ${TOM.name}`);
    await nell.confirm('He asks too many questions.', 'Send the request');
    await phone.reload();
    await expect(phone.getByText('A caregiver has asked to remove you from this log')).toBeVisible();
    await guide.look('notice', undefined, phone);
    await phone.getByRole('button', { name: 'Object' }).tap();
    await expect(nell.card('Family')).not.toContainText('Asked to be removed');
    await phone.close();
  });

  await test.step('two idle hours end the session, after a warning', async () => {
    await tablet.close();
    await app.passTime(2 * HOUR - 4 * MINUTE);
    await expect(nell.main).toContainText('You will be signed out soon');
    await app.passTime(4 * MINUTE);
    await nell.heading('Sign in').waitFor();
    await guide.look('sign-in');
  });

  await test.step('family reads the log in the console, by a code', async () => {
    await nell.press(/^Follow a relative’s care/);
    await nell.field('Address').fill(`${home.address}/family/`);
    await nell.press('Continue');
    await home.signInByCode(nell.page, TOM.email);
    await nell.select('Show', 'Settings');
    await expect(nell.page.getByRole('article')).toHaveCount(2);
    await guide.look('family-console');
    await app.answerSaveDialog(join(folder, 'log.csv'));
    await nell.press('Spreadsheet (CSV)');
    await nell.page.getByText('The copy is saved').waitFor();
    expect(readFileSync(join(folder, 'log.csv'), 'utf8')).toContain(`"Caption","","'=1+1"`);
    expect((await nell.call('care.today.get')).code).toBe('not-allowed');
    await nell.press('Leave the family view');
  });

  await test.step('signing in takes the passphrase, the sensor and the key, or else a recovery code', async () => {
    await nell.signInToCare();
    await nell.go('Account');
    await nell.press('Remove this key');
    await nell.press('Confirm and save');
    await expect(nell.dialog).toContainText('This is your only second step');
    await nell.press('Cancel');
    await nell.press('Set up an app');
    nell.secret = (await nell.dialog.locator('code').innerText()).replace(/\s/g, '');
    await nell.field(CODE).fill(nell.code());
    await guide.look('add-app');
    await nell.press('Continue');
    await nell.press('Confirm and save');
    await expect(nell.card('Signing in')).toContainText('An authenticator appIn use');

    const signOut = async () => {
      await nell.press('Sign out');
      await nell.press('Sign out', nell.dialog);
      await nell.givePassphrase();
    };
    await signOut();
    await sensor.recognises(false);
    await nell.press('Use my security key');
    await nell.press('Sign in');
    await expect(nell.main).toContainText('Nothing was confirmed.');
    const useCode = async () => {
      await nell.press('Use a recovery code');
      await nell.field('Recovery code').fill(nell.recoveryCodes[3].toLowerCase());
      await nell.press('Sign in');
    };
    await useCode();
    await nell.heading('Today').waitFor();
    await signOut();
    await useCode();
    await expect(nell.main).toContainText('has been used. Each works once.');
    await guide.look('second-step');
  });
});

test('a clash is shown, a wiped computer takes nothing with it, and a cut log raises the alarm', async ({
  app,
  caregiver: nell,
  guide,
  home,
  folder,
}) => {
  await home.startRelay();
  await nell.setUpCare(home.address);
  await nell.addPerson('Margaret', 'America/Los Angeles');
  await nell.invite(TOM);
  const [tablet, phone] = [await home.device(TABLET), await home.device(PHONE)];
  await test.step('the tablet is set up by a typed code, and reports its sound', async () => {
    await nell.scanTabletCode(folder);
    const code = await nell.dialog.locator('code').innerText();
    await guide.look('typed-code');
    await tablet.goto(`${home.address}/tablet/`);
    await tablet.getByLabel('Code from Steward').fill(code.slice(1));
    await tablet.getByRole('button', { name: 'Set up this tablet' }).tap();
    await expect(tablet.getByRole('alert')).toContainText('A code has 12 letters and digits');
    await guide.look('tablet-new', undefined, tablet);
    await tablet.getByLabel('Code from Steward').fill(code.toLowerCase());
    await tablet.getByRole('button', { name: 'Set up this tablet' }).tap();
    await nell.heading('The tablet is set up').waitFor();
    await nell.press('Done');
    await expect(nell.card('The tablet')).toContainText('Its browser plays sound');
  });
  await phone.goto(`${home.address}/family/`);
  await home.signInByCode(phone, TOM.email);

  const place = async (text: string) => {
    await nell.group('The person');
    await nell.field('Where-you-are line').fill(text);
  };
  const save = async () => {
    await nell.press('Review and save');
    await nell.press('Save the change');
    await expect(nell.dialog).toHaveCount(0);
  };

  await test.step('with the relay down, a change is saved here and goes out when it is back', async () => {
    await home.stopRelay();
    await place('In the garden.');
    await save();
    await expect(nell.progress).toHaveText('Saved here');
    await expect(nell.main).toContainText('No news since');
    await expect(phone.getByText(/^No news since/)).toBeVisible();
    await home.startRelay();
    await expect(nell.progress).toHaveText('On the tablet');
  });

  await test.step('a clash with another caregiver is shown, never overwritten', async () => {
    await nell.tab('Family and caregivers');
    await nell.press('Invite a caregiver');
    await nell.field('Name').fill('Owen');
    await nell.explain('He does weekends.');
    await nell.press('Make the invitation');
    const owen = await home.colleague('Owen', await nell.dialog.locator('code').innerText());
    await nell.press('Done');
    await place('At home.');
    await owen.change({ 'person.place': 'At the day centre.' });
    await nell.press('Review and save');
    await expect(nell.dialog).toContainText(/Someone else changed the setting.*At the day centre\./);
    await guide.look('clash');
    await nell.press('Use mine instead');
    await nell.press('Save the change');
    await expect(phone.getByRole('article').filter({ hasText: 'At home.' })).toContainText(
      'Before At the day centre.',
    );
  });

  await test.step('on a wiped computer she starts again, and family is told', async () => {
    app.env.TZ = 'Asia/Tokyo';
    await app.wipe();
    await nell.begin('No, add it to my account');
    await nell.field('Relay address').fill(home.address);
    await nell.field('E-mail address').fill(NELL.email);
    await nell.field('Passphrase').fill(PASSPHRASE);
    await guide.look('add-computer');
    await nell.press('Continue');
    await nell.giveFactor();
    await nell.press('Add this computer');
    await nell.openPersonInCare('Margaret');
    await expect
      .poll(() => home.mail.to(TOM.email).at(-1).text)
      .toContain(`${NELL.name} signed in on a new computer`);
    await expect(phone.getByRole('article')).toHaveCount(10);
  });

  await test.step('Monday 20:00 in Los Angeles reads as Monday on this console in Tokyo', async () => {
    expect(await nell.page.evaluate(() => new Date(0).getHours())).toBe(9);
    await nell.group('Reminders');
    await nell.press('Add a reminder');
    await nell.field('What should it say?').fill('Put the bins out');
    await nell.select('How often', 'On certain days of the week');
    await nell.typeTime('Time (24-hour)', '20:00');
    const days = nell.page.getByRole('toolbar', { name: 'Days of the week' });
    const first = await days.getByRole('button', { pressed: true }).innerText();
    for (const day of first === 'Mon' ? [] : ['Mon', first]) await nell.press(day, days);
    await expect(nell.preview).toContainText('Monday evening');
    await guide.look('weekly');
    await nell.press('Keep it');
    await nell.tab('Week');
    await expect(nell.main.getByRole('listitem')).toHaveCount(1);
    await expect(nell.card(/^Monday/)).toContainText(/20:00Put the bins out/);
  });

  await test.step('cut from 10 entries to 8, the log raises the alarm everywhere', async () => {
    await expect(tablet.getByText('At home.')).toBeVisible();
    home.database.exec('DELETE FROM care_entries WHERE position >= 8');
    await phone.reload();
    await expect(phone.getByRole('alert').first()).toContainText('This log has been altered');
    await expect(phone.getByText('History checked')).toHaveCount(0);
    await home.mailTo(TOM.email, /care log may have been altered/);
    await nell.tab('Tablet');
    await expect(nell.card('The tablet')).toContainText('The tablet found the log altered');
    await tablet.reload();
    await expect(tablet.getByText('At home.')).toBeVisible();
    await guide.look('alarm', undefined, phone);
    await guide.look('alarm-console');
  });

  await test.step('at night the tablet, with no relay, is dark and keeps its help button', async () => {
    await home.stopRelay();
    const zone = 'America/Los_Angeles';
    // It was off until then. A clock that leaps while it watches would be doubted.
    const address = tablet.url();
    await tablet.goto('about:blank');
    await tablet.clock.setFixedTime(instantOf(addDays(localTime(app.now(), zone).day, 1), '02:00', zone));
    await tablet.goto(address);
    await tablet.setViewportSize({ width: 800, height: 1280 });
    await expect(tablet.getByRole('main')).toContainText(
      /It is night-time.*It is time to rest, Margaret\.I need help/,
    );
    await guide.look('night', undefined, tablet);
  });
});

test('the care sample in practice has a tablet, an inbox and a relative', async ({
  caregiver: nell,
  guide,
}) => {
  const panel = nell.page.getByRole('complementary', { name: 'Practice panel' });
  await nell.press(/^Try caregiving in practice/);
  await expect(panel).toContainText('Take one white tablet');
  await nell.press('Skip 30 min');
  await nell.item('Margaret has not confirmed a reminder').waitFor();
  await expect(panel).toContainText('Margaret has not confirmed a reminder (to tom@example.org)');
  await guide.look('today');
  await nell.press('Use the tablet');
  await nell.press('Done');
  await guide.look('tablet');
  await nell.press('Close');
  await expect(nell.page.getByRole('article')).toHaveCount(0);

  await nell.openPersonInCare('Margaret');
  await nell.group('Contacts');
  await nell.press('Remove: Tom');
  await nell.press('Change: Nell');
  await guide.look('contact');
  await nell.press('Cancel');
  await nell.press('Review and save');
  await nell.field('Reason').fill('To see what he sees.');
  const hint = await nell.page.getByText(/In practice the code is \d{6}/).innerText();
  await nell.field('Code from your authenticator app').fill(hint.replace(/\D/g, ''));
  await nell.press('Save the change');
  await expect(nell.dialog).toHaveCount(0);
  await nell.press('See what Tom Ashworth sees');
  await expect(nell.page.getByRole('article').first()).toContainText(
    'Nell Ashworth removed the contact “Tom”',
  );
  await nell.press('Leave practice');
  await nell.heading('Welcome to Steward').waitFor();
});
