/** Two reminders that seem to be for one medicine. Steward has only their words to go by. */
import { DAY, HOUR, type Time } from '../time.ts';
import { runningOn } from './doses.ts';
import { localTime, occurrences, type Occurrence } from './schedule.ts';
import type { Reminder, Settings } from './settings.ts';

/** Long enough for the steps of most tapers. */
const LOOK_AHEAD = 90 * DAY;

/** They say how to take a medicine, and not which. Without accents. */
const COMMON = new Set(
  `take have give use apply put your the and with for one two three four five six half tablet tablets pill pills capsule
  capsules dose doses drop drops puff puffs unit units mcg water food milk meal before after morning evening night
  bedtime breakfast lunch dinner daily day now please medicine medicines medication new needed
  tome toma tomar use una uno dos tres cuatro cinco seis media medio las los del con por para pastilla pastillas
  comprimido comprimidos tableta tabletas capsula capsulas dosis gota gotas unidad unidades agua comida antes despues
  manana tarde noche desayuno almuerzo cena dia medicamento medicina`.split(/\s+/),
);

function namingWords(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/\p{L}{3,}/gu) ?? []).filter((word) => !COMMON.has(word));
}

export function namesAlike(one: string, other: string): boolean {
  const a = namingWords(one);
  const b = namingWords(other);
  const isWithin = (part: string[], whole: string[]): boolean =>
    part.length > 0 && part.every((word) => whole.includes(word));
  // A short first word is a colour or a shape more often than a name.
  const isNamedFirst = a[0] === b[0] && (a[0] ?? 'unnamed').length > 6;
  return isNamedFirst || isWithin(a, b) || isWithin(b, a);
}

const textsOf = ({ text, steps = [] }: Reminder): string[] => [text, ...steps.map((step) => step.text)];

export interface Twin {
  /** `twin`: both prompt within an hour. `overlap`: both are given on one day. */
  kind: 'twin' | 'overlap';
  texts: [string, string];
  day: string;
}

function firstMeeting(settings: Settings, id: string, other: string, now: Time): Twin | null {
  const zone = settings['person.zone'];
  const coming = (key: string): Occurrence[] => {
    const reminder = settings.reminders[key];
    const alone = { 'person.zone': zone, reminders: reminder ? { [key]: reminder } : {} };
    return occurrences(alone, now, now + LOOK_AHEAD).filter(({ skipped }) => !skipped);
  };
  const theirs = coming(other);
  const own = coming(id);
  for (const kind of ['twin', 'overlap'] as const) {
    for (const { day, due, reminder } of own) {
      const met = theirs.find(
        (one) =>
          (kind === 'twin' ? Math.abs(one.due - due) <= HOUR : one.day === day) &&
          namesAlike(one.reminder.text, reminder.text),
      );
      if (met) return { kind, day, texts: [reminder.text, met.reminder.text] };
    }
  }
  const { day } = localTime(now, zone);
  const [a, b] = [id, other].map((key) => runningOn(settings.reminders[key], day));
  const isOnOffer = [a, b].some((one) => one?.schedule.by === 'as-needed');
  return a && b && isOnOffer && namesAlike(a.text, b.text)
    ? { kind: 'overlap', day, texts: [a.text, b.text] }
    : null;
}

/** For each of these reminders, the first other that it meets. A pair is given once. */
export function twinsOf(settings: Settings, ids: readonly string[], now: Time): Twin[] {
  const medicines = Object.entries(settings.reminders).filter(([, { kind }]) => kind === 'medication');
  const seen = new Set<string>();
  return medicines
    .filter(([id]) => ids.includes(id))
    .flatMap(([id, reminder]) => {
      seen.add(id);
      for (const [other, candidate] of medicines) {
        const isAlike =
          !seen.has(other) && textsOf(reminder).some((a) => textsOf(candidate).some((b) => namesAlike(a, b)));
        const twin = isAlike && firstMeeting(settings, id, other, now);
        if (twin) return twin;
      }
      return [];
    });
}
