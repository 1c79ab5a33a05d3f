import type { SignedKind } from '../../../shared/audit/facts.ts';
import { Performance } from '../../../shared/drill/performance.ts';
import type { Resident } from '../../../shared/drill/resident.ts';
import { missed, type Drill, type Step } from '../../../shared/drill/schema.ts';
import type { DrillStepView, PracticeView } from '../../../shared/practice/views.ts';
import type { Time } from '../../../shared/time.ts';
import type { Stage } from './stage.ts';

const RESIDENT = 'Maya Okafor';

/** The member whom the user plays. */
export function usersPart({ members }: Drill): string | undefined {
  const ids = [...members.keys()];
  return ids.find((id) => id === 'shelter') ?? ids.find((id) => members.get(id)?.badge) ?? ids[0];
}

const capitalised = (id: string): string => id.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

/** A drill in which the user plays one member, on the real screens. */
export class Rehearsal {
  readonly #drill: Drill;
  readonly #performance: Performance;
  readonly #part: string | undefined;
  readonly #results: NonNullable<DrillStepView['result']>[] = [];

  private constructor(drill: Drill, performance: Performance) {
    this.#drill = drill;
    this.#performance = performance;
    this.#part = usersPart(drill);
  }

  static async stage(drill: Drill, { cast, issuer, clock, shelter }: Stage, start: Time): Promise<Rehearsal> {
    const id = usersPart(drill);
    const performance = await Performance.stage(drill, {
      cast,
      issuer,
      start,
      setClock: (time) => clock.set(time),
      ownerName: RESIDENT,
      nameOf: capitalised,
      guest: id === undefined ? undefined : { id, actor: shelter },
    });
    const rehearsal = new Rehearsal(drill, performance);
    await rehearsal.#cue();
    return rehearsal;
  }

  get resident(): Resident {
    return this.#performance.company.resident;
  }

  async playNext(): Promise<void> {
    const step = this.#next;
    if (!step) return;
    await this.#performance.play(step);
    await this.#finish(step);
  }

  /** The user signed something. If that was their cue, the drill moves on. */
  async signed(kind: SignedKind): Promise<void> {
    const step = this.#next;
    if (step && this.#isOurs(step) && step.do === kind) await this.#finish(step);
  }

  view(): PracticeView['drill'] {
    const { id, name } = this.resident;
    const steps = this.#drill.steps.map((step, index) => this.#stepView(step, index));
    return { name: this.#drill.name ?? '', person: { id, name }, steps, next: this.#results.length };
  }

  get #next(): Step | undefined {
    return this.#drill.steps[this.#results.length];
  }

  /** What the real screens cannot sign, such as a vouch over the same channel, is played for the user. */
  #isOurs(step: Step): boolean {
    return (
      step.by === this.#part &&
      'duress' in step &&
      !step.duress &&
      !(step.do === 'vouch' && step.remote === 'same-channel')
    );
  }

  async #finish(step: Step): Promise<void> {
    const state = this.#performance.result();
    const beacon = step.expect?.beacon === undefined || (await this.#performance.beaconArrives());
    const asExpected = missed(step, { ...state, beacon }).length === 0;
    this.#results.push({ level: state.level, duressAlerts: state.duressAlerts, asExpected });
    await this.#cue();
  }

  /** The user signs at the drill's time for it, however long they take. */
  async #cue(): Promise<void> {
    const step = this.#next;
    if (step && this.#isOurs(step)) await this.#performance.reach(step);
  }

  #nameOf(id: string): string {
    return this.#performance.company.members.get(id)?.name ?? capitalised(id);
  }

  #stepView(step: Step, index: number): DrillStepView {
    const { at, by = 'owner' } = step;
    return {
      at,
      by: by === 'owner' || by === 'support' || step.do === 'wait' ? null : this.#nameOf(by),
      do: step.do,
      ours: this.#isOurs(step),
      duress: 'duress' in step && step.duress,
      remote: (step.do === 'vouch' ? step.remote : null) ?? null,
      device: step.do === 'request' ? step.device : null,
      phrase: step.do === 'request' && step.phrase,
      member: 'member' in step ? this.#nameOf(step.member) : null,
      result: this.#results[index] ?? null,
    };
  }
}
