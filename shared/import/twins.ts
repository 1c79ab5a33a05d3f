/** What in a file is on the tablet already, or earlier in the same file. Both are by `entry`. */
import { addDays, instantOf, occurrences } from '../care/schedule.ts';
import type { Contact, Reminder, Settings } from '../care/settings.ts';
import type { FoundContact } from './contacts.ts';
import { folded } from './dose-words.ts';
import { grouped } from './grouped.ts';
import { each, part, type Job } from './job.ts';
import { medicineKey, type FoundMedicine } from './medicines.ts';
import { parseNumber, type Region } from './numbers.ts';
import { plain } from './problems.ts';
import type { FoundEvent, Timing } from './reminders.ts';
import { dayText, wallText } from './wall.ts';

export interface Twin {
  /** What only `clashes` has the same words as another at one time, and is still something else. */
  where: 'tablet' | 'blocked' | 'file' | 'clashes';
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

/** Two series that agree for this long are taken for one. */
const COMPARED_DAYS = 62;
const PLAIN = { picture: null, kind: 'other', confirm: false, tell: null } as const;

/**
 * The same words at the same times. A paused or skipped reminder counts, or importing would undo the pause. A series
 * on the tablet may end sooner than in the file, as one that was imported date by date does.
 */
export function* eventTwins(
  found: FoundEvent[],
  settings: Pick<Settings, 'reminders' | 'person.zone'>,
): Job<Map<number, Twin>> {
  const zone = settings['person.zone'];
  const existing = grouped(Object.values(settings.reminders), ({ text }) => keyOf(text));
  const duesOf = (timing: Timing, from: number, to: number): number[] =>
    occurrences(
      { reminders: { one: { ...PLAIN, ...timing, paused: false } }, 'person.zone': zone },
      from,
      to,
    ).map(({ due }) => due);

  function* onTablet({ next, reminders, isSeries }: FoundEvent): Job<Twin | undefined> {
    const alike = existing.get(keyOf(next.title));
    if (!alike) return undefined;
    const day = dayText(next.wall);
    const from = instantOf(day, wallText(next.wall).slice(11, 16), zone);
    const to = instantOf(addDays(day, COMPARED_DAYS), null, zone);
    const isNext = (timing: Timing): boolean => duesOf(timing, from, from + 1).length > 0;
    const repeats = ({ schedule }: Reminder): boolean =>
      schedule.by !== 'clock' || schedule.repeat.unit !== 'never';
    let clash: Twin | undefined;
    for (const other of alike) {
      yield 0;
      if (!isNext(other)) continue;
      const own = duesOf(reminders.find(isNext) ?? other, from, to);
      const theirs = duesOf(other, from, to);
      const agree = own.every((due, at) => due === (theirs[at] ?? due));
      const isSame = isSeries && repeats(other) ? agree : agree && own.length === theirs.length;
      if (isSame) return { where: 'tablet', name: other.text };
      clash = { where: 'clashes', name: other.text };
    }
    return clash;
  }

  const twins = new Map<number, Twin>();
  const seen = new Map<string, Set<string>>();
  for (const [place, event] of found.entries()) {
    const { entry, title, next, reminders } = event;
    const key = `${keyOf(next.title)}\n${next.wall}`;
    const timing = JSON.stringify(reminders.map(({ schedule, end, skips }) => [schedule, end, skips]));
    const earlier = seen.get(key) ?? new Set();
    const known = yield* part(place / found.length, place / found.length, onTablet(event));
    const inFile: Twin = { where: earlier.has(timing) ? 'file' : 'clashes', name: title };
    const twin = known?.where === 'tablet' || earlier.size === 0 ? known : inFile;
    if (twin) twins.set(entry, twin);
    seen.set(key, earlier.add(timing));
    yield (place + 1) / found.length;
  }
  return twins;
}

/**
 * The words of a reminder that names the same medicine, whatever its dose and times: a new list often holds a change
 * to one that is there. It goes by the name's first word, and by any other name in brackets.
 */
export function* medicineTwins(
  found: FoundMedicine[],
  existing: Reminder[],
  today: string,
): Job<Map<number, string>> {
  const wordsIn = (text: string): string[] => folded(text).match(/(?:vitamina? )?\p{L}[\p{L}\d]*/gu) ?? [];
  const bare = (word: string): string => word.replace(/(?<=\p{L}{4})\d.*/u, '');
  const byWord = new Map<string, string>();
  for (const { text, steps = [], end } of existing) {
    if (end !== null && end < today) continue;
    for (const words of [text, ...steps.map((step) => step.text)])
      for (const word of wordsIn(words)) byWord.set(bare(word), words);
    yield 0;
  }
  const twins = new Map<number, string>();
  yield* each(found, ({ entry, name }) => {
    const names = [medicineKey(name), /\((\p{L}{4,})\)/u.exec(name)?.[1] ?? ''];
    const [twin] = names.flatMap((one) => byWord.get(bare(wordsIn(one)[0] ?? '')) ?? []);
    if (twin !== undefined) twins.set(entry, twin);
  });
  return twins;
}
