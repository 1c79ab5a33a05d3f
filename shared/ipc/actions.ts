import { AUDIT_ACTIONS } from '../audit/actions.ts';
import { BACKUP_ACTIONS } from '../backup/actions.ts';
import { CARE_ACTIONS } from '../care/actions.ts';
import { DOSE_RECORD_ACTIONS } from '../care/record/actions.ts';
import { CIRCLE_ACTIONS } from '../circles/actions.ts';
import { CONSOLE_ACTIONS } from '../consoles/actions.ts';
import { COUNTERSIGNING_ACTIONS } from '../countersigning/actions.ts';
import { FAMILY_ACTIONS } from '../family/actions.ts';
import { GROUP_ACTIONS } from '../groups/actions.ts';
import { ISSUER_ACTIONS } from '../issuer/actions.ts';
import { ORGANISATION_ACTIONS } from '../organisation/actions.ts';
import { PRACTICE_ACTIONS } from '../practice/actions.ts';
import { RECORD_ACTIONS } from '../records/actions.ts';
import { SESSION_ACTIONS } from '../session/actions.ts';
import { STAFF_ACTIONS } from '../staff/actions.ts';
import { TODAY_ACTIONS } from '../today/actions.ts';

/** Every call that the screens can make. The dispatcher refuses anything else. */
export const ACTIONS = {
  ...AUDIT_ACTIONS,
  ...BACKUP_ACTIONS,
  ...CARE_ACTIONS,
  ...CIRCLE_ACTIONS,
  ...CONSOLE_ACTIONS,
  ...COUNTERSIGNING_ACTIONS,
  ...DOSE_RECORD_ACTIONS,
  ...FAMILY_ACTIONS,
  ...GROUP_ACTIONS,
  ...ISSUER_ACTIONS,
  ...ORGANISATION_ACTIONS,
  ...PRACTICE_ACTIONS,
  ...RECORD_ACTIONS,
  ...SESSION_ACTIONS,
  ...STAFF_ACTIONS,
  ...TODAY_ACTIONS,
} as const;
