/**
 * Run as a process. It opens a vault, checks that every action which was confirmed before is there, and then signs,
 * re-keys, rotates keys and backs up until it is killed. It prints each action as it begins and once it is confirmed.
 */
import { readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Workspace } from '../../main/app/workspace.ts';
import { Progress } from '../../main/core/progress.ts';
import { readKeyring } from '../../main/core/vault/folder.ts';
import { setting } from '../../main/core/vault/settings.ts';
import { openVaultBy } from '../../main/core/vault/vault.ts';
import { backUp } from '../../main/features/backup/schedule.ts';
import { signAs } from '../../main/features/circles/signing.ts';
import { rotateKeys } from '../../main/features/consoles/rotation.ts';
import { staffHandlers } from '../../main/features/staff/handlers.ts';
import { settleKeys } from '../../main/features/workers/keys.ts';
import { REKEY_DUE } from '../../main/features/workers/settings.ts';
import {
  findWorker,
  putBlankWorker,
  putExtras,
  setStanding,
  workerRows,
} from '../../main/features/workers/worker-row.ts';
import { randomText } from '../../shared/crypto/bytes.ts';

const say = (line) => writeSync(1, `${JSON.stringify(line)}\n`);
// It is started ahead of its turn, so that loading takes none of it.
const { folder, backups, slot, person, time, confirmed, work } = JSON.parse(readFileSync(0, 'utf8'));
const vault = await openVaultBy(folder, slot, undefined);
const nothing = () => undefined;
const workspace = new Workspace(vault, {
  clock: () => time,
  uptime: () => time,
  changed: nothing,
  alert: nothing,
  progress: new Progress(nothing),
  openRelayDatabase: null,
});
const { services } = workspace;
await settleKeys(services);

const keyLog = () => services.client.replica(services.organisation.id).truth.statements;
const lastKey = () => keyLog().findLast(({ body }) => body.kind === 'replace-key')?.id;
const signed = new Set(services.client.store.signings(person).map(({ statement }) => statement.id));
const slots = new Set(readKeyring(folder).slots.map(({ id }) => id));
const IS_THERE = {
  sign: (id) => signed.has(id),
  rekey: (id) => !findWorker(vault.db, id) && !slots.has(id),
  rotate: (id) => keyLog().some((statement) => statement.id === id),
  backup: (name) => readFileSync(join(backups, name), 'latin1').startsWith('{"steward":"backup"'),
};
say({
  lost: confirmed.filter(({ done, id }) => !IS_THERE[done](id)),
  sound:
    vault.db.pragma('quick_check', { simple: true }) === 'ok' &&
    services.siblings.isMain &&
    services.siblings.isCertified,
});

const [worker] = workerRows(vault.db);
const shift = { services, worker, factors: ['pin'], duress: false, station: { endShift: nothing } };
async function online() {
  while (services.client.link.state !== 'connected') await delay(2);
  await services.client.idle();
}
const DEEDS = {
  async sign() {
    const { id } = signAs(shift, person, { kind: 'concern' });
    say({ done: 'sign', id });
    await services.client.idle();
  },
  async rekey() {
    const id = randomText();
    const leaver = { id, name: id, role: 'worker', state: 'active' };
    vault.transaction(() => {
      putBlankWorker(vault.db, leaver);
      setStanding(vault.db, leaver);
      putExtras(vault.db, id, { slot: { ...slot.slot, id } });
    });
    await staffHandlers['staff.remove'](shift, { worker: id });
    if (setting(vault.db, REKEY_DUE) !== null) throw new Error('The vault has no new key.');
    say({ done: 'rekey', id });
  },
  async rotate() {
    await rotateKeys(services, worker);
    say({ done: 'rotate', id: lastKey() });
    await online();
  },
  async backup() {
    const id = `${randomText(6)}.steward-backup`;
    await backUp(services, worker, join(backups, id));
    say({ done: 'backup', id });
  },
};

if (work === 'sign' || work === 'rotate') await workspace.start().then(online);
for (;;) {
  say({ begun: work });
  await DEEDS[work]();
}
