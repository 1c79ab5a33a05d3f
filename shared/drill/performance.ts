import { beaconPhone } from '../circle/signals.ts';
import type { Circle } from '../circle/state.ts';
import { members, voters } from '../circle/weights.ts';
import type { SigningKey } from '../crypto/keys.ts';
import { DAY, wholeSecond, type Time } from '../time.ts';
import { joinings, LEAD, playScenes } from './backstory.ts';
import type { Actor, Cast } from './cast.ts';
import { Resident } from './resident.ts';
import type { Drill, Result, Step } from './schema.ts';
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

const gist = (circle: Circle | undefined): string =>
  JSON.stringify([circle?.level, circle?.phone.address.key, [...(circle?.requests.keys() ?? [])]]);

/** One playing of a drill. */
export class Performance {
  readonly company: Company;
  readonly #staging: Staging;

  private constructor(staging: Staging, company: Company) {
    this.#staging = staging;
    this.company = company;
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
    const performance = new Performance(staging, { cast, resident, members: actors, issuer });
    await playScenes(joinings(cast, resident, seats), (time) => staging.setClock(time));
    staging.setClock(start);
    await cast.settle();
    return performance;
  }

  /** Lets everything that is under way come to rest. */
  async settle(): Promise<void> {
    const { cast, resident } = this.company;
    await cast.settle();
    if (await resident.replaceSpentPhrase()) await cast.settle();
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
    const { level, requests, phone } = resident.circle;
    const { address, link } = resident.original.client;
    return {
      level,
      waiting: requests.size,
      device: phone.address.key === address.key ? 'original' : 'new',
      session: link.isOpen,
      duressAlerts: cast.duressAlerts.size,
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

  /** The current voters whose own count differs from the observer's. */
  dissenters(): string[] {
    const { cast, resident } = this.company;
    const { circle } = resident;
    const current = new Set(voters(circle, cast.venue.clock()).map(({ member }) => member));
    return [...this.company.members]
      .filter(
        ([, { id, client }]) =>
          current.has(id) && gist(client.find(resident.id)?.truth.circle) !== gist(circle),
      )
      .map(([name]) => name);
  }
}
