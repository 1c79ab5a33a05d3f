/** The staff of all of an organisation's consoles, as each of them lists its own. */
import { plainName } from '../../../shared/identity/plain-name.ts';
import { t } from '../../../shared/messages/index.ts';
import type { ColleagueView } from '../../../shared/staff/views.ts';
import { workerRows } from '../workers/worker-row.ts';
import type { SyncServices } from './services.ts';

export interface Named {
  id: string;
  name: string;
}

/** Someone with a sign-in on two consoles has two ids, and is still one person. */
export const isSamePerson = (a: Named, b: Named): boolean =>
  a.id === b.id || plainName(a.name) === plainName(b.name);

export const consoleName = ({ records }: SyncServices, key: string): string =>
  records.get('console', key)?.name ?? t('consoles.first');

/** Null for this console. */
export function otherConsoleName(services: SyncServices, key: string): string | null {
  return services.client.keys.includes(key) ? null : consoleName(services, key);
}

export function colleagues(services: SyncServices): ColleagueView[] {
  const others = services.siblings.addresses().map(({ key }) => key);
  const here = workerRows(services.vault.db)
    .filter(({ state }) => state === 'active')
    .map(({ id, name, role }) => ({ id, name, role, elsewhere: null }));
  const elsewhere = services.records
    .list('colleague')
    .filter(({ value }) => others.includes(value.console))
    .map(({ id, value: { name, role, console } }) => ({
      id,
      name,
      role,
      elsewhere: otherConsoleName(services, console),
    }));
  return [...here, ...elsewhere].sort((a, b) => a.name.localeCompare(b.name));
}
