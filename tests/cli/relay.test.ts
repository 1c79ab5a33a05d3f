import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../build/root.ts';
import { nodeNetwork } from '../../relay/index.ts';
import { Resident } from '../../shared/drill/resident.ts';
import { eventually, PIN, TestConsole } from '../console/test-console.ts';
import { makeCertificate, PUBLIC_HOST } from '../e2e/household.ts';
import { deposit, filled, signIn } from '../relay/session.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { castOn } from '../world.ts';

const COMMAND = [join(ROOT, 'cli/main.ts'), 'relay', '--json'];

function command(...args) {
  const { status, stdout } = spawnSync(process.execPath, [...COMMAND, ...args], { encoding: 'utf8' });
  return { status, ...JSON.parse(stdout) };
}

async function serve(env, ...args) {
  const child = spawn(process.execPath, [...COMMAND, '--port', '0', ...args], {
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const address = JSON.parse((await once(child.stdout, 'data'))[0]);
  return { address, stop: async () => (child.kill('SIGTERM'), (await once(child, 'close'))[0]) };
}

test('settings are checked before anything is made', () => {
  const data = join(scratchFolder(), 'relay');
  for (const [flag, value] of [
    ['--database', 'mysql://x'],
    ['--trust-proxy', '10.0.0.0/0'],
    ['--tls-cert', 'missing.pem'],
  ]) {
    expect(command('--data', data, flag, value)).toMatchObject({
      status: 2,
      error: expect.stringContaining(flag),
    });
  }
  expect(existsSync(data)).toBe(false);
});

test('it takes settings from the environment, counts, backs up, stops cleanly, and is restored behind TLS', async () => {
  const folder = scratchFolder();
  const [data, backups, restored] = ['data', 'backups', 'restored'].map((name) => join(folder, name));
  const env = { STEWARD_DATA: data, STEWARD_METRICS_PORT: '0', STEWARD_BACKUP_DIR: backups };
  const relay = await serve(env);
  const [sender, reader] = [await signIn(relay), await signIn(relay)];
  await deposit(sender, reader, filled(7, 3));
  const { text } = await nodeNetwork.request(`http://127.0.0.1:${relay.address.metricsPort}/metrics`);
  expect(text).toMatch(/^steward_connections 2$[^]*^steward_envelopes_stored_total 3$/m);
  expect((await nodeNetwork.request(`${relay.address.url}/metrics`)).status).toBe(404);
  expect(await relay.stop()).toBe(0);
  expect(readdirSync(backups)).toEqual([expect.stringMatching(/^relay-[\d-]+\.steward-relay$/)]);

  const file = join(folder, 'by-hand');
  expect(command('backup', file, '--data', data).status).toBe(0);
  mkdirSync(restored);
  copyFileSync(join(data, 'storage.key'), join(restored, 'storage.key'));
  writeFileSync(`${file}-cut`, readFileSync(file, 'utf8').replace(/[^\n]+\n$/, ''));
  expect(command('restore', `${file}-cut`, '--data', restored).error).toContain('cut short');
  expect(command('restore', file, '--data', restored).status).toBe(0);
  expect(command('restore', file, '--data', restored).error).toContain('already holds a relay');

  const { key, cert } = makeCertificate(folder);
  const secure = await serve({}, '--data', restored, '--tls-cert', cert, '--tls-key', key);
  expect(secure.address.key).toBe(relay.address.key);
  const [response] = await once(
    get(`${secure.address.url}/healthz`, { ca: readFileSync(cert), servername: PUBLIC_HOST, agent: false }),
    'response',
  );
  expect(response.resume().statusCode).toBe(200);
});

test('a console moves its built-in relay to a host, with its circles and the mail that waits', async () => {
  const clock = {
    clock: Date.now,
    get time() {
      return Date.now();
    },
  };
  const desk = new TestConsole(clock);
  await desk.setUp();
  const { url } = (await desk.call('organisation.get')).relay;
  const { key } = JSON.parse((await nodeNetwork.request(`${url}/v1/info`)).text);
  const cast = castOn({ url, key }, Date.now, key);
  const resident = await Resident.create(cast, 'Zoë Müller');
  await desk.join(cast, resident);
  await cast.stop();
  await desk.call('messages.send', { person: resident.id, text: 'Still here' });
  await eventually(async () =>
    expect(
      (await signIn({ address: { url, key } }, resident.original.client.device)).session.call('ping', {}),
    ).resolves.toMatchObject({ quiet: false }),
  );

  desk.savePath = join(scratchFolder(), 'move');
  const { code } = await desk.call('organisation.moveOut', { pin: PIN });
  await expect(nodeNetwork.request(`${url}/v1/info`)).rejects.toThrow();
  const data = join(scratchFolder(), 'host');
  expect(command('restore', desk.savePath, '--data', data, '--code', '0'.repeat(28)).error).toContain(
    'does not open',
  );
  expect(command('restore', desk.savePath, '--data', data, '--code', code.toLowerCase()).status).toBe(0);
  const host = await serve({}, '--data', data);
  await desk.call('organisation.moveTo', { url: host.address.url, pin: PIN });
  await desk.connected();
  expect(await desk.call('organisation.get')).toMatchObject({ relay: { kind: 'hosted', moving: false } });
  await desk.sees(resident, { membership: 'member' });
  const phone = await signIn(host, resident.original.client.device);
  await eventually(() => expect(phone.letters.length).toBeGreaterThan(0));
});
