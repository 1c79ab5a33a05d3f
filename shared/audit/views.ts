import type { Time } from '../time.ts';
import type { AuditFact } from './facts.ts';

export interface AuditRow {
  index: number;
  /** Null where the entry was erased. */
  entry: (AuditFact & { time: Time }) | null;
  /** The leaf hash, base64. */
  leaf: string;
}

export interface AuditPage {
  /** Newest first. */
  rows: AuditRow[];
  /** Pass as `before` for the next page. Null at the end. */
  next: number | null;
  /** How many entries the whole log has. */
  size: number;
}

export type LogFault =
  'edited' | 'missing' | 'reordered' | 'shortened' | 'rewritten' | 'wrong-key' | 'erased-unlogged';

export interface AuditCheck {
  size: number;
  fault: { kind: LogFault; index: number | null } | null;
  /** How many entries the relay has witnessed. Null if it could not be asked. */
  witnessed: number | null;
  /** The witness is the built-in relay, which whoever controls this computer controls too. */
  witnessIsLocal: boolean;
  /** The verifier key, for `steward verify --key`. */
  key: string;
}
