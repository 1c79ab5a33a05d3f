import type { PublicKeyCredentialCreationOptionsJSON } from '@simplewebauthn/browser';
import { z } from 'zod';
import { registrationSchema } from '../care/account.ts';
import { ANYONE, CAREGIVERS, CASEWORKERS, returns, STAFF, type Declarations } from '../ipc/declaration.ts';
import { authenticator, nothing, pasted, pin, short, url } from '../ipc/fields.ts';
import { LANGUAGES } from '../messages/languages.ts';
import { SCREENS } from '../staff/terms.ts';
import type { DisplayView, SessionView, StatusView } from './views.ts';

export const SESSION_ACTIONS = {
  'session.status': {
    input: nothing,
    result: returns<SessionView>(),
    roles: ANYONE,
    effect: 'read',
  },
  'session.hide': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'session.signOut': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  /** Its handler notes that someone is there, and nothing on the screen changes. */
  'session.active': {
    input: z.strictObject({ screen: z.enum(SCREENS) }),
    result: returns<null>(),
    roles: STAFF,
    effect: 'read',
  },

  'setup.checkRelay': {
    input: z.strictObject({ url }),
    /** The address as it will be stored. */
    result: returns<{ url: string; fingerprint: string }>(),
    roles: ANYONE,
    effect: 'read',
  },

  'language.set': {
    input: z.strictObject({ language: z.enum(LANGUAGES) }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },

  'display.get': {
    input: nothing,
    result: returns<DisplayView>(),
    roles: ANYONE,
    effect: 'read',
  },
  /** Not for an organisation that is set up, which has `policy.setDisplay`. */
  'display.set': {
    input: z.strictObject({ protect: z.boolean() }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },

  'clipboard.write': {
    input: z.strictObject({ text: pasted }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },

  'status.get': {
    input: nothing,
    result: returns<StatusView>(),
    roles: [...STAFF, ...CAREGIVERS],
    effect: 'read',
  },

  'clock.confirm': {
    input: z.strictObject({ pin }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'pretended',
  },

  'page.print': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },

  // A new second factor waits in main until set-up, or a change to the account, takes it.
  'factor.beginTotp': {
    input: nothing,
    result: returns<{ secret: string; qr: string }>(),
    roles: ANYONE,
    effect: 'write',
  },
  'factor.finishTotp': {
    input: z.strictObject({ code: short }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'factor.beginKey': {
    input: z.strictObject({ authenticator }),
    result: returns<PublicKeyCredentialCreationOptionsJSON>(),
    roles: ANYONE,
    effect: 'write',
  },
  'factor.finishKey': {
    input: z.strictObject({ response: registrationSchema }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'factor.makeCodes': {
    input: nothing,
    result: returns<string[]>(),
    roles: ANYONE,
    effect: 'write',
  },
} as const satisfies Declarations;
