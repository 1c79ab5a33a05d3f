import { errorCode } from '../../shared/errors.ts';
import { act, call } from '../app/bridge.ts';
import { answer } from '../care/door/authenticators.ts';
import type { Waiting } from '../care/door/Waiting.tsx';

/** Does nothing for a worker who has no biometric. A sensor's refusal counts as a failed try, and stopping does not. */
export async function giveBiometric(waiting: Waiting, worker?: string): Promise<void> {
  const options = await call('session.biometricChallenge', { worker });
  if (!options) return;
  const assertion = await waiting
    .during('biometric', () => answer(options, 'biometric-refused'))
    .catch((error: unknown) => {
      if (errorCode(error) !== 'biometric-refused') throw error;
      return null;
    });
  await act('session.giveBiometric', { worker, assertion });
}
