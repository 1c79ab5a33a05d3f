import type { StaffChange } from '../staff/terms.ts';
import type { Time } from '../time.ts';

export interface CountersignView {
  on: boolean;
  /** This console holds the organisation's key, and sets the rules for all of them. */
  isMain: boolean;
  /** What it would take the viewer. `wait`: the administrators have changed lately. */
  turningOff: { how: 'alone' } | { how: 'together'; others: string[] } | { how: 'wait'; until: Time };
  /** Once it is agreed to, it waits only for the main console to hear. */
  request: { id: string; by: string; until: Time; agreedBy: string | null; mayAgree: boolean } | null;
  changes: { what: StaffChange; name: string; by: string | null; until: Time }[];
}
