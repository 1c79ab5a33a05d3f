import { Groups } from '../../../shared/groups/groups.ts';
import type { GroupStore } from '../../../shared/groups/membership.ts';
import { fault } from '../../core/fault.ts';
import type { CoreServices } from '../../core/services.ts';
import { sleep } from '../../core/sleep.ts';
import { statement } from '../../core/vault/statements.ts';
import type { Vault } from '../../core/vault/vault.ts';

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
export function groupsOf(services: Pick<CoreServices, 'vault' | 'client' | 'announce'>): Groups {
  const { network, relay, clock } = services.client;
  return new Groups({
    network,
    relay,
    clock,
    sleep,
    fault,
    store: vaultGroupStore(services.vault),
    changed: () => services.announce(),
  });
}
