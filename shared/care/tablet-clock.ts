/** The time by which a tablet prompts, and whether it can be believed. docs/tablet.md has the cases. */
import { z } from 'zod';
import { CLOCK_TOLERANCE } from '../statement/receipt.ts';
import { DAY, MINUTE, type Clock, type Time } from '../time.ts';

/** The longest that a tablet is believed to have been off or asleep. */
const LONGEST_GAP = 35 * DAY;
/** It only restarted. The time is kept once a minute, so this is that and the restart itself. */
const SHORT_GAP = 5 * MINUTE;
const KEEP_EVERY = MINUTE;
/** A dose that is prompted this far from its time is better than one that is not prompted. */
const HARMLESS_OFFSET = 15 * MINUTE;

export const keptClockSchema = z.strictObject({
  v: z.literal(1),
  /** How far the true time is ahead of the device's. Otherwise setting the device's clock would move a dose unseen. */
  offset: z.int(),
  /** It cannot be earlier than this. */
  reached: z.number(),
  /** What will end it. The relay always does. */
  doubt: z.enum(['until-set', 'until-relay']).nullable(),
});
export type KeptClock = z.infer<typeof keptClockSchema>;
type Verdict = Pick<KeptClock, 'offset' | 'doubt'>;

/** By a clock that nobody can set, and that may stand still while the device sleeps. */
export interface Uptime {
  elapsed: number;
  /** Since when the device is sure not to have slept. Infinity if it may be about to. */
  awakeSince: number;
}

export interface Reading {
  /** While in doubt, the earliest that it can be. */
  now: Time;
  doubted: boolean;
}

/** Since the last reading: `awake` all along, perhaps off or asleep (`gap`), or running on a host that cannot tell. */
type Span = 'awake' | 'gap' | 'running';

/** `expected` is the time if the device neither slept nor was off. */
function judge({ offset, doubt }: Verdict, device: Time, expected: Time, span: Span): Verdict {
  const isExpected = (time: Time): boolean => Math.abs(time - expected) <= CLOCK_TOLERANCE;
  const isAbsurd = (time: Time): boolean => Math.abs(time - expected) > LONGEST_GAP;
  const isPossible = (time: Time): boolean => time >= expected - CLOCK_TOLERANCE && !isAbsurd(time);
  const putRight: Verdict = { offset: 0, doubt: null };
  const lost: Verdict = { offset, doubt: 'until-relay' };
  const time = device + offset;

  if (doubt === 'until-relay') return lost;
  // A clock that is merely behind reaches a possible time by itself, and is as wrong as ever.
  if (doubt === 'until-set')
    return isAbsurd(device) ? { offset, doubt } : isPossible(device) ? putRight : lost;
  if (isExpected(time)) return { offset, doubt };

  if (span === 'awake') {
    if (isExpected(device)) return putRight;
    // A laptop can sleep with no warning, which looks just like a clock that was set forward.
    return isPossible(time) ? lost : { offset: Math.round(expected - device), doubt };
  }
  const wasWrong = Math.abs(offset) > HARMLESS_OFFSET;
  if (isPossible(time)) {
    const mayBeRightNow = span === 'gap' && wasWrong && isPossible(device) && time - expected > SHORT_GAP;
    return mayBeRightNow ? lost : { offset, doubt };
  }
  if (isExpected(device)) return putRight;
  // Whoever had the clock some hours out, as a wrong zone does, will set it that way again.
  if (!isAbsurd(time) || (wasWrong && Math.abs(offset) <= LONGEST_GAP)) return lost;
  return judge({ offset, doubt: 'until-set' }, device, expected, span);
}

export interface ClockHost {
  clock: Clock;
  /** Without it, a clock that moves forward is taken for time passing. */
  uptime?(): Uptime;
}

export class TabletClock {
  readonly #host: ClockHost;
  readonly #keep: (kept: KeptClock) => void;
  #state: KeptClock;
  #kept: KeptClock | null = null;
  /** The uptime at the last reading. Null before the first. */
  #readAt: number | null = null;

  constructor(host: ClockHost, state: KeptClock, keep: (kept: KeptClock) => void) {
    this.#host = host;
    this.#state = state;
    this.#keep = keep;
  }

  read(): Reading {
    const device = Math.floor(this.#host.clock());
    const uptime = this.#host.uptime?.();
    const last = this.#readAt;
    this.#readAt = uptime?.elapsed ?? 0;
    const expected = this.#state.reached + this.#readAt - (last ?? this.#readAt);
    let span: Span = 'gap';
    if (last !== null && !uptime) span = 'running';
    else if (last !== null && uptime && uptime.awakeSince <= last) span = 'awake';
    const { offset, doubt } = judge(this.#state, device, expected, span);
    this.#become({ v: 1, offset, doubt, reached: doubt ? expected : device + offset });
    return { now: Math.floor(this.#state.reached), doubted: doubt !== null };
  }

  /**
   * Takes the relay's word. `askedAt` is the device's own time when the question left, since an answer that it
   * slept through is stale.
   * @returns how far that moved the time.
   */
  set(time: Time, askedAt: Time): number {
    const { now, doubted } = this.read();
    const device = Math.floor(this.#host.clock());
    if (Math.abs(device - askedAt) > CLOCK_TOLERANCE) return 0;
    if (!doubted && Math.abs(time - now) <= CLOCK_TOLERANCE) return 0;
    const offset = Math.abs(time - device) <= CLOCK_TOLERANCE ? 0 : time - device;
    this.#become({ v: 1, offset, doubt: null, reached: device + offset });
    return device + offset - now;
  }

  #become(state: KeptClock): void {
    const kept = this.#kept;
    this.#state = state;
    const isSame = kept?.offset === state.offset && kept.doubt === state.doubt;
    if (isSame && Math.abs(state.reached - kept.reached) < KEEP_EVERY) return;
    this.#kept = state;
    this.#keep(state);
  }
}
