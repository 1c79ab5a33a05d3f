// A relay's store and its backup as release 0.2 wrote them, with the storage of a tablet and of a family page.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { messagesIn } from '../../shared/client/messages.ts';
import { Family, familyMemorySchema } from '../../shared/care/family.ts';
import { Tablet } from '../../shared/care/tablet.ts';
import { tabletToken } from '../../shared/care/tokens.ts';
import { openCard, ticketOf } from '../../shared/phone/card.ts';
import { DAY } from '../../shared/time.ts';
import { steward } from '../cli/steward.ts';
import { eventually } from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { openFamily, openTablet, WHOLE_LOG } from './pages.ts';
import { copySample, sample, samplePath } from './samples.ts';
import { facts, householdOf02, redirected, relayOf02 } from './world.ts';

const { log, entries, picture } = facts.care;

async function restored() {
  const folder = scratchFolder();
  copyFileSync(samplePath('relay/storage.key'), join(folder, 'storage.key'));
  const result = await steward('relay', 'restore', samplePath('relay.steward-relay'), '--data', folder);
  expect(result).toMatchObject({ status: 0 });
  return folder;
}

describe.each([
  ['store', async () => copySample('relay', scratchFolder())],
  ['backup', restored],
])('a relay’s %s of 0.2', (_, folder) => {
  test('has its key, and refuses the suspended phone with no member there to tell it', async () => {
    const { world, open } = await relayOf02(await folder());
    expect(world.relay.key).toBe(facts.relay.key);
    const sessions = [];
    for (const name of ['tess', 'ruth']) {
      const { link } = (await open(name)).account.current.client;
      await link.connect();
      sessions.push(link.isOpen);
    }
    expect(sessions).toEqual([false, true]);
  });

  test('keeps its evidence and the rosters that phones registered', async () => {
    const { store } = (await relayOf02(await folder())).world;
    expect(await store.rows('SELECT circle, count(*) AS held FROM evidence GROUP BY circle')).toEqual([
      { circle: facts.people.tess.id, held: 11 },
    ]);
    expect(await store.rows('SELECT id FROM rosters')).toHaveLength(5);
  });

  test('delivers the message that waited, and leads a card to its circle', async () => {
    const { open, newPhone } = await relayOf02(await folder());
    const { id, phrase } = facts.people.maya;
    const stranger = await newPhone('Maya', { returning: true });
    expect(ticketOf(await openCard(stranger.host, phrase))).toMatchObject({ circle: id, to: [{}, {}] });

    const jo = await open('jo', { offline: true });
    expect(messagesIn(jo.account.current.client.replica(id))).toHaveLength(2);
    jo.offline = false;
    await jo.account.current.client.link.connect();
    await eventually(() => expect(jo.texts(id)).toContain('I will bring a cake'));
  });

  test('has its care log, which its caregiver adds to and its relative signs in to', async () => {
    const home = await householdOf02(await folder());
    await home.pass(DAY);
    await home.caregiver.change({ 'sound.volume': 90 });
    expect((await home.copy()).log.state.settings).toMatchObject({
      'person.name': 'Margaret',
      'sound.volume': 90,
    });
    const family = await openFamily(Family, home);
    await family.signIn({ token: (await home.link('tom@example.org')).token });
    expect(family.view().people).toMatchObject([{ id: log, name: 'Margaret', alarm: null }]);
    expect(await family.picture(log, picture.hash)).toBe(picture.text);
  });
});

test('a tablet of 0.2 opens whole with no network, and then reports the dose that it held', async () => {
  const home = await householdOf02();
  const { kept, startUrl } = sample('tablet');
  let online = false;
  const { request } = redirected(home.relay);
  const tablet = await openTablet(Tablet, {
    clock: home.clock,
    kept: new Map(Object.entries(kept)),
    way: tabletToken.read(startUrl),
    network: { request: (...call) => (online ? request(...call) : Promise.reject(new Error())) },
  });
  expect(tablet.stage).toBe('enrolled');
  expect(tablet.view()).toMatchObject({
    settings: { 'person.name': 'Margaret' },
    agenda: { prompts: [], today: [{ time: '08:00', state: 'done' }] },
  });
  expect(await tablet.picture(picture.hash)).toBe(picture.text);
  expect((await home.copy()).status.done).toEqual([]);

  await home.caregiver.change({ 'sound.volume': 90 });
  online = true;
  await tablet.catchUp();
  expect(tablet.view().settings['sound.volume']).toBe(90);
  expect((await home.copy()).status).toMatchObject({ done: [{}], tablet: { alarm: null } });
  await home.pass(DAY);
  expect(tablet.view().agenda.prompts[0]).toMatchObject({ reminder: { text: 'Take the white tablet' } });
});

describe('a family page of 0.2', () => {
  const { localStorage, sessionStorage } = sample('family');
  const visit = (home) =>
    openFamily(Family, home, {
      memory: familyMemorySchema.parse(JSON.parse(localStorage['steward-family'])),
      session: sessionStorage['steward-family-session'],
    });

  test('is still signed in, and finds the log as it left it', async () => {
    const family = await visit(await householdOf02());
    expect(family.view()).toMatchObject({
      email: 'tom@example.org',
      missing: 0,
      people: [{ name: 'Margaret', alarm: null }],
    });
    const shown = family.log(log, WHOLE_LOG).entries;
    expect(shown.map(({ valid }) => valid)).toEqual(Array(entries).fill(true));
    expect(shown.flatMap(({ reviews }) => reviews)).toMatchObject([{ by: 'Tom', note: 'That is my number' }]);
  });

  test('remembers enough to notice that the log was cut', async () => {
    const home = await householdOf02();
    await home.cutTo(entries - 1);
    expect((await visit(home)).view().people).toMatchObject([{ alarm: 'shortened' }]);
  });
});
