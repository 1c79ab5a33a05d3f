import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { readBadge } from '../../shared/identity/badge.ts';
import { fetchInfo } from '../../shared/relay/sessionless.ts';
import { DAY } from '../../shared/time.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { STEWARD, steward } from './steward.ts';

// One id in 64 begins with a hyphen.
const ORGANISATION = `-${'A'.repeat(42)}`;

async function startRelay(...args) {
  const child = spawn(process.execPath, [STEWARD, 'relay', '--port', '0', '--json', ...args]);
  onTestFinished(() => void child.kill());
  return { child, ...JSON.parse((await once(child.stdout, 'data'))[0]) };
}

test('an issuer is created, issues a badge, and withdraws it on a relay that remembers', async () => {
  const folder = scratchFolder();
  const [key, card, data] = ['issuer.key', 'card.txt', 'relay'].map((name) => join(folder, name));
  const created = await steward(
    'badge',
    'create',
    '--key',
    key,
    '--name',
    'Red de Refugios',
    '--out',
    card,
    '--json',
  );
  const issuer = JSON.parse(created.stdout);
  expect(statSync(key).mode & 0o077).toBe(0);
  expect((await steward('badge', 'create', '--key', key, '--name', 'Another')).status).toBe(2);
  expect((await steward('badge', 'card', '--key', key)).stdout).toBe(readFileSync(card, 'utf8'));

  const issued = await steward(
    'badge',
    'issue',
    '--key',
    key,
    '--organisation',
    ORGANISATION,
    '--name',
    'Casa Zoë',
    '--days',
    '30',
  );
  const { name, statement } = await readBadge(issued.stdout);
  expect([name, statement.circle, statement.body.signer]).toEqual(['Casa Zoë', ORGANISATION, issuer.key]);
  expect(statement.body.expires - statement.time).toBe(30 * DAY);

  const first = await startRelay('--data', data, '--issuer', card);
  expect((await steward('relay', '--data', data, '--port', '0')).stderr).toContain(
    'another relay is using that folder',
  );
  const withdraw = ['badge', 'withdraw', '--key', key, '--organisation', ORGANISATION, '--relay', first.url];
  expect((await steward(...withdraw)).status).toBe(0);
  first.child.kill('SIGTERM');
  expect(await once(first.child, 'exit')).toEqual([0, null]);
  expect(await steward(...withdraw)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('NOT withdrawn'),
  });

  const second = await startRelay('--data', data, '--issuer', issuer.card);
  expect(await fetchInfo(nodeNetwork, second.url)).toMatchObject({
    key: first.key,
    directory: { issuers: [{ name: 'Red de Refugios' }], withdrawals: [{ body: { circle: ORGANISATION } }] },
  });

  const mistakes = [
    [['relay', '--issuer', key], 'It is the secret key'],
    [['relay', '--port', '70000'], '--port takes'],
    [['badge', 'card', '--key', card], 'It is the public card'],
    [['badge', 'issue', '--key', key, '--organisation', 'Harbour', '--name', 'x'], '--organisation takes'],
  ];
  for (const [args, message] of mistakes) {
    expect(await steward(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
});
