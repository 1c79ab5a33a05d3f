/** Milliseconds since 1970, UTC. */
export type Time = number;
export type Clock = () => Time;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function wholeSecond(time: Time): Time {
  return Math.floor(time / SECOND) * SECOND;
}

/** The first instant at which a limit is over. Every limit includes its last second. */
export function lapse(start: Time, limit: number): Time {
  return wholeSecond(start) + limit + SECOND;
}

export function within(start: Time, limit: number, time: Time): boolean {
  return time < lapse(start, limit);
}
