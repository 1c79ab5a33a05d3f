import type { Factors, Proof, SecurityKey } from '../../../shared/care/account.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import type { Relay } from '../../../shared/relay/network.ts';
import type { Time } from '../../../shared/time.ts';
import { BUILT_IN_RELAY, HOSTED_RELAY, type BuiltIn } from '../../core/relay/settings.ts';
import { putSetting } from '../../core/vault/settings.ts';
import type { Vault } from '../../core/vault/vault.ts';
import {
  CARE_HEARD_AT,
  CAREGIVER_RECORD,
  FACTORS_RECORD,
  PASSPHRASE_AT,
  REACH_RECORD,
  type CaregiverRecord,
} from './settings.ts';

export interface NewCaregiver {
  caregiver: CaregiverRecord;
  /** Left out for a new account. */
  passphraseAt?: Time;
  factors: Factors;
  biometric: SecurityKey | null;
  /** The factor that was shown during set-up, which must not work a second time. */
  proof: Proof | null;
  hosted: Relay | null;
  builtIn: BuiltIn;
}

/** Writes a caregiver into an empty vault. Call it inside a transaction. */
export function fillCareVault({ db }: Vault, now: Time, contents: NewCaregiver): void {
  const { factors, biometric, proof } = contents;
  const spent = { totpStep: proof?.kind === 'totp' ? proof.step : 0, keyAt: 0 };
  putSetting(db, CAREGIVER_RECORD, contents.caregiver);
  putSetting(db, PASSPHRASE_AT, contents.passphraseAt ?? 0);
  putSetting(db, FACTORS_RECORD, { factors, biometric, spent, spentCodes: [], failures: 0, failedAt: 0 });
  putSetting(db, REACH_RECORD, { storageKey: randomText(), publicUrl: null, smtp: null });
  putSetting(db, CARE_HEARD_AT, now);
  putSetting(db, HOSTED_RELAY, contents.hosted);
  putSetting(db, BUILT_IN_RELAY, contents.builtIn);
}
