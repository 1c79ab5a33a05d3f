import { z } from 'zod';
import { keySchema, nameSchema } from '../crypto/schemas.ts';
import { ADMINISTRATORS, CASEWORKERS, returns, type Declarations } from '../ipc/declaration.ts';
import { id, nothing, pasted, pin, remark, short, typedName } from '../ipc/fields.ts';
import { ID_CHECKS } from '../staff/terms.ts';
import type { Time } from '../time.ts';
import type { IssuerDeskView, SupportCaseView } from './views.ts';

export const ISSUER_ACTIONS = {
  'issuer.get': {
    input: nothing,
    result: returns<IssuerDeskView | null>(),
    roles: ADMINISTRATORS,
    effect: 'read',
  },
  'issuer.create': {
    input: z.strictObject({ name: nameSchema, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'issuer.import': {
    input: z.strictObject({ pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'issuer.issue': {
    input: z.strictObject({
      organisation: id,
      /** As it was shown, so that an application which changes meanwhile is not signed unseen. */
      name: nameSchema,
      checked: remark.min(1),
      days: z.int().min(1).max(3650),
      pin,
    }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'issuer.decline': {
    input: z.strictObject({ organisation: id, reason: remark.min(1), pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'issuer.withdraw': {
    input: z.strictObject({ organisation: id, reason: remark.min(1), pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },

  'support.list': {
    input: nothing,
    result: returns<SupportCaseView[]>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'support.find': {
    input: z.strictObject({ name: typedName }),
    result: returns<{ key: string; name: string; detail: string; since: Time }[]>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'support.attest': {
    input: z.strictObject({
      phone: keySchema,
      code: short,
      way: z.union([z.strictObject({ card: keySchema }), z.strictObject({ ticket: pasted })]),
      check: z.enum(ID_CHECKS),
      note: remark.min(1),
      pin,
    }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'refused',
  },
  'support.close': {
    input: z.strictObject({ phone: keySchema, pin }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'pretended',
  },
} as const satisfies Declarations;
