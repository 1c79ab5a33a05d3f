import { join } from 'node:path';
import { expect } from '@playwright/test';
import { say } from '../../shared/client/messages.ts';
import { ticketToken } from '../../shared/client/tokens.ts';
import { DAY } from '../../shared/time.ts';
import { StaffScreens, PIN } from './staff-screens.ts';
import { test } from './fixtures.ts';
import { steward } from './town.ts';

const DURESS_PIN = '6039';

test('two workers share one desk', async ({ app, desk, guide, town }) => {
  guide.say('Staff. One front desk, two workers, and a real relay. Everyone is fictional.\n');
  await app.passTime(-8 * DAY);
  const sister = town.cast.person('Priya Nair');
  const maya = await town.resident('Maya Nair', sister);
  await app.passTime(8 * DAY);
  await town.cast.settle();
  await desk.setUp(town.relay.url);
  await desk.getBadge(town);
  await desk.join(town, maya);

  const idris = new StaffScreens(app, 'Idris Penhale', '7315');
  const code = await desk.invite(
    idris.worker,
    'Worker',
    guide.narrating('staff', {
      invite: 'Dana, who runs Harbour House, invites Idris as a worker.',
      code: 'He gets a code that works once.',
    }),
  );
  await idris.useInvitation(code);
  await idris.chooseWaysIn('Join the staff');
  await expect(idris.page.getByRole('navigation')).not.toContainText('Records');
  await idris.go('Account');
  await idris.press('If someone forces you');
  await guide.look('account', 'He chooses his own passphrase and PIN, and reads what a duress PIN does.');
  await idris.press('Change my PINs');
  const pins = (duress) => ({
    'New PIN': idris.pin,
    'New PIN again': idris.pin,
    'Duress PIN, if you want one': duress,
    'Duress PIN again': duress,
    'Your PIN': idris.pin,
  });
  await idris.answer(pins('5137'), 'Save');
  await expect(idris.dialog).toContainText('your own PIN backwards');
  await guide.look('duress-pin', 'It cannot be his own PIN backwards, or one slip away from it.');
  await idris.answer(pins(DURESS_PIN), 'Save');
  await expect(idris.dialog).toHaveCount(0);

  await idris.go('Today');
  say(maya.original.client, maya.id, 'I need a bed for tonight', 'help');
  const help = idris.item('Maya Nair is asking for help');
  await expect(help).toContainText('Never ring her flat');
  await guide.look('help', 'Maya asks for help. How to reach her safely is beside the alert.');
  await idris.press('I will deal with it', help);
  await idris.press('Hand it over', help);
  await idris.choose(desk.worker);
  await idris.answer({ 'What has been done so far?': 'Room 4 is free from six.' }, 'Hand it over', () =>
    guide.look('hand-over', 'Idris takes it on, and hands it to Dana with a note.'),
  );
  await desk.takeOver(PIN, () =>
    guide.look('switch', 'She takes the desk over with her PIN. The locked screen shows only initials.'),
  );
  await expect(help).toContainText('Room 4 is free from six.');
  await desk.press('I will deal with it', help);
  await desk.press('Mark as dealt with', help);
  await guide.look('dealt-with', 'Taking an alert up needs no PIN. Closing it does, so a visitor cannot.');
  await desk.sign('Mark as dealt with');
  await desk.open('Maya Nair', 'Messages');
  await desk.answer({ Message: 'There is a room for you from six.' }, 'Send');
  await expect(desk.main).toContainText('There is a room for you from six.');
  await town.vote(sister, maya, { kind: 'concern' });
  say(maya.original.client, maya.id, 'What is the address again?');
  await expect(desk.main).toContainText('Unverified');
  await guide.look(
    'messages',
    'She answers. Then Maya’s sister flags the phone, and its next message is marked.',
  );

  await idris.takeOver(DURESS_PIN);
  await guide.look('decoy-today', 'Later, a visitor forces Idris to unlock. He types his duress PIN.');
  await idris.go('People');
  await expect(idris.main.getByRole('listitem').first()).toBeVisible();
  expect(await idris.page.content()).not.toMatch(/Maya|Priya/);
  await guide.look('decoy-people', 'It opens a working console, in which every person is made up.');
  await desk.takeOver();
  await desk.press('Open', desk.item('A note for you alone'));
  await expect(desk.dialog).toContainText('Idris Penhale used their duress PIN');
  await desk.press(/^What was on their screen/);
  await expect(desk.dialog).toContainText('The list of people');
  await guide.look('duress-alert', 'Dana is told, with what to do and what was on his screen.');
  await desk.press('They are safe');
  await desk.sign('Close the alert');

  await desk.go('Staff');
  await desk.press('Turn it on');
  await desk.sign('Turn it on');
  await guide.look('staff', 'She turns countersigning on, so that no one worker can hand over an identity.');
  await desk.open('Maya Nair', 'Recovery');
  await desk.press('Start with a new phone');
  await desk.press('Copy it as text');
  await expect.poll(() => app.clipboard()).toContain('steward-recovery:');
  const shown = await maya.request({ device: 'new', phrase: false }, ticketToken.read(await app.clipboard()));
  await desk.main.getByText('A new phone is asking for access').waitFor();
  await desk.press('The phone shows a code');
  await desk.answer({ Code: shown });
  await desk.choose('They are here with me');
  await desk.press('Continue');
  await desk.sign('Sign and ask a colleague');
  expect(maya.circle.level).toBe('flagged');
  await idris.takeOver();
  await idris.item('Maya Nair’s recovery needs a second worker').waitFor();
  await guide.look('proposal', 'She approves Maya’s new phone. It waits for a second worker.');
  await idris.press('Drop it');
  await guide.look('drop', 'Dropping it would take a PIN too.');
  await idris.press('Cancel');
  await expect(idris.dialog).toHaveCount(0);
  await idris.press('Review and countersign');
  await guide.look('countersign', 'Idris checks for himself, and signs.');
  await idris.sign('Countersign');
  await expect.poll(() => town.accepts(maya.phones.at(-1))).toBe(true);

  await desk.takeOver();
  await desk.go('Records');
  await desk.press('Change these periods');
  await desk.select('Messages and locations', '30 days');
  await guide.look('retention', 'Dana decides how long records are kept.');
  await desk.sign('Save and erase');
  const file = join(guide.folder, 'one-person.jsonl');
  await app.answerSaveDialog(file);
  await desk.press('Export: Maya Nair');
  await desk.sign('Choose where to save');
  await desk.press('Hold: Maya Nair');
  await desk.field('Reason or case number').fill('Family court, 2291');
  await desk.sign('Place the hold');
  await expect(desk.card('By person')).toContainText('Legal hold');
  expect(await steward('verify', file)).toMatchObject({ ok: true, partial: true });
  await guide.look(
    'records',
    'A court asks about Maya. Dana exports her entries alone, and holds them. `steward verify` accepts the file.',
  );
  await desk.go('Records', 'Report');
  await expect(desk.main.getByRole('row').nth(1)).toContainText('Fewer than 5');
  await guide.look('report', 'The report for funders withholds small numbers.');
  await desk.open('Maya Nair', 'Consent');
  await guide.look('consent', 'Maya’s consent runs out by itself, and she can withdraw it in one step.');
  await desk.press('Change the safe contact');
  await desk.field('How can Maya Nair be reached safely?').fill('Ask for her in room 4.');
  await guide.look('safe-contact', 'Changing how she is reached takes the PIN too.');
  await desk.sign('Save');
  await expect(desk.card('Safe contact')).toContainText('Ask for her in room 4.');

  await desk.go('Records', 'Backup');
  await desk.press('Make a recovery kit');
  await desk.confirm('Show the code');
  const kit = await desk.dialog.locator('code').innerText();
  await guide.look('kit', 'Dana prints the recovery kit, which alone opens a backup.');
  await desk.page.emulateMedia({ media: 'print' });
  await expect(desk.dialog.locator('code')).toBeVisible();
  await expect(desk.page.getByText('Harbour House').first()).toBeHidden();
  await desk.page.emulateMedia({ media: null });
  await desk.press('I have it on paper');
  await desk.answer({ 'Code on the recovery kit': kit.toLowerCase() }, 'Use this kit');
  await expect(desk.dialog).toHaveCount(0);

  await desk.go('Staff');
  await desk.press('Remove: Idris Penhale');
  await guide.look('remove', 'Idris leaves. Removing him locks the records with a new key.');
  await desk.sign('Remove them');
  await desk.go('Records', 'Backup');
  const backup = join(app.dataFolder, '..', 'desk.steward-backup');
  await app.answerSaveDialog(backup);
  await desk.press('Back up now');
  await desk.sign('Choose where to save');
  await expect(desk.main).toContainText('The backup is saved');
  await guide.look('backup', 'She makes a backup.');

  await app.wipe();
  await desk.press('My organisation already uses Steward');
  await guide.look('new-computer', 'The computer is stolen. She starts Steward on a new one.');
  await desk.press(/^Restore a backup/);
  await desk.acceptStandIn();
  await app.answerOpenDialog(backup);
  await desk.answer({ 'Code on the recovery kit': kit }, 'Choose the backup file');
  await desk.heading(/^Restore the backup of/).waitFor();
  await guide.look('restore', 'The kit opens the backup.');
  await desk.press('Continue');
  await desk.choose('It is lost or stolen');
  await guide.look('stolen', 'She says that the old computer was stolen.');
  await desk.press('Continue');
  await desk.answer({ 'Your name': desk.worker });
  await town.stopRelay();
  await desk.chooseWaysIn('Restore the backup');
  await expect(desk.main).toContainText('The lost computer is not revoked yet');
  await guide.look('not-yet', 'The relay is out of reach, so Steward says that it is not revoked yet.');
  await town.startRelay();
  await expect(desk.main).toContainText('The lost console’s revocation is signed', { timeout: 40_000 });
  await expect(desk.main).not.toContainText('not revoked yet');
  await guide.look('revoked', 'Once the relay is back, Steward revokes it and replaces the keys.');
  await desk.open('Maya Nair');
  await expect(desk.card('What has happened')).toContainText('access was restored on a new phone');
  await desk.go('Audit log');
  await desk.press('Verify');
  await expect(desk.main).toContainText('The log is intact');
  await guide.look('restored', 'Everything is back, and the log still verifies.');
});
