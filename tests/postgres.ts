// A PostgreSQL cluster of the tests' own, on loopback. It refuses to run as root, so root runs it as `postgres`.
import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const INSTALLED = '/usr/lib/postgresql';

export function freePort(): Promise<number> {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

export async function startCluster() {
  const newest = existsSync(INSTALLED) ? readdirSync(INSTALLED).sort((a, b) => b - a)[0] : null;
  const folder = mkdtempSync(join(tmpdir(), 'steward-postgres-'));
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  function run(tool, ...args) {
    const { status } = spawnSync(
      newest ? join(INSTALLED, newest, 'bin', tool) : tool,
      ['-D', folder, ...args],
      { ...user, cwd: folder, stdio: 'ignore' },
    );
    if (status !== 0)
      throw new Error(`PostgreSQL's ${tool} failed. Is Debian's postgresql package installed?`);
  }
  const port = await freePort();
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
  run('initdb', '-U', 'steward', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  const cluster = {
    url: `postgres://steward@127.0.0.1:${port}/postgres`,
    start: () => run('pg_ctl', '-w', '-o', options, 'start'),
    /** With no checkpoint, as in a crash. */
    kill: () => run('pg_ctl', '-w', '-m', 'immediate', 'stop'),
    remove() {
      cluster.kill();
      rmSync(folder, { recursive: true });
    },
  };
  cluster.start();
  return cluster;
}

/** Vitest's global set-up for the project that runs on PostgreSQL. */
export default async function setup(project) {
  const cluster = await startCluster();
  project.provide('postgres', cluster.url);
  return () => cluster.remove();
}
