/** What the sign-in and lock screens must know while the vault is closed. The file holds no name of a person. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { errorCode, StewardError, type ErrorCode } from '../../../shared/errors.ts';
import { LOCKOUT } from '../../../shared/staff/pins.ts';
import { emergencySchema, type Emergency } from '../../../shared/staff/terms.ts';
import { MINUTE, SECOND, type Clock } from '../../../shared/time.ts';
import { replaceFile } from '../../core/vault/durable.ts';
import { DOOR } from '../../core/vault/presence.ts';

const count = z.int().nonnegative();
const schema = z.strictObject({
  version: z.literal(1),
  /** In a row, of any kind and by anyone. */
  failures: count,
  /** Those of them that were not a PIN or a biometric, which each worker's own count slows down. */
  guesses: count,
  guessedAt: z.number(),
  emergency: emergencySchema,
});
type State = z.infer<typeof schema>;

export const NO_EMERGENCY: Emergency = { number: '', hotlines: [] };
const FRESH: State = { version: 1, failures: 0, guesses: 0, guessedAt: 0, emergency: NO_EMERGENCY };
const GUESSES: readonly ErrorCode[] = [
  'wrong-sign-in',
  'wrong-code',
  'key-refused',
  'wrong-invitation',
  'wrong-kit',
];

/** Short, since any visitor can run it up, and it holds up every worker who needs a passphrase. */
const guessDelayAfter = (guesses: number): number =>
  guesses < LOCKOUT.emergencyOnly ? 0 : Math.min(5 * SECOND * 2 ** (guesses - LOCKOUT.emergencyOnly), MINUTE);

export class Door {
  readonly #file: string | null;
  readonly #clock: Clock;
  readonly #lockedOut: () => void;
  #state = FRESH;

  /** With no folder it remembers nothing. `lockedOut` is called when emergency-only mode begins. */
  constructor(folder: string | null, clock: Clock, lockedOut: () => void) {
    this.#file = folder === null ? null : join(folder, DOOR);
    this.#clock = clock;
    this.#lockedOut = lockedOut;
    try {
      if (this.#file !== null) this.#state = schema.parse(JSON.parse(readFileSync(this.#file, 'utf8')));
    } catch {
      // A missing or damaged file must keep nobody out. The counts that block a PIN are in the vault.
    }
  }

  get failures(): number {
    return this.#state.failures;
  }

  get isEmergencyOnly(): boolean {
    return this.#state.failures >= LOCKOUT.emergencyOnly;
  }

  get emergency(): Emergency {
    return this.#state.emergency;
  }

  set emergency(emergency: Emergency) {
    this.#save({ emergency });
  }

  /** Runs a try at a passphrase or a code, and counts it if it is refused. @throws `too-many-tries`. */
  async guard<T>(attempt: () => Promise<T> | T): Promise<T> {
    const now = this.#clock();
    const { guesses } = this.#state;
    this.#save({ guessedAt: Math.min(this.#state.guessedAt, now) });
    const wait = this.#state.guessedAt + guessDelayAfter(guesses) - now;
    if (wait > 0) throw new StewardError('too-many-tries', { seconds: Math.ceil(wait / SECOND) });
    try {
      return await attempt();
    } catch (error) {
      if (GUESSES.includes(errorCode(error))) {
        this.#save({ guesses: guesses + 1, guessedAt: now });
        this.failed();
      }
      throw error;
    }
  }

  /** `own` is the worker's own count, which a colleague's success does not reset. */
  failed(own = 0): void {
    const failures = Math.max(this.#state.failures + 1, own);
    const locksOut = !this.isEmergencyOnly && failures >= LOCKOUT.emergencyOnly;
    this.#save({ failures });
    if (locksOut) this.#lockedOut();
  }

  passed(): void {
    this.#save({ failures: 0, guesses: 0, guessedAt: 0 });
  }

  #save(changes: Partial<State>): void {
    const before = JSON.stringify(this.#state);
    this.#state = { ...this.#state, ...changes };
    const text = JSON.stringify(this.#state);
    try {
      if (this.#file !== null && text !== before) replaceFile(this.#file, text);
    } catch {
      // On a full disk the count holds for as long as Steward runs.
    }
  }
}
