// One long shift in a real workspace, since setting one up is the slow part.
import { expect } from '@playwright/test';
import { attest } from '../../shared/client/outsider.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { PIN } from './staff-screens.ts';
import { test } from './fixtures.ts';

/** Markup, a placeholder and a formula, all of which must stay text. */
const ODD_NAME = '=Zoë <img src=x> {person}';

test('a shift on which things go wrong', async ({ app, desk, guide, town }) => {
  await app.passTime(-8 * DAY);
  const [sister, friend] = ['Priya Nair', '<b>Jo</b>'].map((name) => town.cast.person(name));
  const maya = await town.resident('Maya Nair', sister, friend);
  const zoe = await town.resident(ODD_NAME, friend);
  await app.passTime(8 * DAY);
  await town.cast.settle();
  await desk.setUp(town.relay.url);
  await desk.getBadge(town);
  await desk.join(town, maya);
  await desk.join(town, zoe);

  const signed = () => desk.card('What you have signed').getByRole('listitem').first();
  const heard = (resident, type: string) =>
    friend.client.replica(resident.id).truth.circle.events.filter((event) => event.type === type);
  const relayIsBack = async () => {
    await town.startRelay();
    await expect(desk.page.getByRole('navigation')).toContainText('Connected');
    await town.cast.settle();
  };

  await test.step('other people’s text stays text', async () => {
    await expect(desk.page.getByRole('heading', { level: 1 })).toHaveText(ODD_NAME);
    await expect(desk.card('Members')).toContainText('<b>Jo</b>');
    await expect(desk.main.locator('img, b')).toHaveCount(0);
    await expect(desk.main).toContainText('can suspend the phone, but is too small to retire it');
    await expect((await desk.logged('<img src')).last()).toContainText(ODD_NAME);
    await expect(desk.main.locator('img, b')).toHaveCount(0);
    await desk.go('People');
    await guide.look('people');
  });

  await test.step('a bad invitation is refused beside the field, and kept', async () => {
    await desk.press('Accept an invitation');
    await desk.field('Invitation').fill('steward-invitation:1:cut-short');
    await desk.press('Continue');
    await expect(desk.dialog).toContainText('That is not an invitation.');
    await expect(desk.field('Invitation')).toHaveValue('steward-invitation:1:cut-short');
    await expect(desk.field('Invitation')).toBeFocused();
    await guide.look('bad-invitation');
    await desk.press('Cancel');
  });

  await test.step('an acceptance can be taken back before it is confirmed', async () => {
    const ruth = await town.resident('Ruth Bekele');
    await desk.press('Accept an invitation');
    await desk.field('Invitation').fill(await ruth.original.invite());
    await desk.press('Continue');
    await desk.agree();
    await desk.sign('Sign and join');
    await expect.poll(() => ruth.original.offers()).toHaveLength(1);
    await desk.press('Do not join after all');
    await desk.sign('Sign and leave');
    await desk.heading('You are no longer in this circle').waitFor();
    await expect.poll(() => ruth.original.offers()).toHaveLength(0);
  });

  await test.step('with the relay down a vote is saved here, and goes out once', async () => {
    await desk.go('Today');
    await town.stopRelay();
    await expect(desk.heading(/^Unknown since \d\d:\d\d/)).toBeVisible();
    await expect(desk.main).not.toContainText('Nobody needs you');
    await guide.look('blind');

    await desk.open('Maya Nair');
    await desk.press('Raise a concern');
    await expect(desk.dialog).toContainText('this will be saved here');
    await desk.sign('Sign the concern');
    await expect(signed()).toContainText('Saved here');
    await guide.look('saved-here');
    await relayIsBack();
    await expect(signed()).toContainText('Received');
    expect(heard(maya, 'concern')).toHaveLength(1);
  });

  await test.step('a concern is withdrawn by keyboard alone, after a wrong PIN', async () => {
    const { keyboard } = desk.page;
    await desk.tabTo(desk.page.getByRole('button', { name: 'Withdraw your concern' }));
    await keyboard.press('Enter');
    await expect(desk.field('Your PIN')).toBeFocused();
    await keyboard.type('9999\n');
    await expect(desk.dialog).toContainText('That PIN is not right. Type it again.');
    await guide.look('wrong-pin');
    await keyboard.type(`${PIN}\n`);
    await expect(desk.heading('This phone is not flagged')).toBeVisible();
    // The button that had the focus has gone.
    await expect(desk.heading('Maya Nair')).toBeFocused();
    await expect.poll(() => heard(maya, 'unflagged')).toHaveLength(1);
  });

  await test.step('a vote that went stale is not sent, and is asked again', async () => {
    await town.stopRelay();
    await expect(desk.main).toContainText('No news since');
    await desk.press('Raise a concern');
    await desk.sign('Sign the concern');
    await app.passTime(31 * MINUTE);
    await desk.unlock();
    await relayIsBack();
    const unsent = desk.item('Your concern for Maya Nair has not been sent');
    await expect(unsent).toContainText('It waited too long');
    expect(heard(maya, 'concern')).toHaveLength(1);
    await guide.look('stale');
    await desk.press('Discard it', unsent);
    await expect(desk.field('Your PIN')).toBeFocused();
    await guide.look('discard');
    await desk.press('Cancel');
    await expect(desk.dialog).toHaveCount(0);

    await desk.press('Review it again', unsent);
    await desk.press('Raise a concern');
    await desk.sign('Sign the concern');
    await expect.poll(() => heard(maya, 'concern')).toHaveLength(2);
    await desk.go('Today');
    await expect(desk.item('Maya Nair’s phone is flagged')).toContainText('You have voted');
    await expect(unsent).toHaveCount(0);
  });

  await test.step('retiring a phone takes two confirmations', async () => {
    await town.vote(sister, maya, { kind: 'concern' });
    await town.vote(sister, maya, { kind: 'rotate', confirmed: true });
    await town.vote(friend, maya, { kind: 'rotate', confirmed: true });
    await desk.open('Maya Nair');
    await expect(desk.main.getByRole('meter')).toContainText('2 of 3');
    await desk.press('Vote to retire the phone');
    await desk.press('Continue');
    await expect(desk.dialog).toContainText('Tick the box to go on.');
    await guide.look('retire-understand');
    await desk.choose('I understand that this cannot be undone');
    await desk.press('Continue');

    await desk.field('Type the person’s name').fill('Priya Nair');
    await desk.field('Your PIN').fill(PIN);
    await desk.press('Sign the vote to retire');
    await expect(desk.dialog).toContainText('That is not this person’s name.');
    await guide.look('retire-name');
    await desk.field('Type the person’s name').fill(' maya  nair');
    await desk.sign('Sign the vote to retire');
    await expect(desk.main.getByRole('timer')).toContainText(/14 min \d\d s/);
    await expect(signed()).toContainText('Received');
    await guide.look('retiring');
  });

  await test.step('a deadline that passes while closed gives one transition and one alert', async () => {
    await app.quit();
    const before = (await app.notifications()).length;
    await app.passTime(HOUR);
    await town.cast.settle();
    for (let launch = 0; launch < 2; launch++) {
      await app.relaunch();
      await desk.signIn();
      await expect(desk.item('Maya Nair’s phone was retired for good')).toHaveCount(1);
      await expect(desk.page.getByRole('navigation')).toContainText('Connected');
      // It comes with the next tick, and one that came while the app was quitting would not be counted.
      await expect.poll(() => app.notifications()).toHaveLength(before + 1);
    }
    await guide.look('retired');
    await expect(await desk.logged('retired for good')).toHaveCount(1);
    expect(await app.notifications()).toHaveLength(before + 1);
  });

  await test.step('the shelter objects to support’s check', async () => {
    await zoe.request({ device: 'new', phrase: false });
    await town.cast.settle();
    const [request] = zoe.circle.requests.values();
    await attest(town.cast.venue, zoe.voterTicket(), town.support, {
      request: request.id,
      key: request.phone.address.key,
    });
    await desk.go('Today');
    const asking = desk.item(`Someone is asking for ${ODD_NAME}’s access`);
    await expect(asking.getByRole('timer')).toContainText('47 h 59 min');
    await desk.press('Review the request', asking);
    await desk.main.getByRole('timer').waitFor();
    await guide.look('support');
    await desk.press('Object');
    await guide.look('object');
    await desk.sign('Sign the objection');
    await expect(desk.main.getByRole('timer')).toHaveCount(0);
    await expect.poll(() => heard(zoe, 'object')).toHaveLength(1);
  });

  await test.step('a recovery needs the phone’s own code, and a real check', async () => {
    await desk.press('Type the phone’s code');
    await desk.field('Code').fill('0000 0000 0000');
    await desk.press('Continue');
    await expect(desk.dialog).toContainText('No waiting request has this code.');
    await desk.field('Code').fill(zoe.codes.get(zoe.phones.at(-1)).code);
    await desk.press('Continue');
    await desk.choose('They contacted me, and I have not checked');
    await desk.press('Continue');
    await expect(desk.dialog).toContainText('That is not enough');
    await desk.choose('I reached them another way');
    await desk.press('Continue');
    await desk.sign('Sign and restore access');
    await expect.poll(() => heard(zoe, 'vouch-remote')).toHaveLength(1);
    await expect.poll(() => town.accepts(zoe.phones.at(-1))).toBe(true);
  });

  await test.step('a locked-out phone is confirmed in person', async () => {
    await expect.poll(() => zoe.current.replica.truth.circle?.level).toBe('normal');
    await zoe.current.lockOut();
    await desk.go('Today');
    const locked = desk.item(/is locked after three failed unlocks$/);
    await locked.waitFor();
    await guide.look('lockout');
    await desk.press('Open', locked);
    await desk.press('Confirm in person');
    await guide.look('confirm-in-person');
    await desk.sign('Sign and reopen the phone');
    await expect(desk.main).not.toContainText('three failed unlocks');
  });

  await test.step('the shelter leaves a circle', async () => {
    await desk.open(ODD_NAME, 'Circle');
    await desk.press('Leave this circle');
    await guide.look('leave');
    await desk.sign('Sign and leave');
    await desk.heading('You are no longer in this circle').waitFor();
    await expect.poll(() => heard(zoe, 'left')).toHaveLength(1);
    await guide.look('left');
  });

  await test.step('a clock that differs from the relay’s is called out', async () => {
    town.ahead = -10 * MINUTE;
    await app.shiftClock(10 * MINUTE);
    await expect(desk.main).toContainText('This computer’s clock is 10 minutes ahead of the relay');
    await guide.look('clock-differs');
  });
});
