import type { ErrorCode } from '../errors.ts';
import type { Time } from '../time.ts';

export interface BackupView {
  /** `opensSpare`: other consoles have held the organisation's key under it, so a new kit means new keys. */
  kit: { madeAt: Time; by: string; opensSpare: boolean } | null;
  every: 'day' | 'week' | 'never';
  folder: string | null;
  lastAt: Time | null;
  /** Why the last scheduled backup failed. */
  failure: ErrorCode | null;
}
