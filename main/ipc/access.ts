/** Who may do what, once they have the screens open. An action that has no line here does not compile. */
import type { Action } from '../../shared/ipc/contract.ts';
import type { Role } from '../../shared/staff/terms.ts';
import type { ShiftAction } from './dispatcher.ts';

const EVERYONE: readonly Role[] = ['administrator', 'worker', 'auditor'];
const FRONT_DESK: readonly Role[] = ['administrator', 'worker'];
const OVERSIGHT: readonly Role[] = ['administrator', 'auditor'];
const ADMINISTRATORS: readonly Role[] = ['administrator'];

const open = <const A extends ShiftAction>(
  roles: readonly Role[],
  ...actions: A[]
): Record<A, readonly Role[]> =>
  Object.fromEntries(actions.map((action) => [action, roles])) as Record<A, readonly Role[]>;

/** What is signed for a circle. With the duress PIN these look done, and they ask for a worker's biometric. */
const SIGNATURES = [
  ...(['people.join', 'people.leave', 'people.withdrawConsent', 'people.confirmInPerson'] as const),
  ...([
    'people.welcome',
    'case.concern',
    'case.clear',
    'case.rotate',
    'case.countersign',
    'recovery.approve',
    'recovery.object',
  ] as const),
];

export const isSignature = (action: Action): boolean => SIGNATURES.some((one) => one === action);

/** With the duress PIN these look done too. Each handler must then leave the truth as it is. */
const PRETENDED: readonly Action[] = [
  'account.endDuress',
  'case.dropProposal',
  'clock.confirm',
  'outbox.discard',
  'people.setConsent',
  'people.setSafeContact',
  'support.close',
  'today.acknowledge',
];

export const looksDoneUnderDuress = (action: Action): boolean =>
  isSignature(action) || PRETENDED.includes(action);

export const ACCESS: Record<ShiftAction, readonly Role[]> = {
  ...open(
    EVERYONE,
    'status.get',
    'session.active',
    'organisation.get',
    'audit.search',
    'audit.verify',
    'audit.listPeople',
  ),
  ...open(EVERYONE, 'account.get', 'account.setPins', 'account.setPassphrase', 'account.setFactor'),
  ...open(EVERYONE, 'account.setContacts', 'account.endDuress', 'colleagues.list', 'consoles.keysDue.get'),

  ...open(
    FRONT_DESK,
    ...SIGNATURES,
    'case.dropProposal',
    'outbox.discard',
    'recovery.start',
    'recovery.find',
  ),
  ...open(FRONT_DESK, 'clock.confirm', 'today.get', 'today.acknowledge', 'alerts.take', 'alerts.handOver'),
  ...open(
    FRONT_DESK,
    'alerts.readDuress',
    'alerts.closeDuress',
    'people.list',
    'people.get',
    'people.page.get',
    'people.readInvitation',
  ),
  ...open(
    FRONT_DESK,
    'people.setConsent',
    'people.setSafeContact',
    'messages.list',
    'messages.send',
    'messages.markRead',
  ),
  ...open(FRONT_DESK, 'support.list', 'support.find', 'support.attest', 'support.close'),

  ...open(OVERSIGHT, 'audit.export', 'records.get', 'records.export', 'records.report.get'),
  ...open(OVERSIGHT, 'staff.list', 'policy.get', 'policy.countersign.get', 'consoles.list', 'backup.get'),

  ...open(ADMINISTRATORS, 'staff.invite', 'staff.setRole', 'staff.reset', 'staff.readmit', 'staff.remove'),
  ...open(ADMINISTRATORS, 'policy.setCountersign', 'policy.setScreen', 'policy.setDisplay'),
  ...open(ADMINISTRATORS, 'policy.countersign.ask', 'policy.countersign.agree', 'policy.countersign.cancel'),
  ...open(ADMINISTRATORS, 'consoles.invite', 'consoles.approve', 'consoles.revoke', 'consoles.rotateKeys'),
  ...open(ADMINISTRATORS, 'consoles.takeOver'),
  ...open(ADMINISTRATORS, 'records.setRetention', 'records.setHold', 'records.erase'),
  ...open(ADMINISTRATORS, 'backup.beginKit', 'backup.finishKit', 'backup.now', 'backup.schedule'),
  ...open(ADMINISTRATORS, 'organisation.setRelay', 'organisation.installBadge', 'organisation.apply'),
  ...open(FRONT_DESK, 'groups.get', 'groups.qr.get', 'groups.act', 'groups.sign'),
  ...open(ADMINISTRATORS, 'groups.turn', 'organisation.moveOut', 'organisation.moveTo'),
  ...open(ADMINISTRATORS, 'issuers.read', 'issuers.pin', 'issuers.unpin'),
  ...open(
    ADMINISTRATORS,
    'issuer.get',
    'issuer.create',
    'issuer.import',
    'issuer.issue',
    'issuer.decline',
    'issuer.withdraw',
  ),
};
