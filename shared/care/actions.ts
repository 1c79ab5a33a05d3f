import { z } from 'zod';
import { hashSchema, keySchema } from '../crypto/schemas.ts';
import { CAREGIVERS, returns, type Declarations } from '../ipc/declaration.ts';
import { nothing, pasted } from '../ipc/fields.ts';
import type { SavedFile } from '../ipc/saved.ts';
import { CARE_ACCOUNT_ACTIONS } from './account-actions.ts';
import { indexSchema } from './acts.ts';
import { confirmation } from './confirming.ts';
import { exportFormat, log, logQuery } from './inputs.ts';
import type { LogView } from './log-view.ts';
import { patchSchema, type Patch } from './patch.ts';
import { CARE_CALLS } from './protocol.ts';
import { careNameSchema, emailSchema, itemIdSchema } from './values.ts';
import type { CareAlert, PersonInCareSummary, PersonInCareView } from './views.ts';

export const CARE_ACTIONS = {
  ...CARE_ACCOUNT_ACTIONS,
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
        z.strictObject({ kind: z.literal('end-care') }),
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
    /** `qr` is null unless another device can open the address. `typed` is null if the relay gave no short code. */
    result: returns<{ url: string; qr: string | null; typed: string | null }>(),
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
} as const satisfies Declarations;
