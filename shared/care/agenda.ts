/** What the tablet shows of its reminders at one moment. */
import { HOUR, MINUTE, type Time } from '../time.ts';
import type { CareLog } from './log.ts';
import type { Done } from './protocol.ts';
import { addDays, doneFor, instantOf, localTime, occurrences, type Occurrence } from './schedule.ts';
import type { Settings } from './settings.ts';

const PLAIN_PROMPT = 20 * MINUTE;
const CONFIRMED_PROMPT = 2 * HOUR;
const LONGEST_PROMPT = 13 * HOUR;

export interface AgendaItem extends Occurrence {
  /** `over`: its prompt has ended without "Done", whether or not it asked for one. */
  state: 'later' | 'now' | 'done' | 'over';
}

export interface Agenda {
  today: AgendaItem[];
  /** One at a time, medication first. */
  prompt: AgendaItem | null;
}

/** A reminder that was added or moved after its time never prompts: the dose may have been given by hand. */
export function wasInForce(log: CareLog, { id, due }: Occurrence): boolean {
  const version = log.lines.findLastIndex(({ time }) => time <= due) + 1;
  return (
    version >= log.state.version ||
    occurrences(log.settingsAt(version), due, due + 1).some((one) => one.id === id)
  );
}

/** A prompt outlasts its alert, but never reaches halfway to the next dose, which would put two close together. */
function promptEnd({ id, due, reminder: { confirm, tell } }: Occurrence, all: Occurrence[]): Time {
  const life = confirm ? Math.max(CONFIRMED_PROMPT, (tell?.afterMinutes ?? 0) * MINUTE + HOUR) : PLAIN_PROMPT;
  const next = all.find((one) => one.id === id && one.due > due)?.due ?? Infinity;
  return due + Math.min(life, (next - due) / 2);
}

export function agendaAt(
  settings: Settings,
  now: Time,
  done: readonly Done[],
  inForce: (occurrence: Occurrence) => boolean = () => true,
): Agenda {
  const zone = settings['person.zone'];
  const { day } = localTime(now, zone);
  const from = Math.min(instantOf(day, null, zone), now - LONGEST_PROMPT);
  const all = occurrences(settings, from, instantOf(addDays(day, 3), null, zone)).filter(
    ({ skipped }) => !skipped,
  );
  const stateOf = (one: Occurrence): AgendaItem['state'] => {
    if (doneFor(one, done, zone)) return 'done';
    if (one.time === null || one.due > now) return 'later';
    return now < promptEnd(one, all) && inForce(one) ? 'now' : 'over';
  };
  const items = all.filter((one) => one.day <= day).map((one) => ({ ...one, state: stateOf(one) }));
  const prompting = items.filter(({ state }) => state === 'now');
  return {
    today: items.filter((item) => item.day === day),
    prompt: prompting.find(({ reminder }) => reminder.kind === 'medication') ?? prompting[0] ?? null,
  };
}
