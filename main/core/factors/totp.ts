import { generateSecret, generateURI, verify } from 'otplib';
import { StewardError } from '../../../shared/errors.ts';
import { typedDigits } from '../../../shared/staff/rules.ts';
import { SECOND, type Time } from '../../../shared/time.ts';

export const STEP_SECONDS = 30;
const HINT_SECONDS = 600;

/** 160 bits in base 32. */
export function newTotpSecret(): string {
  return generateSecret({ length: 20 });
}

export function isTotpSecret(text: string): boolean {
  return /^[A-Z2-7]{32}$/.test(text);
}

/** The label shows on the worker's own phone, where anyone may see it, so it names nobody and no place. */
export function totpUri(secret: string): string {
  return generateURI({ issuer: 'Steward', label: 'Console', secret });
}

export function stepAt(time: Time): number {
  return Math.floor(time / SECOND / STEP_SECONDS);
}

export interface CodeMatch {
  step: number;
  /** Null if the code is current. Otherwise how many seconds this computer is ahead of the authenticator. */
  clockOff: number | null;
}

/** Finds the time step, within ten minutes of now, that a typed code belongs to. It knows nothing of reuse. */
export async function matchCode(secret: string, typed: string, now: Time): Promise<CodeMatch | null> {
  const token = typedDigits(typed);
  // otplib throws on anything but six digits, and on a time before 1970.
  if (!/^\d{6}$/.test(token) || now < 0) return null;
  for (const epochTolerance of [STEP_SECONDS, HINT_SECONDS]) {
    const result = await verify({ secret, token, epoch: Math.floor(now / SECOND), epochTolerance });
    if (result.valid) {
      const clockOff = epochTolerance === STEP_SECONDS ? null : -result.delta * STEP_SECONDS;
      return { step: stepAt(now) + result.delta, clockOff };
    }
  }
  return null;
}

/** The step of a code that is good now. @throws `wrong-code` or `code-clock-off`. */
export async function currentStep(secret: string, typed: string, now: Time): Promise<number> {
  const match = await matchCode(secret, typed, now);
  if (!match) throw new StewardError('wrong-code');
  if (match.clockOff !== null) throw new StewardError('code-clock-off', { seconds: match.clockOff });
  return match.step;
}
