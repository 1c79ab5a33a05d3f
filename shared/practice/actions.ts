import { z } from 'zod';
import { itemIdSchema } from '../care/values.ts';
import { timeSchema } from '../crypto/schemas.ts';
import { ANYONE, returns, type Declarations } from '../ipc/declaration.ts';
import { nothing, person, short } from '../ipc/fields.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import { DAY } from '../time.ts';
import type { CarePracticeView, PracticeView } from './views.ts';

export const PRACTICE_ACTIONS = {
  'practice.group': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'practice.enter': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'practice.leave': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'practice.get': {
    input: nothing,
    result: returns<PracticeView>(),
    roles: ANYONE,
    effect: 'read',
  },
  /** Starts afresh with the sample shelter, a drill from the list, or the text of a drill file. */
  'practice.start': {
    input: z.discriminatedUnion('with', [
      z.strictObject({ with: z.literal('sample') }),
      z.strictObject({ with: z.literal('drill'), id: short }),
      z.strictObject({ with: z.literal('file'), text: z.string().max(INPUT_LIMITS.drill) }),
    ]),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  /** Plays the next step. On the user's turn, plays it for them. */
  'practice.next': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'practice.skip': {
    input: z.strictObject({
      by: z
        .int()
        .min(1)
        .max(30 * DAY),
    }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  /** Does something as a resident. `invite` makes up a new resident, and returns their invitation. */
  'practice.act': {
    input: z.discriminatedUnion('do', [
      z.strictObject({ do: z.enum(['beacon', 'help', 'request-new-phone']), person }),
      z.strictObject({ do: z.literal('invite') }),
    ]),
    result: returns<{ invitation: string | null }>(),
    roles: ANYONE,
    effect: 'write',
  },
  'practice.care.enter': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'practice.care.get': {
    input: nothing,
    result: returns<CarePracticeView>(),
    roles: ANYONE,
    effect: 'read',
  },
  /** Presses something on the sample's tablet. */
  'practice.care.press': {
    input: z.discriminatedUnion('button', [
      z.strictObject({ button: z.enum(['help', 'close-help']) }),
      z.strictObject({ button: z.literal('done'), id: itemIdSchema, due: timeSchema.optional() }),
      z.strictObject({ button: z.literal('ask-to-call'), contact: itemIdSchema }),
    ]),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
} as const satisfies Declarations;
