import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerAtFirst } from '../../main/app/first-screen.ts';
import { ACTIONS } from '../../shared/ipc/actions.ts';
import { TestCareConsole } from './test-care-console.ts';
import { TestConsole } from './test-console.ts';

const time = () => ({ time: Date.UTC(2031, 4, 6, 9) });

/** Starts the console again, and returns the calls that are answered early. Each must be as the dispatcher answers it. */
async function answeredEarly(desk, more = {}) {
  await desk.console.close();
  desk.launch();
  const settings = { dataFolder: desk.folder, standIn: false, version: '0.0.0', systemLanguage: 'en' };
  const early = [];
  for (const action of Object.keys(ACTIONS)) {
    const call = { trusted: true, action, input: {}, ...more };
    const answer = answerAtFirst(settings, call);
    if (!answer) continue;
    expect(answer).toEqual(await desk.console.dispatch(call));
    early.push(action);
  }
  return early;
}

test('the sign-in screen is answered without the vault’s thread, exactly as it would answer', async () => {
  const desk = new TestConsole(time());
  expect(await answeredEarly(desk)).toEqual([]);
  await desk.setUp();
  expect(await answeredEarly(desk)).toEqual(['session.status', 'door.get']);
  expect(await answeredEarly(desk, { trusted: false })).toEqual([]);
  for (const input of [null, [], { extra: 1 }]) expect(await answeredEarly(desk, { input })).toEqual([]);

  await desk.refusal('session.signIn', { name: 'Nobody', passphrase: 'wrong', code: '' });
  expect(await answeredEarly(desk)).toEqual([]);
  await desk.signIn();
  writeFileSync(join(desk.folder, 'keyring.json'), '{');
  expect(await answeredEarly(desk)).toEqual(['session.status', 'door.get']);
});

test('a caregiver’s is too', async () => {
  const desk = new TestCareConsole(time());
  await desk.setUp('wren@example.org', { kind: 'built-in' });
  expect(await answeredEarly(desk)).toEqual(['session.status', 'door.get']);
  expect(await desk.call('session.status')).toMatchObject({ kind: 'caregiver', phase: 'signed-out' });
});
