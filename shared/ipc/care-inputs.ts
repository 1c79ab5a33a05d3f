/** The payloads of a caregiver's and a relative's calls. */
import { z } from 'zod';
import { assertionSchema, IDLE_LIMIT, registrationSchema } from '../care/account.ts';
import { indexSchema } from '../care/acts.ts';
import { answerFields, reviewFields } from '../care/entries.ts';
import { EXPORT_FORMATS } from '../care/export-formats.ts';
import { LOG_FILTERS } from '../care/log-view.ts';
import { patchSchema } from '../care/patch.ts';
import { CARE_CALLS } from '../care/protocol.ts';
import { CARE_LIMITS, careNameSchema, emailSchema, itemIdSchema, words } from '../care/values.ts';
import { hashSchema, keySchema, timeSchema } from '../crypto/schemas.ts';
import { MINUTE } from '../time.ts';
import { nothing, passphrase, pasted, relay, short, url } from './fields.ts';
import { INPUT_LIMITS } from './limits.ts';

const log = hashSchema;
const typedEmail = z.string().max(CARE_LIMITS.email * 2);
const authenticator = z.enum(['hardware-key', 'biometric']);
const factor = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['totp', 'recovery-code']), code: short }),
  z.strictObject({ kind: z.literal('hardware-key'), assertion: assertionSchema }),
]);
export type GivenFactor = z.infer<typeof factor>;

/** The rules refuse a sensitive act that lacks either. */
const confirmation = { reason: words(CARE_LIMITS.text), factor: factor.nullable() };
const query = z.strictObject({
  text: z.string().max(INPUT_LIMITS.search),
  filter: z.enum(LOG_FILTERS),
  order: z.enum(['urgent', 'newest']),
  limit: z.int().min(1).max(100_000),
});
const format = z.enum(EXPORT_FORMATS);
const smtp = z.strictObject({
  host: url,
  port: z.int().min(1).max(65_535),
  user: typedEmail,
  password: passphrase,
  from: emailSchema,
});

export const CARE_INPUTS = {
  // A new second factor waits in main until set-up, or a change to the account, takes it.
  'factor.beginTotp': nothing,
  'factor.finishTotp': z.strictObject({ code: short }),
  'factor.beginKey': z.strictObject({ authenticator }),
  'factor.finishKey': z.strictObject({ response: registrationSchema }),
  'factor.makeCodes': nothing,
  'factor.challenge': z.strictObject({ authenticator }),

  'caregiver.setUp': z.strictObject({
    name: careNameSchema,
    email: emailSchema,
    passphrase,
    relay,
    acceptStandIn: z.boolean(),
  }),
  'caregiver.findAccount': z.strictObject({ url, email: emailSchema, passphrase }),
  'caregiver.addComputer': z.strictObject({ factor, acceptStandIn: z.boolean() }),
  /** The first step of signing in, and all that a hidden screen needs. */
  'caregiver.givePassphrase': z.strictObject({ passphrase }),
  'caregiver.giveBiometric': z.strictObject({ assertion: assertionSchema }),
  'caregiver.giveFactor': z.strictObject({ factor }),

  'care.active': nothing,
  'care.confirm': z.strictObject({ factor }),
  'care.today.get': nothing,
  'care.acknowledge': z.strictObject({ log, entry: indexSchema }),
  'care.add': z.strictObject({ patch: patchSchema }),
  'care.join': z.strictObject({ text: pasted }),
  'care.forget': z.strictObject({ log }),
  'care.person.get': z.strictObject({ log }),
  'care.draft.put': z.strictObject({ log, patch: patchSchema }),
  /** The patch that leads back to a version. */
  'care.version.get': z.strictObject({ log, version: indexSchema }),
  'care.act': z.strictObject({
    log,
    ...confirmation,
    act: z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('change'), patch: patchSchema.min(1) }),
      z.strictObject({ kind: z.literal('add-reader'), name: careNameSchema, email: emailSchema }),
      z.strictObject({ kind: z.literal('remove-reader'), reader: itemIdSchema }),
      z.strictObject({ kind: z.literal('redirect-reader'), reader: itemIdSchema, email: emailSchema }),
      z.strictObject({ kind: z.literal('withdraw-notice'), notice: indexSchema }),
      z.strictObject({ kind: z.literal('remove-caregiver'), caregiver: keySchema }),
      z.strictObject({ kind: z.literal('revoke-tablet') }),
    ]),
  }),
  'care.inviteCaregiver': z.strictObject({ log, name: careNameSchema, ...confirmation }),
  /** `here` asks for an address that only this computer's own browser can open. */
  'care.tabletCode': z.strictObject({ log, here: z.boolean(), ...confirmation }),
  /** Drops an act that the relay refused. `redraft` puts its changes back among the unsaved ones. */
  'care.withdraw': z.strictObject({ log, id: hashSchema, redraft: z.boolean() }),
  'care.picture.put': z.strictObject(CARE_CALLS['put-picture'].params.shape),
  'care.picture.get': z.strictObject({ log, hash: hashSchema }),
  'care.log.get': z.strictObject({ log, query }),
  'care.export': z.strictObject({ log, format }),
  'care.contacts.export': z.strictObject({ log }),

  'care.account.get': nothing,
  'care.account.change': z.strictObject({
    factor,
    change: z.discriminatedUnion('do', [
      z.strictObject({ do: z.enum(['totp', 'hardware-key', 'biometric', 'codes', 'remove-biometric']) }),
      z.strictObject({ do: z.literal('remove-key'), id: assertionSchema.shape.id }),
    ]),
  }),
  'care.account.setIdle': z.strictObject({
    idle: z
      .int()
      .min(10 * MINUTE)
      .max(IDLE_LIMIT),
  }),
  'care.account.removeComputer': z.strictObject({ computer: keySchema, ...confirmation }),
  'care.reach.setAddress': z.strictObject({ url }),
  'care.reach.moveOut': z.strictObject({ factor }),
  'care.reach.moveTo': z.strictObject({ url: url.nullable(), factor }),
  'care.reach.setMail': z.strictObject({ smtp, factor }),

  'family.address.get': nothing,
  'family.enter': z.strictObject({ url }),
  'family.leave': nothing,
  'family.get': nothing,
  'family.sendLink': z.strictObject({ email: typedEmail }),
  'family.signIn': z.strictObject({ email: typedEmail, code: short }),
  'family.signOut': nothing,
  'family.dismissMissing': nothing,
  'family.log.get': z.strictObject({ log, query }),
  'family.picture.get': z.strictObject({ log, hash: hashSchema }),
  'family.review': z.strictObject({ log, ...reviewFields }),
  'family.answer': z.strictObject({ log, ...answerFields }),
  'family.export': z.strictObject({ log, format }),

  'practice.care.enter': nothing,
  'practice.care.get': nothing,
  /** Presses something on the sample's tablet. */
  'practice.care.press': z.discriminatedUnion('button', [
    z.strictObject({ button: z.enum(['help', 'close-help']) }),
    z.strictObject({ button: z.literal('done'), id: itemIdSchema, due: timeSchema }),
  ]),
} as const;
