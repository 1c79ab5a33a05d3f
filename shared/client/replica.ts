import { history } from '../circles/audience.ts';
import { evaluate } from '../circles/evaluate.ts';
import type { LevelChange } from '../circles/outline.ts';
import type { Circle, Pins, World } from '../circles/state.ts';
import { KINDS } from '../statement/kinds.ts';
import { compose, trusted, type Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import type { AgreedClock } from './agreed-clock.ts';
import type { CircleNotes, ClientStore, Held } from './store.ts';

/** A vote can arrive before its signer's admission, so statements from strangers are kept, but only so many. */
const MAX_STRAYS = 500;

/** A circle as counted from some statements. `circle` is missing until its first record has arrived. */
export interface CountedCircle {
  world: World;
  circle: Circle | undefined;
  statements: Statement[];
  signals: Statement[];
}

export const isSignal = ({ body }: Statement): boolean => KINDS[body.kind].class === 'signal';

/** With the word that the relay would give, for a change that it has not been shown. It never leaves the device. */
function asIfKept(statement: Statement): Statement[] {
  const { id, circle, time, body, receipt } = statement;
  if (!receipt || !KINDS[body.kind].kept) return [statement];
  const word = compose(receipt.relay, { circle, at: time }, { kind: 'kept', change: id });
  return [statement, trusted({ body: word, sig: '', receipt: null })];
}

interface Counts {
  at: Time;
  truth: CountedCircle;
  pretended: CountedCircle;
  history: Statement[] | null;
}

export interface ReplicaHost {
  store: ClientStore;
  time: AgreedClock;
  pins(): Pins;
  /** Whether whoever is at the screen is to see what was signed under duress. */
  pretends(): boolean;
}

/** One client's copy of one circle. Copies share nothing, so no circle hears of another's case. */
export class Replica {
  readonly #host: ReplicaHost;
  readonly #held: Map<string, Held>;
  #notes: CircleNotes;
  #counts: Counts | null = null;

  constructor(host: ReplicaHost, notes: CircleNotes) {
    this.#host = host;
    this.#notes = notes;
    this.#held = new Map(host.store.statements(notes.id).map((held) => [held.statement.id, held]));
  }

  get id(): string {
    return this.#notes.id;
  }

  get notes(): CircleNotes {
    return this.#notes;
  }

  note(changes: Partial<CircleNotes>): void {
    const notes = { ...this.#notes, ...changes };
    if (JSON.stringify(notes) === JSON.stringify(this.#notes)) return;
    this.#host.store.putCircle(notes);
    this.#notes = notes;
    if (changes.outline) this.recount();
  }

  get(id: string): Statement | undefined {
    return this.#held.get(id)?.statement;
  }

  ids(): string[] {
    return [...this.#held.keys()];
  }

  /** Returns those that were new. */
  add(statements: readonly Statement[], decoy = false): Statement[] {
    return statements.filter((statement) => {
      if ((this.get(statement.id)?.time ?? Infinity) <= statement.time) return false;
      this.#host.store.putStatement(this.id, { statement, decoy });
      const isNewSignal = isSignal(statement) && !decoy && !this.#held.has(statement.id);
      this.#held.set(statement.id, { statement, decoy });
      if (isNewSignal) this.#addSignal(statement);
      else this.recount();
      return true;
    });
  }

  /** Drops the longest-held strays beyond the limit. If one of them matters after all, a peer sends it again. */
  prune(isWanted: (signal: Statement) => boolean): void {
    if (this.#held.size <= MAX_STRAYS) return;
    const { world, statements, signals } = this.truth;
    const shared = new Set(this.history.map(({ id }) => id));
    const isOffer = (id: string): boolean => this.truth.circle?.offers.has(id) ?? false;
    const strays = [
      ...statements.filter(({ id }) => !shared.has(id) && !isOffer(id) && world.outcomes.get(id) !== 'held'),
      ...signals.filter((signal) => !isWanted(signal)),
    ];
    // Until the first record is here, nothing can be told from a stray.
    const limit = this.truth.circle ? MAX_STRAYS : 20 * MAX_STRAYS;
    this.drop(strays.slice(0, -limit).map(({ id }) => id));
  }

  drop(ids: readonly string[]): void {
    for (const id of ids) {
      this.#host.store.deleteStatement(this.id, id);
      this.#held.delete(id);
      this.recount();
    }
  }

  dropDecoys(): void {
    this.drop([...this.#held].flatMap(([id, { decoy }]) => (decoy ? [id] : [])));
  }

  recount(): void {
    this.#counts = null;
  }

  /** What counts. Everything that is sent rests on this. */
  get truth(): CountedCircle {
    return this.#current().truth;
  }

  /** The truth, and whatever was signed here under duress. */
  get pretended(): CountedCircle {
    return this.#current().pretended;
  }

  /** What this device's screens show. */
  get shown(): CountedCircle {
    const { truth, pretended } = this.#current();
    return pretended !== truth && this.#host.pretends() ? pretended : truth;
  }

  get history(): Statement[] {
    const counts = this.#current();
    const { world, circle, statements } = counts.truth;
    return (counts.history ??= circle ? history(world, circle, statements) : []);
  }

  /** What the screens would show if this were signed too. */
  supposing(statement: Statement, { statements, signals }: CountedCircle = this.shown): CountedCircle {
    return this.count([...statements, ...signals, ...asIfKept(statement)]);
  }

  /** A signal is no part of the history, so nothing is counted again for it. */
  #addSignal(signal: Statement): void {
    for (const count of new Set([this.#counts?.truth, this.#counts?.pretended])) count?.signals.push(signal);
  }

  count(
    all: Statement[],
    changes: readonly LevelChange[] = this.#notes.outline?.changes ?? [],
  ): CountedCircle {
    const statements = all.filter((statement) => !isSignal(statement));
    const { time } = this.#host;
    const world = evaluate(statements, this.#host.pins(), time.now(), time.latest(), {
      circle: this.id,
      changes,
    });
    return { world, circle: world.circles.get(this.id), statements, signals: all.filter(isSignal) };
  }

  #current(): Counts {
    const now = this.#host.time.now();
    const cached = this.#counts;
    const changesAt = cached ? Math.min(cached.truth.world.changesAt, cached.pretended.world.changesAt) : 0;
    if (cached && cached.at <= now && now < changesAt) return cached;

    const held = [...this.#held.values()];
    const truth = this.count(held.filter(({ decoy }) => !decoy).map(({ statement }) => statement));
    const pretended = held.some(({ decoy }) => decoy)
      ? this.count(held.flatMap(({ statement, decoy }) => (decoy ? asIfKept(statement) : [statement])))
      : truth;
    return (this.#counts = { at: now, truth, pretended, history: null });
  }
}
