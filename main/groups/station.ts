import { setTimeout as delay } from 'node:timers/promises';
import { Groups } from '../../shared/groups/groups.ts';
import type { GroupStore } from '../../shared/groups/membership.ts';
import { statement } from '../vault/statements.ts';
import type { Vault } from '../vault/vault.ts';
import { fault } from '../workspace/fault.ts';
import type { Workspace } from '../workspace/workspace.ts';

const PUT =
  'INSERT INTO group_records (name, json) VALUES (?, ?) ON CONFLICT DO UPDATE SET json = excluded.json';

function vaultGroupStore(vault: Vault): GroupStore {
  return {
    load: () =>
      statement<{ name: string; json: string }>(
        vault.db,
        'SELECT name, json FROM group_records ORDER BY rowid',
      )
        .all()
        .map(({ name, json }) => [name, JSON.parse(json)]),
    write: (changes) =>
      Promise.resolve().then(() => {
        vault.transaction(() => {
          for (const [name, value] of changes) {
            if (value === undefined)
              statement(vault.db, 'DELETE FROM group_records WHERE name = ?').run(name);
            else statement(vault.db, PUT).run(name, JSON.stringify(value));
          }
        });
        const hasEnded = [...changes].some(
          ([name, value]) => name.endsWith('/state/') && value === undefined,
        );
        if (hasEnded) vault.files?.scrub();
      }),
  };
}

/** A console's event groups. They share its relay and its vault, and none of its keys. */
export function groupsOf(workspace: Workspace): Groups {
  const { network, relay, clock } = workspace.client;
  const sleep = (span: number): Promise<void> => delay(span, undefined, { ref: false });
  return new Groups({
    network,
    relay,
    clock,
    sleep,
    fault,
    store: vaultGroupStore(workspace.vault),
    changed: () => workspace.announce(),
  });
}
