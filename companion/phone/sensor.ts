/** Fingerprint or face, through WebAuthn. Where it has the PRF extension, its secret unwraps the data key. */
import { decode, encode, randomText, utf8 } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import { t } from '../../shared/messages/index.ts';
import type { UnlockProof } from '../../shared/phone/phone.ts';
import type { SecondWay } from '../../shared/phone/ways-in.ts';

const extensions = { prf: { eval: { first: utf8('steward/phone/v1') } } };
const FLAGS_AT = 32;
const USER_VERIFIED = 0x04;

export async function hasSensor(): Promise<boolean> {
  return (
    'PublicKeyCredential' in window &&
    PublicKeyCredential.isUserVerifyingPlatformAuthenticatorAvailable().catch(() => false)
  );
}

function secretOf(credential: PublicKeyCredential): string | null {
  const first = credential.getClientExtensionResults().prf?.results?.first;
  return first instanceof ArrayBuffer ? encode(new Uint8Array(first)) : null;
}

/** A browser does not say whether it was refused or cancelled. */
export async function askSensor(id: string): Promise<UnlockProof & { kind: 'biometric' }> {
  const allowCredentials = [{ type: 'public-key' as const, id: decode(id) }];
  const credential = await navigator.credentials
    .get({
      publicKey: {
        challenge: decode(randomText()),
        allowCredentials,
        userVerification: 'required',
        extensions,
      },
    })
    .catch(() => null);
  if (!(credential instanceof PublicKeyCredential))
    return { kind: 'biometric', verified: false, secret: null };
  const flags =
    new Uint8Array((credential.response as AuthenticatorAssertionResponse).authenticatorData)[FLAGS_AT] ?? 0;
  return { kind: 'biometric', verified: (flags & USER_VERIFIED) !== 0, secret: secretOf(credential) };
}

/** The phone's list of passkeys shows no person's name. @throws `biometric-refused`. */
export async function enrolSensor(): Promise<SecondWay> {
  const name = t('shell.app');
  const credential = await navigator.credentials
    .create({
      publicKey: {
        challenge: decode(randomText()),
        rp: { name },
        extensions,
        user: { id: decode(randomText()), name, displayName: name },
        pubKeyCredParams: [-7, -257].map((alg) => ({ type: 'public-key', alg })),
        authenticatorSelection: {
          authenticatorAttachment: 'platform',
          residentKey: 'preferred',
          userVerification: 'required',
        },
      },
    })
    .catch(() => null);
  if (!(credential instanceof PublicKeyCredential)) throw new StewardError('biometric-refused');
  const id = encode(new Uint8Array(credential.rawId));
  // Some sensors give the secret only when they are next asked.
  const secret =
    secretOf(credential) ??
    (credential.getClientExtensionResults().prf?.enabled ? (await askSensor(id)).secret : null);
  return { kind: 'biometric', id, secret };
}
