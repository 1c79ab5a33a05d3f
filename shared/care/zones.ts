import { Temporal } from 'temporal-polyfill';

/** False for an abbreviation such as BST, which a platform may take for Bangladesh when Britain was meant. */
export function isPlainZone(zone: string): boolean {
  try {
    return Boolean(new Temporal.ZonedDateTime(0n, zone));
  } catch {
    return false;
  }
}

const known = new Map<string, string>();

/**
 * A zone to count in. Release 0.2 stored abbreviations, and one of those must stop no alert. It is taken as the
 * platform takes it, so that the schedule agrees with the times in mail.
 */
export function usableZone(zone: string): string {
  const usable =
    known.get(zone) ??
    (isPlainZone(zone) ? zone : new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone);
  known.set(zone, usable);
  return usable;
}
