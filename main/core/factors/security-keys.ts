/** WebAuthn, for security keys and for a computer's own fingerprint or face sensor. */
import type {
  PublicKeyCredentialCreationOptionsJSON,
  PublicKeyCredentialRequestOptionsJSON,
} from '@simplewebauthn/server';
import { RELYING_PARTY, type Registration, type SecurityKey } from '../../../shared/care/account.ts';
import { encode } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { MINUTE } from '../../../shared/time.ts';

export type Authenticator = 'hardware-key' | 'biometric';

/** Ed25519, ES256 and RS256, by their COSE numbers. */
const ALGORITHMS = [-8, -7, -257];
export const CEREMONY_LIFE = 2 * MINUTE;

/** Electron has no dialog for a key's PIN on Linux or macOS, so a key is asked only for a touch. */
const verification = (authenticator: Authenticator): 'required' | 'discouraged' =>
  authenticator === 'biometric' ? 'required' : 'discouraged';

/** The key learns no name. */
export async function creationOptions(
  authenticator: Authenticator,
  known: string[],
): Promise<PublicKeyCredentialCreationOptionsJSON> {
  const { generateRegistrationOptions } = await import('@simplewebauthn/server');
  return generateRegistrationOptions({
    rpName: 'Steward',
    rpID: RELYING_PARTY.id,
    userName: 'Steward',
    timeout: CEREMONY_LIFE,
    attestationType: 'none',
    supportedAlgorithmIDs: ALGORITHMS,
    excludeCredentials: known.map((id) => ({ id })),
    authenticatorSelection: {
      authenticatorAttachment: authenticator === 'biometric' ? 'platform' : 'cross-platform',
      residentKey: 'discouraged',
      userVerification: verification(authenticator),
    },
  });
}

/** @throws `key-refused`. */
export async function checkRegistration(
  authenticator: Authenticator,
  challenge: string,
  { id, ...response }: Registration,
  party: { id: string; origin: string } = RELYING_PARTY,
): Promise<SecurityKey> {
  const { verifyRegistrationResponse } = await import('@simplewebauthn/server');
  const result = await verifyRegistrationResponse({
    response: { id, rawId: id, type: 'public-key', response, clientExtensionResults: {} },
    expectedChallenge: challenge,
    expectedOrigin: party.origin,
    expectedRPID: party.id,
    requireUserVerification: authenticator === 'biometric',
    supportedAlgorithmIDs: ALGORITHMS,
  }).catch(() => null);
  if (!result?.verified) throw new StewardError('key-refused');
  const { credential } = result.registrationInfo;
  return { id: credential.id, publicKey: encode(credential.publicKey), counter: credential.counter };
}

export function requestOptions(
  authenticator: Authenticator,
  challenge: string,
  ids: string[],
): PublicKeyCredentialRequestOptionsJSON | null {
  if (ids.length === 0) return null;
  return {
    challenge,
    rpId: RELYING_PARTY.id,
    timeout: CEREMONY_LIFE,
    userVerification: verification(authenticator),
    allowCredentials: ids.map((id) => ({
      id,
      type: 'public-key',
      transports: authenticator === 'biometric' ? ['internal'] : ['usb', 'nfc', 'ble'],
    })),
  };
}
