import { z } from 'zod';
import type { PersonRef } from '../circles/views.ts';
import { timeSchema } from '../crypto/schemas.ts';
import { OVERSIGHT, returns, STAFF, type Declarations } from '../ipc/declaration.ts';
import { nothing, person, pin } from '../ipc/fields.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import { AUDIT_GROUPS, type AuditGroup } from './facts.ts';
import type { AuditCheck, AuditPage } from './views.ts';

export const AUDIT_ACTIONS = {
  'audit.search': {
    input: z.strictObject({
      text: z.string().max(INPUT_LIMITS.search),
      group: z.enum(Object.keys(AUDIT_GROUPS) as AuditGroup[]).nullable(),
      person: person.nullable(),
      from: timeSchema.nullable(),
      /** Exclusive. */
      to: timeSchema.nullable(),
      before: z.int().nonnegative().nullable(),
    }),
    result: returns<AuditPage>(),
    roles: STAFF,
    effect: 'read',
  },
  'audit.listPeople': {
    input: nothing,
    result: returns<PersonRef[]>(),
    roles: STAFF,
    effect: 'read',
  },
  'audit.verify': {
    input: nothing,
    result: returns<AuditCheck>(),
    roles: STAFF,
    effect: 'write',
  },
  'audit.export': {
    input: z.strictObject({ pin }),
    /** Null if the worker cancelled the dialog. */
    result: returns<{ entries: number; path: string } | null>(),
    roles: OVERSIGHT,
    effect: 'write',
    duressPin: 'refused',
  },
} as const satisfies Declarations;
