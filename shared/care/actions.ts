import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/browser';
import { z } from 'zod';
import { hashSchema, keySchema } from '../crypto/schemas.ts';
import { ANYONE, CAREGIVERS, returns, type Declarations } from '../ipc/declaration.ts';
import { authenticator, nothing, passphrase, pasted, relay, short, url } from '../ipc/fields.ts';
import type { SavedFile, SavedRelay } from '../ipc/saved.ts';
import { MINUTE } from '../time.ts';
import { assertionSchema, IDLE_LIMIT } from './account.ts';
import { indexSchema } from './acts.ts';
import { exportFormat, log, logQuery, typedEmail } from './inputs.ts';
import type { LogView } from './log-view.ts';
import { patchSchema, type Patch } from './patch.ts';
import { CARE_CALLS } from './protocol.ts';
import { CARE_LIMITS, careNameSchema, emailSchema, itemIdSchema, words } from './values.ts';
import type { AccountView, CareAlert, FactorsView, PersonInCareSummary, PersonInCareView } from './views.ts';

const factor = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['totp', 'recovery-code']), code: short }),
  z.strictObject({ kind: z.literal('hardware-key'), assertion: assertionSchema }),
]);
export type GivenFactor = z.infer<typeof factor>;

/** The rules refuse a sensitive act that lacks either. */
const confirmation = { reason: words(CARE_LIMITS.text), factor: factor.nullable() };
const smtp = z.strictObject({
  host: url,
  port: z.int().min(1).max(65_535),
  user: typedEmail,
  password: passphrase,
  from: emailSchema,
});

export const CARE_ACTIONS = {
  'factor.challenge': {
    input: z.strictObject({ authenticator }),
    /** Null if there is no such authenticator to ask. */
    result: returns<PublicKeyCredentialRequestOptionsJSON | null>(),
    roles: ANYONE,
    effect: 'write',
  },

  'caregiver.setUp': {
    input: z.strictObject({
      name: careNameSchema,
      email: emailSchema,
      passphrase,
      relay,
      acceptStandIn: z.boolean(),
    }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'caregiver.findAccount': {
    input: z.strictObject({ url, email: emailSchema, passphrase }),
    result: returns<FactorsView>(),
    roles: ANYONE,
    effect: 'write',
  },
  'caregiver.addComputer': {
    input: z.strictObject({ factor, acceptStandIn: z.boolean() }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  /** The first step of signing in, and all that a hidden screen needs. */
  'caregiver.givePassphrase': {
    input: z.strictObject({ passphrase }),
    result: returns<FactorsView>(),
    roles: ANYONE,
    effect: 'write',
  },
  'caregiver.giveBiometric': {
    input: z.strictObject({ assertion: assertionSchema }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'caregiver.giveFactor': {
    input: z.strictObject({ factor }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },

  'care.active': {
    input: nothing,
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.confirm': {
    input: z.strictObject({ factor }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.today.get': {
    input: nothing,
    /** Alerts come most urgent first. */
    result: returns<{ alerts: CareAlert[]; people: PersonInCareSummary[]; needsAddress: boolean }>(),
    roles: CAREGIVERS,
    effect: 'read',
  },
  'care.acknowledge': {
    input: z.strictObject({ log, entry: indexSchema }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.add': {
    input: z.strictObject({ patch: patchSchema }),
    result: returns<{ log: string }>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.join': {
    input: z.strictObject({ text: pasted }),
    result: returns<{ log: string }>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.forget': {
    input: z.strictObject({ log }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.person.get': {
    input: z.strictObject({ log }),
    result: returns<PersonInCareView>(),
    roles: CAREGIVERS,
    effect: 'read',
  },
  'care.draft.put': {
    input: z.strictObject({ log, patch: patchSchema }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  /** The patch that leads back to a version. */
  'care.version.get': {
    input: z.strictObject({ log, version: indexSchema }),
    result: returns<Patch>(),
    roles: CAREGIVERS,
    effect: 'read',
  },
  'care.act': {
    input: z.strictObject({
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
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.inviteCaregiver': {
    input: z.strictObject({ log, name: careNameSchema, ...confirmation }),
    result: returns<{ invitation: string }>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  /** `here` asks for an address that only this computer's own browser can open. */
  'care.tabletCode': {
    input: z.strictObject({ log, here: z.boolean(), ...confirmation }),
    /** `qr` is null unless another device can open the address. */
    result: returns<{ url: string; qr: string | null }>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  /** Drops an act that the relay refused. `redraft` puts its changes back among the unsaved ones. */
  'care.withdraw': {
    input: z.strictObject({ log, id: hashSchema, redraft: z.boolean() }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.picture.put': {
    input: z.strictObject(CARE_CALLS['put-picture'].params.shape),
    result: returns<{ hash: string }>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.picture.get': {
    input: z.strictObject({ log, hash: hashSchema }),
    result: returns<string>(),
    roles: CAREGIVERS,
    effect: 'read',
  },
  'care.log.get': {
    input: z.strictObject({ log, query: logQuery }),
    result: returns<LogView>(),
    roles: CAREGIVERS,
    effect: 'read',
  },
  'care.export': {
    input: z.strictObject({ log, format: exportFormat }),
    result: returns<SavedFile | null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.contacts.export': {
    input: z.strictObject({ log }),
    result: returns<SavedFile | null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.account.get': {
    input: nothing,
    result: returns<AccountView>(),
    roles: CAREGIVERS,
    effect: 'read',
  },
  'care.account.change': {
    input: z.strictObject({
      factor,
      change: z.discriminatedUnion('do', [
        z.strictObject({ do: z.enum(['totp', 'hardware-key', 'biometric', 'codes', 'remove-biometric']) }),
        z.strictObject({ do: z.literal('remove-key'), id: assertionSchema.shape.id }),
      ]),
    }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.account.setIdle': {
    input: z.strictObject({
      idle: z
        .int()
        .min(10 * MINUTE)
        .max(IDLE_LIMIT),
    }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.account.removeComputer': {
    input: z.strictObject({ computer: keySchema, ...confirmation }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.reach.setAddress': {
    input: z.strictObject({ url }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.reach.moveOut': {
    input: z.strictObject({ factor }),
    result: returns<SavedRelay | null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.reach.moveTo': {
    input: z.strictObject({ url: url.nullable(), factor }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.reach.setMail': {
    input: z.strictObject({ smtp, factor }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
} as const satisfies Declarations;
