/** The zones that a calendar names: IANA's, Windows', or ones that the file itself describes. */
import cldr from 'cldr-core/supplemental/windowsZones.json' with { type: 'json' };
import { Temporal } from 'temporal-polyfill';
import { isPlainZone } from '../care/zones.ts';
import { DAY, HOUR, MINUTE, type Time } from '../time.ts';
import { all, textOf, type Component } from './content-lines.ts';
import { finish } from './job.ts';
import { EntryError } from './problems.ts';
import { expand, readRule, timesADay, YEAR } from './rule.ts';
import { midnight, readWall, type Wall, type Zone } from './wall.ts';

const MAPPINGS = cldr.supplemental.windowsZones.mapTimezones.map(({ mapZone }) => mapZone);
const WINDOWS = new Map(
  MAPPINGS.filter(({ _territory }) => _territory === '001').map((one) => [
    one._other.toLowerCase(),
    one._type,
  ]),
);

/**
 * People write PST in summer too, so each stands for a place's clocks and not for one offset. IST and AST are left
 * out, since neither has one usual meaning.
 */
const ABBREVIATIONS: [RegExp, string][] = [
  [/^(?:P[SD]?T|Pacific(?: Time)?)$/i, 'America/Los_Angeles'],
  [/^(?:M[SD]?T|Mountain(?: Time)?)$/i, 'America/Denver'],
  [/^(?:C[SD]?T|Central(?: Time)?)$/i, 'America/Chicago'],
  [/^(?:E[SD]?T|Eastern(?: Time)?)$/i, 'America/New_York'],
  [/^AK[SD]T$/i, 'America/Anchorage'],
  [/^HST$/i, 'Pacific/Honolulu'],
  [/^BST$/i, 'Europe/London'],
  [/^WES?T$/i, 'Europe/Lisbon'],
  [/^(?:CES?T|MES?Z)$/i, 'Europe/Paris'],
  [/^EES?T$/i, 'Europe/Athens'],
  [/^MSK$/i, 'Europe/Moscow'],
  [/^SAST$/i, 'Africa/Johannesburg'],
  [/^HKT$/i, 'Asia/Hong_Kong'],
  [/^SGT$/i, 'Asia/Singapore'],
  [/^JST$/i, 'Asia/Tokyo'],
  [/^KST$/i, 'Asia/Seoul'],
  [/^AWST$/i, 'Australia/Perth'],
  [/^AC[SD]T$/i, 'Australia/Adelaide'],
  [/^AE[SD]T$/i, 'Australia/Sydney'],
  [/^NZ[SD]T$/i, 'Pacific/Auckland'],
];

/** The two letters of the country that a zone lies in. */
export function countryOf(zone: string): string | undefined {
  const names = [zone, new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone];
  const holds = (list: string): boolean => list.split(' ').some((name) => names.includes(name));
  return MAPPINGS.find(({ _territory, _type }) => _territory !== '001' && holds(_type))?._territory;
}

/** As RFC 5545 has it: a repeated time falls the first time, and a skipped one by the offset before the jump. */
function zoneBy(offsetAt: (instant: Time) => number): Zone {
  return {
    wall: (instant) => instant + offsetAt(instant),
    instant(wall) {
      const before = offsetAt(wall - DAY);
      const after = offsetAt(wall + DAY);
      const isAfter =
        before !== after && offsetAt(wall - before) !== before && offsetAt(wall - after) === after;
      return wall - (isAfter ? after : before);
    },
  };
}

export const UTC = zoneBy(() => 0);

export function namedZone(name: string): Zone {
  const lookUp = (instant: Time): number =>
    Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(name).offsetNanoseconds / 1e6;
  const atMidnight = new Map<Time, number>();
  function offsetOn(day: Time): number {
    const offset = atMidnight.get(day) ?? lookUp(day);
    atMidnight.set(day, offset);
    return offset;
  }
  // A look-up is slow, and no zone changes its clocks and changes them back within a day.
  return zoneBy((instant) => {
    const day = midnight(instant);
    const offset = offsetOn(day);
    return offset === offsetOn(day + DAY) ? offset : lookUp(instant);
  });
}

function offsetOf(text: string): number {
  const [, sign, hours, minutes] = /^([+-])(\d\d):?(\d\d)/.exec(text) ?? [];
  if (!sign) throw new EntryError('unknown-zone', text);
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

function describedZone({ children }: Component): Zone {
  const periods = children.map((period) => {
    const from = offsetOf(textOf(period, 'TZOFFSETFROM'));
    const to = offsetOf(textOf(period, 'TZOFFSETTO'));
    const start = readWall(textOf(period, 'DTSTART')).wall;
    const dates = all(period, 'RDATE').flatMap(({ value }) =>
      value.split(',').map((one) => readWall(one).wall),
    );
    const rules = all(period, 'RRULE').map(({ value }) =>
      readRule(value, (text) => readWall(text).wall + from),
    );
    if (rules.some((rule) => timesADay(rule) > 1)) throw new EntryError('bad-rule', textOf(period, 'RRULE'));
    const changes = (until: Wall): Wall[] => [
      start,
      ...dates,
      ...rules.flatMap((rule) =>
        finish(expand(rule, start, Math.min(until, rule.until ?? until) - 3 * YEAR, until)),
      ),
    ];
    return { from, to, changes };
  });
  const byYear = new Map<number, { at: Time; from: number; to: number }[]>();
  return zoneBy((instant) => {
    const year = Math.floor(instant / YEAR);
    const changes =
      byYear.get(year) ??
      periods
        .flatMap(({ from, to, changes: until }) =>
          until((year + 1) * YEAR + DAY).map((wall) => ({ at: wall - from, from, to })),
        )
        .sort((a, b) => a.at - b.at);
    byYear.set(year, changes);
    return changes.findLast(({ at }) => at <= instant)?.to ?? changes[0]?.from ?? 0;
  });
}

/** A known name goes before the file's description, which may be older than the zone's present rules. */
export function zoneFinder(described: Component[]): (id: string) => Zone {
  const descriptions = new Map(described.map((one) => [textOf(one, 'TZID').toLowerCase(), one]));
  const found = new Map<string, Zone | null>();

  function find(id: string): Zone | null {
    if (/^(?:etc\/)?utc$|^z$/i.test(id)) return UTC;
    const description = descriptions.get(id.toLowerCase());
    const path = id.split('/');
    const windows = WINDOWS.get(id.toLowerCase().replace(/(?:daylight|summer) time$/, 'standard time'));
    // Some put their own prefix before the name.
    const names = [windows, ...[-3, -2].map((from) => path.slice(from).join('/'))];
    const full = names.find((one) => one?.includes('/') && isPlainZone(one));
    if (full) return namedZone(full);
    // A bare "EST" may or may not keep summer time, so the file decides where it can.
    if (description?.children.length) return describedZone(description);
    const name = ABBREVIATIONS.find(([fits]) => fits.test(id))?.[1];
    if (name) return { ...namedZone(name), takenFor: { id, name } };
    const [, sign, hours = '', minutes = '00'] =
      /^(?:UTC|GMT) ?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/i.exec(id) ?? [];
    if (sign) return zoneBy(() => offsetOf(`${sign}${hours.padStart(2, '0')}${minutes}`));
    return isPlainZone(id) ? namedZone(id) : null;
  }

  return (id) => {
    const zone = found.has(id) ? found.get(id) : find(id.trim());
    found.set(id, zone ?? null);
    if (!zone) throw new EntryError('unknown-zone', id);
    return zone;
  };
}
