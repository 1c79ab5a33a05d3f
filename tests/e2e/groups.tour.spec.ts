import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { Crowd, fictionalNumber, viewOf } from '../../shared/groups/crowd.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { test } from './fixtures.ts';
import { Handset } from './handset.ts';

test('a group unmasks a harasser, and is gone within a week', async ({ app, desk, guide, town, home }) => {
  guide.say(
    'Groups. The console, two phone pages and three protocol clients, on a real relay. Everyone is fictional.\n',
  );
  await desk.setUp(town.relay.url);
  await expect(desk.page.getByRole('navigation')).not.toContainText('Event groups');
  await desk.go('Organisation', 'This computer');
  await desk.press('Turn event groups on');
  await desk.sign('Turn event groups on');
  await desk.go('Event groups');
  await desk.press('Start a group');
  await desk.answer({ 'Name of the group': 'Winter march' }, 'Continue', () =>
    guide.look('create', 'Dana turns event groups on, and starts one.'),
  );

  async function register(who, number) {
    await who.answer({ 'Your phone number': number }, 'Join with this number');
    await who.field('Code from the text message').waitFor();
    await who.answer({ 'Code from the text message': town.texts.get(number) }, 'Join with this number');
    return /You are ([^.]+)\./.exec(await who.main.getByText(/^You are /).innerText())[1];
  }
  await register(desk, fictionalNumber(50));
  await desk.press('Copy the link');
  await expect.poll(() => app.clipboard()).toContain('steward-group:');
  const crowd = new Crowd({ ...town.cast.venue, sleep, changed() {} }, (number) => town.texts.get(number));
  crowd.link = await app.clipboard();
  async function scanning(name) {
    const handset = await Handset.open(home, town, name);
    await handset.scan(crowd.link);
    await handset.onboard();
    await handset.field('Your phone number').waitFor();
    return handset;
  }

  const noor = await scanning('Noor');
  const third = await crowd.join();
  for (const name of [await register(noor, fictionalNumber(51)), viewOf(third).me.name])
    await desk.choose(name);
  await guide.look(
    'organisers',
    'Two more organisers scan its code, and read out the names that they were given.',
  );
  await desk.press('Sign for these organisers');
  await desk.sign('Sign for the organisers');
  await noor.card('Organisers').waitFor();
  await noor.look(
    guide,
    'certificates',
    'Each compares the fingerprint, and signs the others’ certificates.',
  );
  await noor.press('Sign their certificates');
  await crowd.endorse([third]);
  const fingerprint = viewOf(third).fingerprint;

  const sam = await scanning('Sam');
  await expect(sam.card('Fingerprint')).toContainText(fingerprint);
  await sam.look(
    guide,
    'join',
    'Sam scans the code at the march, checks the fingerprint, and confirms a number.',
  );
  await register(sam, fictionalNumber(52));
  const [neighbour, pest] = [await crowd.join(), await crowd.join()];
  await expect(desk.main).toContainText('It has 6 members.');
  await app.passTime(MINUTE);
  await sam.field('Message').waitFor();

  await noor.choose('Send as an official announcement');
  await expect(async () => {
    await noor.answer({ Message: 'We set off at noon.' }, 'Send');
    await expect(sam.main).toContainText('We set off at noon.', { timeout: 3000 });
  }).toPass();
  await pest.act({ do: 'say', group: crowd.id, text: 'I know where you all live.' });
  await expect(sam.main).toContainText('I know where');
  await sam.look(
    guide,
    'messages',
    'An announcement shows that an organiser sent it, and not which. Then someone makes threats.',
  );

  const { name, key } = viewOf(pest).me;
  async function vote(who, look) {
    await who.page.getByRole('tab', { name: 'People' }).click();
    await who.press(`Vote to unmask: ${name}`);
    await who.choose('I understand that I cannot take this back');
    await look?.();
    await who.press('Vote to unmask');
    if (who === desk) {
      const asking = desk.page.getByRole('dialog', { name: 'Confirm with your PIN' });
      await desk.press('Cancel', asking);
      await expect(desk.dialog).toContainText('Nothing was done, because it takes your PIN.');
      await desk.press('Vote to unmask');
      await desk.field('Your PIN').fill(desk.pin);
      await desk.press('Cast the vote', asking);
    }
    await expect(who.dialog).toHaveCount(0);
  }
  await vote(sam, () => sam.look(guide, 'vote', 'Sam votes to unmask them, after a warning.'));
  await neighbour.act({ do: 'vote', group: crowd.id, member: key });
  await vote(desk);
  await expect(desk.card(name).getByRole('meter')).toHaveText([/1 of 2/, /3 of 4/]);
  await guide.look(
    'meters',
    'There is a meter for each route: most of the organisers, or over half of everyone.',
  );
  await vote(noor);
  await sam.page.getByRole('tab', { name: 'Messages' }).click();
  await expect(sam.main).toContainText(
    `${name} was unmasked and removed. Their number is ${fictionalNumber(2)}.`,
  );
  await sam.look(guide, 'unmasked', 'At the threshold the group sees the number, and its owner is removed.');
  await expect.poll(async () => (await crowd.settle([pest]), viewOf(pest).stage)).toBe('unmasked');

  town.ahead = DAY;
  await town.relay.groups.catchUp();
  // A phone that has lain idle for a day is locked.
  await sam.skipAhead(DAY);
  await sam.enter();
  await sam.tab('Others');
  await sam.press('Event groups');
  for (const who of [desk, sam]) await who.heading('No groups').waitFor();
  await sam.look(guide, 'gone', 'When its time is up, the relay and every device delete it.');
});
