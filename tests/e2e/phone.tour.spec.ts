import { expect } from '@playwright/test';
import { MINUTE } from '../../shared/time.ts';
import { ORGANISATION } from './desk.ts';
import { test } from './fixtures.ts';
import { DURESS_PIN, Handset, PHONE_PIN, shelterAccepts } from './handset.ts';

test('a stolen phone is cut off, and its owner comes back on a new one', async ({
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

  const [priya, jo] = [
    await Handset.open(home, town, 'Priya'),
    await Handset.open(home, town, 'Jo', { old: true }),
  ];
  for (const member of [priya, jo]) {
    const link = await maya.invitation();
    if (member === priya)
      await maya.look(
        guide,
        'invitation',
        'Her sister and a friend scan invitations. The friend’s browser is an old one.',
      );
    await member.scan(link);
    await member.onboard();
    await member.sign('Join');
    await maya.admit(member.worker, await member.main.locator('code').innerText());
  }
  await maya.look(guide, 'circle', 'That is her circle.');
  await maya.tab('Messages');
  await maya.answer({ Message: 'Thank you both' }, 'Send');
  await priya.answer({ Message: 'Any time' }, 'Send');
  await expect(maya.main.getByRole('listitem')).toHaveText([/Read.*Thank you both/, /Priya.*Any time/]);

  await priya.person('Maya', 'Safety');
  await priya.press('Raise a concern');
  await priya.look(guide, 'concern', 'Maya’s phone is taken, unlocked. Her sister raises a concern.');
  await priya.sign('Sign the concern');
  await priya.heading('This phone may be in the wrong hands').waitFor();
  await maya.answer({ Message: 'Where are you staying?' }, 'Send');
  await expect(jo.main.getByRole('listitem').last()).toContainText('Unverified');
  await jo.answer({ Message: 'Careful, this is not her' }, 'Send');
  await expect(jo.main).toContainText('Kept from their phone');
  await jo.look(
    guide,
    'marked',
    'The thief writes. Members see it marked, and their answers are kept from the phone.',
  );
  await expect(maya.main.getByRole('listitem').last()).toContainText(
    /(Delivered|Read).*Where are you staying/,
  );
  expect(await maya.page.locator('body').innerText()).not.toMatch(/flag|concern|unverified|Careful/i);
  await maya.look(guide, 'shadow', 'To the thief, all is as usual.');

  await jo.person('Maya', 'Safety');
  await jo.press('Add your concern');
  await jo.sign('Sign the concern');
  await expect(priya.main.getByRole('meter')).toContainText('1 of 2');
  await priya.look(guide, 'votes', 'Two new members make one vote. Everyone sees who voted.');
  await desk.open('Maya');
  await desk.press('Add your concern');
  await desk.sign('Sign and suspend the phone');
  await expect(desk.main).toContainText('The relay has confirmed that it refuses this phone.');
  await maya.skipAhead(6 * MINUTE);
  await maya.heading('Reconnecting…').waitFor();
  expect(await maya.page.locator('body').innerText()).not.toMatch(/Priya|Harbour|Thank/);
  await maya.look(
    guide,
    'reconnecting',
    'The shelter’s vote suspends it. It shows a poor signal, and the emergency tools.',
  );
  await maya.press('Send a beacon');
  await desk.go('Today');
  await expect(desk.item('Maya’s phone sent a distress beacon')).toContainText(
    /53.40712, -2.99166.*From a suspended phone/,
  );
  await priya.tab('Others');
  await priya.item('Maya’s phone sent a distress beacon').waitFor();
  await priya.look(guide, 'beacon', 'Its beacon still reaches everyone.');
  expect(received.length).toBeGreaterThan(10);
  expect(received.join()).not.toMatch(/concern|flagged|suspended|refus/);
  expect(sent.join()).not.toMatch(new RegExp(`${PHONE_PIN}|${DURESS_PIN}|Thank you`));
  await Promise.all([maya.page.close(), jo.page.close()]);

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
    'Maya comes to the desk with a new phone, and scans the shelter’s code. It shows one of its own.',
  );
  await priya.person('Maya', 'Safety');
  await priya.press('Vouch for them');
  await priya.choose('They are here with me');
  await priya.field('Code on their phone').fill(code);
  await priya.look(guide, 'vouch', 'Her sister is with her, and vouches.');
  await priya.sign('Vouch');
  await desk.press('The phone shows a code');
  await desk.answer({ Code: code });
  await desk.choose('They are here with me');
  await desk.press('Continue');
  await desk.sign('Sign and restore access');
  await fresh.tab('My circle');
  await expect(fresh.card('Members').getByRole('listitem')).toHaveText([
    /Harbour House.*Verified/,
    /Priya/,
    /Jo/,
  ]);
  await fresh.look(guide, 'restored', 'The shelter approves, and her circle is back.');
});
