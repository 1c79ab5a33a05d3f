import { MINUTE, SECOND } from '../time.ts';

const FREE_TRIES = 5;
export const MIN_PASSPHRASE_LENGTH = 12;
export const PIN_LENGTH = { min: 4, max: 8 } as const;

/** Digits as people type them: with spaces or hyphens, or full-width. */
export function typedDigits(text: string): string {
  return text.normalize('NFKC').replace(/[\s\p{Pd}]/gu, '');
}

/** The passphrase alone protects a stolen disk, so it must be long and not one pattern repeated. */
export function passphraseProblem(passphrase: string): 'short' | 'repetitive' | null {
  const characters = Array.from(passphrase.normalize('NFKC').trim().toLowerCase());
  if (characters.length < MIN_PASSPHRASE_LENGTH) return 'short';
  const repeats = /^(.+?)\s*(?:\1\s*)+$/u.test(characters.join(''));
  return repeats || new Set(characters).size < 5 ? 'repetitive' : null;
}

export function pinProblem(pin: string): 'format' | 'guessable' | null {
  const digits = typedDigits(pin);
  if (!/^\d+$/.test(digits) || digits.length < PIN_LENGTH.min || digits.length > PIN_LENGTH.max) {
    return 'format';
  }
  const run = '01234567890'.includes(digits) || '09876543210'.includes(digits);
  return run || new Set(digits).size === 1 ? 'guessable' : null;
}

/** How long to wait after this many refused second factors in a row. */
export function delayAfter(failures: number): number {
  return failures < FREE_TRIES ? 0 : Math.min(30 * SECOND * 2 ** (failures - FREE_TRIES), 15 * MINUTE);
}
