/**
 * What may be written in a care log, and what it does. The relay, the console, the tablet and the family page all
 * run this. Each rule checks before it changes anything, so a refusal leaves the state as it was.
 */
import { StewardError } from '../errors.ts';
import { DAY, within } from '../time.ts';
import { actId, type ActBody, type CareAct } from './acts.ts';
import type { Fact } from './entries.ts';
import { lookalikesIn } from './lookalikes.ts';
import { applyPatch, clashes, isOverfull, type Patch } from './patch.ts';
import { addReader, answerNotice, elapseNotice, giveNotice, noticeAt, removeReader } from './readers.ts';
import { isSensitive } from './sensitive.ts';
import { actOf } from './signed/convert.ts';
import type { CareState, EntryPosition } from './state.ts';
import { isPlainZone } from './zones.ts';

export const MAX_CAREGIVERS = 12;
export const CAREGIVER_INVITATION_LIFE = 7 * DAY;
export const TABLET_CODE_LIFE = DAY;

/** They only take a lost device's access away, which cannot wait for an update. */
const ALWAYS_POSSIBLE: readonly CareAct['kind'][] = ['revoke-tablet', 'remove-computer'];

const POSSIBLE_AFTER_END: readonly CareAct['kind'][] = ['remove-computer', 'change-address'];

/** @throws `newer-version` if the log has an entry that this release cannot read. */
export function requireUnderstood({ firstNewer }: CareState): void {
  if (firstNewer !== null) throw new StewardError('newer-version');
}

function changeSettings(state: CareState, patch: Patch, { index }: EntryPosition): void {
  // With one patch left out, the later ones could add up to a schedule that nobody ever chose.
  requireUnderstood(state);
  if (clashes(state.settings, patch).length > 0) throw new StewardError('care-clash');
  const settings = applyPatch(state.settings, patch);
  if (isOverfull(settings)) throw new StewardError('too-large');
  state.settings = settings;
  state.version = index + 1;
}

function dropTablet(state: CareState, { index }: EntryPosition): void {
  if (state.tablet) state.formerTablets.set(state.tablet.key, index + 1);
  state.tablet = state.tabletCode = null;
}

function join(state: CareState, caregiver: string, key: string, { time }: EntryPosition): void {
  const invitation = state.invitations.get(key);
  if (state.caregivers.has(caregiver)) throw new StewardError('already-caregiver');
  if (
    !invitation ||
    !state.caregivers.has(invitation.by) ||
    !within(invitation.time, CAREGIVER_INVITATION_LIFE, time)
  ) {
    throw new StewardError('invitation-expired');
  }
  if (state.caregivers.size >= MAX_CAREGIVERS) throw new StewardError('too-large');
  state.invitations.delete(key);
}

function perform(state: CareState, act: CareAct, caregiver: string, position: EntryPosition): void {
  switch (act.kind) {
    case 'begin':
    case 'join':
      if (act.kind === 'begin') changeSettings(state, act.patch, position);
      else join(state, caregiver, act.invitation, position);
      state.caregivers.set(caregiver, {
        name: act.name,
        email: act.email,
        emails: new Set([act.email]),
        computers: new Set(),
      });
      break;
    case 'change':
      changeSettings(state, act.patch, position);
      break;
    case 'invite-caregiver':
      state.invitations.set(act.invitation, { by: caregiver, time: position.time });
      break;
    case 'remove-caregiver':
      if (state.caregivers.size === 1) throw new StewardError('last-caregiver');
      if (!state.caregivers.delete(act.caregiver)) throw new StewardError('no-longer-possible');
      break;
    case 'remove-computer':
      if (!state.caregivers.get(caregiver)?.computers.delete(act.computer))
        throw new StewardError('no-longer-possible');
      state.removedComputers.add(act.computer);
      break;
    case 'add-reader':
      addReader(state, act.reader, act, position);
      break;
    case 'remove-reader':
    case 'redirect-reader':
      giveNotice(state, act.reader, act.kind === 'redirect-reader' ? act.email : null, position);
      break;
    case 'withdraw-notice':
      noticeAt(state, act.notice);
      state.notices.delete(act.notice);
      break;
    case 'enrol-tablet':
      state.tabletCode = { hash: act.codeHash, time: position.time };
      break;
    case 'change-address': {
      const own = state.caregivers.get(caregiver);
      if (own) own.email = act.email;
      own?.emails.add(act.email);
      break;
    }
    case 'end-care':
      dropTablet(state, position);
      state.notices.clear();
      state.invitations.clear();
      state.endedAt = position.time;
      state.version = position.index + 1;
      break;
    case 'revoke-tablet':
      if (!state.tablet && !state.tabletCode) throw new StewardError('no-longer-possible');
      dropTablet(state, position);
  }
}

function requireConfirmed({ confirmed, reason }: ActBody): void {
  if (confirmed === null) throw new StewardError('needs-second-factor');
  if (!/[\p{L}\p{N}]/u.test(reason)) throw new StewardError('needs-reason');
}

/** What release 0.2 let through. Such an entry stays valid where it is, and no new one is taken. */
function checkNewAct(state: CareState, body: ActBody): void {
  const act = actOf(body);
  if (!ALWAYS_POSSIBLE.includes(act.kind)) requireUnderstood(state);
  if (!('patch' in act)) return;
  if (act.patch.some((change) => change.setting === 'person.zone' && !isPlainZone(change.to)))
    throw new StewardError('zone-ambiguous');
  if (act.kind === 'change' && lookalikesIn(state.settings, act.patch).length > 0) requireConfirmed(body);
}

function applyAct(state: CareState, body: ActBody, position: EntryPosition): void {
  const { caregiver, computer, log } = body;
  const act = actOf(body);
  const id = actId(body);
  const isHere =
    act.kind === 'begin' ? log === null && id === state.id && position.index === 0 : log === state.id;
  const isEntitled = act.kind === 'begin' || act.kind === 'join' || state.caregivers.has(caregiver);
  if (!isHere || !isEntitled || state.removedComputers.has(computer) || state.acts.has(id))
    throw new StewardError('not-allowed');
  if (state.endedAt !== null && !POSSIBLE_AFTER_END.includes(act.kind)) throw new StewardError('care-ended');
  if (act.kind === 'remove-computer' && act.computer === computer) throw new StewardError('not-allowed');
  if (isSensitive(act)) requireConfirmed(body);
  perform(state, act, caregiver, position);
  state.caregivers.get(caregiver)?.computers.add(computer);
  state.acts.set(id, position.index);
}

/**
 * For an entry that is in the log already. Signatures are the caller's to check.
 * @throws the code that says why the entry may not be there.
 */
export function replayFact(state: CareState, fact: Fact, position: EntryPosition): void {
  if ('reader' in fact && !state.readers.has(fact.reader)) throw new StewardError('not-allowed');
  switch (fact.action) {
    case 'signed':
      applyAct(state, fact.signed.body, position);
      break;
    case 'computer.enrolled':
      state.caregivers.get(fact.caregiver)?.computers.add(fact.computer);
      break;
    case 'tablet.enrolled': {
      const code = state.tabletCode;
      if (code?.hash !== fact.codeHash || !within(code.time, TABLET_CODE_LIFE, position.time))
        throw new StewardError('tablet-code-spent');
      dropTablet(state, position);
      state.formerTablets.delete(fact.tablet);
      state.tablet = { key: fact.tablet, since: position.time };
      break;
    }
    case 'reader.reviewed':
      if (fact.entry >= position.index) throw new StewardError('not-found');
      break;
    case 'reader.answered':
      answerNotice(state, fact.notice, fact.reader, fact.answer, position);
      break;
    case 'notice.elapsed':
      elapseNotice(state, fact.notice, position);
      break;
    case 'operator.removed':
      removeReader(state, fact.reader);
      break;
    default:
  }
}

/**
 * For an entry that is about to be written. Nobody acts on a log that they have not understood, but alerts and
 * family's answers still go in.
 * @throws as `replayFact` does, or `newer-version`.
 */
export function applyFact(state: CareState, fact: Fact, position: EntryPosition): void {
  if (fact.action === 'signed') checkNewAct(state, fact.signed.body);
  replayFact(state, fact, position);
}
