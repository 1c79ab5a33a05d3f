import { STAFF } from './001-staff.ts';
import { AUDIT } from './002-audit.ts';
import { CIRCLES } from './003-circles.ts';
import { CARE } from './004-care.ts';
import { SHARED_DESK } from './005-shared-desk.ts';
import { GROUPS } from './006-groups.ts';

/** SQL, in order: a migration's place in this list is its number. Add to the end, and never change a released one. */
export const MIGRATIONS: readonly string[] = [STAFF, AUDIT, CIRCLES, CARE, SHARED_DESK, GROUPS];
