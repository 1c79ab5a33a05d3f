import { expect, test } from 'vitest';
import { randomText } from '../../shared/crypto/bytes.ts';
import { choose, remove } from '../../shared/phone/deeds.ts';
import { Phone } from '../../shared/phone/phone.ts';
import {
  openSlots,
  phoneDuressProblem,
  phonePinProblem,
  secretKey,
  spokenProblem,
} from '../../shared/phone/ways-in.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { circle, Handset, PIN, REAL, refusal } from './handset.ts';

const alerts = (member, about) =>
  member
    .of(about)
    .alerts.map(({ type }) => type)
    .filter((type) => type !== 'news');

test.each([
  ['4827', '4828', 'duress-pin-close'],
  ['4827', '4827', 'duress-pin-close'],
  ['4827', '48271', 'duress-pin-close'],
  ['4827', '7284', 'duress-pin-reversed'],
  ['4827', '1234', 'weak-pin'],
  ['4827', '6039551', 'weak-pin'],
  ['4827', '4839', null],
])('with the PIN %s, the duress PIN %s gives %s', (pin, duress, problem) => {
  expect(phoneDuressProblem(duress, pin)).toBe(problem);
});

test('a PIN has 4 to 6 digits, and spoken words are at least four', () => {
  expect(['482', '4827', '48 27 19', '4827193'].map(phonePinProblem)).toEqual([
    'weak-pin',
    null,
    null,
    'weak-pin',
  ]);
  expect(['one two three', 'no no no no', 'one two three four'].map(spokenProblem)).toEqual([
    'weak-spoken',
    'weak-spoken',
    null,
  ]);
});

test('each way in opens a closed page, and storage holds no name', async () => {
  const { world, maya } = await circle('Priya');
  await maya.reload();
  expect(maya.phone.phase).toBe('locked');
  expect(() => maya.account).toThrow('not-allowed');
  const stored = Buffer.concat(
    [...maya.storage].flatMap(([place, value]) =>
      value instanceof Uint8Array ? [Buffer.from(place), value] : [],
    ),
  );
  expect(stored.toString('latin1')).not.toMatch(/Maya|Priya|did:key|482719/);
  expect(JSON.stringify(maya.phone.lockScreen.state)).not.toMatch(/Maya|Priya/);
  await maya.phone.unlock({ kind: 'spoken', text: 'green KETTLE tuesday  harbour' });
  await eventually(() => expect(maya.own.members).toMatchObject([{ name: 'Priya' }]));

  const secret = randomText();
  const [cold, warm] = await Promise.all(
    [secret, null].map((secret) =>
      Handset.setUp(world, 'Jo', { second: { kind: 'biometric', id: 'a', secret } }),
    ),
  );
  warm.phone.lock();
  await warm.phone.unlock({ kind: 'biometric', verified: true, secret: null });
  await Promise.all([cold.reload(), warm.reload()]);
  expect([cold.phone.canUseBiometric, warm.phone.canUseBiometric]).toEqual([true, false]);
  expect(await refusal(warm.phone.unlock({ kind: 'biometric', verified: true, secret: null }))).toBe(
    'biometric-refused',
  );
  expect(await refusal(cold.phone.unlock({ kind: 'biometric', verified: true, secret: randomText() }))).toBe(
    'biometric-refused',
  );
  await cold.phone.unlock({ kind: 'biometric', verified: true, secret });
  expect(cold.phone.phase).toBe('open');

  const [place] = [...maya.storage.keys()].filter((one) => one.startsWith('record/'));
  await maya.reload();
  maya.storage.get(place)[20] ^= 1;
  expect(await refusal(maya.unlock())).toBe('vault-damaged');
  await maya.phone.lockScreen.change({ v: 3 });
  expect(await refusal(Phone.open(maya.browser))).toBe('newer-version');
});

test('three failures tell only the chosen responder, whose confirmation allows a new PIN', async () => {
  const {
    maya,
    members: [priya, jo],
  } = await circle('Priya', 'Jo');
  const shareAt = (member) => member.account.live.client.replica(maya.id).notes.kept.door?.share;
  const [id, old] = [maya.id, shareAt(jo)];
  await choose(maya.account, { responders: [priya.id] }, REAL);
  await eventually(() =>
    expect([shareAt(jo), shareAt(priya) === old, maya.phone.lockScreen.state.ways.shares.length]).toEqual([
      undefined,
      false,
      1,
    ]),
  );
  expect(await openSlots(await secretKey(old), maya.phone.lockScreen.state.ways.shares)).toBeNull();

  const phases = [];
  for (let failure = 0; failure < 3; failure++) {
    await maya.reload();
    expect(await refusal(maya.unlock('9990'))).toBe('wrong-pin');
    phases.push(maya.phone.phase);
  }
  expect(phases).toEqual(['locked', 'locked', 'emergency-only']);
  expect(await refusal(maya.unlock())).toBe('too-many-tries');
  await maya.phone.beacons.raise();
  await eventually(() =>
    expect([alerts(priya, { id }).sort(), alerts(jo, { id })]).toEqual([['beacon', 'lockout'], ['beacon']]),
  );

  const confirmation = { kind: 'confirmed-in-person', lockout: priya.of({ id }).lockout };
  await priya.sign({ id }, confirmation);
  await eventually(() => expect(maya.phone.phase).toBe('new-pin'));
  await maya.phone.chooseNewPins({ pin: '7350', duressPin: null });
  await eventually(() => expect(maya.own.members).toHaveLength(2));
  await maya.reload();
  expect(await refusal(maya.unlock(PIN))).toBe('wrong-pin');
  await maya.unlock('7350');
  expect(maya.phone.lockScreen.state.failures).toBe(0);
});

test('after five failures the right PIN shows no circle, and a forced or old confirmation opens nothing', async () => {
  const {
    maya,
    members: [priya],
    pass,
  } = await circle('Priya');
  maya.phone.lock();
  for (let failure = 0; failure < 5; failure++) {
    await refusal(maya.unlock('9990'));
    await pass(10 * MINUTE, maya, priya);
  }
  await maya.unlock();
  expect(maya.own.members).toEqual([]);

  const lockout = () =>
    eventually(
      () => (
        expect(priya.of(maya).lockout).toBe(maya.phone.lockScreen.state.lockout.id),
        expect(priya.of(maya).lockout).not.toBeNull(),
        priya.of(maya).lockout
      ),
    );
  await priya.sign(
    maya,
    { kind: 'confirmed-in-person', lockout: await lockout() },
    { duress: true, factors: ['pin'] },
  );
  await priya.sees(maya, { lockout: null, signed: { state: 'received' } });
  expect(maya.phone.phase).toBe('open');

  await pass(MINUTE, maya, priya);
  await maya.phone.askResponders();
  await priya.sign(maya, { kind: 'confirmed-in-person', lockout: await lockout() });
  await eventually(() => expect(maya.phone.phase).toBe('new-pin'));
  await pass(2 * HOUR, maya, priya);
  await eventually(() => expect(maya.phone.phase).toBe('open'));
  await priya.sign(maya, { kind: 'confirmed-in-person', lockout: await lockout() });
  await eventually(() => expect(maya.phone.phase).toBe('new-pin'));
  await maya.phone.chooseNewPins({ pin: PIN, duressPin: null });
  expect(maya.own.members).toHaveLength(1);
});

test('a beacon made with no signal outlives the page, and a removed member gets none', async () => {
  const {
    maya,
    members: [priya, jo],
  } = await circle('Priya', 'Jo');
  const about = { id: maya.id };
  await remove(maya.account, jo.id, REAL);
  await jo.sees(about, { membership: 'removed' });
  await eventually(() => expect(maya.phone.lockScreen.state.route.members).toHaveLength(1));
  maya.loseSignal();
  maya.position = { latitude: 53.4, longitude: -2.9, accuracy: 12 };
  await maya.phone.beacons.raise();
  expect(maya.phone.beacons.state).toBe('waiting');
  await maya.reload();
  maya.offline = false;
  await eventually(() =>
    expect(priya.of(about).alerts[0]).toMatchObject({ type: 'beacon', position: maya.position }),
  );
  expect(alerts(jo, about)).toEqual([]);
});
