import type { CoreServices } from '../../core/services.ts';
import { setting } from '../../core/vault/settings.ts';
import { workerRows } from '../workers/worker-row.ts';
import type { RecordChange } from './record-kinds.ts';
import { OWN_KEYS } from './settings.ts';
import type { SharedRecords } from './shared-records.ts';

interface Publisher extends Pick<CoreServices, 'vault' | 'client'> {
  readonly records: SharedRecords;
}

/** Call it inside `client.commit`, after any change to the staff. */
export function publishColleagues({ records, vault, client }: Publisher): void {
  const active = workerRows(vault.db).filter(({ state }) => state === 'active');
  const changed = active
    .map(({ id, name, role }) => ({
      kind: 'colleague' as const,
      id,
      value: { name, role, console: setting(vault.db, OWN_KEYS).console.signing.key },
    }))
    .filter(({ id, value }) => JSON.stringify(records.get('colleague', id)) !== JSON.stringify(value));
  const gone = records
    .list('colleague')
    .filter(({ id, value }) => client.keys.includes(value.console) && !active.some((row) => row.id === id))
    .map(({ id }): RecordChange => ({ kind: 'colleague', id, value: null }));
  records.put(...changed, ...gone);
}
