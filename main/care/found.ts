import type { Factors, Proof, SecurityKey } from '../../shared/care/account.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import type { Relay } from '../../shared/relay/network.ts';
import type { Time } from '../../shared/time.ts';
import type { Vault } from '../vault/vault.ts';
import { putSetting, type BuiltIn } from '../workspace/settings.ts';
import type { CaregiverRecord } from './record.ts';

export interface CareFounding {
  caregiver: CaregiverRecord;
  factors: Factors;
  biometric: SecurityKey | null;
  /** The factor that was shown during set-up, which must not work a second time. */
  proof: Proof | null;
  hosted: Relay | null;
  builtIn: BuiltIn;
}

/** Writes a caregiver into an empty vault. Call it inside a transaction. */
export function foundCare({ db }: Vault, now: Time, founding: CareFounding): void {
  const { factors, biometric, proof } = founding;
  const spent = { totpStep: proof?.kind === 'totp' ? proof.step : 0, keyAt: 0 };
  putSetting(db, 'caregiver', founding.caregiver);
  putSetting(db, 'caregiverFactors', { factors, biometric, spent, spentCodes: [], failures: 0, failedAt: 0 });
  putSetting(db, 'careReach', { storageKey: randomText(), publicUrl: null, smtp: null });
  putSetting(db, 'careHeardAt', now);
  putSetting(db, 'hostedRelay', founding.hosted);
  putSetting(db, 'builtInRelay', founding.builtIn);
}
