/** The browser's side of WebAuthn. Main makes every challenge and checks every answer. */
import { startAuthentication, startRegistration, WebAuthnAbortService } from '@simplewebauthn/browser';
import { useEffect, useState } from 'react';
import type { Assertion } from '../../../shared/care/account.ts';
import { StewardError } from '../../../shared/errors.ts';
import { call } from '../../app/bridge.ts';

export type Authenticator = 'hardware-key' | 'biometric';

function cancelled(): never {
  throw new StewardError('key-cancelled');
}

export const cancelCeremony = (): void => WebAuthnAbortService.cancelCeremony();

export async function register(authenticator: Authenticator): Promise<void> {
  const optionsJSON = await call('factor.beginKey', { authenticator });
  const { id, response } = await startRegistration({ optionsJSON }).catch(cancelled);
  const { clientDataJSON, attestationObject } = response;
  await call('factor.finishKey', { response: { id, clientDataJSON, attestationObject } });
}

export async function assert(authenticator: Authenticator): Promise<Assertion> {
  const optionsJSON = (await call('factor.challenge', { authenticator })) ?? cancelled();
  const { id, response } = await startAuthentication({ optionsJSON }).catch(cancelled);
  const { clientDataJSON, authenticatorData, signature } = response;
  return { id, clientDataJSON, authenticatorData, signature };
}

/** Whether this computer has a fingerprint or face sensor that Steward can use. */
export function useHasSensor(): boolean {
  const [has, setHas] = useState(false);
  useEffect(() => {
    PublicKeyCredential.isUserVerifyingPlatformAuthenticatorAvailable().then(setHas, () => undefined);
  }, []);
  return has;
}
