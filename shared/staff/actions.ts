import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/browser';
import { z } from 'zod';
import { assertionSchema } from '../care/account.ts';
import { hashSchema, nameSchema } from '../crypto/schemas.ts';
import { ADMINISTRATORS, ANYONE, OVERSIGHT, returns, STAFF, type Declarations } from '../ipc/declaration.ts';
import { nothing, passphrase, pasted, pin, relay, short, typedName } from '../ipc/fields.ts';
import type { TotpSetupView } from '../session/views.ts';
import type { Time } from '../time.ts';
import { emergencySchema, IDLE_MINUTES, MAX_DURESS_CONTACTS, ROLES, type Emergency } from './terms.ts';
import type {
  ColleagueView,
  DoorView,
  OwnAccountView,
  PolicyView,
  StaffInvitationView,
  StaffMemberView,
} from './views.ts';

const worker = hashSchema;
const role = z.enum(ROLES);

/** What a new worker chooses. With no code, their second factor is the security key that they have just added. */
const newcomer = { worker: nameSchema, passphrase, pin, code: short.nullable() };

export const STAFF_ACTIONS = {
  'setup.beginTotp': {
    input: nothing,
    result: returns<TotpSetupView>(),
    roles: ANYONE,
    effect: 'write',
  },
  'setup.finish': {
    input: z.strictObject({
      organisation: nameSchema,
      ...newcomer,
      relay,
      acceptStandIn: z.boolean(),
    }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'setup.readInvitation': {
    input: z.strictObject({ text: pasted }),
    result: returns<{ organisation: string; relay: string }>(),
    roles: ANYONE,
    effect: 'read',
  },
  'setup.join': {
    input: z.strictObject({
      ...newcomer,
      text: pasted,
      console: nameSchema,
      acceptStandIn: z.boolean(),
    }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },

  'session.signIn': {
    input: z.strictObject({
      name: typedName.default(''),
      passphrase,
      code: short,
      /** In place of the code. */
      assertion: assertionSchema.optional(),
    }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'session.keyChallenge': {
    input: z.strictObject({ name: typedName, passphrase }),
    result: returns<PublicKeyCredentialRequestOptionsJSON>(),
    roles: ANYONE,
    effect: 'write',
  },
  /** In this and the next two, no worker means the one who was last at the screen. */
  'session.unlock': {
    input: z.strictObject({ worker: worker.optional(), pin }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'session.biometricChallenge': {
    input: z.strictObject({ worker: worker.optional() }),
    result: returns<PublicKeyCredentialRequestOptionsJSON | null>(),
    roles: ANYONE,
    effect: 'write',
  },
  /** Unlocks, or goes before a signature. No assertion means that the sensor refused. */
  'session.giveBiometric': {
    input: z.strictObject({
      worker: worker.optional(),
      assertion: assertionSchema.nullable(),
    }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },

  'door.get': {
    input: nothing,
    result: returns<DoorView>(),
    roles: ANYONE,
    effect: 'read',
  },

  'emergency.get': {
    input: nothing,
    result: returns<Emergency>(),
    roles: ANYONE,
    effect: 'read',
  },
  'emergency.call': {
    input: nothing,
    /** How many other consoles it goes to. */
    result: returns<{ consoles: number; connected: boolean }>(),
    roles: ANYONE,
    effect: 'write',
  },

  /** `backup` also asks for the file. */
  'enrol.begin': {
    input: z.strictObject({ with: z.enum(['invitation', 'kit', 'backup']), code: short }),
    /** Null if no file was chosen. `name` is the one on an invitation, and `madeAt` is a backup's. */
    result: returns<{ name: string | null; madeAt: Time | null } | null>(),
    roles: ANYONE,
    effect: 'write',
  },
  /** `lost`: the computer that a backup came from is lost or stolen. */
  'enrol.finish': {
    input: z.strictObject({
      ...newcomer,
      acceptStandIn: z.boolean(),
      lost: z.boolean().default(false),
    }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },

  'account.get': {
    input: nothing,
    result: returns<OwnAccountView>(),
    roles: STAFF,
    effect: 'read',
  },
  'account.setPins': {
    input: z.strictObject({ newPin: short, duressPin: short.nullable(), pin }),
    result: returns<null>(),
    roles: STAFF,
    effect: 'write',
    duressPin: 'refused',
  },
  'account.setPassphrase': {
    input: z.strictObject({ passphrase, newPassphrase: passphrase, pin }),
    result: returns<null>(),
    roles: STAFF,
    effect: 'write',
    duressPin: 'refused',
  },
  'account.setFactor': {
    input: z.strictObject({
      change: z.enum(['totp', 'hardware-key', 'biometric', 'remove-biometric']),
      passphrase,
      pin,
    }),
    result: returns<null>(),
    roles: STAFF,
    effect: 'write',
    duressPin: 'refused',
  },
  'account.setContacts': {
    input: z.strictObject({ contacts: z.array(worker).max(MAX_DURESS_CONTACTS), pin }),
    result: returns<null>(),
    roles: STAFF,
    effect: 'write',
    duressPin: 'refused',
  },
  'account.endDuress': {
    input: z.strictObject({ pin }),
    result: returns<null>(),
    roles: STAFF,
    effect: 'write',
    duressPin: 'pretended',
  },

  'staff.list': {
    input: nothing,
    result: returns<StaffMemberView[]>(),
    roles: OVERSIGHT,
    effect: 'read',
  },
  'staff.invite': {
    input: z.strictObject({ name: nameSchema, role, pin }),
    result: returns<StaffInvitationView>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'staff.setRole': {
    input: z.strictObject({ worker, role, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'staff.reset': {
    input: z.strictObject({ worker, pin }),
    result: returns<StaffInvitationView>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'staff.readmit': {
    input: z.strictObject({ worker, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'staff.remove': {
    input: z.strictObject({ worker, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },

  'colleagues.list': {
    input: nothing,
    result: returns<ColleagueView[]>(),
    roles: STAFF,
    effect: 'read',
  },

  'policy.get': {
    input: nothing,
    result: returns<PolicyView>(),
    roles: OVERSIGHT,
    effect: 'read',
  },
  'policy.setDisplay': {
    input: z.strictObject({ protect: z.boolean(), pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'policy.setScreen': {
    input: z.strictObject({
      idleMinutes: z.int().min(IDLE_MINUTES.min).max(IDLE_MINUTES.max),
      sound: z.boolean(),
      emergency: emergencySchema,
      pin,
    }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
} as const satisfies Declarations;
