import type { ErrorCode, ErrorDetails } from '../errors.ts';
import { t } from './index.ts';

/** What went wrong and how to fix it. A missing figure must not turn one error into another, so each has a default. */
export function describeError(code: ErrorCode, details: ErrorDetails = {}): string {
  const seconds = Number(details.seconds ?? 60);
  return t(`error.${code}`, {
    words: 0,
    most: 0,
    hours: 0,
    position: 1,
    reason: '',
    ...details,
    seconds: Math.ceil(Math.abs(seconds)),
    ahead: seconds > 0,
  }).trim();
}
