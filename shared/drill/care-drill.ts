/** A drill in which a caregiver sets medicines, a tablet prompts them and a relative is told. */
import { z } from 'zod';
import { instantOf, localTime } from '../care/schedule.ts';
import { MAX_ITEMS, MAX_TIMES } from '../care/settings.ts';
import { clockTimeSchema, daySchema, zoneSchema } from '../care/values.ts';
import { isPlainZone } from '../care/zones.ts';
import { DAY, HOUR, type Time } from '../time.ts';
import { drillWith, unreadable } from './reading.ts';

const LONGEST = 400 * DAY;

const wallTime = z.string().refine((text) => {
  const [day, time, ...more] = text.split('T');
  return (
    daySchema.safeParse(day).success &&
    clockTimeSchema.safeParse(time).success &&
    more.length === 0 &&
    text > '1971'
  );
}, 'Write a time as YYYY-MM-DDTHH:MM');

const id = z
  .string()
  .regex(
    /^[\p{L}\p{N}][\p{L}\p{N} ._-]{0,63}$/u,
    'An id is up to 64 letters, digits, spaces, dots and dashes',
  );
const times = z.array(clockTimeSchema).min(1).max(MAX_TIMES);
const resultSchema = z.strictObject({
  due: z.array(z.string()),
  taken: z.int().min(0),
  mails: z.int().min(0),
});
const common = { at: wallTime, about: z.string().optional(), expect: resultSchema.partial().optional() };

const stepSchema = z.discriminatedUnion('do', [
  z.strictObject({
    ...common,
    do: z.literal('add'),
    id,
    times,
    from: daySchema.optional(),
    until: daySchema.optional(),
  }),
  z.strictObject({
    ...common,
    do: z.literal('change'),
    id,
    times,
    from: daySchema.optional(),
    again: z.boolean().optional(),
  }),
  z.strictObject({ ...common, do: z.literal(['stop', 'done']), id }),
  z.strictObject({ ...common, do: z.literal('away'), until: wallTime }),
  z.strictObject({ ...common, do: z.literal(['offline', 'online', 'wait']) }),
]);

const careDrillSchema = z.strictObject({
  name: z.string().max(200).optional(),
  about: z.string().optional(),
  care: z.strictObject({ zone: zoneSchema.refine(isPlainZone, 'Name a zone such as Europe/London') }),
  steps: z.array(stepSchema).max(1000),
});

export type CareResult = z.infer<typeof resultSchema>;
export type CareStep = z.infer<typeof stepSchema> & { time: Time };
export type CareDrill = Omit<z.infer<typeof careDrillSchema>, 'steps'> & { steps: CareStep[] };

/** In the hour that the clocks repeat, the first that is not before `earliest`. */
export function instantAt(wall: string, zone: string, earliest: Time): Time {
  const [day = '', time = ''] = wall.split('T');
  const first = instantOf(day, time, zone);
  return first < earliest && localTime(first + HOUR, zone).time === time ? first + HOUR : first;
}

/** Null for any other text. @throws `drill-unreadable`. */
export function readCareDrill(text: string): CareDrill | null {
  const drill = drillWith('care', careDrillSchema, text);
  if (!drill) return null;
  const steps: CareStep[] = [];
  const running = new Set<string>();
  const known = new Set<string>();
  for (const [place, step] of drill.steps.entries()) {
    const refuse = (reason: string): Error => unreadable(['steps', place], reason);
    const last = steps.at(-1)?.time ?? 0;
    const time = instantAt(step.at, drill.care.zone, last);
    if (time < last) throw refuse('It is earlier than the step before it');
    if (time - (steps[0]?.time ?? time) > LONGEST) throw refuse('A drill may last 400 days');
    if (step.do === 'away' && instantAt(step.until, drill.care.zone, time) <= time)
      throw refuse('"until" is not later than "at"');
    if (step.do === 'add') {
      if (running.has(step.id)) throw refuse(`${step.id} has been added already`);
      if (running.add(step.id).size > MAX_ITEMS.reminders) throw refuse('There are too many medicines');
      known.add(step.id);
    } else if ('id' in step) {
      if (!(step.do === 'done' ? known : running).has(step.id))
        throw refuse(`There is no medicine ${step.id}`);
      if (step.do === 'stop') running.delete(step.id);
    }
    steps.push({ ...step, time });
  }
  return { ...drill, steps };
}
