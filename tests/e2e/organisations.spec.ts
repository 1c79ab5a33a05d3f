// What takes two computers: a second console, and an issuer with an applicant.
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { dropMemo } from '../../shared/client/memo.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { deskAddress } from '../../shared/issuer/address.ts';
import { supportCode } from '../../shared/issuer/memos.ts';
import { ticketToken } from '../../shared/client/tokens.ts';
import { Caregiver } from './caregiver.ts';
import { StaffScreens, ORGANISATION, PASSPHRASE } from './staff-screens.ts';
import { test } from './fixtures.ts';
import { Guide } from './guide.ts';
import { ISSUER } from './town.ts';

test('a laptop joins with a security key, takes a call for help from the tray, and is revoked', async ({
  app,
  second,
  desk,
  guide,
  town,
  folder,
}) => {
  const maya = await town.resident('Maya Nair');
  await desk.setUp(town.relay.url);
  await desk.join(town, maya);
  await desk.go('Organisation', 'This computer');
  await guide.look('this-computer');
  await desk.go('Organisation', 'Consoles');
  await desk.press('Add a console');
  await desk.sign('Make an invitation');
  await desk.press('Copy the invitation');
  await expect.poll(() => app.clipboard()).toContain('steward-');

  const laptop = new StaffScreens(second, 'Noor Haddad', '7315');
  const looks = new Guide(second, 'laptop', folder);
  const devices = new Caregiver(second);
  await devices.plugIn('key');
  await laptop.press('My organisation already uses Steward');
  await laptop.press(/^Add this computer/);
  await laptop.acceptStandIn();
  await laptop.answer({ Invitation: await app.clipboard() });
  await expect(laptop.main).toContainText(ORGANISATION);
  await laptop.answer({ 'Computer’s name': 'Outreach laptop' });
  await laptop.answer({ 'Your name': laptop.worker });
  await laptop.chooseSecrets();
  await laptop.press('Use a security key instead');
  await laptop.press('Add the key');
  await laptop.heading('Today').waitFor();
  const code = await laptop.main.locator('code').innerText();
  await looks.look('pending');

  await desk.press('Enter its code');
  await desk.field('Code on the other computer').fill(code);
  await guide.look('approve-console');
  await desk.sign('Approve this console');
  await guide.look('consoles');
  await laptop.go('People');
  await expect(laptop.main).toContainText('Maya Nair');

  await test.step('the key signs in, and the sensor unlocks and signs', async () => {
    await laptop.press('Sign out');
    await laptop.press('Sign out', laptop.dialog);
    await laptop.press('Use my security key');
    await laptop.answer({ 'Your name': laptop.worker, Passphrase: PASSPHRASE }, 'Sign in');
    await laptop.heading('Today').waitFor();
    await devices.plugIn('sensor');
    await laptop.go('Account');
    await laptop.press('Turn the sensor on');
    await laptop.press('Add my fingerprint or face');
    await laptop.field('Passphrase').fill(PASSPHRASE);
    await laptop.sign('Confirm and save');
    await laptop.press('Switch user');
    await laptop.press('Use my fingerprint or face');
    await laptop.open('Maya Nair');
    await laptop.press('Raise a concern');
    await laptop.sign('Sign the concern');
    await desk.go('Today');
    await expect(desk.item('Maya Nair’s phone is flagged')).toContainText('You have voted');
  });

  await test.step('a closed window locks, and alerts still come', async () => {
    const window = (method) =>
      app.electron.evaluate(
        ({ BrowserWindow }, method) => BrowserWindow.getAllWindows()[0][method](),
        method,
      );
    await window('close');
    await desk.heading('Steward is locked').waitFor({ state: 'attached' });
    expect(await window('isVisible')).toBe(false);
    const before = (await app.notifications()).length;
    await laptop.press('Switch user');
    for (let failure = 1; failure <= 3; failure++) {
      await laptop.answer({ 'Your PIN': '9999' }, 'Unlock');
      await expect.poll(async () => (await laptop.call('door.get')).value.failures).toBe(failure);
    }
    await laptop.press('Call colleagues for help');
    await expect.poll(async () => (await app.notifications()).length).toBeGreaterThan(before);
    await window('show');
    await desk.unlock();
    await desk.item('Someone at Outreach laptop is calling for help').waitFor();
    await guide.look('call-for-help');
  });

  await test.step('sleep locks', async () => {
    await app.electron.evaluate(({ powerMonitor }) => void powerMonitor.emit('suspend'));
    await desk.unlock();
  });

  await desk.go('Organisation', 'Consoles');
  await desk.press('Revoke Outreach laptop');
  await desk.sign('Revoke this console');
  await desk.press('Replace the keys');
  await desk.sign('Replace the keys');
  await second.passTime(60_000);
  await laptop.answer({ 'Your PIN': laptop.pin }, 'Unlock');
  await expect(laptop.main).toContainText('This console has been revoked');
  await looks.look('revoked');
});

test('two administrators turn countersigning off, and a laptop takes over from a stolen main console', async ({
  app,
  second,
  desk,
  guide,
  town,
  folder,
}) => {
  await desk.setUp(town.relay.url);
  await desk.go('Organisation', 'Consoles');
  await desk.press('Add a console');
  await desk.sign('Make an invitation');
  await desk.press('Copy the invitation');
  await expect.poll(() => app.clipboard()).toContain('steward-');
  const laptop = new StaffScreens(second, 'Noor Haddad', '7315');
  const looks = new Guide(second, 'successor', folder);
  await laptop.press('My organisation already uses Steward');
  await laptop.press(/^Add this computer/);
  await laptop.acceptStandIn();
  await laptop.answer({ Invitation: await app.clipboard() });
  await laptop.answer({ 'Computer’s name': 'Outreach laptop' });
  await laptop.answer({ 'Your name': laptop.worker });
  await laptop.chooseWaysIn('Ask to join');
  await desk.press('Enter its code');
  await desk.field('Code on the other computer').fill(await laptop.main.locator('code').innerText());
  await desk.sign('Approve this console');
  await laptop.go('Organisation', 'Consoles');
  await expect(laptop.main).toContainText('This computer cannot take over yet');
  await looks.look('no-spare');

  const turnOn = async () => {
    await desk.press('Turn it on');
    await desk.sign('Turn it on');
  };
  await desk.go('Staff');
  await turnOn();
  await desk.press('Ask to turn it off');
  await guide.look('ask');
  await desk.sign('Ask to turn it off');
  await laptop.go('Today');
  await laptop.press(/^An administrator asks to turn countersigning off/);
  await expect(laptop.card('Countersigning')).toContainText('It is still on.');
  await looks.look('asked');
  await laptop.press('Agree to turn it off');
  await laptop.sign('Agree to turn it off');
  await turnOn();

  await desk.go('Records', 'Backup');
  await desk.press('Make a recovery kit');
  await desk.confirm('Show the code');
  const kit = await desk.dialog.locator('code').innerText();
  await desk.press('I have it on paper');
  await desk.answer({ 'Code on the recovery kit': kit }, 'Use this kit');
  await expect(desk.dialog).toHaveCount(0);
  await desk.press('Replace the kit');
  await expect(desk.dialog).toContainText('will also replace your organisation’s keys');
  await guide.look('replace-kit');
  await desk.press('Cancel');

  await laptop.go('Organisation', 'Consoles');
  await laptop.press('Take over with the kit');
  await laptop.field('Code on the recovery kit').fill(kit);
  await looks.look('take-over');
  await laptop.sign('Revoke it and take over');
  await expect(laptop.main).toContainText('The lost console’s revocation was signed');
  await looks.look('taken-over');
  await laptop.go('Staff');
  await expect(laptop.card('Countersigning')).toContainText('You have no say in turning it off until');
  await looks.look('wait');
});

test('an issuer gives a badge, checks a person, and withdraws the badge', async ({
  app,
  second,
  desk,
  guide,
  town,
  folder,
}) => {
  const issuer = new StaffScreens(app, 'Noor Haddad');
  const shelter = new StaffScreens(second, desk.worker);
  await issuer.setUp(town.relay.url, undefined, ISSUER);
  await issuer.go('Organisation', 'This computer');
  await app.answerOpenDialog(join(folder, 'issuer.key'));
  await issuer.press('Use a key that you have');
  await issuer.sign('Choose a file');
  await issuer.press('Go to the desk');

  await shelter.setUp(town.relay.url);
  await shelter.go('Organisation');
  await shelter.press(`Review and pin ${ISSUER}`);
  await shelter.sign('Pin this issuer');
  await shelter.press('Apply for a badge');
  await shelter.field('Whom should they ring, and on what number?').fill('Dana, 555 0142');
  await shelter.sign('Send the application');
  await new Guide(second, 'applicant', folder).look('applied');

  await issuer.press(`Review: ${ORGANISATION}`);
  await issuer.field('What did you check, and with whom?').fill('Rang the listed number.');
  await guide.look('review');
  await issuer.sign('Issue the badge');
  await expect(shelter.card('Badge')).toContainText('Verified');

  const maya = await town.resident('Maya Nair', town.cast.person('Priya Nair'));
  const phone = newDevice();
  await dropMemo(town.cast.venue, phone.signing, deskAddress(town.issuer.key), {
    kind: 'support',
    name: 'Maya Nair',
    contact: 'At the day centre',
    reply: addressOf(phone),
  });
  await issuer.press('Check their identity');
  await issuer.choose('Photo ID');
  await issuer.answer({ 'Where and how': 'In person, at the day centre' }, 'Continue', () =>
    guide.look('identity'),
  );
  await issuer.choose('A recovery ticket');
  await issuer.field('Recovery ticket').fill(ticketToken.write(maya.voterTicket()));
  await issuer.field('Code on their phone').fill(supportCode(phone.signing.key));
  await guide.look('way');
  await issuer.sign('Sign and start the 48 hours');
  await expect(issuer.card('Support requests')).toContainText(
    'The 48 hours begin when their phone is next open.',
  );
  await guide.look('desk');
  await issuer.press('Close the request');
  await guide.look('close-request');
  await issuer.sign('Close the request');
  await expect(issuer.card('Support requests')).not.toContainText('Maya Nair');

  await issuer.press(`Withdraw: ${ORGANISATION}`);
  await issuer.field('Reason').fill('It has closed.');
  await issuer.sign('Withdraw the badge');
  await expect(shelter.card('Badge')).toContainText(/withdr/i);
});
