import type { Time } from '../time.ts';

export interface IssuerView {
  key: string;
  name: string;
  /** Groups of characters to compare with the issuer over the phone. */
  fingerprint: string;
  /** Whether the relay counts this issuer's badges too. Null while the relay is unreachable. */
  onRelay: boolean | null;
}

export interface OrganisationView {
  /** The issuer needs this to make a badge. */
  id: string;
  name: string;
  relay: {
    kind: 'built-in' | 'hosted';
    url: string;
    fingerprint: string;
    canChange: boolean;
    moving: boolean;
  };
  badge: {
    state: 'valid' | 'expired' | 'withdrawn' | 'unpinned';
    name: string;
    issuer: string;
    expires: Time;
  } | null;
  /** The last application for a badge, until one comes. */
  application: { issuer: string; at: Time; declined: string | null } | null;
  /** The ID in a form to read out. */
  fingerprint: string;
  issuers: IssuerView[];
  /** Issuers that the relay's users have pinned and this console has not. `text` goes to `issuers.pin`. */
  suggested: (IssuerView & { text: string })[];
}
