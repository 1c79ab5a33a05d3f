import { z } from 'zod';
import { CAREGIVERS, RELATIVES, returns, type Declarations } from '../../ipc/declaration.ts';
import type { SavedFile } from '../../ipc/saved.ts';
import { log } from '../inputs.ts';
import { periodQuery } from './period.ts';
import type { RecordView } from './reader.ts';

const input = z.strictObject({ log, period: periodQuery });

export const DOSE_RECORD_ACTIONS = {
  'care.doses.get': { input, result: returns<RecordView>(), roles: CAREGIVERS, effect: 'read' },
  'care.doses.export': { input, result: returns<SavedFile | null>(), roles: CAREGIVERS, effect: 'write' },
  'family.doses.get': { input, result: returns<RecordView>(), roles: RELATIVES, effect: 'read' },
  'family.doses.export': { input, result: returns<SavedFile | null>(), roles: RELATIVES, effect: 'write' },
} as const satisfies Declarations;
