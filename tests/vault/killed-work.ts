/**
 * Run as a process. It opens a vault, checks that every action which was confirmed before is there, and then signs,
 * re-keys, rotates keys and backs up until it is killed. It prints each action as it begins and once it is confirmed.
 */
import { readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { backUp } from '../../main/backup/schedule.ts';
import { signAs } from '../../main/circles/signing.ts';
import { rotateKeys } from '../../main/consoles/rotation.ts';
import { staffHandlers } from '../../main/staff/handlers.ts';
import { settleKeys } from '../../main/staff/keys.ts';
import {
  findWorker,
  putBlankWorker,
  putExtras,
  setStanding,
  workerRows,
} from '../../main/staff/worker-row.ts';
import { readKeyring } from '../../main/vault/folder.ts';
import { openVaultBy } from '../../main/vault/vault.ts';
import { setting } from '../../main/workspace/settings.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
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
  openRelayDatabase: null,
});
await settleKeys(workspace);

const keyLog = () => workspace.client.replica(workspace.organisation.id).truth.statements;
const lastKey = () => keyLog().findLast(({ body }) => body.kind === 'replace-key')?.id;
const signed = new Set(workspace.client.store.signings(person).map(({ statement }) => statement.id));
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
    workspace.siblings.isMain &&
    workspace.siblings.isCertified,
});

const [worker] = workerRows(vault.db);
const shift = { workspace, worker, factors: ['pin'], duress: false, station: { endShift: nothing } };
async function online() {
  while (workspace.client.link.state !== 'connected') await delay(2);
  await workspace.client.idle();
}
const DEEDS = {
  async sign() {
    const { id } = signAs(shift, person, { kind: 'concern' });
    say({ done: 'sign', id });
    await workspace.client.idle();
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
    if (setting(vault.db, 'rekeyDue') !== null) throw new Error('The vault has no new key.');
    say({ done: 'rekey', id });
  },
  async rotate() {
    await rotateKeys(workspace, worker);
    say({ done: 'rotate', id: lastKey() });
    await online();
  },
  async backup() {
    const id = `${randomText(6)}.steward-backup`;
    await backUp(workspace, worker, join(backups, id));
    say({ done: 'backup', id });
  },
};

if (work === 'sign' || work === 'rotate') await workspace.start().then(online);
for (;;) {
  say({ begun: work });
  await DEEDS[work]();
}
