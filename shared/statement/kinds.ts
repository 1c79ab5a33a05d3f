import type { Kind } from './schema.ts';

interface Traits {
  /**
   * `log`: the history of keys and members, which the phone holds too. `case`: history that never goes to the
   * phone it concerns. `signal`: delivered, and no part of the history.
   */
  class: 'log' | 'case' | 'signal';
  /**
   * `session`: from the signer's own session, so a revoked phone can sign for nobody, in any circle.
   * `any`: needs no session. `none`: made away from any relay, and dated by its signer.
   */
  receipt: 'session' | 'any' | 'none';
  /** It changes who is in the circle or who can recover it, so under rules 2 it counts only once the relay keeps it. */
  kept?: true;
}

export const KINDS: Record<Kind, Traits> = {
  person: { class: 'log', receipt: 'none' },
  organisation: { class: 'log', receipt: 'none' },
  'certify-console': { class: 'log', receipt: 'any' },
  'revoke-console': { class: 'log', receipt: 'any' },
  'replace-key': { class: 'log', receipt: 'any' },
  serves: { class: 'log', receipt: 'none' },
  badge: { class: 'log', receipt: 'none' },
  withdraw: { class: 'log', receipt: 'none' },
  name: { class: 'log', receipt: 'session' },
  rules: { class: 'log', receipt: 'session', kept: true },
  kept: { class: 'log', receipt: 'none' },
  invite: { class: 'log', receipt: 'session', kept: true },
  accept: { class: 'log', receipt: 'session' },
  admit: { class: 'log', receipt: 'session', kept: true },
  remove: { class: 'log', receipt: 'session', kept: true },
  welcome: { class: 'log', receipt: 'session', kept: true },
  leave: { class: 'log', receipt: 'session', kept: true },
  concern: { class: 'case', receipt: 'session' },
  clear: { class: 'case', receipt: 'session' },
  rotate: { class: 'case', receipt: 'session' },
  uphold: { class: 'case', receipt: 'session' },
  reauth: { class: 'case', receipt: 'session' },
  halt: { class: 'case', receipt: 'any' },
  request: { class: 'case', receipt: 'any' },
  vouch: { class: 'case', receipt: 'session' },
  attest: { class: 'case', receipt: 'any' },
  object: { class: 'case', receipt: 'session' },
  'phrase-replace': { class: 'log', receipt: 'session', kept: true },
  'phrase-ask': { class: 'log', receipt: 'session', kept: true },
  'phrase-cancel': { class: 'case', receipt: 'any' },
  beacon: { class: 'signal', receipt: 'any' },
  erased: { class: 'signal', receipt: 'any' },
  'locked-out': { class: 'signal', receipt: 'session' },
  'confirmed-in-person': { class: 'signal', receipt: 'session' },
  duress: { class: 'signal', receipt: 'none' },
  'screen-viewed': { class: 'signal', receipt: 'none' },
  signpost: { class: 'signal', receipt: 'none' },
  'card-replaced': { class: 'signal', receipt: 'none' },
  message: { class: 'signal', receipt: 'session' },
  help: { class: 'signal', receipt: 'session' },
  'message-receipt': { class: 'signal', receipt: 'session' },
};

export const isVote = (kind: Kind): boolean => ['concern', 'clear', 'rotate', 'uphold'].includes(kind);

/** A call for help that arrives late, or from a phone with a wrong clock, is still a call for help. */
export const mayBeLate = (kind: Kind): boolean => kind === 'beacon' || kind === 'erased';
