/** What in a file is on the tablet already, or earlier in the same file. Both are by `entry`. */
import { instantOf, occurrences } from '../care/schedule.ts';
import type { Contact, Settings } from '../care/settings.ts';
import type { FoundContact } from './contacts.ts';
import { each, type Job } from './job.ts';
import { parseNumber, type Region } from './numbers.ts';
import { plain } from './problems.ts';
import type { FoundEvent } from './reminders.ts';
import { dayText, wallText } from './wall.ts';

export interface Twin {
  where: 'tablet' | 'blocked' | 'file';
  name: string;
}

const keyOf = (name: string): string => plain(name).toLowerCase();

/** By any number in common, or by name. A blocked number counts first, so that nobody lets it back in unaware. */
export function* contactTwins(
  found: FoundContact[],
  existing: Contact[],
  region: Region,
): Job<Map<number, Twin>> {
  const known = new Map<string, Twin>();
  const blockedLast = existing.toSorted((a, b) => Number(a.blocked) - Number(b.blocked));
  for (const { name, numbers, blocked } of blockedLast) {
    const keys = [keyOf(name), ...numbers.flatMap((number) => parseNumber(number, region)?.e164 ?? [])];
    for (const key of keys) known.set(key, { where: blocked ? 'blocked' : 'tablet', name });
    yield 0;
  }
  const twins = new Map<number, Twin>();
  yield* each(found, ({ entry, name, phones }) => {
    const keys = [...phones.map(({ e164 }) => e164), keyOf(name)];
    const matches = keys.flatMap((key) => known.get(key) ?? []);
    const twin = matches.find(({ where }) => where === 'blocked') ?? matches[0];
    if (twin) twins.set(entry, twin);
    for (const key of keys) if (!known.has(key)) known.set(key, { where: 'file', name });
  });
  return twins;
}

/** The same words at the same next time. A paused or skipped reminder counts, or importing would undo the pause. */
export function* eventTwins(
  found: FoundEvent[],
  settings: Pick<Settings, 'reminders' | 'person.zone'>,
): Job<Map<number, Twin>> {
  const zone = settings['person.zone'];
  const existing = Object.entries(settings.reminders).map(([id, one]) => ({ id, one, key: keyOf(one.text) }));
  const twins = new Map<number, Twin>();
  const seen = new Set<string>();
  yield* each(found, ({ entry, title, next }) => {
    const own = keyOf(next.title);
    const alike = existing
      .filter(({ key }) => key === own)
      .map(({ id, one }) => [id, { ...one, paused: false }] as const);
    if (alike.length > 0) {
      const due = instantOf(dayText(next.wall), wallText(next.wall).slice(11, 16), zone);
      const [match] = occurrences(
        { reminders: Object.fromEntries(alike), 'person.zone': zone },
        due,
        due + 1,
      );
      if (match) twins.set(entry, { where: 'tablet', name: match.reminder.text });
    }
    const key = `${own}\n${next.wall}`;
    if (seen.has(key) && !twins.has(entry)) twins.set(entry, { where: 'file', name: title });
    seen.add(key);
  });
  return twins;
}
