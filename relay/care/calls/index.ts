/** Who may ask what. */
import type { CARE_CALLS } from '../../../shared/care/protocol.ts';
import type { CallsOf } from '../../calls.ts';
import type { VerifiedCareRequest } from '../callers.ts';
import { DECLARED_ACCOUNT_CALLS } from './account.ts';
import { DECLARED_LOG_CALLS } from './log.ts';
import { DECLARED_READER_CALLS } from './reader.ts';
import { DECLARED_TABLET_CALLS } from './tablet.ts';

export const DECLARED_CARE_CALLS: CallsOf<typeof CARE_CALLS, VerifiedCareRequest> = {
  ...DECLARED_ACCOUNT_CALLS,
  ...DECLARED_LOG_CALLS,
  ...DECLARED_READER_CALLS,
  ...DECLARED_TABLET_CALLS,
};
