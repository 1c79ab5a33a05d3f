import { SIGNED_KINDS, type AuditFact } from '../audit/actions.ts';
import { ROLES } from '../staff/terms.ts';
import { formatMoment } from './format.ts';
import { t } from './index.ts';

/** The sentence that the log shows for an entry. Main indexes the same words for search. */
export function describeAudit({ action, worker, person, details }: AuditFact): string {
  const kind = SIGNED_KINDS.find((candidate) => candidate === details.kind);
  const role = ROLES.find((candidate) => candidate === details.role) ?? 'worker';
  return t(`audit.${action}`, {
    worker: worker?.name ?? t('name.someone'),
    person: person?.name ?? t('name.unknown'),
    member: details.member || t('name.member'),
    name: details.name || t('name.unknown'),
    role: t(`role.${role}.one`),
    since: formatMoment(Number(details.since ?? 0)),
    inPerson: details.how !== 'separate-channel',
    what: t(kind ? `signed.${kind}` : 'signed.unknown'),
  });
}
