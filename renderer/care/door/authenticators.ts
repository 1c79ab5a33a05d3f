/** The browser's side of WebAuthn. Main makes every challenge and checks every answer. */
import {
  startAuthentication,
  startRegistration,
  WebAuthnAbortService,
  type PublicKeyCredentialRequestOptionsJSON,
} from '@simplewebauthn/browser';
import { useEffect, useState } from 'react';
import type { Assertion } from '../../../shared/care/account.ts';
import { StewardError, type ErrorCode } from '../../../shared/errors.ts';
import { call } from '../../app/bridge.ts';

export type AuthenticatorKind = 'hardware-key' | 'biometric';

function cancelled(): never {
  throw new StewardError('key-cancelled');
}

export const cancelCeremony = (): void => WebAuthnAbortService.cancelCeremony();

export async function register(authenticator: AuthenticatorKind): Promise<void> {
  const optionsJSON = await call('factor.beginKey', { authenticator });
  const { id, response } = await startRegistration({ optionsJSON }).catch(cancelled);
  const { clientDataJSON, attestationObject } = response;
  await call('factor.finishKey', { response: { id, clientDataJSON, attestationObject } });
}

/** `refusal` is the error for an authenticator that says no. A ceremony that Steward stopped is always `key-cancelled`. */
export async function answer(
  optionsJSON: PublicKeyCredentialRequestOptionsJSON,
  refusal: ErrorCode = 'key-cancelled',
): Promise<Assertion> {
  const { id, response } = await startAuthentication({ optionsJSON }).catch((error: unknown) => {
    throw new StewardError(
      error instanceof Error && error.name === 'NotAllowedError' ? refusal : 'key-cancelled',
    );
  });
  const { clientDataJSON, authenticatorData, signature } = response;
  return { id, clientDataJSON, authenticatorData, signature };
}

export async function assert(authenticator: AuthenticatorKind): Promise<Assertion> {
  return answer((await call('factor.challenge', { authenticator })) ?? cancelled());
}

/** Whether this computer has a fingerprint or face sensor that Steward can use. */
export function useHasSensor(): boolean {
  const [has, setHas] = useState(false);
  useEffect(() => {
    PublicKeyCredential.isUserVerifyingPlatformAuthenticatorAvailable().then(setHas, () => undefined);
  }, []);
  return has;
}
