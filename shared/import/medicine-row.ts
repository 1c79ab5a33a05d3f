/** One row of a medication list. What it does not say plainly is never guessed: the row is refused, with the cause. */
import { instantOf } from '../care/schedule.ts';
import { MAX_TIMES, type Repeat, type Schedule } from '../care/settings.ts';
import { atTimes } from '../care/stages.ts';
import { CARE_LIMITS } from '../care/values.ts';
import { folded, readDay, saidIn, type Said } from './dose-words.ts';
import {
  afterName,
  isAllKnown,
  isNumber,
  PLAIN_HEADING,
  PLAIN_SECTION,
  withoutHarmless,
} from './known-words.ts';
import type { MedicineRole } from './medicine-columns.ts';
import { EntryError, plain } from './problems.ts';
import { wallOfDay } from './wall.ts';

export interface Cell {
  role: MedicineRole;
  heading: string;
  text: string;
}

export interface MedicineRow {
  text: string;
  schedule: Schedule;
  /** Today, if it began before or does not say. */
  from: string;
  end: string | null;
  /** The times of day and the weekdays on which it can fall. Null for any. */
  times: string[] | null;
  weekdays: number[] | null;
  /** What the row says besides, which the tablet does not show. */
  notes: string[];
}

/** The tablet's day and zone. */
export interface Today {
  day: string;
  zone: string;
}

const DAY_MINUTES = 24 * 60;
const NOTHING = /^(?:-*|n\/?a|none|ninguno)$/;
const NO = /^(?:no?|false|falso|0)$/;
const YES = /^(?:y|yes|si|x|true|verdadero|1|✓|✔)$/;
const RUNNING =
  /^(?:active|current|taking|ongoing|continue|continuous|new|indefinite(?:ly)?|long[ -]term|activ[oa]|continu[oa]|indefinid[oa]|cronico)$/;
/** Known where any other word would be taken on trust: first in a name, or as a heading over "No". */
const STOPPED =
  /^(?:stop(?:ped)?|dcd?|discontinued?|ceased?|cancell?ed|inactive|(?:on )?hold|held|paused?|finished|past|previous|old|allerg\w+|taper(?:ed|ing)?|suspend\w+|retirad\w+)\b/;
/** Such a column may hold the dose or the size of the pack, so the strength alone cannot stand for the dose. */
const AMOUNT = /\b(?:qty|quantity|cantidad|dose|dosis|amount)\b/i;
/** What Excel makes of 1/2, and of a formula that fails. */
const SPOILT =
  /^#|^\d{4}-\d\d-\d\d|^\d\d?:\d\d|^\d\d?-(?:jan|feb|mar|apr|ene|abr)\b|^(?:jan|feb|mar|apr|ene|abr)-\d|^\d+\/\d+\/\d+$/;

const minutesOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
const timeAt = (minutes: number): string => new Date(minutes * 60_000).toISOString().slice(11, 16);
const unique = <T>(list: T[]): T[] => [...new Set(list)].sort();

/** A number alone takes its unit from its heading, as under "Dose (mg)". */
function withUnit({ heading, text }: Cell): string {
  const unit = /\b(?:mg|mcg|g|ml|iu|units|tablets|pills|pastillas|comprimidos)\b/i.exec(heading)?.[0];
  return unit && !/\p{L}/u.test(text) ? `${text} ${unit.toLowerCase()}` : text;
}

function textOf(of: (role: MedicineRole) => Cell[], hasDoseColumn: boolean): string {
  const texts = (role: MedicineRole): string[] => of(role).map(({ text }) => text);
  const spoilt = [...texts('medicine'), ...texts('strength'), ...texts('dose')].find((text) =>
    SPOILT.test(folded(text)),
  );
  if (spoilt !== undefined) throw new EntryError('spoilt-dose', spoilt);
  const [unit] = texts('unit');
  const strengths = of('strength').map(withUnit);
  const [dose, ...others] = of('dose').map(withUnit);
  const isBare = (amount: string | undefined): boolean => amount !== undefined && !/\p{L}/u.test(amount);
  // With two numbers that lack one, nothing says which the unit is for.
  const bare = [...strengths, dose, ...others].filter(isBare);
  if (bare.length > (unit ? 1 : 0)) throw new EntryError('no-unit', bare[0]);
  const whole = (amount: string): string => (isBare(amount) ? `${amount} ${unit ?? ''}` : amount);
  const name = [...texts('medicine'), ...strengths.map(whole)].join(' ');
  if (dose === undefined && (hasDoseColumn || !/\d ?\p{L}/u.test(name))) throw new EntryError('no-dose');
  const doses = dose === undefined ? [] : [dose, ...others].map(whole);
  const text = plain([name, ...doses, ...texts('instructions')].join(', '));
  if (text.length > CARE_LIMITS.line) throw new EntryError('long-text');
  return text;
}

/** In the words that `saidIn` knows, where only the heading says what a cell means. */
function spelled({ role, heading, text }: Cell): string {
  const cell = folded(text);
  if (role === 'as-needed') return YES.test(cell) ? 'as needed' : NO.test(cell) ? '' : cell;
  if (role === 'times')
    return cell.replace(/(?<![\d.:])([01]\d|2[0-3])\.?([0-5]\d)(?![\d.:]| ?[ap]\.? ?m)/g, '$1:$2');
  if (role === 'frequency')
    return /^\d$/.test(cell) && /(?:a|per) day|al d[ií]a/i.test(heading) ? `${cell}x a day` : cell;
  const unit = /^\d+$/.test(cell) ? (/\b(?:hours|horas|h|minutes|minutos)\b/i.exec(heading)?.[0] ?? '') : '';
  return `every ${cell.replace(/^(?:at least|every|cada) /, '')} ${unit}`;
}

/** Both 8:00 and 2:00 are in the 24-hour clock, but someone who writes 2:00 seldom means the night. */
function checkTimes({ times, bare, partsOfDay }: Said, written: string): void {
  const isOutOfOrder = (time: string, at: number): boolean =>
    times.slice(0, at).some((before) => before >= time);
  const unsure = times.find((time, at) => bare.includes(time) && (time < '06:00' || isOutOfOrder(time, at)));
  if (unsure) throw new EntryError('half-of-day', unsure.slice(1));
  if (unique(times).length < times.length || !fitParts(partsOfDay, times))
    throw new EntryError('disagrees', written);
}

const fitParts = (parts: Said['partsOfDay'], times: string[]): boolean =>
  parts.every(([from, to]) =>
    times.some((time) => minutesOf(time) >= from * 60 && minutesOf(time) < to * 60),
  );

function repeatOf({ weekdays, everyDays }: Said, start: string | null, written: string): Repeat {
  const days = unique(weekdays);
  const [every = 1, other] = unique(everyDays);
  if (other !== undefined || every < 1 || every > 366) throw new EntryError('disagrees', written);
  const needsStart = every > 1 && !(every === 7 && days.length > 0);
  if (needsStart && start === null) throw new EntryError('needs-start', written);
  if (days.length === 0) return { unit: 'day', every };
  const startsOnOne = start !== null && days.includes(new Date(wallOfDay(start)).getUTCDay() || 7);
  if (every > 1 && (every % 7 !== 0 || (needsStart && !startsOnOne)))
    throw new EntryError('disagrees', written);
  return { unit: 'week', every: Math.ceil(every / 7), days };
}

type When = Pick<MedicineRow, 'schedule' | 'times' | 'weekdays'>;

function whenOf(said: Said, start: string | null, { day, zone }: Today, written: string): When {
  const [gap, otherGap] = unique(said.everyMinutes);
  const isDaily = said.weekdays.length === 0 && said.everyDays.every((every) => every === 1);
  if (otherGap !== undefined || (gap !== undefined && !isDaily)) throw new EntryError('disagrees', written);
  if (said.asNeeded) {
    if (gap === undefined || gap < 15 || gap > 7 * DAY_MINUTES) throw new EntryError('no-gap');
    if (said.times.length + said.timesADay.length + said.timesAWeek.length + said.partsOfDay.length > 0)
      throw new EntryError('disagrees', written);
    if (start !== null && start > day) throw new EntryError('needed-later');
    return { schedule: { by: 'as-needed', gapMinutes: gap }, times: null, weekdays: null };
  }
  const [first, second] = said.times;
  if (first === undefined) throw new EntryError('no-time');
  checkTimes(said, written);
  let times = unique(said.times);
  if (gap !== undefined) {
    if (gap % 60 !== 0 || gap < 60 || gap > 7 * DAY_MINUTES) throw new EntryError('unclear-when', written);
    const steps = { length: DAY_MINUTES % gap === 0 ? DAY_MINUTES / gap : 0 };
    const round = unique(Array.from(steps, (_, step) => timeAt(minutesOf(first) + step * gap)));
    if (second !== undefined && round.join() !== times.join()) throw new EntryError('disagrees', written);
    if (second === undefined && start !== null) {
      const schedule = { by: 'interval', hours: gap / 60, first: instantOf(start, first, zone) } as const;
      return { schedule, times: round.length > 0 ? round : null, weekdays: null };
    }
    if (round.length === 0) throw new EntryError('needs-start', written);
    times = round;
  }
  if (times.length > MAX_TIMES) throw new EntryError('too-often');
  const repeat = repeatOf(said, start, written);
  // A repeat with days between is counted from its start, however long ago that was.
  const from = start !== null && (start > day || ('every' in repeat && repeat.every > 1)) ? start : day;
  return {
    schedule: atTimes(times, from, repeat),
    times,
    weekdays: repeat.unit === 'week' ? repeat.days : null,
  };
}

/** Whether all that some words say about when to take it is true of the schedule. */
function agrees(said: Said, { schedule, times, weekdays }: When, gap: number | undefined): boolean {
  if (schedule.by === 'as-needed')
    return (
      [said.times, said.weekdays, said.timesADay, said.timesAWeek].flat().length === 0 &&
      said.everyDays.every((every) => every === 1) &&
      said.everyMinutes.every((one) => one === gap)
    );
  const repeat = 'repeat' in schedule && schedule.repeat.unit !== 'never' ? schedule.repeat : null;
  const everyDays =
    schedule.by === 'interval' ? Math.max(1, schedule.hours / 24) : (repeat?.every ?? 1) * (weekdays ? 7 : 1);
  const daysAWeek = weekdays && everyDays === 7 ? weekdays.length : 7 / everyDays;
  return (
    !said.asNeeded &&
    said.times.every((time) => times?.includes(time) ?? true) &&
    fitParts(said.partsOfDay, times ?? []) &&
    said.timesADay.every((count) => count === times?.length) &&
    said.timesAWeek.every((count) => count === daysAWeek) &&
    said.everyDays.every((every) => every === everyDays || (every === 1 && weekdays !== null)) &&
    said.everyMinutes.every((one) => one === gap || one * (times?.length ?? 0) === DAY_MINUTES) &&
    (said.weekdays.length === 0 || unique(said.weekdays).join() === weekdays?.join())
  );
}

/** The free text that a cell brings to its row, with what its heading adds, as in "Dose (weekly)". */
function freeText({ role, heading, text }: Cell): string {
  const cell = folded(text);
  const title = folded(heading);
  if (role === 'notes') {
    if ((NO.test(cell) && STOPPED.test(title)) || PLAIN_SECTION.test(cell)) return '';
    return PLAIN_HEADING.test(title) ? cell : `${title}, ${cell}`;
  }
  const added = /\(.*\)/.exec(title)?.[0].replace(/^\((?:s|g)\)$/, '') ?? '';
  if (role === 'times' || role === 'frequency') return added.replace(/^\((?:(?:12|24) ?h|hh:mm)\)$/, '');
  if (role === 'medicine') return `${STOPPED.test(cell) ? cell : afterName(cell)}, ${added}`;
  const isAmount = role !== 'instructions' && (isNumber(cell) || cell === 'g');
  return isAmount ? added : `${cell}, ${added}`;
}

/** Free text never sets the schedule. It passes only if every word is known, and what it says is true of the schedule. */
function passes(cell: Cell, when: When, gap: number | undefined): boolean {
  const words = freeText(cell);
  if (!isAllKnown(words)) return false;
  const said = saidIn(withoutHarmless(words));
  const times = when.times ?? [];
  // "100 mg a day" could be each dose, or all of them together.
  const isForTheDay =
    said.timesADay.length === 0 && /\bdaily|(?:\/ ?|per |a |al |por )d(?:ay|ia)\b|diari/.test(words);
  if (isForTheDay && times.length !== 1) return false;
  // "At bedtime" speaks against a dose in the morning, even beside one at night.
  const isNamed = (time: string): boolean =>
    said.times.includes(time) || said.partsOfDay.some((part) => fitParts([part], [time]));
  if (said.times.length + said.partsOfDay.length > 0 && !times.every(isNamed)) return false;
  return agrees(said, when, gap);
}

/** One text is shown at all of a row's times, so it must not hold an amount for each of them. */
function hasSeveralDoses(texts: string[], { times }: When): boolean {
  const words = folded(texts.join(', '));
  const units = [...words.matchAll(/(?<!\/ ?[\d.]*)\d ?(\p{L}+?)s?\b/gu)].map(([, unit]) => unit);
  if (new Set(units).size < units.length || /\d ?- ?\d+ ?- ?\d/.test(words)) return true;
  const said = saidIn(words);
  const amounts = said.rest.match(/\d[\d/]*|\b(?:half|one|two|three|four|media|una|dos|tres)\b/g) ?? [];
  return (times?.length ?? 1) > 1 && said.times.length + said.partsOfDay.length > 0 && amounts.length > 1;
}

/** Whether a line that stands alone, such as "Stopped", "Mornings" or "Current", is plainly a heading. */
export function isSection(line: string): boolean {
  const words = folded(line.slice(0, CARE_LIMITS.line));
  const { asNeeded, partsOfDay, everyDays, weekdays } = saidIn(words);
  const isTiming = asNeeded || partsOfDay.length + everyDays.length + weekdays.length > 0;
  return isTiming || STOPPED.test(words) || PLAIN_SECTION.test(words);
}

/** @throws `EntryError`. */
export function readMedicineRow(row: Cell[], today: Today): MedicineRow {
  const cells = row.filter(({ role, text }) => role !== 'ignore' && !NOTHING.test(folded(text)));
  const of = (...roles: MedicineRole[]): Cell[] => cells.filter(({ role }) => roles.includes(role));
  if (of('medicine').length === 0) throw new EntryError('no-medicine');
  const status = of('status').find(({ text }) => !RUNNING.test(folded(text)) && !YES.test(folded(text)));
  if (status) throw new EntryError('not-running', `${status.heading}: ${status.text}`);
  const [start = null, ...starts] = of('start').map(({ text }) => readDay(text));
  const [end = null, ...ends] = of('end').flatMap(({ text }) =>
    RUNNING.test(folded(text)) ? [] : readDay(text),
  );
  if (starts.length + ends.length > 0 || (start && end && end < start))
    throw new EntryError(
      'disagrees',
      of('start', 'end')
        .map(({ text }) => text)
        .join(', '),
    );
  if (end !== null && end < today.day) throw new EntryError('ended', end);
  const text = textOf(
    of,
    row.some(({ role, heading }) => role === 'dose' || (role === 'notes' && AMOUNT.test(heading))),
  );

  const timing = of('times', 'frequency', 'as-needed', 'gap');
  const written = timing.map((cell) => cell.text).join(', ');
  const unclear = timing.find((cell) => saidIn(spelled(cell)).rest !== '');
  if (unclear) throw new EntryError('unclear-when', unclear.text);
  const said = saidIn(timing.map(spelled).join(', '));
  const when = whenOf(said, start, today, written);
  const [gap] = said.everyMinutes;
  if (!agrees(said, when, gap)) throw new EntryError('disagrees', written);
  const several = [of('dose').map(withUnit), ...of('instructions').map((cell) => [cell.text])].find((texts) =>
    hasSeveralDoses(texts, when),
  );
  if (several) throw new EntryError('several-doses', several.join(', '));
  const against = of(
    'medicine',
    'strength',
    'dose',
    'unit',
    'times',
    'frequency',
    'instructions',
    'notes',
  ).find((cell) => !passes(cell, when, gap));
  const labelled = (cell: Cell): string => (cell.heading ? `${cell.heading}: ${cell.text}` : cell.text);
  if (against) throw new EntryError('says-more', labelled(against));
  const notes = of('notes').map((cell) => plain(labelled(cell), CARE_LIMITS.line));
  return { ...when, text, from: start !== null && start > today.day ? start : today.day, end, notes };
}
