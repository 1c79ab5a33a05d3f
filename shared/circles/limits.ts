import { DAY, HOUR, MINUTE } from '../time.ts';

export const MAX_MEMBERS = 12;
export const INVITATIONS_A_DAY = 5;
export const INVITATION_LIFE = 7 * DAY;
export const ESTABLISHED_AFTER = 7 * DAY;
export const CONFIRMED_AFTER = 7 * DAY;
/** How long a removed member stays a voter, so that a thief cannot empty the circle. */
export const REMOVAL_GRACE = DAY;
export const VERIFIED_REMOVAL_GRACE = 7 * DAY;
export const NO_INVITATIONS_AFTER_REOPENING = 72 * HOUR;

export const CONCERN_WINDOW = 30 * MINUTE;
export const ROTATE_WINDOW = DAY;
export const HALT_WINDOW = 15 * MINUTE;
export const ROTATE_WEIGHT = 3;

export const REQUEST_LIFE = 7 * DAY;
export const RESTORE_WEIGHT = 2;
export const OBJECTION_WINDOW = 48 * HOUR;
export const UNDO_WINDOW = 72 * HOUR;
export const PHRASE_WAIT = 7 * DAY;

/** A phone shows "Reconnecting…" this long after its last session, whatever the cause. */
export const RECONNECTING_AFTER = 5 * MINUTE;
