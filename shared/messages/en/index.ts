import { auditActions } from './audit-actions.ts';
import { errors } from './errors.ts';
import { general } from './general.ts';

export const en = { ...general, ...errors, ...auditActions } as const;
