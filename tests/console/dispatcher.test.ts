import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { randomText } from '../../shared/crypto/bytes.ts';
import { DRILLS } from '../../shared/drill/library.ts';
import { MINUTE } from '../../shared/time.ts';
import { CONSENT, eventually, PIN, TestConsole } from './test-console.ts';

const newConsole = () => new TestConsole({ time: Date.UTC(2031, 4, 6, 9) });

test('a call is refused for its sender, its action or its payload', async () => {
  const desk = newConsole();
  const untrusted = await desk.console.dispatch({ trusted: false, action: 'session.status', input: {} });
  expect(untrusted).toEqual({ ok: false, code: 'not-allowed', details: {} });
  for (const action of ['nothing', 'constructor', '__proto__', 7, null])
    expect(await desk.refusal(action)).toBe('bad-input');
  for (const input of [null, [], 'text', { extra: 1 }])
    expect(await desk.refusal('session.status', input)).toBe('bad-input');
  expect(await desk.refusal('session.signIn', { passphrase: 'x'.repeat(257), code: '' })).toBe('too-large');
});

test('nothing of a workspace is given out, or done, unless its screens are open', async () => {
  const desk = newConsole();
  const closed = async (phase) => {
    expect(await desk.call('session.status')).toMatchObject({ phase, names: null });
    for (const action of ['today.get', 'people.list', 'organisation.get', 'status.get', 'audit.verify']) {
      expect(await desk.refusal(action)).toBe('not-allowed');
    }
    expect(await desk.refusal('case.concern', { person: randomText(), pin: PIN })).toBe('not-allowed');
  };
  await closed('first-run');
  await desk.setUp();
  expect(await desk.refusal('setup.beginTotp')).toBe('not-allowed');
  expect(await desk.refusal('practice.skip', { by: MINUTE })).toBe('not-allowed');

  const overtaken = desk.console.dispatch({ trusted: true, action: 'audit.verify', input: {} });
  await desk.call('session.hide');
  expect((await overtaken).code).toBe('not-allowed');
  await closed('hidden');
  await desk.call('session.unlock', { pin: PIN });

  await desk.call('practice.enter');
  expect((await desk.call('session.status')).names.worker).toBe('Sam Taylor');
  await desk.call('practice.skip', { by: 30 * MINUTE });
  await desk.call('practice.leave');
  await closed('hidden');
  await desk.call('session.unlock', { pin: PIN });
  expect(await desk.call('people.list')).toEqual([]);
  expect((await desk.call('status.get')).now).toBe(desk.time.time);
});

test('the sample shelter has real work in it, and leaves nothing on the disk', async () => {
  const desk = newConsole();
  await desk.call('practice.enter');
  const items = await desk.today();
  expect(items.map(({ type, person }) => `${type} ${person.name}`)).toEqual([
    'case Maya Okafor',
    'lockout Dana Whitfield',
    'recovery Elena Ruiz',
    'case Elena Ruiz',
    'news Maya Okafor',
  ]);
  const { pin, phones } = await desk.call('practice.get');
  const { person, code } = phones.find(({ screen }) => screen === 'waiting');
  await desk.call('recovery.approve', { person: person.id, code, how: 'in-person', pin });
  await eventually(async () => {
    const own = (await desk.call('practice.get')).phones.filter((phone) => phone.person.id === person.id);
    expect(own.map(({ screen }) => screen)).toEqual(['reconnecting', 'normal']);
  });

  const { invitation } = await desk.call('practice.act', { do: 'invite' });
  await desk.sees(
    await desk.call('people.join', { text: invitation, consent: CONSENT, safeContact: '', pin }),
    { membership: 'member' },
  );
  expect(readdirSync(desk.folder)).toEqual([]);
  expect(desk.notifications).toEqual([]);
});

test('the user plays the shelter in a drill, and any drill can be played for them', async () => {
  const desk = newConsole();
  await desk.call('practice.enter');
  await desk.call('practice.start', { with: 'drill', id: 'stolen-phone' });
  await desk.call('practice.next');
  const { pin, drill } = await desk.call('practice.get');
  expect(drill.steps[drill.next]).toMatchObject({ ours: true, do: 'concern' });
  await desk.call('case.concern', { person: drill.person.id, pin });
  await eventually(async () => expect((await desk.call('practice.get')).drill.next).toBe(2));

  for (const id of DRILLS.keys()) {
    if (id !== 'stolen-phone') await desk.call('practice.start', { with: 'drill', id });
    const { steps, next } = (await desk.call('practice.get')).drill;
    for (let left = steps.length - next; left > 0; left--) await desk.call('practice.next');
    const results = (await desk.call('practice.get')).drill.steps.map(({ result }) => result.asExpected);
    expect(results, id).toEqual(steps.map(() => true));
  }
  expect(await desk.refusal('practice.start', { with: 'file', text: '{' })).toBe('drill-unreadable');
  expect((await desk.call('practice.get')).drill).not.toBeNull();
});

test('Hide wins over a set-up, an unlock or a sign-in that is still being checked', async () => {
  const desk = newConsole();
  const { dispatch } = desk.console;
  const overtake = async (action, enter) => {
    desk.console.dispatch = (call) => {
      const result = dispatch(call);
      if (call.action === action) desk.console.hide();
      return result;
    };
    await enter();
    desk.console.dispatch = dispatch;
    expect(await desk.call('session.status'), action).toMatchObject({ phase: 'hidden', names: null });
    await desk.call('session.unlock', { pin: PIN });
    expect(await desk.call('session.status'), action).toMatchObject({ phase: 'open' });
  };
  // A locked console would not say whether it is connected.
  desk.connected = () => undefined;
  await overtake('setup.finish', () => desk.setUp());
  await desk.call('session.hide');
  await overtake('session.unlock', () => desk.call('session.unlock', { pin: PIN }));
  await desk.call('session.signOut');
  await overtake('session.signIn', () => desk.signIn());
});
