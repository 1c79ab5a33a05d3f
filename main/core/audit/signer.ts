import { randomBytes } from 'node:crypto';
import { StewardError } from '../../../shared/errors.ts';
import type { NoteSigner } from '../../../shared/log/note.ts';
import type { Database } from '../vault/sqlite.ts';
import { statement } from '../vault/statements.ts';
import { treeSize } from './tree.ts';

/**
 * The log's own key, made on first use. Its name is also the log's origin, which the relay sees, so it is
 * random. Nothing is cached: a key made in a transaction that rolls back must be gone.
 * @throws `vault-damaged` if the log has entries and no key.
 */
export function logSigner(db: Database): NoteSigner {
  const stored = statement<NoteSigner>(db, 'SELECT name, seed FROM audit_key').get();
  if (stored) return stored;
  if (treeSize(db) > 0) throw new StewardError('vault-damaged');
  return replaceSigner(db);
}

export function replaceSigner(db: Database): NoteSigner {
  const signer = { name: `steward/audit/v1/${randomBytes(16).toString('hex')}`, seed: randomBytes(32) };
  statement(db, 'INSERT OR REPLACE INTO audit_key (id, name, seed) VALUES (1, :name, :seed)').run(signer);
  return signer;
}
