import type { SignedKind } from '../../../shared/audit/facts.ts';
import { ticketFor } from '../../../shared/client/member.ts';
import { say } from '../../../shared/client/messages.ts';
import { DRILLS } from '../../../shared/drill/library.ts';
import { badgeExpiry, beginning } from '../../../shared/drill/performance.ts';
import { Resident } from '../../../shared/drill/resident.ts';
import type { Drill } from '../../../shared/drill/schema.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import type { PracticeView } from '../../../shared/practice/views.ts';
import { DAY, SECOND, wholeSecond } from '../../../shared/time.ts';
import { Turns } from '../../../shared/turns.ts';
import { fault } from '../../core/fault.ts';
import type { PracticeRun, Station } from '../../core/session.ts';
import { phonesOf } from './phones.ts';
import { Rehearsal, usersPart } from './rehearsal.ts';
import { playSampleGroup } from './sample-group.ts';
import {
  NEWCOMERS,
  playSample,
  recordSampleConsent,
  SAMPLE_AGE,
  SAMPLE_HELP,
  SAMPLE_POSITION,
} from './sample.ts';
import type { PracticeSession } from './services.ts';
import { buildStage, closeStage, PRACTICE_PIN, type Stage } from './stage.ts';

const MAX_RESIDENTS = 20;

/** A practice workspace: the sample shelter, or one drill. */
export class Practice implements PracticeRun {
  readonly #stage: Stage;
  readonly #rehearsal: Rehearsal | null;
  readonly #residents: Resident[];
  readonly #turns = new Turns();
  readonly #timer: NodeJS.Timeout;
  #invited = 0;
  #closed = false;

  private constructor(stage: Stage, rehearsal: Rehearsal | null, residents: Resident[]) {
    this.#stage = stage;
    this.#rehearsal = rehearsal;
    this.#residents = residents;
    this.#timer = setInterval(() => stage.cast.tick(), SECOND);
  }

  /** With no drill, the sample shelter. */
  static async start(session: PracticeSession, drill: Drill | null): Promise<Practice> {
    const now = wholeSecond(session.platform.clock());
    const badge = drill?.members.get(usersPart(drill) ?? '')?.badge;
    const terms = drill
      ? { from: beginning(drill, now), badgeUntil: badge ? badgeExpiry(drill, now, badge) : null }
      : { from: now - SAMPLE_AGE, badgeUntil: now + 300 * DAY };
    let practice: Practice | undefined;
    const signed = (kind: SignedKind): void => {
      if (practice) practice.#afterSigning(kind).catch(fault);
    };
    const stage = await buildStage(session, terms, signed);
    try {
      const rehearsal = drill && (await Rehearsal.stage(drill, stage, now));
      const residents = rehearsal ? [rehearsal.resident] : await playSample(stage, now);
      for (const resident of residents) recordSampleConsent(stage, resident);
      stage.station.admit(stage.worker);
      return (practice = new Practice(stage, rehearsal, residents));
    } catch (error) {
      await closeStage(stage);
      throw error;
    }
  }

  get station(): Station {
    return this.#stage.station;
  }

  get paused(): boolean {
    return this.#stage.clock.paused;
  }

  view(): PracticeView {
    return {
      pin: PRACTICE_PIN,
      drills: [...DRILLS].map(([id, { name }]) => ({ id, name })),
      drill: this.#rehearsal?.view() ?? null,
      phones: this.#residents.flatMap(phonesOf),
    };
  }

  next(): Promise<void> {
    return this.#play(() => this.#rehearsal?.playNext());
  }

  sampleGroup(): Promise<void> {
    return this.#play(() => playSampleGroup(this.#stage.services));
  }

  skip(by: number): Promise<void> {
    const { clock, cast } = this.#stage;
    return this.#play(async () => {
      clock.set(clock.now() + by);
      await cast.settle();
    });
  }

  /** Returns the invitation, if the deed was to make one. */
  act(deed: Input<'practice.act'>): Promise<string | null> {
    return this.#play(async () => {
      if (deed.do === 'invite') return this.#inviteAsNewcomer();
      const resident = this.#residents.find(({ id }) => id === deed.person);
      if (!resident) throw new StewardError('not-found');
      if (deed.do === 'beacon') await resident.original.beacon(SAMPLE_POSITION);
      else if (deed.do === 'help') await say(resident.current.client, resident.id, SAMPLE_HELP, 'help');
      else
        await resident.request(
          { device: 'new', phrase: false },
          ticketFor(this.#stage.services.client, resident.id),
        );
      return null;
    });
  }

  close(): Promise<void> {
    clearInterval(this.#timer);
    return this.#turns.take(() => {
      this.#closed = true;
      return closeStage(this.#stage);
    });
  }

  async #inviteAsNewcomer(): Promise<string> {
    if (this.#residents.length >= MAX_RESIDENTS) throw new StewardError('too-large');
    const resident = await Resident.create(
      this.#stage.cast,
      NEWCOMERS[this.#invited++ % NEWCOMERS.length] ?? '',
    );
    this.#residents.push(resident);
    return resident.original.invite();
  }

  #afterSigning(kind: SignedKind): Promise<void> {
    return this.#play(async () => {
      await this.#stage.cast.settle();
      for (const { current } of kind === 'accept' ? this.#residents : []) {
        for (const { acceptance } of current.offers()) await current.admit(acceptance);
      }
      await this.#rehearsal?.signed(kind);
    });
  }

  /** Runs one thing at a time, lets everyone answer it, and tells the screen. */
  #play<T>(work: () => Promise<T> | T): Promise<T> {
    return this.#turns.take(async () => {
      if (this.#closed) throw new StewardError('not-allowed');
      const result = await work();
      for (const resident of this.#residents) await resident.replaceSpentPhrase();
      await this.#stage.cast.settle();
      this.#stage.services.announce();
      return result;
    });
  }
}
