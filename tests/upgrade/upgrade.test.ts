// Data folders as release 0.1 wrote them. Everyone in them is fictional, and their keys guard nothing.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { fetchInfo } from '../../shared/relay/sessionless.ts';
import { TestCareConsole } from '../console/test-care-console.ts';
import { PASSPHRASE, TestConsole } from '../console/test-console.ts';
import { castOn } from '../world.ts';

async function released(kind, Desk) {
  const facts = JSON.parse(readFileSync(join(import.meta.dirname, `0.1/${kind}.json`), 'utf8'));
  const desk = new Desk({ time: facts.time });
  Object.assign(desk, { secret: facts.secret, log: facts.log });
  desk.who.secret = facts.secret;
  await desk.restart(() => cpSync(join(import.meta.dirname, '0.1', kind), desk.folder, { recursive: true }));
  await desk.connected();
  return { desk, facts };
}

test('an organisation of 0.1 opens whole, with its worker as administrator, and its phone still cut off', async () => {
  const { desk, facts } = await released('organisation', TestConsole);
  expect(await desk.call('session.status')).toMatchObject({ role: 'administrator' });
  expect(await desk.logged()).toEqual([...facts.logged, 'staff.signed-in']);
  expect((await desk.call('audit.verify')).fault).toBeNull();
  // The beacon was acknowledged, and stays so.
  expect(await desk.today()).toMatchObject([
    { type: 'case', level: 'suspended', person: { name: 'Zoë Müller' } },
  ]);
  const [{ id: person }] = await desk.call('people.list');
  expect(await desk.call('people.get', { person })).toMatchObject({
    consent: null,
    beacons: [{ position: { latitude: 1 } }],
  });
  const { badge, relay } = await desk.call('organisation.get');
  expect(badge.state).toBe('valid');
  const cast = castOn(
    { url: relay.url, key: (await fetchInfo(nodeNetwork, relay.url)).key },
    () => desk.time.time,
    '',
  );
  const { link } = cast.client(facts.phone, null);
  await link.connect();
  expect(link.state).toBe('unreachable');
  await cast.stop();

  expect(JSON.parse(readFileSync(join(desk.folder, 'keyring.json'), 'utf8')).v).toBe(2);
  const first = desk.who;
  const colleague = await desk.hire('Idris Penhale');
  await desk.restart();
  await desk.signIn(first);
  expect((await desk.call('staff.list')).map(({ name }) => name)).toEqual([colleague.name, first.name]);
  await desk.call('session.hide');
  expect(
    await desk.refusal('session.signIn', { name: colleague.name, passphrase: PASSPHRASE, code: '' }),
  ).toBe('wrong-sign-in');
});

test('a caregiver of 0.1 opens whole', async () => {
  const { desk } = await released('caregiver', TestCareConsole);
  expect((await desk.shows({ version: 1 })).settings['person.name']).toBe('Ottoline');
});
