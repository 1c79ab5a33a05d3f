import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { generate } from 'otplib';
import { createConsole } from '../../main/console.ts';

export const [NAME, PASSPHRASE, PIN] = ['Wren Castellan', 'lantern orchard gravel seven', '4071'];

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const median = (values) => percentile(values, 0.5);

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function until(check, every = 1) {
  for (const start = performance.now(); !(await check()); await delay(every)) {
    if (performance.now() - start > 300_000) throw new Error('The benchmark is stuck.');
  }
}

/** It is removed when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'steward-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The main process without its window, on a real vault. */
export function openConsole(clock, folder = scratch(), more = {}) {
  const nothing = () => undefined;
  const steward = createConsole({
    dataFolder: folder,
    clock,
    uptime: clock,
    changed: nothing,
    notify: nothing,
    ...more,
  } as any);
  async function call(action, input = {}) {
    const result: any = await steward.dispatch({ trusted: true, action, input });
    if (!result.ok) throw new Error(`${action}: ${result.code}`);
    return result.value;
  }
  const codeFor = (secret) => generate({ secret, epoch: Math.floor(clock() / 1000) });
  /** Returns the authenticator's secret. */
  async function setUp(action, input) {
    const { secret } = await call('setup.beginTotp');
    await call(action, {
      worker: NAME,
      passphrase: PASSPHRASE,
      pin: PIN,
      code: await codeFor(secret),
      acceptStandIn: false,
      ...input,
    });
    await until(async () => (await call('status.get')).relay.state === 'connected');
    return secret;
  }
  return { folder, call, codeFor, setUp, close: () => steward.close() };
}

export async function joinCircle(desk, { original, id: person }) {
  const consent = { scope: ['location', 'messages'], days: 365 };
  await desk.call('people.join', { text: await original.invite(), consent, safeContact: '', pin: PIN });
  await until(() => original.offers().length > 0);
  await original.admit(original.offers()[0].acceptance);
  await until(async () => (await desk.call('people.get', { person })).membership === 'member');
}
