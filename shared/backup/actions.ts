import { z } from 'zod';
import { ADMINISTRATORS, OVERSIGHT, returns, type Declarations } from '../ipc/declaration.ts';
import { nothing, pin, short } from '../ipc/fields.ts';
import type { SavedFile } from '../ipc/saved.ts';
import type { BackupView } from './views.ts';

export const BACKUP_ACTIONS = {
  'backup.get': {
    input: nothing,
    result: returns<BackupView>(),
    roles: OVERSIGHT,
    effect: 'read',
  },
  'backup.beginKit': {
    input: z.strictObject({ pin }),
    result: returns<{ code: string }>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  'backup.finishKit': {
    input: z.strictObject({ code: short }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
  },
  'backup.now': {
    input: z.strictObject({ pin }),
    result: returns<SavedFile | null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
  /** Anything but `never` asks for the folder. */
  'backup.schedule': {
    input: z.strictObject({ every: z.enum(['day', 'week', 'never']), pin }),
    result: returns<null>(),
    roles: ADMINISTRATORS,
    effect: 'write',
    duressPin: 'refused',
  },
} as const satisfies Declarations;
