// Setting up, signing in and hiding, on the built-in relay.
import { expect } from '@playwright/test';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';
import { ORGANISATION, PASSPHRASE, PIN, WORKER } from './staff-screens.ts';
import { test } from './fixtures.ts';

test('a worker sets up by keyboard alone, and the desk stays locked to others', async ({
  app,
  desk,
  guide,
  town,
}) => {
  const type = (text: string) => desk.page.keyboard.type(text);
  const key = (name: string) => desk.page.keyboard.press(name);
  const button = (name: string) => desk.page.getByRole('button', { name });
  const body = () => desk.page.locator('body');

  await test.step('set-up says what is wrong, and loses nothing', async () => {
    await desk.tabTo(button('Set up an organisation'));
    await key('Enter');
    if (await desk.isStandIn()) {
      await expect(desk.page.getByRole('banner')).toContainText('Test build');
      await desk.tabTo(button('Continue'));
      await key('Enter');
      await expect(desk.main).toContainText('Tick the box');
      await guide.look('stand-in');
      await key('Space');
      await desk.tabTo(button('Continue'));
      await key('Enter');
    }
    await expect(desk.field('Organisation name')).toBeFocused();
    await type('  \n');
    await expect(desk.main).toContainText('Enter a name.');
    await guide.look('name');
    await type(`${ORGANISATION}\n`);
    await expect(desk.field('Your name')).toBeFocused();
    await type(`${WORKER}\n`);

    await desk.tabTo(desk.page.getByRole('radio').first());
    await key('Space');
    await key('Tab');
    await type('not an address\n');
    await expect(desk.main).toContainText('That is not a relay address.');
    await key('Shift+Tab');
    await key('ArrowDown');
    await desk.tabTo(button('Continue'));
    await key('Enter');

    await expect(desk.heading('Check your answers')).toBeFocused();
    await key('Control+l');
    await expect(desk.main.getByText(ORGANISATION)).toBeHidden();
    await desk.tabTo(button('Show it again'));
    await key('Enter');
    await expect(desk.main.getByText(ORGANISATION)).toBeVisible();
    await guide.look('check');
    await desk.tabTo(button('Continue'));
    await key('Enter');

    await expect(desk.field('Passphrase')).toBeFocused();
    await type('short\n');
    await expect(desk.main).toContainText('too easy to guess');
    await guide.look('passphrase');
    await type(PASSPHRASE);
    await desk.tabTo(desk.field('Passphrase again'));
    await type(`${PASSPHRASE}s\n`);
    await expect(desk.main).toContainText('not the same');
    await type(`${PASSPHRASE}\n`);

    await expect(desk.field('PIN')).toBeFocused();
    await guide.look('pin');
    await type(PIN);
    await key('Tab');
    await type(`${PIN}\n`);
    await desk.readSecret();
    await desk.tabTo(desk.field('Code from your authenticator app'));
    await type(`${desk.code()}\n`);
    await expect(desk.heading('Today')).toBeFocused();
  });

  await test.step('one action hides everything, even from inside a dialog', async () => {
    for (const hide of [() => key('Control+l'), () => button('Hide').click()]) {
      await desk.go('Organisation');
      await desk.press('Install a badge');
      await type('half-typed');
      await hide();
      await expect(desk.field('Your PIN')).toBeFocused();
      expect(await desk.page.content()).not.toMatch(/Harbour|Dana|half-typed/);
      expect(await desk.call('organisation.get')).toMatchObject({ ok: false, code: 'not-allowed' });
      await type(`${PIN}\n`);
      await expect(desk.heading('Today')).toBeVisible();
    }
    await expect(desk.page).toHaveTitle('Steward');
  });

  await test.step('failures go from no fuss to emergency-only, and five take a full sign-in', async () => {
    await key('Control+l');
    await desk.heading('Steward is locked').waitFor();
    await guide.look('locked');
    await type('9999\n');
    await expect(desk.main).toContainText('That PIN is not right. Type it again.');
    await type('9999\n');
    await expect(desk.main).toContainText('Try another way');
    await guide.look('another-way');
    await type('9999\n');
    await desk.heading('Steward is locked for now').waitFor();
    await desk.press('Call colleagues for help');
    await expect(desk.main).toContainText('This is the only computer');
    await guide.look('emergency-only');
    await desk.answer({ 'Your PIN': PIN }, 'Unlock');
    await expect(desk.main).toContainText(/Wait|wait/);
    for (let failure = 4; failure <= 5; failure++) {
      await app.passTime(3 * MINUTE);
      await desk.answer({ 'Your PIN': '9999' }, 'Unlock');
      await expect.poll(async () => (await desk.call('door.get')).value.failures).toBe(failure);
    }
    await expect(desk.main).toContainText('The wrong PIN was entered too many times.');
    await guide.look('pin-blocked');
  });

  await test.step('a code works once, with its space, and a wrong clock gets a hint', async () => {
    await app.passTime(MINUTE);
    await desk.trySignIn(desk.code(), 'not the passphrase');
    await expect(desk.main).toContainText('That name and passphrase do not go together.');
    await app.passTime(2 * MINUTE);
    const code = desk.code();
    expect(code).toMatch(/^\d{3} \d{3}$/);
    await desk.trySignIn(code);
    await desk.item('There were three failed tries at this computer').waitFor();
    await guide.look('after-lockout');

    await app.relaunch();
    await desk.trySignIn(code);
    await expect(desk.main).toContainText('That code has already been used.');

    // Early in a step, so that the authenticator stays two steps away while the passphrase is checked.
    await app.passTime(MINUTE - (app.now() % (30 * SECOND)));
    await desk.trySignIn(desk.code(MINUTE));
    await expect(desk.main).toContainText('about 60 seconds behind');
    await guide.look('clock-hint');
    await desk.signIn();
  });

  await test.step('a real workspace cannot move its clock, and asks when it jumps', async () => {
    await expect(desk.page.getByRole('complementary')).toHaveCount(0);
    for (const [action, input] of [
      ['practice.skip', { by: DAY }],
      ['practice.next', {}],
      ['practice.start', { with: 'sample' }],
    ]) {
      expect(await desk.call(action, input)).toMatchObject({ ok: false, code: 'not-allowed' });
    }
    expect(Math.abs((await desk.call('status.get')).value.now - app.now())).toBeLessThan(MINUTE);

    await app.shiftClock(3 * DAY);
    await expect(desk.main).toContainText('This computer’s clock has jumped');
    await guide.look('clock-jumped');
    await desk.press('The clock is right');
    await guide.look('clock-confirm');
    await desk.sign('Yes, use this time');
    await expect(body()).not.toContainText('has jumped');
  });

  await test.step('practice never mixes with the real records', async () => {
    await desk.press('Sign out');
    await guide.look('sign-out');
    await desk.press('Sign out', desk.dialog);
    await desk.press(/^Try it in practice/);
    await desk.page.getByRole('article').first().waitFor();
    await expect(await desk.logged(WORKER)).toHaveCount(0);
    await desk.press('Leave practice');

    await desk.signIn();
    await desk.go('People');
    await expect(desk.heading('Nobody yet')).toBeVisible();
    await expect(await desk.logged('circle')).toHaveCount(0);
    await guide.look('no-entries');
  });

  await test.step('the log is filtered, and a long one is drawn in part', async () => {
    await desk.press('Clear the filters');
    await desk.select('Kind', 'Organisation');
    const entries = desk.card('Entries').getByRole('listitem');
    await expect(entries.last()).toContainText(`${WORKER} set up ${ORGANISATION}`);
    await expect(desk.card('Entries')).not.toContainText('signed in');

    for (let check = 0; check < 130; check++) await desk.call('audit.verify');
    await expect(desk.main).toContainText(/100 or more of|1[3-9]\d of/);
    await expect(async () => {
      await desk.card('Entries').press('End');
      await expect(entries.last()).toContainText('set up', { timeout: SECOND });
    }).toPass();
    expect(await entries.count()).toBeLessThan(50);

    await desk.page.getByRole('group', { name: 'To' }).getByRole('spinbutton').first().click();
    await type('01012001');
    await expect(desk.heading('No entries match')).toBeVisible();
  });

  await test.step('a move of the built-in relay is begun, and given up', async () => {
    await desk.go('Organisation');
    await app.answerSaveDialog(`${app.dataFolder}.move`);
    await desk.press('Move the relay to a server');
    await desk.sign('Choose where to save');
    await expect(desk.main.getByRole('button', { name: 'Finish the move' })).toBeInViewport();
    await guide.look('moving');
    await desk.press('Give up the move');
    await desk.sign('Give up the move');
    await expect(desk.card('Relay')).toContainText('Connected');
  });

  await test.step('with no circles, the relay can be changed', async () => {
    await desk.go('Organisation');
    await desk.press('Change the relay');
    await desk.choose('A relay on the internet');
    await desk.field('Relay address').fill(town.relay.url);
    await guide.look('change-relay');
    await desk.press('Continue');
    await desk.sign('Use this relay');
    await expect(desk.card('Relay')).toContainText(town.relay.url);
    await expect(desk.card('Relay')).toContainText('Connected');
  });

  await test.step('an issuer is pinned from its card, and unpinned', async () => {
    await desk.press('Pin an issuer');
    await desk.field('Issuer’s card').fill(town.issuer.card);
    await desk.press('Continue');
    await expect(desk.dialog).toContainText(town.issuer.fingerprint);
    await desk.sign('Pin this issuer');
    await desk.press(`Unpin ${town.issuer.name}`);
    await desk.sign('Unpin this issuer');
    await expect(desk.card('Pinned issuers')).toContainText('Pinned by your relay, and not yet by you');
    await guide.look('organisation');
  });
});
