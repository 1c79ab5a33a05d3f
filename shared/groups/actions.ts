import { z } from 'zod';
import { hashSchema } from '../crypto/schemas.ts';
import { ADMINISTRATORS, CASEWORKERS, returns, type Declarations } from '../ipc/declaration.ts';
import { nothing, pin } from '../ipc/fields.ts';
import { groupDeedSchema, isGrave } from './deeds.ts';
import type { GroupView } from './view.ts';

export const GROUP_ACTIONS = {
  'groups.get': {
    input: nothing,
    result: returns<{ groups: GroupView[]; practiceCode: string | null }>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'groups.qr.get': {
    input: z.strictObject({ group: hashSchema }),
    result: returns<string>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'groups.act': {
    input: z.strictObject({ deed: groupDeedSchema.refine((deed) => !isGrave(deed)) }),
    result: returns<string>(),
    roles: CASEWORKERS,
    effect: 'write',
  },
  'groups.sign': {
    input: z.strictObject({ deed: groupDeedSchema.refine(isGrave), pin }),
    result: returns<string>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'refused',
  },
  'groups.turn': {
    input: z.strictObject({ on: z.boolean(), pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
} as const satisfies Declarations;
