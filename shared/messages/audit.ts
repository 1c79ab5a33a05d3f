import { SIGNED_KINDS, type AuditFact } from '../audit/facts.ts';
import { ROLES } from '../staff/terms.ts';
import { formatMoment } from './format.ts';
import { t } from './index.ts';

/** The sentence that the log shows for an entry. Main indexes the same words for search. */
export function describeAudit({ action, worker, person, details }: AuditFact, say: typeof t = t): string {
  const kind = SIGNED_KINDS.find((candidate) => candidate === details.kind);
  const role = ROLES.find((candidate) => candidate === details.role) ?? 'worker';
  return say(`audit.${action}`, {
    worker: worker?.name ?? say('name.someone'),
    person: person?.name ?? say('name.unknown'),
    member: details.member || say('name.member'),
    name: details.name || say('name.unknown'),
    role: say(`role.${role}.one`),
    since: formatMoment(Number(details.since ?? 0)),
    inPerson: details.how !== 'separate-channel',
    what: say(kind ? `signed.${kind}` : 'signed.unknown'),
  });
}
