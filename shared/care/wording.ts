/** Settings' values in words. Two values that differ never read alike, so no change can hide in its description. */
import type { CareKey, CareWords } from '../messages/care/index.ts';
import { DAY, type Time } from '../time.ts';
import type { SingleChange } from './patch.ts';
import type { Collection, Item, Repeat, Schedule, Step } from './settings.ts';
import type { Hours } from './values.ts';

/** Making a format takes far longer than using one, and an import words thousands of days. */
const dayFormats = new Map<string, Intl.DateTimeFormat>();

export function dayInWords({ locale }: CareWords, day: string): string {
  const format =
    dayFormats.get(locale) ?? new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
  dayFormats.set(locale, format);
  return format.format(Date.parse(day));
}

/** With the zone's name, since the reader may be in another. */
export function timeInWords({ locale }: CareWords, time: Time, timeZone: string): string {
  const fields = {
    day: 'numeric',
    month: 'long',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
  } as const;
  return new Intl.DateTimeFormat(locale, { ...fields, timeZone, timeZoneName: 'short' }).format(time);
}

/** Monday is 1. */
export function weekdayInWords({ locale }: CareWords, weekday: number): string {
  // 5 January 1970 was a Monday.
  return new Intl.DateTimeFormat(locale, { weekday: 'long', timeZone: 'UTC' }).format((3 + weekday) * DAY);
}

function repeatInWords(words: CareWords, repeat: Exclude<Repeat, { unit: 'never' }>): string {
  const { every, unit } = repeat;
  if (unit === 'weekday-of-month')
    return words.say(`when.${unit}`, { every, nth: repeat.nth, day: weekdayInWords(words, repeat.day) });
  if (unit !== 'week') return words.say(`when.${unit}`, { every });
  const days = [...new Set(repeat.days)].sort().map((day) => weekdayInWords(words, day));
  return words.say('when.week', { every, days: new Intl.ListFormat(words.locale).format(days) });
}

const spanInWords = (words: CareWords, minutes: number): string =>
  minutes % 60 === 0
    ? words.say('wholeHours', { count: minutes / 60 })
    : words.say('minutes', { count: minutes });

/** `since` is a first day that the reader has been told already. */
export function scheduleInWords(words: CareWords, schedule: Schedule, zone: string, since?: string): string {
  const at = (days: string, time: string | null): string =>
    time === null ? words.say('when.allDay', { days }) : words.say('when.at', { days, time });
  if (schedule.by === 'list')
    return schedule.times.map(({ day, time }) => at(dayInWords(words, day), time)).join('; ');
  if (schedule.by === 'as-needed')
    return words.say('when.asNeeded', { gap: spanInWords(words, schedule.gapMinutes) });
  if (schedule.by === 'interval') {
    return words.say('when.from', {
      schedule: words.say('when.interval', { hours: schedule.hours }),
      start: timeInWords(words, schedule.first, zone),
    });
  }
  const { repeat } = schedule;
  const time =
    schedule.by === 'times' ? new Intl.ListFormat(words.locale).format(schedule.times) : schedule.time;
  const start = dayInWords(words, schedule.start);
  if (repeat.unit === 'never') return at(start, time);
  const usual = at(repeatInWords(words, repeat), time);
  return schedule.start === since ? usual : words.say('when.from', { schedule: usual, start });
}

export function stepInWords(words: CareWords, { from, text, schedule }: Step, zone: string): string {
  return words.say('step', {
    day: dayInWords(words, from),
    text,
    schedule: scheduleInWords(words, schedule, zone, from),
  });
}

function slotInWords(words: CareWords, slot: string, zone: string): string {
  const [day = '', time = ''] = slot.split('T');
  if (/^\d{1,15}$/.test(slot)) return timeInWords(words, Number(slot), zone);
  return Number.isNaN(Date.parse(day)) ? slot : `${dayInWords(words, day)} ${time}`.trim();
}

const hoursInWords = (words: CareWords, hours: Hours | null, absent: CareKey): string =>
  hours ? words.say('hours', { ...hours }) : words.say(absent);

export function singleInWords(
  words: CareWords,
  change: SingleChange,
  side: 'from' | 'to',
  zone: string,
): string {
  switch (change.setting) {
    case 'person.away': {
      const away = change[side];
      if (!away) return words.say('no');
      return words.say('away', {
        from: timeInWords(words, away.from, zone),
        until: timeInWords(words, away.until, zone),
      });
    }
    case 'person.name':
    case 'person.zone':
    case 'person.place':
    case 'help.number':
      return change[side] || words.say('none');
    case 'person.carers':
      return (
        change[side]
          .flatMap((name, index) => (name ? `${weekdayInWords(words, index + 1)}: ${name}` : []))
          .join('; ') || words.say('none')
      );
    case 'person.language':
    case 'display.textSize':
    case 'display.contrast':
    case 'display.clock':
    case 'help.alerts':
      return words.say(`choice.${change[side]}`);
    case 'display.night':
      return hoursInWords(words, change[side], 'off');
    case 'sound.volume':
    case 'sound.floor':
      return words.say('percent', { value: change[side] });
    case 'photos.seconds':
      return words.say('seconds', { count: change[side] });
    case 'tablet.silentMinutes':
      return words.say('minutes', { count: change[side] });
    default:
      return words.say(change[side] ? 'on' : 'off');
  }
}

/** Every field of an item in words. An empty text is one that has nothing to say. */
type Fields = { [C in Collection]: (item: Item<C>) => Record<keyof Item<C>, string> };

export function fieldsInWords(words: CareWords, zone: string): Fields {
  const picture = (hash: string | null): string =>
    hash ? words.say('picture', { name: hash.slice(0, 8) }) : '';
  const day = (value: string | null): string => (value ? dayInWords(words, value) : '');
  const flag = (value: boolean): string => words.say(value ? 'yes' : 'no');
  return {
    reminders: ({
      text,
      kind,
      schedule,
      steps = [],
      sameDose,
      end,
      paused,
      skips,
      confirm,
      tell,
      ...item
    }) => ({
      text,
      kind: words.say(`choice.${kind}`),
      schedule: scheduleInWords(words, schedule, zone),
      steps: steps.map((step) => stepInWords(words, step, zone)).join('\n'),
      sameDose: sameDose
        ? words.say(sameDose.same ? 'sameDose.yes' : 'sameDose.no', {
            at: timeInWords(words, sameDose.at, zone),
          })
        : '',
      end: day(end),
      paused: flag(paused),
      skips: skips.map((slot) => slotInWords(words, slot, zone)).join('; '),
      confirm: flag(confirm),
      tell: tell
        ? words.say('tell', {
            who: words.say(`choice.${tell.who}`),
            span: words.say('minutes', { count: tell.afterMinutes }),
          })
        : '',
      picture: picture(item.picture),
    }),
    contacts: ({ name, relation, numbers, order, hours, blocked, ...item }) => ({
      name,
      relation,
      numbers: numbers.join(', '),
      hours: hoursInWords(words, hours, 'always'),
      blocked: flag(blocked),
      order: String(order + 1),
      picture: picture(item.picture),
    }),
    photos: ({ caption, until, ...item }) => ({ picture: picture(item.picture), caption, until: day(until) }),
    messages: ({ text, from, until }) => ({ text, from, until: day(until) }),
    consents: ({ who, what, capacity, ...item }) => ({
      who,
      what,
      capacity: words.say(`choice.${capacity}`),
      day: day(item.day),
    }),
  };
}
