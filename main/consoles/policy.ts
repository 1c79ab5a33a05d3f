import type { AuditFact } from '../../shared/audit/facts.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { RecordValue } from './record-kinds.ts';

type Policy = RecordValue<'policy'>;

/** Nothing is erased until an administrator says so. */
const DEFAULTS: Policy = { countersign: false, retention: { signals: null, people: null, log: null } };

export const policyOf = ({ records }: Workspace): Policy => records.get('policy', '') ?? DEFAULTS;

/** @throws `main-console-only`. */
export function putPolicy(workspace: Workspace, changes: Partial<Policy>, fact: AuditFact): void {
  workspace.siblings.requireMain();
  workspace.client.commit(() => {
    workspace.records.put({ kind: 'policy', id: '', value: { ...policyOf(workspace), ...changes } });
    workspace.audit.append(fact);
  });
}
