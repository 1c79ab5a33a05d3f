import { beaconPhone } from '../circles/signals.ts';
import type { Seat } from '../circles/state.ts';
import { confirmedVoters, members } from '../circles/weights.ts';
import { sign } from '../client/member.ts';
import type { SigningKey } from '../crypto/keys.ts';
import type { Statement } from '../statement/statement.ts';
import { DAY, wholeSecond, type Time } from '../time.ts';
import { joinings, LEAD, playScenes } from './backstory.ts';
import type { Actor, Cast } from './cast.ts';
import { Inspector } from './inspector.ts';
import { Resident } from './resident.ts';
import { newcomersOf, type Drill, type Result, type Step } from './schema.ts';
import { playStep, type Company } from './steps.ts';

export interface Staging {
  cast: Cast;
  issuer: SigningKey;
  setClock(time: Time): void;
  /** When the first second of the drill falls. A whole second. */
  start: Time;
  ownerName: string;
  /** What a member is called on screen. */
  nameOf(id: string): string;
  /** A member whom the host plays with a client of its own. */
  guest?: { id: string; actor: Actor };
}

const joinedAt = (start: Time, days: number): Time => wholeSecond(start - days * DAY);

/** The clock must read this when the cast is made. */
export function beginning(drill: Drill, start: Time): Time {
  return joinedAt(start, Math.max(0, ...[...drill.members.values()].map((one) => one.joinedDaysAgo))) - LEAD;
}

export function badgeExpiry(drill: Drill, start: Time, badge: 'valid' | 'expired'): Time {
  return badge === 'valid' ? start + (drill.steps.at(-1)?.at ?? 0) + 365 * DAY : start - DAY;
}

/** One playing of a drill. */
export class Performance {
  readonly company: Company;
  readonly #staging: Staging;
  readonly #inspector: Inspector;

  private constructor(staging: Staging, company: Company) {
    this.#staging = staging;
    this.company = company;
    this.#inspector = new Inspector(company);
  }

  /** Builds the circle as it is at the start of the drill. */
  static async stage(drill: Drill, staging: Staging): Promise<Performance> {
    const { cast, issuer, start, guest } = staging;
    const resident = await Resident.create(cast, staging.ownerName);
    const actors = new Map<string, Actor>();
    const seats = [];
    for (const [id, { badge, joinedDaysAgo }] of drill.members) {
      const name = staging.nameOf(id);
      let actor = guest?.id === id ? guest.actor : undefined;
      actor ??= badge
        ? await cast.organisation(name, { issuer, expires: badgeExpiry(drill, start, badge) })
        : cast.person(name);
      actors.set(id, actor);
      seats.push({ actor, at: joinedAt(start, joinedDaysAgo) });
    }
    for (const id of newcomersOf(drill)) actors.set(id, cast.person(staging.nameOf(id)));
    const performance = new Performance(staging, { cast, resident, members: actors, issuer });
    await playScenes(joinings(cast, resident, seats), (time) => staging.setClock(time));
    staging.setClock(start);
    await cast.settle();
    await performance.#welcomeEveryone();
    return performance;
  }

  /** Lets everything that is under way come to rest. */
  async settle(): Promise<void> {
    const { cast, resident } = this.company;
    await cast.settle();
    if (this.#showLostRequests()) await cast.settle();
    if (await resident.replaceSpentPhrase()) await cast.settle();
    this.#inspector.noteState();
  }

  /** Moves the clock to the step, unless it is already past it. */
  async reach({ at }: Step): Promise<void> {
    const time = this.#staging.start + at;
    if (time <= this.company.cast.venue.clock()) return;
    this.#staging.setClock(time);
    await this.settle();
  }

  async play(step: Step): Promise<void> {
    await this.reach(step);
    await playStep(this.company, step);
    await this.settle();
  }

  /** All of a result but the beacon, which takes sending one. */
  result(): Omit<Result, 'beacon'> {
    const { cast, resident } = this.company;
    const { circle } = resident;
    const { level, requests, phone } = circle;
    const named = (seats: Seat[]): string[] =>
      [...this.company.members]
        .flatMap(([name, { id }]) => (seats.some(({ member }) => member === id) ? [name] : []))
        .sort();
    const { address, link } = resident.original.client;
    return {
      level,
      waiting: requests.size,
      device: phone.address.key === address.key ? 'original' : 'new',
      session: link.isOpen,
      duressAlerts: cast.duressAlerts.size,
      members: named(members(circle)),
      told: named(confirmedVoters(circle, cast.venue.clock())),
    };
  }

  /** Sends a beacon from the original phone, and says whether every remaining member has it. */
  async beaconArrives(): Promise<boolean> {
    const { cast, resident } = this.company;
    const beacon = await resident.original.beacon(null).catch(() => null);
    if (!beacon) return false;
    await cast.drain();
    const remaining = new Set(members(resident.circle).map(({ member }) => member));
    return [...this.company.members.values()].every(({ id, client }) => {
      const replica = client.find(resident.id);
      const circle = replica?.truth.circle;
      return !remaining.has(id) || Boolean(circle && replica.get(beacon.id) && beaconPhone(circle, beacon));
    });
  }

  /** What has gone wrong that no `expect` could name. */
  faults(): string[] {
    return this.#inspector.faults();
  }

  /** A drill's members are all confirmed, however lately they joined. */
  async #welcomeEveryone(): Promise<void> {
    const { cast, resident, members: actors } = this.company;
    const seats = members(resident.circle);
    const hosts = [...actors.values()].filter(({ id }) =>
      seats.some((seat) => seat.member === id && seat.confirmed),
    );
    const host = hosts.find((actor) => actor !== this.#staging.guest?.actor) ?? hosts[0];
    for (const { member } of seats.filter(({ confirmed }) => !confirmed)) {
      if (host)
        sign(host.client, resident.id, { kind: 'welcome', member }, { factors: ['pin'], duress: false });
      await host?.client.idle();
    }
    await cast.settle();
  }

  /** A request that no present voter has, since nobody was confirmed when it was made, is shown to the first who is. */
  #showLostRequests(): boolean {
    const { cast, resident, members: actors } = this.company;
    const { circle } = resident;
    const told = confirmedVoters(circle, cast.venue.clock()).map(({ member }) => member);
    const voters = [...actors.values()].filter(({ id }) => told.includes(id)).map(({ client }) => client);
    const waiting = [...circle.requests.values()].flatMap(({ id, attestation }) => [id, attestation?.id]);
    const isLost = ({ id }: Statement): boolean =>
      waiting.includes(id) && !voters.some((client) => client.find(resident.id)?.get(id));
    const lost = cast.overheard(resident.id).filter(isLost);
    const [first] = voters;
    if (first) cast.bring(first.address, resident.id, lost, true);
    return first !== undefined && lost.length > 0;
  }
}
