import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { generate } from 'otplib';
import { ROOT } from '../../build/root.ts';
import { anyRuntime } from '../../build/runtime/electron.ts';
import { openDatabase, writeStorageKey } from '../../cli/relay-folder.ts';
import { dispatch } from '../../main/core/actions/dispatcher.ts';
import { routerOf } from '../../main/app/routes.ts';
import { AppSession } from '../../main/app/session.ts';
import { openStore, relayKey } from '../../relay/database.ts';
import { nodeNetwork } from '../../relay/index.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { Session } from '../../shared/relay/session.ts';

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
  const steward = new AppSession({
    dataFolder: folder,
    clock,
    uptime: clock,
    changed: nothing,
    notify: nothing,
    ...more,
  });
  async function call(action, input = {}) {
    const result = await dispatch(routerOf(steward), { trusted: true, action, input });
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
  return {
    folder,
    call,
    codeFor,
    setUp,
    services: () => steward.staffStation.workspace.services,
    close: () => steward.close(),
  };
}

export async function joinCircle(desk, { original, id: person }) {
  const consent = { scope: ['location', 'messages'], days: 365 };
  await desk.call('people.join', { text: await original.invite(), consent, safeContact: '', pin: PIN });
  await until(() => original.offers().length > 0);
  await original.admit(original.offers()[0].acceptance);
  await until(async () => (await desk.call('people.get', { person })).membership === 'member');
}

export async function buildConsole() {
  await anyRuntime();
  // The figures go to standard output, and the build's words must not.
  execFileSync(process.execPath, [join(ROOT, 'build/run.mjs'), 'build'], { stdio: ['ignore', 2, 2] });
}

/** The real command on a new SQLite store, whose secret key is made here. */
export async function relayProcess(...flags) {
  const data = scratch();
  const store = await openStore(openDatabase(data));
  const { secret } = await relayKey(store);
  await store.destroy();
  writeStorageKey(join(data, 'storage.key'));
  const args = [join(ROOT, 'cli/main.ts'), 'relay', '--json', '--port', '0', '--data', data, ...flags];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  process.once('exit', () => child.kill());
  const { url, key } = JSON.parse((await once(child.stdout, 'data'))[0]);
  const relay = { url, key, pid: child.pid, stop: () => (child.kill(), once(child, 'close')) };
  return Object.defineProperty(relay, 'secret', { value: secret });
}

export function bareSession(relay) {
  const device = { signing: signingKey(), mailboxSalt: randomText() };
  return new Promise((resolve, reject) => {
    const session = new Session(nodeNetwork, relay, device, {
      opened: () => resolve(session),
      ended: reject,
      directory() {},
      mail() {},
    });
  });
}
