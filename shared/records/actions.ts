import { z } from 'zod';
import { ADMINISTRATORS, OVERSIGHT, returns, type Declarations } from '../ipc/declaration.ts';
import { nothing, person, pin, remark } from '../ipc/fields.ts';
import { retentionSchema } from '../staff/terms.ts';
import type { RecordsView, ReportView } from './views.ts';

export const RECORD_ACTIONS = {
  'records.get': {
    input: nothing,
    result: returns<RecordsView>(),
    roles: OVERSIGHT,
    effect: 'read',
  },
  'records.setRetention': {
    input: z.strictObject({ retention: retentionSchema, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  /** No reason lifts the hold. */
  'records.setHold': {
    input: z.strictObject({ person, reason: remark.min(1).nullable(), pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'records.erase': {
    input: z.strictObject({ person, pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'records.export': {
    input: z.strictObject({ person, pin }),
    result: returns<{ entries: number; path: string } | null>(),
    roles: OVERSIGHT,
    effect: 'write',
    duressPin: 'refused',
  },
  /** Whole quarters and years only, or the difference between two reports could single someone out. */
  'records.report.get': {
    input: z.strictObject({
      year: z.int().min(2000).max(9999),
      quarter: z.int().min(1).max(4).nullable(),
    }),
    result: returns<ReportView>(),
    roles: OVERSIGHT,
    effect: 'read',
  },
} as const satisfies Declarations;
