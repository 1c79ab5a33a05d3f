/** Duress PINs, and what follows from wrong ones. The console and the phone share these. */
import { MINUTE, SECOND } from '../time.ts';
import { pinProblem, typedDigits } from './rules.ts';

/** Failures in a row. */
export const LOCKOUT = { offerAnother: 2, emergencyOnly: 3, blocked: 5 } as const;

/** How long to wait before the next PIN, after this many wrong ones. */
export function pinDelayAfter(failures: number): number {
  if (failures < LOCKOUT.emergencyOnly) return 0;
  return Math.min(30 * SECOND * 4 ** (failures - LOCKOUT.emergencyOnly), 15 * MINUTE);
}

/** One digit changed, added or left out, or none. */
function isOneSlipAway(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const restOfA = a.slice(start);
  const restOfB = b.slice(start);
  return [restOfA, restOfA.slice(1)].some((one) => one === restOfB || one === restOfB.slice(1));
}

/** A slip of the finger must not raise an alarm, and a coercer's first guess is the PIN backwards. */
export function duressPinProblem(
  duressPin: string,
  pin: string,
): ReturnType<typeof pinProblem> | 'close' | 'reversed' {
  const duress = typedDigits(duressPin);
  const real = typedDigits(pin);
  if (isOneSlipAway(duress, real)) return 'close';
  if (duress === Array.from(real).reverse().join('')) return 'reversed';
  return pinProblem(duress);
}
