/** What an organisation's consoles keep alike, besides their circles. */
import { z } from 'zod';
import { hashSchema, keySchema, nameSchema, timeSchema } from '../../../shared/crypto/schemas.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { DURESS_STEPS, retentionSchema, ROLES, SCOPES, STAFF_CHANGES } from '../../../shared/staff/terms.ts';
import { sealedSlotSchema } from '../../core/vault/slots.ts';

const who = z.object({ id: hashSchema, name: nameSchema });
const remark = z.string().max(INPUT_LIMITS.remark);

export const RECORD_KINDS = {
  // By the circle's id
  consent: z.object({
    scope: z.array(z.enum(SCOPES)),
    by: nameSchema,
    at: timeSchema,
    expires: timeSchema,
    withdrawn: z.boolean(),
  }),
  'safe-contact': z.object({ text: remark }),
  read: z.object({ until: timeSchema }),
  hold: z.object({ reason: remark, by: nameSchema, at: timeSchema }),
  /** All that stays of someone whose records were erased, so that every console erases them. */
  erased: z.object({}),

  // By the alert's id
  handling: z.object({
    holder: who.nullable(),
    from: nameSchema.nullable(),
    note: remark,
    closed: z.boolean(),
  }),
  'staff-alert': z.object({
    about: z.enum(['duress', 'lockout', 'call', 'kit']),
    worker: who.nullable(),
    console: keySchema,
    time: timeSchema,
    /** A duress alert's contacts. */
    to: z.array(hashSchema),
  }),
  'duress-step': z.object({ episode: hashSchema, what: z.enum(DURESS_STEPS), time: timeSchema }),

  proposal: z.object({
    act: z.union([
      z.object({ kind: z.literal('rotate'), confirmed: z.literal(true) }),
      z.object({
        kind: z.literal('vouch'),
        request: hashSchema,
        key: keySchema,
        how: z.enum(['in-person', 'separate-channel']),
      }),
    ]),
    /** The circle's era, since a vote to retire one phone must not be countersigned against the next. */
    era: hashSchema,
    by: who,
    at: timeSchema,
    /** The duress alert, if it was made under duress. */
    episode: hashSchema.nullable(),
  }),

  policy: z.object({ countersign: z.boolean(), retention: retentionSchema }),
  'staff-change': z.object({
    what: z.enum(STAFF_CHANGES),
    /** A worker, or a console by its key. */
    who: z.object({ id: z.string().max(100), name: nameSchema }),
    /** Whoever made the change, and then whoever had lately let them in. */
    by: z.array(nameSchema),
    at: timeSchema,
  }),
  /** To turn countersigning off. Its agreement has the same id, and is apart so that it cannot undo a cancellation. */
  'countersign-request': z.object({ by: who, at: timeSchema }),
  'countersign-agreement': z.object({ by: who }),
  issuer: z.object({ name: nameSchema, until: timeSchema.nullable() }),
  console: z.object({ name: nameSchema }),
  /** The organisation's `key`, sealed to the kit of the main `console`. */
  'spare-key': z.object({ key: keySchema, console: keySchema, kit: sealedSlotSchema, kitMadeAt: timeSchema }),
  colleague: z.object({ name: nameSchema, role: z.enum(ROLES), console: keySchema }),
};

export type RecordKind = keyof typeof RECORD_KINDS;
export type RecordValue<K extends RecordKind> = z.infer<(typeof RECORD_KINDS)[K]>;

/** A value of null says that the record is gone. */
export type RecordChange = {
  [K in RecordKind]: { kind: K; id: string; circle?: string | null; value: RecordValue<K> | null };
}[RecordKind];

export const rowSchema = z.object({
  kind: z.string().max(40),
  id: z.string().max(100),
  circle: hashSchema.nullable(),
  value: z.unknown(),
  at: timeSchema,
  console: z.string().max(100),
});
export type RecordRow = z.infer<typeof rowSchema>;

/** Null for a kind that this version does not know, or a value that is not of its kind. */
export function readChange({ kind, id, circle, value }: RecordRow): RecordChange | null {
  if (!Object.hasOwn(RECORD_KINDS, kind)) return null;
  const parsed = RECORD_KINDS[kind as RecordKind].nullable().safeParse(value);
  return parsed.success ? ({ kind, id, circle, value: parsed.data } as RecordChange) : null;
}
