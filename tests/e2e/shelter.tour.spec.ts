import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ticketToken } from '../../shared/client/tokens.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { ORGANISATION, WORKER } from './staff-screens.ts';
import { test } from './fixtures.ts';
import { steward } from './town.ts';

// The tests play this chapter on the packaged build, and check its fuses on the way.
test.use({ packaged: !process.env.STEWARD_TOUR_OUT && process.platform === 'linux' });

test('a shelter cuts off a stolen phone, and gives its owner her access back', async ({
  app,
  desk,
  guide,
  town,
}) => {
  guide.say(
    'Shelter. A real workspace and a real relay, with protocol clients as the phones. Everyone is fictional.\n',
  );

  // Maya's circle is over a week old, so her sister and her friend each have a whole vote.
  await app.passTime(-8 * DAY);
  const [sister, friend] = ['Priya Nair', 'Jo Whitfield'].map((name) => town.cast.person(name));
  const maya = await town.resident('Maya Nair', sister, friend);
  await app.passTime(8 * DAY);
  await town.cast.settle();

  await desk.heading('Welcome to Steward').waitFor();
  await guide.look('welcome', 'Steward opens for the first time.');
  await desk.setUp(
    town.relay.url,
    guide.narrating('setup', {
      relay: 'Dana sets up Harbour House, one question at a time, on the relay that its residents use.',
      authenticator: 'She chooses a passphrase and a PIN, and adds Steward to her authenticator app.',
    }),
  );
  await desk.press('Sign out');
  await desk.press('Sign out', desk.dialog);
  await desk.heading('Sign in').waitFor();
  await guide.look('sign-in', 'She signs in with the passphrase and a code from the app.');
  await desk.signIn();
  await desk.heading('You are not in anyone’s circle yet').waitFor();
  await guide.look('today-empty', 'Today says what to do first.');

  await desk.getBadge(
    town,
    guide.narrating('badge', {
      pin: 'She pins the issuer that the relay’s users have pinned, after comparing its fingerprint.',
      install: 'The issuer runs `steward badge issue` with her organisation’s ID, and she pastes the badge.',
    }),
  );
  await guide.look('organisation', 'Harbour House is now a verified organisation.');

  await desk.join(
    town,
    maya,
    guide.narrating('join', {
      consent: 'Maya, a resident, invites the shelter into her circle, and says what it may see.',
      review: 'Dana signs with her PIN.',
      code: 'They compare six digits, and Maya confirms on her phone.',
    }),
  );
  await expect(desk.card('Members').getByRole('listitem')).toHaveText([
    /Priya Nair.*Established.*1 vote/,
    /Jo Whitfield.*Established.*1 vote/,
    /Harbour House.*Verified organisation.*1 vote/,
  ]);
  await guide.look('circle', 'The shelter is in, and its badge gives it a whole vote from the first day.');

  await desk.go('Today');
  await desk.heading('Nobody needs you right now').waitFor();
  await app.passTime(MINUTE);
  await town.vote(sister, maya, { kind: 'concern' });
  const flagged = desk.item('Maya Nair’s phone is flagged');
  await expect(flagged.getByRole('timer')).toContainText(/29 min \d\d s/);
  await expect(flagged.getByRole('meter')).toContainText('1 of 2');
  expect(await town.accepts(maya.original)).toBe(true);
  await guide.look(
    'today-flagged',
    'Maya’s phone is taken. Her sister flags it, and the case appears with its countdown.',
  );

  await desk.press('Review the case', flagged);
  await expect(desk.main).toContainText('Flagged by Priya Nair');
  await guide.look('case', 'Dana sees who voted, and what each level does to the phone.');
  await desk.press('Add your concern');
  await guide.look('vote', 'She reviews what the shelter’s vote will do, and signs.');
  await desk.sign('Sign and suspend the phone');
  await expect(desk.main).toContainText('The relay has confirmed that it refuses this phone.');
  await expect(desk.card('What you have signed')).toContainText('Received');
  expect(await town.accepts(maya.original)).toBe(false);
  expect(friend.client.replica(maya.id).truth.circle.level).toBe('suspended');
  await guide.look(
    'suspended',
    'The relay refuses the phone. To whoever holds it, that looks like a poor signal.',
  );

  await desk.go('Today');
  await maya.original.beacon({ latitude: 53.40712, longitude: -2.99166, accuracy: 15 });
  const beacon = desk.item('Maya Nair’s phone sent a distress beacon');
  await expect(beacon).toContainText('53.40712, -2.99166');
  await expect(beacon).toContainText('From a suspended phone');
  await expect(desk.page.getByRole('article').first()).toContainText('distress beacon');
  await guide.look('beacon', 'Its distress beacon still arrives, marked as coming from a suspended phone.');
  await desk.press('I will deal with it', beacon);
  await desk.press('Mark as dealt with', beacon);
  await desk.sign('Mark as dealt with');
  await expect(beacon).toHaveCount(0);

  await desk.open('Maya Nair', 'Recovery');
  await desk.press('Start with a new phone');
  await desk.dialog.getByRole('img').waitFor();
  await guide.look('ticket', 'Maya comes to the desk with a new phone, and scans the shelter’s ticket.');
  await desk.press('Copy it as text');
  await expect.poll(() => app.clipboard()).toContain('steward-recovery:');
  const code = await maya.request({ device: 'new', phrase: false }, ticketToken.read(await app.clipboard()));
  const newPhone = maya.phones.at(-1);
  await desk.main.getByText('A new phone is asking for access').waitFor();
  await desk.press('The phone shows a code');
  await desk.field('Code').fill(code.toLowerCase().replace(/(.{4})(?=.)/g, '$1 '));
  await guide.look(
    'code',
    'Her phone shows a code. Dana types it, so the phone that she checks is the one she signs for.',
  );
  await desk.press('Continue');
  await desk.choose('They are here with me');
  await guide.look('how', 'She records that Maya is here in person.');
  await desk.press('Continue');
  await desk.heading('Approve Maya Nair’s recovery?').waitFor();
  await guide.look('approve', 'A verified organisation’s approval is enough by itself.');
  await desk.sign('Sign and restore access');
  await expect(desk.main).toContainText('Maya Nair’s access was restored');
  await expect.poll(() => town.accepts(newPhone)).toBe(true);
  await expect.poll(() => newPhone.replica.truth.circle?.level).toBe('normal');
  expect(await town.accepts(maya.original)).toBe(false);
  await guide.look('restored', 'Access is back on the new phone. The stolen one stays cut off.');

  await app.relaunch();
  await desk.signIn();
  await desk.open('Maya Nair');
  await expect(desk.heading('This phone is not flagged')).toBeVisible();
  await expect(desk.card('What has happened')).toContainText('access was restored on a new phone');
  await expect(desk.card('What has happened')).toContainText('Your organisation raised a concern');
  await guide.look('after-restart', 'Steward is closed and reopened. It is all still there.');

  await desk.go('Audit log');
  await desk.press('Verify');
  await expect(desk.main).toContainText('The log is intact');
  await expect(desk.main).toContainText('The relay holds a matching record');
  await expect(desk.card('Entries')).toContainText(`${WORKER} approved Maya Nair’s recovery in person`);
  await guide.look('audit', 'Every step is in the audit log, and the log verifies.');

  await desk.press('The log’s public key');
  const key = await desk.main.locator('code').innerText();
  const file = join(guide.folder, 'audit.jsonl');
  await app.answerSaveDialog(file);
  await desk.press('Export');
  await desk.sign('Choose where to save');
  await expect(desk.main).toContainText(/\d+ entries were exported/);
  const verdict = await steward('verify', file, '--key', key);
  expect(verdict).toMatchObject({ ok: true, fault: null });
  guide.say(
    `    She exports it to shelter/audit.jsonl, and \`steward verify\` accepts all ${verdict.entries} entries.`,
  );

  const entries = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => JSON.parse(JSON.parse(line).entry));
  const story = [
    'workspace.created',
    'issuer.pinned',
    'badge.installed',
    'signed.accept',
    'circle.flagged',
    'signed.concern',
    'circle.suspended',
    'alert.beacon',
    'alert.acknowledged',
    'recovery.started',
    'circle.request-new-phone',
    'signed.vouch',
    'circle.restored-new-phone',
    'log.verified',
  ];
  expect(entries.map(({ action }) => action).filter((action) => story.includes(action))).toEqual(story);
  expect(entries.find(({ action }) => action === 'workspace.created').details.name).toBe(ORGANISATION);

  const notifications = await app.notifications();
  expect(new Set(notifications.map(({ title, body }) => `${title}: ${body}`))).toEqual(
    new Set(['Steward: Steward needs your attention.']),
  );
});
