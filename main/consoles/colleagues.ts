/** The staff of all of an organisation's consoles, as each of them lists its own. */
import { plainName } from '../../shared/identity/plain-name.ts';
import type { ColleagueView } from '../../shared/ipc/staff-views.ts';
import { t } from '../../shared/messages/index.ts';
import { workerRows } from '../staff/worker-row.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { RecordChange } from './record-kinds.ts';

export interface Named {
  id: string;
  name: string;
}

/** Someone with a sign-in on two consoles has two ids, and is still one person. */
export const isSamePerson = (a: Named, b: Named): boolean =>
  a.id === b.id || plainName(a.name) === plainName(b.name);

export const consoleName = ({ records }: Workspace, key: string): string =>
  records.get('console', key)?.name ?? t('consoles.first');

/** Null for this console. */
export function otherConsoleName(workspace: Workspace, key: string): string | null {
  return workspace.client.keys.includes(key) ? null : consoleName(workspace, key);
}

export function colleagues(workspace: Workspace): ColleagueView[] {
  const others = workspace.siblings.addresses().map(({ key }) => key);
  const here = workerRows(workspace.vault.db)
    .filter(({ state }) => state === 'active')
    .map(({ id, name, role }) => ({ id, name, role, elsewhere: null }));
  const elsewhere = workspace.records
    .list('colleague')
    .filter(({ value }) => others.includes(value.console))
    .map(({ id, value: { name, role, console } }) => ({
      id,
      name,
      role,
      elsewhere: otherConsoleName(workspace, console),
    }));
  return [...here, ...elsewhere].sort((a, b) => a.name.localeCompare(b.name));
}

/** Call it inside `client.commit`, after any change to the staff. */
export function publishColleagues({ records, vault, siblings, client }: Workspace): void {
  const active = workerRows(vault.db).filter(({ state }) => state === 'active');
  const changed = active
    .map(({ id, name, role }) => ({
      kind: 'colleague' as const,
      id,
      value: { name, role, console: siblings.ownKey },
    }))
    .filter(({ id, value }) => JSON.stringify(records.get('colleague', id)) !== JSON.stringify(value));
  const gone = records
    .list('colleague')
    .filter(({ id, value }) => client.keys.includes(value.console) && !active.some((row) => row.id === id))
    .map(({ id }): RecordChange => ({ kind: 'colleague', id, value: null }));
  records.put(...changed, ...gone);
}
