/** Who votes, and what their word weighs. */
import type { Address } from '../identity/address.ts';
import { badgeState } from '../identity/organisation.ts';
import { wholeSecond, within, type Time } from '../time.ts';
import type { Standing } from './events.ts';
import { ESTABLISHED_AFTER } from './limits.ts';
import { isLive, type Circle, type Seat, type Vote, type World } from './state.ts';

/** The devices that speak for a member now. A person whose own phone is suspended has none. */
export function devicesOf(world: World, member: string): Address[] {
  const own = world.circles.get(member);
  if (own) return isLive(own) ? [own.phone.address] : [];
  return [...(world.organisations.get(member)?.consoles.values() ?? [])];
}

export function speaksFor(world: World, member: string, key: string): boolean {
  return devicesOf(world, member).some((device) => device.key === key);
}

export function seatOf(circle: Circle, member: string): Seat | undefined {
  return circle.seats.findLast((seat) => seat.member === member);
}

export function isMember(seat: Seat): boolean {
  return !seat.gone && !seat.removal;
}

export function isVoter({ gone, removal }: Seat, time: Time): boolean {
  return !gone && (!removal || removal.held || time < removal.until);
}

export function voters(circle: Circle, time: Time): Seat[] {
  return circle.seats.filter((seat) => isVoter(seat, time) && seatOf(circle, seat.member) === seat);
}

export function confirmedVoters(circle: Circle, time: Time): Seat[] {
  return voters(circle, time).filter(({ confirmed }) => confirmed);
}

export function confirmedVoterDevices(world: World, circle: Circle, time: Time): Address[] {
  return confirmedVoters(circle, time).flatMap(({ member }) => devicesOf(world, member));
}

export function members(circle: Circle): Seat[] {
  return circle.seats.filter(isMember);
}

export function establishedAt(seat: Pick<Seat, 'joinedAt'>): Time {
  return wholeSecond(seat.joinedAt) + ESTABLISHED_AFTER;
}

export function isVerified(world: World, member: string, time: Time): boolean {
  const badges = world.organisations.get(member)?.badges ?? [];
  return badges.some((badge) => badgeState(badge, world.pins, time) === 'valid');
}

/** All that a circle's own phone can know of a member, since whether they are confirmed depends on flags. */
export function standingByAge(world: World, seat: Pick<Seat, 'member' | 'joinedAt'>, time: Time): Standing {
  if (isVerified(world, seat.member, time)) return 'verified';
  return time >= establishedAt(seat) ? 'established' : 'new';
}

export function standingOf(world: World, seat: Seat, time: Time): Standing {
  return seat.confirmed ? standingByAge(world, seat, time) : 'new';
}

export function weightOf(standing: Standing): number {
  return standing === 'new' ? 0.5 : 1;
}

/** New members together weigh at most 1, so that no number of made-up people reaches a level. */
export function totalWeight(votes: readonly { standing: Standing }[]): number {
  const newcomers = votes.filter((vote) => vote.standing === 'new').length;
  return votes.length - newcomers + Math.min(1, newcomers * weightOf('new'));
}

export function recentVotes(votes: Map<string, Vote>, window: number, time: Time): Vote[] {
  return [...votes.values()].filter((vote) => within(vote.time, window, time));
}

/** The weight of concerns that suspends the phone, where the voters stand so. */
export function suspendWeight(everyone: readonly { standing: Standing }[]): number {
  return everyone.filter(({ standing }) => standing !== 'new').length > 8 ? 3 : 2;
}

export function standings(world: World, circle: Circle, time: Time): { standing: Standing }[] {
  return voters(circle, time).map((seat) => ({ standing: standingOf(world, seat, time) }));
}
