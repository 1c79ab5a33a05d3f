/** What a caregiver's vault holds about the caregiver. */
import type { Smtp, Spent } from '../../../relay/index.ts';
import type { Factors, SecurityKey } from '../../../shared/care/account.ts';
import type { CaregiverKeys } from '../../../shared/care/acts.ts';
import type { Time } from '../../../shared/time.ts';
import type { Setting } from '../../core/vault/settings.ts';

export interface CaregiverRecord {
  name: string;
  email: string;
  keys: CaregiverKeys;
  /** What registering needs. Null once the relay has the account. */
  registration: { access: string; wrappedKey: string } | null;
  idle: number;
}

export interface FactorsRecord {
  factors: Factors;
  /** This computer's own sensor. The relay never hears of it. */
  biometric: SecurityKey | null;
  spent: Spent;
  /** Recovery codes that were used here, which the relay may not know of. */
  spentCodes: string[];
  failures: number;
  failedAt: Time;
}

/** The built-in relay's own settings. */
export interface ReachRecord {
  /** Base64url. */
  storageKey: string;
  publicUrl: string | null;
  smtp: Smtp | null;
}

export const CAREGIVER_RECORD: Setting<CaregiverRecord> = { name: 'caregiver' };

export const FACTORS_RECORD: Setting<FactorsRecord> = { name: 'caregiverFactors' };

export const REACH_RECORD: Setting<ReachRecord> = { name: 'careReach' };

export const CARE_HEARD_AT: Setting<Time> = { name: 'careHeardAt' };

/** The relay's `passphraseAt` for the passphrase that opens this computer. */
export const PASSPHRASE_AT: Setting<Time> = { name: 'carePassphraseAt', initially: 0 };

/** While a change of passphrase is unfinished, the `access` before it and after it. The relay has one of the two. */
export const ACCESS_IN_DOUBT: Setting<string[]> = { name: 'careAccessInDoubt', initially: [] };

export interface BackupRecord {
  at: Time;
  /** How many entries each log had. */
  sizes: Record<string, number>;
  /** Which passphrase and which recovery codes open it. */
  passphraseAt: Time;
  recoveryHashes: string[];
}

export const LAST_BACKUP: Setting<BackupRecord | null> = { name: 'careBackup', initially: null };

/** The date of the backup that was restored, until the caregiver has done what must follow. */
export const RESTORED_FROM: Setting<Time | null> = { name: 'careRestoredFrom', initially: null };
