import { AuditLog } from '../../main/core/audit/log.ts';
import { memoryVault } from '../../main/core/vault/vault.ts';
import type { AuditAction, AuditFact } from '../../shared/audit/facts.ts';
import { digest } from '../../shared/crypto/bytes.ts';

export const START = Date.UTC(2027, 0, 15, 9);
export const EVERYTHING = { text: '', group: null, person: null, from: null, to: null, before: null };

export const idOf = (name: string) => digest('sample', name);

export function fact(action: AuditAction, name?: string): AuditFact {
  return { action, worker: null, person: name ? { id: idOf(name), name } : null, details: {} };
}

export function practiceLog(vault = memoryVault(undefined), clock = { now: START }) {
  const log = new AuditLog(
    vault,
    () => clock.now,
    ({ action, person }) => `${action} for ${person?.name ?? 'nobody'}`,
  );
  return { vault, clock, log };
}
