import type { SigningKey } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import type { Language } from '../../shared/messages/languages.ts';
import type { Address, Device } from '../../shared/identity/address.ts';
import type { PolicyView } from '../../shared/ipc/staff-views.ts';
import type { OrganisationView } from '../../shared/ipc/views.ts';
import type { IssuerKey } from '../../shared/issuer/key-file.ts';
import type { Relay } from '../../shared/relay/network.ts';
import type { Time } from '../../shared/time.ts';
import { NO_BACKUPS, type BackupState } from '../backup/state.ts';
import type { CaregiverRecord, FactorsRecord, ReachRecord } from '../care/record.ts';
import type { Database } from '../sqlite.ts';
import { NO_EMERGENCY } from '../staff/door.ts';
import type { Role } from '../../shared/staff/terms.ts';
import type { Slot } from '../vault/slots.ts';
import { statement } from '../vault/statements.ts';

export interface BuiltIn {
  port: number;
  key: SigningKey;
  /** Hexadecimal. */
  databaseKey: string;
}

/** Those that a vault has from when they are first changed. */
interface Optional {
  desk: Pick<PolicyView, 'idleMinutes' | 'sound' | 'emergency'>;
  /** Set from when a slot is taken away until the vault has a new key. */
  rekeyDue: string | null;
  kit: { slot: Slot; madeAt: Time; by: { id: string; name: string } } | null;
  backup: BackupState;
  /** The other consoles that have been sent everything, and how long the key log then was. */
  siblings: { briefed: Address[]; logSize: number; restored?: true };
  consoleInvitations: { secret: string; at: Time; asking: { name: string; address: Address } | null }[];
  /** `restored`: only to see whether the key is still the organisation's. Otherwise the keys are to be replaced. */
  keysDue: { reason: 'restored' | 'lost' | 'new-kit'; by: { id: string; name: string; role: Role } } | null;
  lostRevokedAt: Time | null;
  application: OrganisationView['application'];
  arrivedBadge: string | null;
  /** The expiry of the badge whose end has been announced. */
  badgeWarnedOf: Time | null;
  issuerKey: IssuerKey | null;
  relayMoving: boolean;
  eventGroups: boolean;
  /** By worker. */
  languages: Partial<Record<string, Language>>;
}

const DEFAULTS: Optional = {
  desk: { idleMinutes: 5, sound: true, emergency: NO_EMERGENCY },
  rekeyDue: null,
  kit: null,
  backup: NO_BACKUPS,
  siblings: { briefed: [], logSize: 0 },
  consoleInvitations: [],
  keysDue: null,
  lostRevokedAt: null,
  application: null,
  arrivedBadge: null,
  badgeWarnedOf: null,
  issuerKey: null,
  relayMoving: false,
  eventGroups: false,
  languages: {},
};

interface Settings extends Optional {
  organisation: {
    id: string;
    name: string;
    /** Only the main console has it. */
    key: SigningKey | null;
    console: Device;
    formerConsoles?: Device[];
    /** The secret of the invitation by which this console asked to join. */
    invitedBy?: string;
  };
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

/** @throws `vault-damaged`, since set-up writes all that have no default. */
export function setting<Name extends keyof Settings>(db: Database, name: Name): Settings[Name] {
  const row = statement<{ json: string }>(db, 'SELECT json FROM settings WHERE name = ?').get(name);
  if (!row && name in DEFAULTS) return (DEFAULTS as Settings)[name];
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
