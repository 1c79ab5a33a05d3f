/** What a medication list's words, in English or Spanish, say about when to take something. */
import { EntryError } from './problems.ts';

/** Each list holds all that was said, so that two answers to one question can be told. */
export interface Said {
  /** As HH:MM. */
  times: string[];
  /** Times such as 8:00, with nothing to say which half of the day they are in. They are in `times` too. */
  bare: string[];
  /** Such as "evening": the hours that it may mean. */
  partsOfDay: [from: number, to: number][];
  timesADay: number[];
  /** Monday is 1. */
  weekdays: number[];
  timesAWeek: number[];
  everyDays: number[];
  everyMinutes: number[];
  asNeeded: boolean;
  /** What was not understood. */
  rest: string;
}

const WEEKDAYS = [
  'mon(?:days?)?|lun(?:es)?',
  'tue(?:s|sdays?)?|mar(?:tes)?',
  'wed(?:s|nesdays?)?|mie(?:rcoles)?',
  'thu(?:rs?|rsdays?)?|jue(?:ves)?',
  'fri(?:days?)?|vie(?:rnes)?',
  'sat(?:urdays?)?|sab(?:ados?)?',
  'sun(?:days?)?|dom(?:ingos?)?',
];
const WEEKDAY = `(${WEEKDAYS.join('|')})`;
const weekdayOf = (word = ''): number =>
  WEEKDAYS.findIndex((day) => new RegExp(`^(?:${day})$`).test(word)) + 1;

const NUMBERS = ['one|once|una', 'two|twice|dos', 'three|tres', 'four|cuatro', 'five|cinco', 'six|seis'];
const NUMBER = `(\\d{1,3}|${NUMBERS.join('|')})`;
const numberOf = (word = '1'): number =>
  NUMBERS.findIndex((one) => one.split('|').includes(word)) + 1 || Number(word);
const HOW_OFTEN = `${NUMBER}(?:(?<=once|twice)| ?(?:x|times?|vez|veces))`;

function clock(hour: number, minute = '00'): string {
  return `${String(hour).padStart(2, '0')}:${minute}`;
}

type Meaning = (said: Said, ...found: (string | undefined)[]) => unknown;
const phrase = (source: string, meaning: Meaning): [RegExp, Meaning] => [
  new RegExp(`(?<![a-z\\d]|\\d[.:])(?:${source})(?![a-z\\d]|[.:]\\d)`, 'g'),
  meaning,
];
const counted = (source: string, count: number): [RegExp, Meaning] =>
  phrase(source, (said) => [said.timesADay.push(count), said.everyDays.push(1)]);
const partOfDay = (source: string, from: number, to: number): [RegExp, Meaning] =>
  phrase(source, (said) => said.partsOfDay.push([from, to]));

/** In order: each takes its words out of the text. "OD" is missing on purpose, since it also means the right eye. */
const PHRASES = [
  phrase(
    '(?:only )?(?:as|when|if) (?:needed|required|necessary)|p\\.?r\\.?n|si (?:es necesario|lo necesita|precisa|hace falta)|segun (?:sea necesario|necesidad)|a demanda',
    (said) => (said.asNeeded = true),
  ),
  phrase(`(?:every|cada|q) ?${NUMBER}? ?(?:hours?|hrs?|horas?|h)`, (said, count) =>
    said.everyMinutes.push(numberOf(count) * 60),
  ),
  phrase(`${NUMBER}(?:[ -]hourly| hours? apart)`, (said, count) =>
    said.everyMinutes.push(numberOf(count) * 60),
  ),
  phrase('(?:every|cada) (\\d{1,3}) ?(?:minutes|mins?|minutos)', (said, count) =>
    said.everyMinutes.push(Number(count)),
  ),
  phrase(`${HOW_OFTEN}(?: ?/ ?day| (?:a|per|each|every) day| daily| (?:al|por) dia)`, (said, count) =>
    said.timesADay.push(numberOf(count)),
  ),
  phrase(`${HOW_OFTEN}(?: ?/ ?week| (?:a|per|each|every) week| weekly| (?:a la|por) semana)`, (said, count) =>
    said.timesAWeek.push(numberOf(count)),
  ),
  counted('q\\.?d', 1),
  counted('b\\.?i?\\.?d', 2),
  counted('t\\.?i\\.?d|tds', 3),
  counted('q\\.?i\\.?d|qds', 4),
  phrase('every (?:other|second) day|alternate days|dias alternos|dia por medio|qod', (said) =>
    said.everyDays.push(2),
  ),
  phrase('every other week|fortnightly', (said) => said.everyDays.push(14)),
  phrase(`(?:every|cada) ${NUMBER} (?:days|dias)`, (said, count) => said.everyDays.push(numberOf(count))),
  phrase(`(?:every|cada) ${NUMBER} (?:weeks|semanas)`, (said, count) =>
    said.everyDays.push(7 * numberOf(count)),
  ),
  phrase('weekly|(?:every|each) week|semanal(?:mente)?|cada semana', (said) => said.everyDays.push(7)),
  phrase('daily|(?:every|each) ?day|(?:a )?diari[oa]|diariamente|cada dia|todos los dias', (said) =>
    said.everyDays.push(1),
  ),
  phrase('weekdays', (said) => said.weekdays.push(1, 2, 3, 4, 5)),
  phrase('weekends?|fines de semana', (said) => said.weekdays.push(6, 7)),
  // Mon-Wed-Fri is a list, and Mon-Fri a range.
  phrase(`(${WEEKDAY}(?: ?- ?${WEEKDAY}){2,6})`, (said, days = '') =>
    said.weekdays.push(...days.split(/ ?- ?/).map((day) => weekdayOf(day))),
  ),
  phrase(`${WEEKDAY}(?: ?- ?| to | through | a )${WEEKDAY}`, (said, first, last) => {
    for (let day = weekdayOf(first); day !== weekdayOf(last); day = (day % 7) + 1) said.weekdays.push(day);
    said.weekdays.push(weekdayOf(last));
  }),
  phrase(WEEKDAY, (said, day) => said.weekdays.push(weekdayOf(day))),
  phrase('(0?[1-9]|1[0-2])(?:[:.]([0-5]\\d)(?::00)?)? ?([ap])\\.? ?m', (said, hour, minute, half) =>
    said.times.push(clock((Number(hour) % 12) + (half === 'p' ? 12 : 0), minute)),
  ),
  phrase('([01]?\\d|2[0-3])[:h]([0-5]\\d)(?::00)?(?: ?(?:h|hrs?))?', (said, hour = '', minute) => {
    said.times.push(clock(Number(hour), minute));
    if (/^[1-9]$/.test(hour)) said.bare.push(clock(Number(hour), minute));
  }),
  phrase('(?:12 )?(?:noon|midday)', (said) => said.times.push('12:00')),
  partOfDay('mornings?|breakfast|mananas?|desayuno', 4, 12),
  partOfDay('lunch(?:time)?|almuerzo|mediodia', 11, 16),
  partOfDay('afternoons?|tardes?', 12, 21),
  partOfDay('evenings?|supper|cena', 16, 24),
  partOfDay('nights?|nightly|bedtime|noches?|acostarse', 18, 24),
];
const FILLER =
  /\b(?:at|on|and|in|the|every|each|take|a|al|las?|los|el|y|e|en|por|de|cada|todos|todas)\b|[,;&+/().]/g;

export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(/\s+/g, ' ')
    .toLowerCase();

export function saidIn(text: string): Said {
  const said: Said = {
    times: [],
    bare: [],
    partsOfDay: [],
    timesADay: [],
    weekdays: [],
    timesAWeek: [],
    everyDays: [],
    everyMinutes: [],
    asNeeded: false,
    rest: '',
  };
  const rest = PHRASES.reduce((left, [pattern, meaning]) => {
    for (const [, ...found] of left.matchAll(pattern)) meaning(said, ...found);
    return left.replace(pattern, ',');
  }, folded(text));
  return { ...said, rest: rest.replace(FILLER, ' ').trim() };
}

const MONTHS = 'jan|ene feb mar apr|abr may jun jul aug|ago sep oct nov dec|dic'.split(' ');

/** Every day that a date could mean, as [year, month, day]. */
function readingsOf(text: string): number[][] {
  const named = /\p{L}{3,}/u.exec(text)?.[0].slice(0, 3);
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  const [a = 0, b = 0, c = 0] = numbers;
  if (named && /^(?:\d\d?[ -][a-z]+\.?|[a-z]+\.? \d\d?),?[ -]\d{4}$/.test(text))
    return [[b, MONTHS.findIndex((month) => month.split('|').includes(named)) + 1, a]];
  if (/^\d{4}[-/.]\d\d?[-/.]\d\d?$/.test(text)) return [[a, b, c]];
  if (!/^\d\d?[-/.]\d\d?[-/.]\d{4}$/.test(text)) return [];
  return [
    [c, b, a],
    [c, a, b],
  ];
}

/**
 * As YYYY-MM-DD.
 * @throws `EntryError`, also for a date such as 03/04/2027, which has two meanings.
 */
export function readDay(cell: string): string {
  const text = folded(cell)
    .replace(/[ t]00:00(?::00)?$|(?<=\d)(?:st|nd|rd|th)\b/g, '')
    .replaceAll(' de ', ' ');
  const days = readingsOf(text).flatMap(([year = 0, month = 0, day = 0]) => {
    const date = new Date(Date.UTC(year, month - 1, day));
    const isReal =
      year >= 1920 && year < 2200 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
    return isReal ? date.toISOString().slice(0, 10) : [];
  });
  const [day, other = day] = days;
  if (day === undefined) throw new EntryError('bad-day', cell);
  if (other !== day) throw new EntryError('two-days', cell);
  return day;
}
