import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { toBase64 } from '../../shared/log/base64.ts';
import { fact, practiceLog } from '../audit/sample-facts.ts';
import { scratchFolder } from '../vault/scratch.ts';

const GOPATH = '/usr/share/gocode';
const present =
  spawnSync('go', ['version']).status === 0 && existsSync(`${GOPATH}/src/golang.org/x/mod/sumdb`);
const skip = !present && process.env.CI !== 'true';
if (skip)
  process.stderr.write('SKIPPED: the check by Go, which needs golang-go and golang-golang-x-mod-dev.\n');

it.skipIf(skip)("is accepted by Go's sumdb/tlog and sumdb/note", async () => {
  const folder = scratchFolder();
  const [program, file] = [join(folder, 'check-export'), join(folder, 'audit.jsonl')];
  execFileSync('go', ['build', '-o', program, join(import.meta.dirname, 'check-export.go')], {
    env: { ...process.env, GOPATH, GO111MODULE: 'off', GOPROXY: 'off', GOFLAGS: '', CGO_ENABLED: '0' },
  });
  const go = (...args: string[]) => spawnSync(program, [file, ...args], { encoding: 'utf8' });

  const { log, vault } = practiceLog();
  for (let count = 0; count < 36; count++) log.append(fact('alert.beacon', 'Zoë "Z" Müller 李 🙂'));
  log.append({ ...fact('log.erased'), details: { ranges: '3' } });
  vault.db.exec('UPDATE audit_entries SET entry = NULL WHERE position = 3');
  await log.exportTo(file);
  for (let from = 1; from <= 37; from++) {
    expect(go(String(from), ...log.consistencyProof(from, 37).map(toBase64)).stdout).toBe('ok 37\n');
  }

  writeFileSync(file, readFileSync(file, 'utf8').replace('Zoë', 'Zoe'));
  expect(go().status).toBe(1);
});
