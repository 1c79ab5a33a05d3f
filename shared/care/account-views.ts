/** What a caregiver's screens are given about the passphrase, the address and backups. */
import type { Time } from '../time.ts';

export interface AccountNoticesView {
  /** It can change within a session, here or on another computer. */
  email: string;
  /** The account's passphrase is not the one that opens this computer. */
  passphraseOutdated: boolean;
  /** People whose log has another address for this caregiver, as when they were added on a computer that was offline. */
  otherAddressFor: string[];
  /** The date of the backup that was restored, until the caregiver has done what must follow. */
  restoredFrom: Time | null;
}

export interface BackupView {
  last: {
    at: Time;
    /** Entries that have been written since, in all logs. */
    behind: number;
    /** It opens only with a passphrase or recovery codes that have been replaced. */
    oldSecrets: boolean;
  } | null;
  /** The caregiver has yet to show that they have the recovery codes which would open a backup. */
  needsCode: boolean;
}
