import type { ID_CHECKS } from '../staff/terms.ts';
import type { Time } from '../time.ts';

export interface ApplicantView {
  id: string;
  name: string;
  contact: string;
  about: string;
  fingerprint: string;
  /** When it applied, while that waits for an answer. */
  appliedAt: Time | null;
  state: 'none' | 'valid' | 'expired' | 'withdrawn' | 'declined';
  expires: Time | null;
  /** The last decision's record. */
  remark: string;
}

export interface IssuerDeskView {
  name: string;
  fingerprint: string;
  card: string;
  /** Whether the relay counts this issuer's badges. Null while it is unreachable. */
  onRelay: boolean | null;
  applicants: ApplicantView[];
}

export interface SupportCaseView {
  phone: string;
  name: string;
  contact: string;
  since: Time;
  /** `checked`: the phone has yet to use the ticket. `waiting`: in the 48 hours. `held`: they passed. */
  state: 'new' | 'checked' | 'waiting' | 'objected' | 'held' | 'lapsed' | 'restored';
  until: Time | null;
  check: { kind: (typeof ID_CHECKS)[number]; note: string; by: string; at: Time } | null;
}
