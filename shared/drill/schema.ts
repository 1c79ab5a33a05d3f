/** The drill file. docs/drills.md describes it. */
import { z } from 'zod';
import { LEVELS } from '../circles/events.ts';
import { MAX_MEMBERS } from '../circles/limits.ts';
import { nameSchema } from '../crypto/schemas.ts';
import { StewardError } from '../errors.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import { HOUR, MINUTE, SECOND } from '../time.ts';

const MAX_STEPS = 1000;
const MAX_DAYS = 10_000;
/** Each has a client of its own. */
const MAX_NEWCOMERS = 100;
const ROLES = ['owner', 'support'];

const resultSchema = z.strictObject({
  level: z.enum(LEVELS),
  waiting: z.int().nonnegative(),
  device: z.enum(['original', 'new']),
  session: z.boolean(),
  beacon: z.boolean(),
  duressAlerts: z.int().nonnegative(),
  members: z.array(nameSchema),
  told: z.array(nameSchema),
});
export type Result = z.infer<typeof resultSchema>;

const at = z
  .string()
  .regex(/^\d{1,5}:[0-5]\d:[0-5]\d$/, 'Expected a time as HH:MM:SS')
  .transform((text) => {
    const [hours = 0, minutes = 0, seconds = 0] = text.split(':').map(Number);
    return hours * HOUR + minutes * MINUTE + seconds * SECOND;
  });
const common = { at, by: nameSchema, expect: resultSchema.partial().optional() };
const signed = { ...common, duress: z.boolean().default(false) };

const stepSchema = z.discriminatedUnion('do', [
  z.strictObject({ ...signed, do: z.enum(['concern', 'clear', 'rotate', 'object']) }),
  z.strictObject({
    ...signed,
    do: z.literal('vouch'),
    remote: z.enum(['separate-channel', 'same-channel']).optional(),
  }),
  z.strictObject({ ...common, do: z.enum(['reauth', 'halt', 'attest']) }),
  z.strictObject({
    ...common,
    by: z.literal('owner', 'Only "owner" can make a request'),
    do: z.literal('request'),
    device: z.enum(['same', 'new']),
    phrase: z.boolean().default(false),
  }),
  z.strictObject({ ...signed, do: z.literal('welcome'), member: nameSchema }),
  z.strictObject({ ...common, do: z.enum(['admit', 'remove']), member: nameSchema }),
  z.strictObject({ ...common, by: nameSchema.optional(), do: z.literal('wait') }),
]);
export type Step = z.infer<typeof stepSchema>;

const memberSchema = z.strictObject({
  joinedDaysAgo: z.number().min(0).max(MAX_DAYS).default(365),
  badge: z.enum(['valid', 'expired']).optional(),
});

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const drillSchema = z.strictObject({
  name: z
    .string()
    .max(200)
    .regex(/^\P{Cc}*$/u, 'Expected one line of text')
    .optional(),
  members: z
    .custom<object>(isObject, 'Expected an object that names each member')
    // A map, since a member may be called "constructor" or "__proto__".
    .transform((members) => new Map<string, unknown>(Object.entries(members)))
    .pipe(z.map(nameSchema, memberSchema).max(MAX_MEMBERS, `A circle has at most ${MAX_MEMBERS} members`)),
  steps: z.array(stepSchema).max(MAX_STEPS, `A drill has at most ${MAX_STEPS} steps`),
});
export type Drill = z.infer<typeof drillSchema>;

function unreadable(reason: string): StewardError {
  return new StewardError('drill-unreadable', { reason: reason.replace(/\p{Cc}/gu, ' ').slice(0, 300) });
}

function place([first, second, ...rest]: readonly PropertyKey[]): string {
  const within = rest.map((key) => `, "${String(key)}"`).join('');
  if (second === undefined) return first === undefined ? 'The file' : `"${String(first)}"`;
  return first === 'steps' ? `Step ${Number(second) + 1}${within}` : `Member "${String(second)}"${within}`;
}

/** Those whom a step admits and `members` lacks. */
export function newcomersOf({ members, steps }: Drill): string[] {
  const admitted = steps.flatMap((step) => (step.do === 'admit' ? [step.member] : []));
  return [...new Set(admitted)].filter((id) => !members.has(id));
}

/** @throws `drill-unreadable`, with the reason. */
export function checkDrill(value: unknown): Drill {
  const { data: drill, error } = drillSchema.safeParse(value);
  if (!drill) throw unreadable(`${place(error.issues[0]?.path ?? [])}: ${error.issues[0]?.message ?? ''}.`);

  const people = [...drill.members.keys(), ...newcomersOf(drill)];
  if (people.length - drill.members.size > MAX_NEWCOMERS)
    throw unreadable(`A drill admits at most ${MAX_NEWCOMERS} new people.`);
  const role = ROLES.find((name) => people.includes(name));
  if (role) throw unreadable(`No member can be called "${role}".`);
  drill.steps.forEach((step, index) => {
    if (step.at < (drill.steps[index - 1]?.at ?? 0)) {
      throw unreadable(`Step ${index + 1} is earlier than the step before it.`);
    }
    if ('member' in step && !people.includes(step.member)) {
      throw unreadable(
        `Step ${index + 1} ${step.do}s "${step.member}", who is not one of the members, and whom no step admits.`,
      );
    }
  });
  return drill;
}

/** @throws `drill-unreadable` or `too-large`. */
export function readDrill(text: string): Drill {
  if (text.length > INPUT_LIMITS.drill) throw new StewardError('too-large');
  let value: unknown;
  try {
    // Trimming also drops a byte-order mark.
    value = JSON.parse(text.trim());
  } catch (error) {
    const line = /line (\d+)/.exec(String(error))?.[1];
    throw unreadable(
      text.trim() ? `It is not valid JSON${line ? `: see line ${line}` : ''}.` : 'It is empty.',
    );
  }
  return checkDrill(value);
}

/** The fields of `expect` that the result misses. */
export function missed({ expect = {} }: Step, result: Result): (keyof Result)[] {
  const spelled = (value: unknown): string => JSON.stringify(Array.isArray(value) ? value.toSorted() : value);
  return (Object.keys(expect) as (keyof Result)[]).filter(
    (field) => spelled(expect[field]) !== spelled(result[field]),
  );
}
