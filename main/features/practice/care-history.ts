/** The sample's last two weeks, in which a dose comes to every end that it can. It is played on the real tablet. */
import { addDays, instantOf, localTime } from '../../../shared/care/schedule.ts';
import { DEFAULTS, type Reminder, type Settings } from '../../../shared/care/settings.ts';
import { atTimes } from '../../../shared/care/stages.ts';
import type { Tablet } from '../../../shared/care/tablet.ts';
import { newItemId } from '../../../shared/care/values.ts';
import { HOUR, MINUTE, type Time } from '../../../shared/time.ts';
import { daily } from './care-sample.ts';
import type { PracticeClock } from './practice-clock.ts';

export const HISTORY_DAYS = 13;

/** The history ends this long before practice begins, and none of its medicines is due until as long after. */
const QUIET = 80 * MINUTE;
const USUAL_TIMES = { morning: '08:00', evening: '20:00' };
const OTHER_TIMES = { morning: '11:00', evening: '17:00' };
const ROUNDS = ['morning', 'evening'] as const;
type Round = (typeof ROUNDS)[number];

/** By days ago. Every other dose is taken in good time. */
const MISHAPS: Record<string, 'late' | 'missed' | 'stopped' | 'switched-off'> = {
  '12 evening': 'late',
  '10 evening': 'stopped',
  '9 evening': 'missed',
  '8 evening': 'switched-off',
  '3 morning': 'late',
  '2 evening': 'missed',
};
const SKIPPED = 11;
const AWAY = { from: 6, until: 4 };
const SORE_KNEE = [12, 7, 3, 1];

export interface Stage {
  tablet: Tablet;
  clock: PracticeClock;
  change(change: (settings: Settings) => Partial<Settings>, reason: string): Promise<void>;
  /** The tablet's network. */
  connect(isOnline: boolean): void;
  /** Lets the relay and every device catch up. */
  settle(): Promise<void>;
}

export class SampleHistory {
  /** What the log begins with. */
  readonly settings: Settings;
  readonly #now: Time;
  readonly #zone: string;
  readonly #times: Record<Round, string>;
  readonly #capsule = newItemId();
  readonly #painkiller = newItemId();

  constructor(settings: Settings, now: Time) {
    this.#now = now;
    this.#zone = settings['person.zone'];
    const isNear = (time: string): boolean => Math.abs(this.#at(0, time) - now) < QUIET;
    this.#times = Object.values(USUAL_TIMES).some(isNear) ? OTHER_TIMES : USUAL_TIMES;
    const reminders = { ...settings.reminders, ...this.#medicines() };
    // The clock jumps from dose to dose, and the relay must not take that for silence.
    this.settings = { ...settings, reminders, 'tablet.silentMinutes': 2880 };
  }

  async play(stage: Stage): Promise<void> {
    const { tablet, clock } = stage;
    for (let ago = HISTORY_DAYS; ago >= 0; ago--) {
      for (const round of ROUNDS) {
        const due = this.#at(ago, this.#times[round]);
        if (due < this.#now) await this.#playRound(stage, due, MISHAPS[`${ago} ${round}`]);
        if (round === 'morning' && SORE_KNEE.includes(ago)) {
          clock.set(this.#at(ago, '14:20'));
          await tablet.confirm({ id: this.#painkiller });
        }
      }
      if (ago !== AWAY.from + 1) continue;
      const away = { from: this.#at(AWAY.from, '13:00'), until: this.#at(AWAY.until, '13:00') };
      await stage.change(() => ({ 'person.away': away }), 'Two nights at her sister’s.');
    }
    clock.set(this.#now - HOUR - 10 * MINUTE);
    await tablet.catchUp();
    const usual = { 'tablet.silentMinutes': DEFAULTS['tablet.silentMinutes'] };
    await stage.change(() => usual, 'To hear sooner if the tablet is off.');
    await tablet.catchUp();
  }

  #day(ago: number): string {
    return addDays(localTime(this.#now, this.#zone).day, -ago);
  }

  #at(ago: number, time: string): Time {
    return instantOf(this.#day(ago), time, this.#zone);
  }

  #medicines(): Record<string, Reminder> {
    const { morning, evening } = this.#times;
    const start = this.#day(HISTORY_DAYS);
    const medicine = (text: string, time: string): Reminder => daily(text, 'medication', time, start);
    const everyDay = (times: string[], from: string): Reminder['schedule'] =>
      atTimes(times, from, { unit: 'day', every: 1 });
    const step = (ago: number, text: string): NonNullable<Reminder['steps']>[number] => ({
      from: this.#day(ago),
      text,
      schedule: everyDay([morning], this.#day(ago)),
    });
    return {
      [newItemId()]: {
        ...medicine('Take one blue tablet', morning),
        schedule: everyDay([morning, evening], start),
        skips: [`${this.#day(SKIPPED)}T${morning}`],
      },
      [newItemId()]: {
        ...medicine('Take two yellow tablets', morning),
        steps: [step(6, 'Take one yellow tablet'), step(-4, 'Take half a yellow tablet')],
        end: this.#day(-10),
      },
      [this.#capsule]: medicine('Take one pink capsule', evening),
      [this.#painkiller]: {
        ...medicine('Take one painkiller, if your knee hurts', morning),
        schedule: { by: 'as-needed', gapMinutes: 240 },
        tell: null,
      },
    };
  }

  async #playRound(stage: Stage, due: Time, mishap: (typeof MISHAPS)[string] | undefined): Promise<void> {
    const { tablet, clock } = stage;
    const reportAt = (minutes: number): Promise<void> => {
      clock.set(due + minutes * MINUTE);
      return tablet.catchUp();
    };
    stage.connect(mishap !== 'stopped' && mishap !== 'switched-off');
    if (mishap === 'switched-off') {
      // Past the end of its prompt, so the tablet never shows it.
      clock.set(due + 3 * HOUR);
      await stage.settle();
      stage.connect(true);
      return tablet.catchUp();
    }
    if (mishap === 'stopped') {
      clock.set(due - HOUR);
      await stage.change(
        ({ reminders: { [this.#capsule]: _stopped, ...reminders } }) => ({ reminders }),
        'Dr Rao stopped it.',
      );
    }
    if (mishap === 'late' || mishap === 'missed') {
      await reportAt(29.5);
      await reportAt(30.5);
      await stage.settle();
      if (mishap === 'missed') return;
    }
    clock.set(due + (mishap === 'late' ? 50 : 4) * MINUTE);
    const prompts = tablet.view()?.agenda.prompts.filter(({ reminder }) => reminder.confirm) ?? [];
    await Promise.all(prompts.map((dose) => tablet.confirm(dose)));
    stage.connect(true);
    if (prompts.length === 0 || mishap === 'stopped') await tablet.catchUp();
  }
}
