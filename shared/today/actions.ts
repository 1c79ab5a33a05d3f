import { z } from 'zod';
import { hashSchema } from '../crypto/schemas.ts';
import { CASEWORKERS, returns, type Declarations } from '../ipc/declaration.ts';
import { id, nothing, pin, remark } from '../ipc/fields.ts';
import type { DuressStep } from '../staff/terms.ts';
import type { Time } from '../time.ts';
import type { TodayView } from './views.ts';

const worker = hashSchema;

export const TODAY_ACTIONS = {
  'today.get': {
    input: nothing,
    result: returns<TodayView>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'today.acknowledge': {
    input: z.strictObject({ id: hashSchema, pin }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'pretended',
  },

  'alerts.take': {
    input: z.strictObject({ id }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
  },
  'alerts.handOver': {
    input: z.strictObject({ id, to: worker, note: remark }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
  },
  'alerts.readDuress': {
    input: z.strictObject({ id }),
    result: returns<{ worker: string; steps: { what: DuressStep; time: Time }[] }>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'alerts.closeDuress': {
    input: z.strictObject({ id, pin }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'refused',
  },
} as const satisfies Declarations;
