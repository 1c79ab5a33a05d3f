import type { Pins } from '../../../shared/circles/state.ts';
import type { Issuer } from '../../../shared/identity/badge.ts';
import type { Time } from '../../../shared/time.ts';
import type { Database } from '../../core/vault/sqlite.ts';
import { statement } from '../../core/vault/statements.ts';

export function pins(db: Database): Pins {
  return statement<Pins[number]>(db, 'SELECT key, until FROM issuers').all();
}

export function currentIssuers(db: Database): Issuer[] {
  return statement<Issuer>(db, 'SELECT key, name FROM issuers WHERE until IS NULL ORDER BY name').all();
}

export function issuerName(db: Database, key: string): string {
  return statement<Issuer>(db, 'SELECT name FROM issuers WHERE key = ?').get(key)?.name ?? '';
}

export function putIssuer(db: Database, { key, name }: Issuer, until: Time | null): void {
  statement(db, 'INSERT OR REPLACE INTO issuers (key, name, until) VALUES (?, ?, ?)').run(key, name, until);
}
