import type { SigningKey } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import type { Device } from '../../shared/identity/address.ts';
import type { Relay } from '../../shared/relay/network.ts';
import type { Time } from '../../shared/time.ts';
import type { CaregiverRecord, FactorsRecord, ReachRecord } from '../care/record.ts';
import type { Database } from '../sqlite.ts';
import { statement } from '../vault/statements.ts';

export interface BuiltIn {
  port: number;
  key: SigningKey;
  /** Hexadecimal. */
  databaseKey: string;
}

interface Settings {
  organisation: { id: string; name: string; key: SigningKey; console: Device };
  /** Null while the built-in relay is in use. */
  hostedRelay: Relay | null;
  builtInRelay: BuiltIn;
  /** The checked name that came with each badge, by the badge's id. */
  badgeNames: Record<string, string>;
  /** When the console last ran, when it last knew that it had heard everything, and whether it has since lost the relay. */
  watch: { ranAt: Time; heardAt: Time; lost: boolean };

  // A caregiver's vault has these and the two relays.
  caregiver: CaregiverRecord;
  caregiverFactors: FactorsRecord;
  careReach: ReachRecord;
  careHeardAt: Time;
}

/** @throws `vault-damaged`, since set-up writes them all. */
export function setting<Name extends keyof Settings>(db: Database, name: Name): Settings[Name] {
  const row = statement<{ json: string }>(db, 'SELECT json FROM settings WHERE name = ?').get(name);
  if (!row) throw new StewardError('vault-damaged');
  return JSON.parse(row.json) as Settings[Name];
}

export function putSetting<Name extends keyof Settings>(
  db: Database,
  name: Name,
  value: Settings[Name],
): void {
  statement(db, 'INSERT OR REPLACE INTO settings (name, json) VALUES (?, ?)').run(
    name,
    JSON.stringify(value),
  );
}
