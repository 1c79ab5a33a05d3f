/** What a caregiver can do with their own account and their relay. */
import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/browser';
import { z } from 'zod';
import { keySchema } from '../crypto/schemas.ts';
import { ANYONE, CAREGIVERS, returns, type Declarations } from '../ipc/declaration.ts';
import { authenticator, nothing, passphrase, relay, short, url } from '../ipc/fields.ts';
import type { SavedFile, SavedRelay } from '../ipc/saved.ts';
import { MINUTE, type Time } from '../time.ts';
import { assertionSchema, IDLE_LIMIT } from './account.ts';
import type { AccountNoticesView, BackupView } from './account-views.ts';
import { confirmation, factor } from './confirming.ts';
import { typedEmail } from './inputs.ts';
import { careNameSchema, emailSchema } from './values.ts';
import type { AccountView, FactorsView } from './views.ts';

const smtp = z.strictObject({
  host: url,
  port: z.int().min(1).max(65_535),
  user: typedEmail,
  password: passphrase,
  from: emailSchema,
});

export const CARE_ACCOUNT_ACTIONS = {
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
  'caregiver.chooseBackup': {
    input: nothing,
    /** Null if no file was chosen. */
    result: returns<{ file: string; madeAt: Time } | null>(),
    roles: ANYONE,
    effect: 'write',
  },
  /** It changes nothing, and says whose backup this is. */
  'caregiver.openBackup': {
    input: z.strictObject({ passphrase, code: short }),
    result: returns<{ email: string }>(),
    roles: ANYONE,
    effect: 'write',
  },
  'caregiver.restoreBackup': {
    input: z.strictObject({ acceptStandIn: z.boolean() }),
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
  'care.account.notices.get': {
    input: nothing,
    result: returns<AccountNoticesView>(),
    roles: CAREGIVERS,
    effect: 'read',
  },
  'care.account.setPassphrase': {
    input: z.strictObject({ passphrase, newPassphrase: passphrase, factor }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.account.setAddress': {
    input: z.strictObject({ email: emailSchema, passphrase, reason: confirmation.reason, factor }),
    result: returns<null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  /** Has this computer open with the passphrase that the account has already. */
  'care.account.adoptPassphrase': {
    input: z.strictObject({ passphrase }),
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
  'care.backup.get': {
    input: nothing,
    result: returns<BackupView>(),
    roles: CAREGIVERS,
    effect: 'read',
  },
  'care.backup.make': {
    input: z.strictObject({ passphrase, code: short.nullable() }),
    result: returns<SavedFile | null>(),
    roles: CAREGIVERS,
    effect: 'write',
  },
  'care.backup.finishRestore': {
    input: nothing,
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
