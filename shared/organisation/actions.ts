import { z } from 'zod';
import { keySchema } from '../crypto/schemas.ts';
import { ADMINISTRATORS, returns, STAFF, type Declarations } from '../ipc/declaration.ts';
import { nothing, pasted, pin, relay, remark, url } from '../ipc/fields.ts';
import type { SavedRelay } from '../ipc/saved.ts';
import type { IssuerView, OrganisationView } from './views.ts';

export const ORGANISATION_ACTIONS = {
  'organisation.get': {
    input: nothing,
    result: returns<OrganisationView>(),
    roles: STAFF,
    effect: 'read',
  },
  'organisation.setRelay': {
    input: z.strictObject({ relay, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'organisation.moveOut': {
    input: z.strictObject({ pin }),
    result: returns<SavedRelay | null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'organisation.moveTo': {
    input: z.strictObject({ url: url.nullable(), pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'organisation.installBadge': {
    input: z.strictObject({ text: pasted, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'organisation.apply': {
    input: z.strictObject({ issuer: keySchema, contact: remark.min(1), about: remark, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },

  'issuers.read': {
    input: z.strictObject({ text: pasted }),
    result: returns<IssuerView>(),
    roles: ADMINISTRATORS,
    effect: 'read',
  },
  'issuers.pin': {
    input: z.strictObject({ text: pasted, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'issuers.unpin': {
    input: z.strictObject({ key: keySchema, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
} as const satisfies Declarations;
