// A thief removes everyone, and the owner comes back after their time as voters would have ended.
import { expect } from '@playwright/test';
import { join } from '../../shared/client/member.ts';
import { joinCode } from '../../shared/identity/codes.ts';
import { DAY } from '../../shared/time.ts';
import { ORGANISATION } from './staff-screens.ts';
import { test } from './fixtures.ts';
import { Handset, shelterAccepts } from './handset.ts';

test('the desk says what its approval did, and the owner is offered no nameless stranger', async ({
  app,
  desk,
  guide,
  town,
  home,
}) => {
  await desk.setUp(town.relay.url);
  await desk.getBadge(town);
  const maya = await Handset.open(home, town, 'Maya');
  await maya.scan();
  await maya.onboard();
  await maya.admit(ORGANISATION, await shelterAccepts(desk, await maya.invitation()));
  const [priya, plant] = ['Priya', 'Sam'].map((name) => town.cast.person(name));
  const add = async ({ client, name }) => {
    await town.cast.settle();
    const acceptance = await join(client, await maya.invitation(), { name, factors: ['pin'] });
    await maya.admit(name, joinCode(acceptance.id));
  };
  const approve = async (handset) => {
    await desk.open('Maya', 'Recovery');
    await desk.press('Type the phone’s code');
    await desk.answer({ Code: await handset.main.locator('code').innerText() });
    await desk.choose('They are here with me');
    await desk.press('Continue');
    await desk.sign('Sign and restore access');
  };
  await add(priya);
  const { id } = priya.client.replicas().at(-1);
  await app.passTime(16 * DAY);
  await maya.skipAhead(16 * DAY);
  await maya.enter();

  await maya.tab('My circle');
  for (const name of [ORGANISATION, 'Priya']) {
    await maya.press(`Remove ${name}`);
    await maya.sign('Remove them');
  }
  await add(plant);
  await maya.page.close();
  await town.vote(priya, { id }, { kind: 'concern' });
  await desk.signIn();
  await desk.open('Maya');
  await desk.press('Add your concern');
  await desk.sign('Sign and suspend the phone');
  await expect(desk.main).toContainText('The relay has confirmed that it refuses this phone.');
  await app.passTime(9 * DAY);
  await desk.signIn();
  await guide.look('today');

  await desk.open('Maya', 'Recovery');
  await desk.press('Start with a new phone');
  await desk.press('Copy it as text');
  await expect.poll(() => app.clipboard()).toContain('steward-recovery:');
  await desk.page.keyboard.press('Escape');
  const fresh = await Handset.open(home, town, 'Maya');
  await fresh.scan(`${fresh.url}#${await app.clipboard()}`);
  await fresh.onboard({ returning: true });
  await fresh.press('Ask for my access');
  await fresh.main.locator('code').waitFor();
  await fresh.look(guide, 'waiting');
  await approve(fresh);
  await expect(desk.main).toContainText('Maya’s access was restored');
  await guide.look('restored');
  await desk.go('Today');
  await desk.item('Maya’s access was restored').waitFor();
  await expect(desk.main).not.toContainText('A thief may have done it');

  const stranger = fresh.card('What changed').getByRole('listitem').first();
  await expect(stranger).toContainText('Their name is not known');
  await expect(stranger.getByRole('button')).toHaveCount(0);
  await fresh.look(guide, 'changes');
  await fresh.press(`Invite back ${ORGANISATION}`);
  await desk.item('Maya invites you back to their circle').waitFor();
  await fresh.page.reload();
  await desk.press('Review the invitation');
  await desk.agree();
  await desk.sign('Sign and join');
  await expect(desk.main).toContainText('There is no code to compare.');
  await guide.look('accepted');
  await fresh.enter();
  await expect(fresh.main).toContainText('Back in your circle.');
  await fresh.press('I have checked these');

  await fresh.tab('Settings');
  await fresh.press('Get your access back');
  await fresh.press(/^Ask my circle/);
  await approve(fresh);
  await fresh.press('I have checked these');
  await expect(fresh.main).toContainText('Whoever had this phone may know your PIN');
  await fresh.look(guide, 'same-phone');
});
