import { z } from 'zod';
import { ADMINISTRATORS, OVERSIGHT, returns, type Declarations } from '../ipc/declaration.ts';
import { id, nothing, pin } from '../ipc/fields.ts';
import type { CountersignView } from './views.ts';

export const COUNTERSIGNING_ACTIONS = {
  'policy.countersign.get': {
    input: nothing,
    result: returns<CountersignView>(),
    roles: OVERSIGHT,
    effect: 'read',
  },
  /** Only an administrator who has no second one can turn it off by this. */
  'policy.setCountersign': {
    input: z.strictObject({ countersign: z.boolean(), pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'policy.countersign.ask': {
    input: z.strictObject({ pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'policy.countersign.agree': {
    input: z.strictObject({ id, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'policy.countersign.cancel': {
    input: z.strictObject({ id, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
} as const satisfies Declarations;
