// The phone page on a bad day.
import { expect } from '@playwright/test';
import { join } from '../../shared/client/member.ts';
import { joinCode } from '../../shared/identity/codes.ts';
import { MINUTE } from '../../shared/time.ts';
import { ORGANISATION } from './staff-screens.ts';
import { test } from './fixtures.ts';
import { DURESS_PIN, Handset, shelterAccepts } from './handset.ts';

test('a resident is offline, forced, locked out and nearly retired', async ({
  app,
  desk,
  guide,
  town,
  home,
}) => {
  await desk.setUp(town.relay.url);
  await desk.getBadge(town);
  const maya = await Handset.open(home, town, 'Maya', { sensor: true });

  await test.step('the first load is under 300 KB', async () => {
    const sizes = new Map();
    maya.page
      .context()
      .on('response', (response) =>
        sizes.set(
          response.url(),
          Number(response.headers()['content-length'] ?? 0) || sizes.get(response.url()) || 0,
        ),
      );
    await maya.scan();
    const cached = await maya.page.evaluate(async () => {
      await navigator.serviceWorker.ready;
      return (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url);
    });
    expect(cached.filter((url) => !sizes.has(url))).toEqual([]);
    const total = [...sizes.values()].reduce((sum, size) => sum + size);
    expect(total).toBeGreaterThan(100_000);
    expect(total).toBeLessThan(300_000);
  });

  await maya.onboard({
    sensor: true,
    thorough: true,
    at: (step) => (step === 'numbers' ? maya.look(guide, step) : undefined),
  });
  await maya.admit(ORGANISATION, await shelterAccepts(desk, await maya.invitation()), {
    duressContact: true,
  });
  await desk.go('Today');
  const beacon = desk.item('Maya’s phone sent a distress beacon');
  async function beaconArrives(text: string) {
    await expect(beacon).toContainText(text);
    await desk.press('Mark as dealt with', beacon);
    await desk.sign('Mark as dealt with');
    await expect(beacon).toHaveCount(0);
  }

  await test.step('with no network the page opens, the call is there, and a beacon waits', async () => {
    await town.stopRelay();
    await maya.page.reload();
    await maya.press('Emergency');
    await expect(maya.dialog.getByRole('link', { name: 'Call 999' })).toHaveAttribute('href', 'tel:999');
    await expect(maya.dialog.getByRole('link', { name: 'Night line' })).toHaveAttribute(
      'href',
      'tel:08081570192',
    );
    await maya.press('Send a beacon');
    await expect(maya.dialog).toContainText('Not sent yet');
    await maya.look(guide, 'offline');
    await maya.press('Close');
    await town.startRelay();
    await beaconArrives('The phone could not tell where it was.');
  });

  await test.step('the sensor opens a page that was closed, and the grace period ends', async () => {
    await maya.press('Use my fingerprint or face');
    await maya.press('Ask for help');
    await maya.dialog.getByLabel('What do you need?').fill('A bed tonight');
    await maya.press('Send');
    await expect(desk.item('Maya is asking for help')).toContainText('A bed tonight');
    await maya.tab('Settings');
    await maya.look(guide, 'settings');
    await maya.choose('No time at all');
    await maya.page.evaluate(() => {
      for (const value of [true, false]) {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }
    });
    await maya.heading('Enter your PIN').waitFor();
  });

  await test.step('the emergency tools open, and stay open, while the phone locks itself', async () => {
    await maya.enter();
    await maya.tab('Messages');
    await maya.page.getByRole('button', { name: 'Emergency' }).hover();
    await maya.page.mouse.down();
    await maya.skipAhead(6 * MINUTE);
    await maya.heading('Enter your PIN').waitFor();
    await maya.page.mouse.up();
    await maya.dialog.getByRole('button', { name: 'Send a beacon' }).waitFor();
    await maya.press('Close');
    await maya.skipAhead(-6 * MINUTE);

    await maya.enter();
    await maya.tab('Messages');
    await maya.press('Emergency');
    await maya.skipAhead(6 * MINUTE);
    await maya.page.getByText('Enter your PIN').waitFor();
    await expect(maya.dialog).toContainText('Send a beacon');
    await maya.press('Close');
    await maya.skipAhead(-6 * MINUTE);
  });

  await test.step('the duress PIN hides the shelter, and tells it', async () => {
    await maya.enter(DURESS_PIN);
    await maya.tab('My circle');
    expect(await maya.page.locator('body').innerText()).not.toMatch(/Harbour|bed/);
    const alert = desk.item('Maya used their duress PIN');
    await desk.press(/^What was on their screen \(2\)/, alert);
    await guide.look('duress-alert');
    await desk.press('Mark as dealt with', alert);
    await desk.sign('Mark as dealt with');
    await maya.press('Lock');
  });

  await test.step('three failures leave the emergency tools, and the shelter reopens the phone', async () => {
    await maya.page.reload();
    for (const says of ['Try again.', 'One more miss', 'Circle is locked']) {
      await maya.enter('9990');
      await expect(maya.main).toContainText(says);
    }
    await maya.look(guide, 'emergency-only');
    await maya.press('Send a beacon');
    await beaconArrives('could not tell');
    await maya.press('I cannot get in');
    await expect(maya.main).toContainText('Your message was sent.');
    await maya.look(guide, 'trouble');
    await desk.open('Maya');
    await desk.press('Confirm in person');
    await desk.sign('Sign and reopen the phone');
    await maya.answer({ PIN: maya.pin, 'PIN again': maya.pin }, 'Save');
    await expect(maya.main).toContainText('A bed tonight');
  });

  await test.step('the card stops a rotation from a clean phone, and brings her back', async () => {
    await maya.tab('My circle');
    await maya.press('Invite someone');
    await expect(maya.page.locator('body')).toContainText('a phone can invite nobody for 3 days');
    await maya.page.keyboard.press('Escape');
    await app.passTime(73 * 60 * MINUTE);
    await maya.skipAhead(73 * 60 * MINUTE);
    await maya.enter();
    const friends = ['Priya', 'Jo'].map((name) => town.cast.person(name));
    await town.cast.settle();
    for (const { client, name } of friends)
      await maya.admit(
        name,
        joinCode((await join(client, await maya.invitation(), { name, factors: ['pin'] })).id),
      );
    const { id } = friends[0].client.replicas().at(-1);
    await app.passTime(8 * 24 * 60 * MINUTE);
    await maya.skipAhead(8 * 24 * 60 * MINUTE);
    await desk.signIn();
    await town.vote(friends[0], { id }, { kind: 'concern' });
    await maya.beacon();
    await beaconArrives('From a flagged phone');
    await town.vote(friends[1], { id }, { kind: 'concern' });
    for (const friend of friends) await town.vote(friend, { id }, { kind: 'rotate', confirmed: true });
    await desk.open('Maya');
    await desk.press('Vote to retire the phone');
    await desk.choose('I understand that this cannot be undone');
    await desk.press('Continue');
    await desk.field('Type the person’s name').fill('Maya');
    await desk.sign('Sign the vote to retire');
    await desk.heading('This phone is about to be retired').waitFor();

    const clean = await Handset.open(home, town, 'Maya');
    await clean.scan();
    // Its clock is left eight days behind.
    await clean.press(/^Use my recovery card/);
    const card = (words) => words.map((word, index) => `${index + 1}) ${word.toUpperCase()}`).join('  ');
    await clean.answer({ 'The 12 words': card(maya.words.with(4, 'qzx')) });
    await expect(clean.main).toContainText('Word 5 is not one');
    await clean.answer({ 'The 12 words': card(maya.words) });
    await clean.main.getByRole('timer').waitFor();
    await clean.look(guide, 'halt');
    await clean.press('Stop this');
    await expect(clean.main).toContainText('It is stopped.');
    await clean.look(guide, 'halted');
    await clean.press('Cancel any change of card');
    await expect(clean.main).toContainText('Sent, but nobody has confirmed it.');
    await clean.press('Get my access on this phone');
    await clean.answerSetUp({ returning: true });
    await clean.look(guide, 'ask-with-card');
    await clean.press('Ask for my access');
    await desk.open('Maya', 'Recovery');
    await desk.main.getByText('A new phone is asking for access').waitFor();
    await desk.press('Type the phone’s code');
    await desk.answer({ Code: await clean.main.locator('code').innerText() });
    await desk.choose('They are here with me');
    await desk.press('Continue');
    await desk.sign('Sign and restore access');
    await clean.press('I have checked these');
    await clean.press('Make a new card');
    await clean.copyCard('Continue');
    await clean.sign('Use the new card');
    await clean.look(guide, 'check-choices');
    await clean.press('Check them now');
    await expect(clean.card('Check your choices')).toContainText(
      `If I use a duress PIN${ORGANISATION} is told, since`,
    );
    await clean.look(guide, 'choices');
    await clean.press('I have checked them');
    await expect(clean.card('Check your choices')).toHaveCount(0);
    await expect(clean.main).toContainText('You have a card.');
    await clean.press('Get your access back');
    await clean.look(guide, 'ways-back');
    await clean.press(/^I am with someone/);
    await clean.look(guide, 'code-and-card');
    await clean.press('Back');

    await clean.press(/^Use my recovery card/);
    await clean.answer({ 'The 12 words': card(maya.words) });
    await clean.heading('This card was replaced').waitFor();
    await clean.look(guide, 'replaced');

    await clean.press('Lock');
    await clean.press('I cannot get in');
    await clean.press('Set this phone up again');
    await expect(clean.main).toContainText('your circle is told');
    await clean.look(guide, 'erase');
  });
});

test('a halt that nobody hears is never called stopped', async ({ app, guide, town, home }) => {
  const friends = ['Priya', 'Jo', 'Sam'].map((name) => town.cast.person(name));
  const maya = await Handset.open(home, town, 'Maya');
  await maya.scan();
  await maya.onboard({ thorough: true });
  await town.cast.settle();
  for (const { client, name } of friends) {
    const acceptance = await join(client, await maya.invitation(), { name, factors: ['pin'] });
    await maya.admit(name, joinCode(acceptance.id));
  }
  const { id } = friends[0].client.replicas().at(-1);
  await app.passTime(8 * 24 * 60 * MINUTE);
  for (const friend of friends.slice(1)) await town.vote(friend, { id }, { kind: 'concern' });
  for (const friend of friends) await town.vote(friend, { id }, { kind: 'rotate', confirmed: true });
  await town.cast.stop();

  await maya.page.reload();
  await maya.press('I cannot get in');
  await maya.press('Use my recovery card');
  await maya.answer({ 'The 12 words': maya.words.join(' ') });
  await maya.press('Stop this');
  await expect(maya.main).toContainText('Sent, but nobody has confirmed it yet.');
  await maya.look(guide, 'halt-sent');
  await app.passTime(16 * MINUTE);
  await expect(maya.main).toContainText('The time ran out, and nobody has confirmed it');
  await maya.look(guide, 'halt-ran-out');
});
