import { z } from 'zod';
import { LANGUAGES } from '../messages/languages.ts';
import { AUDIT_GROUPS, type AuditGroup } from '../audit/facts.ts';
import { hashSchema, keySchema, nameSchema, timeSchema } from '../crypto/schemas.ts';
import { groupDeedSchema, isGrave } from '../groups/deeds.ts';
import { consentTermsSchema } from '../staff/terms.ts';
import { DAY } from '../time.ts';
import { CARE_INPUTS } from './care-inputs.ts';
import { nothing, pasted, relay, short, url } from './fields.ts';
import { INPUT_LIMITS } from './limits.ts';
import { newcomer, STAFF_INPUTS } from './staff-inputs.ts';

const person = hashSchema;

/** The payload of every call that the renderer can make. The dispatcher refuses anything else. */
export const INPUTS = {
  ...CARE_INPUTS,
  ...STAFF_INPUTS,

  'session.status': nothing,
  'session.hide': nothing,
  'session.signOut': nothing,

  'setup.checkRelay': z.strictObject({ url }),
  'setup.beginTotp': nothing,
  'setup.finish': z.strictObject({
    organisation: nameSchema,
    ...newcomer,
    relay,
    acceptStandIn: z.boolean(),
  }),

  'language.set': z.strictObject({ language: z.enum(LANGUAGES) }),
  'display.get': nothing,
  /** Not for an organisation that is set up, which has `policy.setDisplay`. */
  'display.set': z.strictObject({ protect: z.boolean() }),
  'clipboard.write': z.strictObject({ text: pasted }),

  'status.get': nothing,
  'clock.confirm': z.strictObject({ pin: short }),
  'today.get': nothing,
  'today.acknowledge': z.strictObject({ id: hashSchema, pin: short }),

  'people.list': nothing,
  'people.page.get': nothing,
  'people.get': z.strictObject({ person }),
  'people.readInvitation': z.strictObject({ text: pasted }),
  'people.join': z.strictObject({
    text: pasted,
    consent: consentTermsSchema,
    safeContact: z.string().max(INPUT_LIMITS.remark),
    pin: short,
  }),
  'people.leave': z.strictObject({ person, pin: short }),
  'people.welcome': z.strictObject({ person, member: hashSchema, pin: short }),
  'people.confirmInPerson': z.strictObject({ person, lockout: hashSchema, pin: short }),

  'case.concern': z.strictObject({ person, pin: short }),
  'case.clear': z.strictObject({ person, pin: short }),
  /** The two confirmations: the worker says that they understand, then types the person's name. */
  'case.rotate': z.strictObject({
    person,
    understood: z.literal(true),
    typedName: z.string().max(INPUT_LIMITS.name * 2),
    pin: short,
  }),
  'outbox.discard': z.strictObject({ id: hashSchema, pin: short }),

  'recovery.start': z.strictObject({ person }),
  'recovery.find': z.strictObject({ person, code: short }),
  'recovery.approve': z.strictObject({
    person,
    code: short,
    how: z.enum(['in-person', 'separate-channel']),
    pin: short,
  }),
  'recovery.object': z.strictObject({ person, request: hashSchema, pin: short }),

  'organisation.get': nothing,
  'organisation.setRelay': z.strictObject({ relay, pin: short }),
  'groups.get': nothing,
  'groups.qr.get': z.strictObject({ group: hashSchema }),
  'groups.act': z.strictObject({ deed: groupDeedSchema.refine((deed) => !isGrave(deed)) }),
  'groups.sign': z.strictObject({ deed: groupDeedSchema.refine(isGrave), pin: short }),
  'groups.turn': z.strictObject({ on: z.boolean(), pin: short }),
  'practice.group': nothing,
  'organisation.moveOut': z.strictObject({ pin: short }),
  'organisation.moveTo': z.strictObject({ url: z.string().max(INPUT_LIMITS.url).nullable(), pin: short }),
  'organisation.installBadge': z.strictObject({ text: pasted, pin: short }),
  'issuers.read': z.strictObject({ text: pasted }),
  'issuers.pin': z.strictObject({ text: pasted, pin: short }),
  'issuers.unpin': z.strictObject({ key: keySchema, pin: short }),

  'audit.search': z.strictObject({
    text: z.string().max(INPUT_LIMITS.search),
    group: z.enum(Object.keys(AUDIT_GROUPS) as AuditGroup[]).nullable(),
    person: person.nullable(),
    from: timeSchema.nullable(),
    /** Exclusive. */
    to: timeSchema.nullable(),
    before: z.int().nonnegative().nullable(),
  }),
  'audit.listPeople': nothing,
  'audit.verify': nothing,
  'audit.export': z.strictObject({ pin: short }),

  'practice.enter': nothing,
  'practice.leave': nothing,
  'practice.get': nothing,
  /** Starts afresh with the sample shelter, a drill from the list, or the text of a drill file. */
  'practice.start': z.discriminatedUnion('with', [
    z.strictObject({ with: z.literal('sample') }),
    z.strictObject({ with: z.literal('drill'), id: short }),
    z.strictObject({ with: z.literal('file'), text: z.string().max(INPUT_LIMITS.drill) }),
  ]),
  /** Plays the next step. On the user's turn, plays it for them. */
  'practice.next': nothing,
  'practice.skip': z.strictObject({
    by: z
      .int()
      .min(1)
      .max(30 * DAY),
  }),
  /** Does something as a resident. `invite` makes up a new resident, and returns their invitation. */
  'practice.act': z.discriminatedUnion('do', [
    z.strictObject({ do: z.enum(['beacon', 'help', 'request-new-phone']), person }),
    z.strictObject({ do: z.literal('invite') }),
  ]),
} as const;
