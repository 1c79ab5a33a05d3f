/** The payloads of the calls by which an organisation's staff share its consoles. */
import { z } from 'zod';
import { assertionSchema } from '../care/account.ts';
import { hashSchema, keySchema, nameSchema, timeSchema } from '../crypto/schemas.ts';
import {
  consentTermsSchema,
  emergencySchema,
  ID_CHECKS,
  IDLE_MINUTES,
  MAX_DURESS_CONTACTS,
  retentionSchema,
  ROLES,
  SCREENS,
} from '../staff/terms.ts';
import { nothing, passphrase, pasted, short } from './fields.ts';
import { INPUT_LIMITS } from './limits.ts';

const id = hashSchema;
const person = hashSchema;
const worker = hashSchema;
const pin = short;
const remark = z.string().max(INPUT_LIMITS.remark);
const typedName = z.string().max(INPUT_LIMITS.name * 2);
const role = z.enum(ROLES);

/** What a new worker chooses. With no code, their second factor is the security key that they have just added. */
export const newcomer = { worker: nameSchema, passphrase, pin, code: short.nullable() };

export const STAFF_INPUTS = {
  'session.signIn': z.strictObject({
    name: typedName.default(''),
    passphrase,
    code: short,
    /** In place of the code. */
    assertion: assertionSchema.optional(),
  }),
  'session.keyChallenge': z.strictObject({ name: typedName, passphrase }),
  /** In these three, no worker means the one who was last at the screen. */
  'session.unlock': z.strictObject({ worker: worker.optional(), pin }),
  'session.biometricChallenge': z.strictObject({ worker: worker.optional() }),
  /** Unlocks, or goes before a signature. No assertion means that the sensor refused. */
  'session.giveBiometric': z.strictObject({
    worker: worker.optional(),
    assertion: assertionSchema.nullable(),
  }),
  'session.active': z.strictObject({ screen: z.enum(SCREENS) }),
  'door.get': nothing,
  'emergency.get': nothing,
  'emergency.call': nothing,
  /** `backup` also asks for the file. */
  'enrol.begin': z.strictObject({ with: z.enum(['invitation', 'kit', 'backup']), code: short }),
  /** `lost`: the computer that a backup came from is lost or stolen. */
  'enrol.finish': z.strictObject({
    ...newcomer,
    acceptStandIn: z.boolean(),
    lost: z.boolean().default(false),
  }),
  'setup.readInvitation': z.strictObject({ text: pasted }),
  'setup.join': z.strictObject({
    ...newcomer,
    text: pasted,
    console: nameSchema,
    acceptStandIn: z.boolean(),
  }),
  'page.print': nothing,

  'account.get': nothing,
  'account.setPins': z.strictObject({ newPin: short, duressPin: short.nullable(), pin }),
  'account.setPassphrase': z.strictObject({ passphrase, newPassphrase: passphrase, pin }),
  'account.setFactor': z.strictObject({
    change: z.enum(['totp', 'hardware-key', 'biometric', 'remove-biometric']),
    passphrase,
    pin,
  }),
  'account.setContacts': z.strictObject({ contacts: z.array(worker).max(MAX_DURESS_CONTACTS), pin }),
  'account.endDuress': z.strictObject({ pin }),

  'staff.list': nothing,
  'colleagues.list': nothing,
  'staff.invite': z.strictObject({ name: nameSchema, role, pin }),
  'staff.setRole': z.strictObject({ worker, role, pin }),
  'staff.reset': z.strictObject({ worker, pin }),
  'staff.readmit': z.strictObject({ worker, pin }),
  'staff.remove': z.strictObject({ worker, pin }),
  'policy.get': nothing,
  'policy.countersign.get': nothing,
  /** Only an administrator who has no second one can turn it off by this. */
  'policy.setCountersign': z.strictObject({ countersign: z.boolean(), pin }),
  'policy.countersign.ask': z.strictObject({ pin }),
  'policy.countersign.agree': z.strictObject({ id, pin }),
  'policy.countersign.cancel': z.strictObject({ id, pin }),
  'policy.setDisplay': z.strictObject({ protect: z.boolean(), pin }),
  'policy.setScreen': z.strictObject({
    idleMinutes: z.int().min(IDLE_MINUTES.min).max(IDLE_MINUTES.max),
    sound: z.boolean(),
    emergency: emergencySchema,
    pin,
  }),

  'consoles.list': nothing,
  'consoles.invite': z.strictObject({ pin }),
  'consoles.approve': z.strictObject({ code: short, pin }),
  'consoles.revoke': z.strictObject({ key: keySchema, pin }),
  'consoles.rotateKeys': z.strictObject({ pin }),
  /** The code on the lost main console's recovery kit. */
  'consoles.takeOver': z.strictObject({ code: short, pin }),
  'consoles.keysDue.get': nothing,

  'alerts.take': z.strictObject({ id }),
  'alerts.handOver': z.strictObject({ id, to: worker, note: remark }),
  'alerts.readDuress': z.strictObject({ id }),
  'alerts.closeDuress': z.strictObject({ id, pin }),
  'people.setConsent': z.strictObject({ person, consent: consentTermsSchema, pin }),
  'people.withdrawConsent': z.strictObject({ person, pin }),
  'people.setSafeContact': z.strictObject({ person, text: remark, pin }),
  'messages.list': z.strictObject({ person }),
  'messages.send': z.strictObject({ person, text: z.string().max(INPUT_LIMITS.message) }),
  /** Those up to the last one that was on the screen. */
  'messages.markRead': z.strictObject({ person, until: timeSchema }),
  'case.countersign': z.strictObject({ id, pin }),
  'case.dropProposal': z.strictObject({ id, pin }),

  'records.get': nothing,
  'records.setRetention': z.strictObject({ retention: retentionSchema, pin }),
  /** No reason lifts the hold. */
  'records.setHold': z.strictObject({ person, reason: remark.min(1).nullable(), pin }),
  'records.erase': z.strictObject({ person, pin }),
  'records.export': z.strictObject({ person, pin }),
  /** Whole quarters and years only, or the difference between two reports could single someone out. */
  'records.report.get': z.strictObject({
    year: z.int().min(2000).max(9999),
    quarter: z.int().min(1).max(4).nullable(),
  }),

  'backup.get': nothing,
  'backup.beginKit': z.strictObject({ pin }),
  'backup.finishKit': z.strictObject({ code: short }),
  'backup.now': z.strictObject({ pin }),
  /** Anything but `never` asks for the folder. */
  'backup.schedule': z.strictObject({ every: z.enum(['day', 'week', 'never']), pin }),

  'organisation.apply': z.strictObject({ issuer: keySchema, contact: remark.min(1), about: remark, pin }),
  'issuer.get': nothing,
  'issuer.create': z.strictObject({ name: nameSchema, pin }),
  'issuer.import': z.strictObject({ pin }),
  'issuer.issue': z.strictObject({
    organisation: id,
    /** As it was shown, so that an application which changes meanwhile is not signed unseen. */
    name: nameSchema,
    checked: remark.min(1),
    days: z.int().min(1).max(3650),
    pin,
  }),
  'issuer.decline': z.strictObject({ organisation: id, reason: remark.min(1), pin }),
  'issuer.withdraw': z.strictObject({ organisation: id, reason: remark.min(1), pin }),
  'support.list': nothing,
  'support.find': z.strictObject({ name: typedName }),
  'support.attest': z.strictObject({
    phone: keySchema,
    code: short,
    way: z.union([z.strictObject({ card: keySchema }), z.strictObject({ ticket: pasted })]),
    check: z.enum(ID_CHECKS),
    note: remark.min(1),
    pin,
  }),
  'support.close': z.strictObject({ phone: keySchema, pin }),
} as const;
