/** What a caregiver's and a relative's calls both take. */
import { z } from 'zod';
import { hashSchema } from '../crypto/schemas.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import { EXPORT_FORMATS } from './export-formats.ts';
import { LOG_FILTERS } from './log-view.ts';
import { CARE_LIMITS } from './values.ts';

export const log = hashSchema;
export const typedEmail = z.string().max(CARE_LIMITS.email * 2);
export const logQuery = z.strictObject({
  text: z.string().max(INPUT_LIMITS.search),
  filter: z.enum(LOG_FILTERS),
  order: z.enum(['urgent', 'newest']),
  limit: z.int().min(1).max(100_000),
});
export const exportFormat = z.enum(EXPORT_FORMATS);
