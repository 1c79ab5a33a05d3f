/** What several groups of care calls have in common. */
import { z } from 'zod';
import { hashSchema } from '../../crypto/schemas.ts';
import { indexSchema } from '../acts.ts';

export const MAX_LOGS = 50;

export const nothing = z.strictObject({});
export const log = hashSchema;
export const logs = z.array(hashSchema).max(1000);
export const written = z.object({ index: indexSchema });
