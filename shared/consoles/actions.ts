import { z } from 'zod';
import { keySchema } from '../crypto/schemas.ts';
import { ADMINISTRATORS, OVERSIGHT, returns, STAFF, type Declarations } from '../ipc/declaration.ts';
import { nothing, pin, short } from '../ipc/fields.ts';
import type { ConsolesView, KeysDueState } from './views.ts';

export const CONSOLE_ACTIONS = {
  'consoles.list': {
    input: nothing,
    result: returns<ConsolesView>(),
    roles: OVERSIGHT,
    effect: 'read',
  },
  'consoles.invite': {
    input: z.strictObject({ pin }),
    result: returns<{ text: string }>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'consoles.approve': {
    input: z.strictObject({ code: short, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'consoles.revoke': {
    input: z.strictObject({ key: keySchema, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'consoles.rotateKeys': {
    input: z.strictObject({ pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  /** The code on the lost main console's recovery kit. */
  'consoles.takeOver': {
    input: z.strictObject({ code: short, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'consoles.keysDue.get': {
    input: nothing,
    result: returns<KeysDueState | null>(),
    roles: STAFF,
    effect: 'read',
  },
} as const satisfies Declarations;
