import type { AuditFact } from '../../../shared/audit/facts.ts';
import type { RecordValue } from './record-kinds.ts';
import type { SyncServices } from './services.ts';

type Policy = RecordValue<'policy'>;

/** Nothing is erased until an administrator says so. */
const DEFAULTS: Policy = { countersign: false, retention: { signals: null, people: null, log: null } };

export const policyOf = ({ records }: SyncServices): Policy => records.get('policy', '') ?? DEFAULTS;

/** @throws `main-console-only`. */
export function putPolicy(services: SyncServices, changes: Partial<Policy>, fact: AuditFact): void {
  services.siblings.requireMain();
  services.client.commit(() => {
    services.records.put({ kind: 'policy', id: '', value: { ...policyOf(services), ...changes } });
    services.audit.append(fact);
  });
}
