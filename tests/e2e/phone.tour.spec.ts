import { expect } from '@playwright/test';
import { DAY, MINUTE } from '../../shared/time.ts';
import { ORGANISATION } from './staff-screens.ts';
import { test } from './fixtures.ts';
import { DURESS_PIN, Handset, PHONE_PIN, shelterAccepts } from './handset.ts';

test('a thief who knows the PIN is cut off, and the owner comes back with no card', async ({
  app,
  desk,
  guide,
  town,
  home,
}) => {
  guide.say('Phone. Four browsers, the console and a real relay. Everyone is fictional.\n');
  await desk.setUp(town.relay.url);
  await desk.getBadge(town);
  await desk.go('People');
  await desk.press('The phone page');
  await expect(desk.dialog).toContainText(`${town.relay.url}/phone/`);
  await guide.look('poster', 'The shelter shows Maya the QR code of the phone page.');
  await desk.press('Close');

  const geolocation = { latitude: 53.40712, longitude: -2.99166, accuracy: 15 };
  const maya = await Handset.open(home, town, 'Maya', {
    sensor: true,
    geolocation,
    permissions: ['geolocation', 'clipboard-read', 'clipboard-write'],
  });
  const [sent, received] = [[], []];
  maya.page.on('request', (request) =>
    sent.push(request.url(), request.postDataBuffer()?.toString('latin1')),
  );
  maya.page.on('websocket', (socket) => {
    socket.on('framesent', ({ payload }) => sent.push(payload.toString('latin1')));
    socket.on('framereceived', ({ payload }) => received.push(payload.toString('latin1')));
  });
  const telling = (handset, lines) => async (step) => lines[step] && handset.look(guide, step, lines[step]);
  await maya.scan();
  await maya.look(guide, 'welcome', 'She needs no e-mail address and no phone number.');
  await maya.onboard({
    sensor: true,
    thorough: true,
    at: telling(maya, {
      second: 'She chooses a PIN, and her fingerprint as a second way in.',
      duress: 'Her duress PIN cannot be the real one backwards.',
      card: 'She copies her recovery card, which is shown once.',
    }),
  });
  await maya.admit(ORGANISATION, await shelterAccepts(desk, await maya.invitation()), {
    at: telling(maya, { offer: 'She invites the shelter, sees its badge, and compares six digits.' }),
  });

  const priya = await Handset.open(home, town, 'Priya');
  const link = await maya.invitation();
  await maya.look(guide, 'invitation', 'Her sister scans an invitation.');
  await priya.scan(link);
  await priya.onboard();
  await priya.sign('Join');
  await maya.admit('Priya', await priya.main.locator('code').innerText());
  await maya.look(guide, 'circle', 'That is her circle.');
  await expect(priya.main).toContainText('You are not confirmed in this circle yet');
  await priya.look(
    guide,
    'unconfirmed',
    'A newcomer is told of no case, and is advised to share no address.',
  );
  await desk.go('Today');
  await desk.press('Open', desk.item('Priya was added to Maya’s circle'));
  await guide.look('newcomer', 'The shelter hears of her.');
  await desk.press('Welcome Priya');
  await guide.look(
    'welcoming',
    'Maya has said face to face that this is her sister, so the shelter welcomes her.',
  );
  await desk.sign('Sign the welcome');
  await expect(priya.main).not.toContainText('You are not confirmed');
  await maya.tab('Messages');
  await maya.answer({ Message: 'Thank you' }, 'Send');
  await priya.answer({ Message: 'Any time' }, 'Send');
  await expect(maya.main.getByRole('listitem')).toHaveText([/Read.*Thank you/, /Priya.*Any time/]);

  await app.passTime(16 * DAY);
  await desk.heading('Sign in').waitFor();
  await desk.signIn();
  for (const handset of [maya, priya]) {
    await handset.skipAhead(16 * DAY);
    await handset.enter();
  }
  await maya.tab('My circle');
  await maya.press(`Remove ${ORGANISATION}`);
  await maya.look(
    guide,
    'removing',
    'Weeks later her partner takes the phone. He knows her PIN, and removes the shelter.',
  );
  await maya.sign('Remove them');
  const plant = await Handset.open(home, town, 'Sam', { old: true });
  await plant.scan(await maya.invitation());
  await plant.onboard();
  await plant.sign('Join');
  await maya.admit('Sam', await plant.main.locator('code').innerText());
  await maya.look(guide, 'planted', 'He adds an account of his own, in an old browser.');

  await priya.tab('Others');
  await priya.item(`${ORGANISATION} was removed from Maya’s circle`).waitFor();
  await priya.item('Sam was added to Maya’s circle').waitFor();
  await priya.look(guide, 'told', 'Her sister is told of both.');
  await desk.item('Maya’s phone removed your organisation').waitFor();
  await guide.look(
    'removed',
    'The shelter is told of its removal, and learns no name of anyone added since.',
  );
  await expect(desk.main).not.toContainText('Sam');
  await priya.person('Maya', 'Safety');
  await priya.look(guide, 'safety');
  await priya.press('Raise a concern');
  await priya.look(guide, 'concern', 'She cannot reach Maya, and raises a concern.');
  await priya.sign('Sign the concern');
  await priya.heading('This phone may be in the wrong hands').waitFor();
  await expect(priya.main.getByRole('meter')).toContainText('1 of 2');
  await priya.look(guide, 'votes');

  await maya.tab('Messages');
  await maya.answer({ Message: 'Where are you staying?' }, 'Send');
  await priya.page.getByRole('tab', { name: 'Messages' }).click();
  await expect(priya.main.getByRole('listitem').last()).toContainText('Unverified');
  await priya.answer({ Message: 'Careful, this is not her' }, 'Send');
  await expect(priya.main).toContainText('Kept from their phone');
  await priya.look(
    guide,
    'marked',
    'The thief writes. She sees it marked, and her answer is kept from his phones.',
  );
  await expect(maya.main.getByRole('listitem').last()).toContainText(
    /(Delivered|Read).*Where are you staying/,
  );
  expect(await maya.page.locator('body').innerText()).not.toMatch(/flag|concern|unverified|Careful/i);
  await maya.look(guide, 'shadow', 'To the thief, all is as usual.');

  await desk.open('Maya');
  await expect(desk.main).toContainText('You can still vote until');
  await guide.look('still-votes', 'A removed organisation votes for another week.');
  await desk.press('Add your concern');
  await desk.sign('Sign and suspend the phone');
  await expect(desk.main).toContainText('The relay has confirmed that it refuses this phone.');
  await maya.skipAhead(6 * MINUTE);
  await maya.heading('Reconnecting…').waitFor();
  expect(await maya.page.locator('body').innerText()).not.toMatch(/Priya|Harbour|Thank/);
  await maya.look(
    guide,
    'reconnecting',
    'Together they suspend it. It shows a poor signal, and the emergency tools.',
  );
  await maya.press('Send a beacon');
  await priya.tab('Others');
  await expect(priya.item('Maya’s phone sent a distress beacon')).toContainText(
    /53.40712, -2.99166.*From a suspended phone/,
  );
  await priya.look(guide, 'beacon', 'Its beacon still reaches the members.');
  await expect(plant.main.getByRole('listitem').last()).toContainText('Where are you staying?');
  await expect(plant.main).not.toContainText(/Careful|Unverified/);
  await plant.page.getByRole('tab', { name: 'Safety' }).click();
  await plant.heading('You are not told how this phone stands').waitFor();
  await expect(plant.main).not.toContainText(/flagged|suspended|raised a concern/i);
  await plant.look(guide, 'plant', 'His own account shows nothing of the case.');
  expect(received.length).toBeGreaterThan(10);
  expect(received.join()).not.toMatch(/concern|flagged|suspended|refus/);
  expect(sent.join()).not.toMatch(new RegExp(`${PHONE_PIN}|${DURESS_PIN}|Thank you`));
  await maya.page.close();

  await desk.open('Maya', 'Recovery');
  await desk.press('Start with a new phone');
  await desk.press('Copy it as text');
  await expect.poll(() => app.clipboard()).toContain('steward-recovery:');
  const fresh = await Handset.open(home, town, 'Maya');
  await fresh.scan(`${fresh.url}#${await app.clipboard()}`);
  await fresh.onboard({ returning: true });
  await fresh.press('Ask for my access');
  const code = await fresh.main.locator('code').innerText();
  await fresh.look(
    guide,
    'code',
    'Maya comes to the desk with a new phone and no card, and scans the shelter’s code. It shows one of its own.',
  );
  await desk.press('The phone shows a code');
  await desk.answer({ Code: code });
  await desk.choose('They are here with me');
  await desk.press('Continue');
  await desk.sign('Sign and restore access');
  await fresh.heading('Check who is in your circle').waitFor();
  await expect(fresh.card('What changed').getByRole('listitem')).toHaveText([
    /Sam.*put out/,
    /Harbour House.*Verified.*Removed on/,
  ]);
  await fresh.look(guide, 'changes', 'The shelter approves. Her new phone first shows what he changed.');
  await fresh.press(`Invite back ${ORGANISATION}`);
  await desk.go('Today');
  await desk.item('Maya invites you back to their circle').waitFor();
  await guide.look('invited', 'One press invites the shelter back.');
  await desk.press('Review the invitation');
  await desk.agree();
  await desk.sign('Sign and join');
  await expect(fresh.main).toContainText('Back in your circle.');
  await fresh.look(guide, 'back');
  await fresh.press('I have checked these');
  await fresh.tab('My circle');
  await expect(fresh.card('Members').getByRole('listitem')).toHaveText([/Priya/, /Harbour House.*Verified/]);
  await fresh.look(guide, 'restored', 'Her circle is back, and the plant is out.');
  await desk.open('Maya');
  await expect(desk.main).toContainText('was put out of Maya’s circle');
  await guide.look('history');
});
