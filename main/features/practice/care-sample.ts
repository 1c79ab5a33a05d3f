/** The sample household. Everyone in it is fictional, and the phone numbers are ones kept for fiction. */
import { addDays, localTime } from '../../../shared/care/schedule.ts';
import { DEFAULTS, type Contact, type Reminder, type Settings } from '../../../shared/care/settings.ts';
import { newItemId } from '../../../shared/care/values.ts';
import { MINUTE, type Time } from '../../../shared/time.ts';

export const CAREGIVER = { name: 'Nell Ashworth', email: 'nell@example.org' };
export const RELATIVE = { name: 'Tom Ashworth', email: 'tom@example.org' };

const listed = <T>(...items: T[]): Record<string, T> =>
  Object.fromEntries(items.map((item) => [newItemId(), item]));

export function daily(text: string, kind: Reminder['kind'], time: string, start: string): Reminder {
  const isDose = kind === 'medication';
  return {
    text,
    kind,
    picture: null,
    end: null,
    paused: false,
    skips: [],
    confirm: isDose,
    schedule: { by: 'clock', time, start, repeat: { unit: 'day', every: 1 } },
    tell: isDose ? { who: 'everyone', afterMinutes: 30 } : null,
  };
}

function contact(name: string, relation: string, number: string, order: number): Contact {
  return { name, relation, numbers: [number], order, picture: null, hours: null, blocked: false };
}

export function sampleSettings(now: Time): Settings {
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const start = addDays(localTime(now, zone).day, -1);
  return {
    ...DEFAULTS,
    'person.name': 'Margaret',
    'person.zone': zone,
    'person.place': 'You are at home, in Whitby.',
    'person.carers': Array.from({ length: 7 }, () => 'Nell'),
    'help.number': '999',
    reminders: listed(
      daily('Lunch is in the fridge', 'meal', '12:30', start),
      daily('A walk in the garden', 'activity', '15:00', start),
    ),
    contacts: listed(
      contact('Tom', 'Your son', '07700 900123', 0),
      contact('Nell', 'Your niece', '07700 900456', 1),
    ),
    messages: listed({ text: 'I am coming on Sunday, with the children.', from: 'Tom', until: null }),
  };
}

/** A dose that has just fallen due, so that the tablet has something to say whenever practice begins. */
export function sampleDose(now: Time, zone: string): Settings['reminders'] {
  const { day, time } = localTime(now - 2 * MINUTE, zone);
  return listed(daily('Take one white tablet, with water', 'medication', time, day));
}
