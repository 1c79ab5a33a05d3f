import { z } from 'zod';
import { hashSchema, timeSchema } from '../crypto/schemas.ts';
import { CASEWORKERS, returns, type Declarations } from '../ipc/declaration.ts';
import { id, nothing, pasted, person, pin, remark, short, typedName } from '../ipc/fields.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import { consentTermsSchema } from '../staff/terms.ts';
import type {
  CircleView,
  InvitationView,
  MessageView,
  PersonRef,
  PersonSummary,
  RequestView,
  TicketView,
} from './views.ts';

export const CIRCLE_ACTIONS = {
  'people.list': {
    input: nothing,
    result: returns<PersonSummary[]>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'people.page.get': {
    input: nothing,
    result: returns<{ url: string; qr: string; localOnly: boolean }>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'people.get': {
    input: z.strictObject({ person }),
    result: returns<CircleView>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'people.readInvitation': {
    input: z.strictObject({ text: pasted }),
    result: returns<InvitationView>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'people.join': {
    input: z.strictObject({
      text: pasted,
      consent: consentTermsSchema,
      safeContact: remark,
      pin,
    }),
    result: returns<PersonRef>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'people.leave': {
    input: z.strictObject({ person, pin }),
    result: returns<{ id: string }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'people.welcome': {
    input: z.strictObject({ person, member: hashSchema, pin }),
    result: returns<{ id: string }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'people.confirmInPerson': {
    input: z.strictObject({ person, lockout: hashSchema, pin }),
    result: returns<{ id: string }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'people.setConsent': {
    input: z.strictObject({ person, consent: consentTermsSchema, pin }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'pretended',
  },
  'people.withdrawConsent': {
    input: z.strictObject({ person, pin }),
    result: returns<{ id: string }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'people.setSafeContact': {
    input: z.strictObject({ person, text: remark, pin }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'pretended',
  },

  'case.concern': {
    input: z.strictObject({ person, pin }),
    result: returns<{ id: string }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'case.clear': {
    input: z.strictObject({ person, pin }),
    result: returns<{ id: string }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  /** The two confirmations: the worker says that they understand, then types the person's name. */
  'case.rotate': {
    input: z.strictObject({
      person,
      understood: z.literal(true),
      typedName,
      pin,
    }),
    result: returns<{ id: string; proposed?: true }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'case.countersign': {
    input: z.strictObject({ id, pin }),
    result: returns<{ id: string }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'case.dropProposal': {
    input: z.strictObject({ id, pin }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'pretended',
  },

  'outbox.discard': {
    input: z.strictObject({ id: hashSchema, pin }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    duressPin: 'pretended',
  },

  'recovery.start': {
    input: z.strictObject({ person }),
    result: returns<TicketView>(),
    roles: CASEWORKERS,
    effect: 'write',
  },
  /** A code that fits no request is logged. */
  'recovery.find': {
    input: z.strictObject({ person, code: short }),
    result: returns<RequestView>(),
    roles: CASEWORKERS,
    effect: 'write',
  },
  'recovery.approve': {
    input: z.strictObject({
      person,
      code: short,
      how: z.enum(['in-person', 'separate-channel']),
      pin,
    }),
    result: returns<{ id: string; proposed?: true }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },
  'recovery.object': {
    input: z.strictObject({ person, request: hashSchema, pin }),
    result: returns<{ id: string }>(),
    roles: CASEWORKERS,
    effect: 'sign',
  },

  'messages.list': {
    input: z.strictObject({ person }),
    /** Null without the person's consent. */
    result: returns<{ messages: MessageView[] } | null>(),
    roles: CASEWORKERS,
    effect: 'read',
  },
  'messages.send': {
    input: z.strictObject({ person, text: z.string().max(INPUT_LIMITS.message) }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
  },
  /** Those up to the last one that was on the screen. */
  'messages.markRead': {
    input: z.strictObject({ person, until: timeSchema }),
    result: returns<null>(),
    roles: CASEWORKERS,
    effect: 'write',
    unattended: true,
  },
} as const satisfies Declarations;
