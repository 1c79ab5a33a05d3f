/** What an organisation decides for itself, and agrees with each person. */
import { z } from 'zod';
import { nameSchema } from '../crypto/schemas.ts';

export const ROLES = ['administrator', 'worker', 'auditor'] as const;
export type Role = (typeof ROLES)[number];

export const MAX_DURESS_CONTACTS = 10;
export const MAX_HOTLINES = 6;
export const IDLE_MINUTES = { min: 1, max: 30 } as const;

/** What could let one person pass for two, or be rid of the second. `console`: one was added, with its own staff. */
export const STAFF_CHANGES = ['joined', 'promoted', 'kit', 'console', 'left'] as const;
export type StaffChange = (typeof STAFF_CHANGES)[number];

/** What a person may allow beyond the votes, approvals and alerts that any member has. */
export const SCOPES = ['location', 'messages', 'totals'] as const;
export type Scope = (typeof SCOPES)[number];

export const consentTermsSchema = z.strictObject({
  scope: z.array(z.enum(SCOPES)).max(SCOPES.length),
  days: z.int().min(1).max(730),
});
export type ConsentTerms = z.infer<typeof consentTermsSchema>;

const days = z.int().min(1).max(36_500).nullable();

/** In days. Null keeps for good. `people` counts from when the organisation left the circle. */
export const retentionSchema = z.strictObject({ signals: days, people: days, log: days });
export type Retention = z.infer<typeof retentionSchema>;

/** Digits and what people write between them, or a short code's word. */
const dialled = z.string().regex(/^[\p{L}\d+*#() ./-]{0,40}$/u);

export const emergencySchema = z.strictObject({
  number: dialled,
  hotlines: z.array(z.strictObject({ name: nameSchema, number: dialled.min(1) })).max(MAX_HOTLINES),
});
export type Emergency = z.infer<typeof emergencySchema>;

/** The screens that a session under duress records. */
export const SCREENS = [
  'today',
  'people',
  'person',
  'audit',
  'organisation',
  'account',
  'staff',
  'records',
  'issuer',
] as const;

/** What else it records. */
export const DURESS_STEPS = [...SCREENS, 'unlocked', 'signed', 'refused'] as const;
export type DuressStep = (typeof DURESS_STEPS)[number];

export const TOTALS = ['supported', 'flagged', 'suspended', 'restored', 'beacon', 'help', 'lockout'] as const;
export type Total = (typeof TOTALS)[number];

/** A count below this is withheld, and the others are rounded to a multiple of it. */
export const SMALL_COUNT = 5;

export const ID_CHECKS = ['photo-id', 'other-documents', 'caseworker'] as const;
