import { SIGNED_KINDS, type AuditFact } from '../audit/actions.ts';
import { t } from './index.ts';

/** The sentence that the log shows for an entry. Main indexes the same words for search. */
export function describeAudit({ action, worker, person, details }: AuditFact): string {
  const kind = SIGNED_KINDS.find((candidate) => candidate === details.kind);
  return t(`audit.${action}`, {
    worker: worker?.name ?? t('name.someone'),
    person: person?.name ?? t('name.unknown'),
    member: details.member || t('name.member'),
    name: details.name || t('name.unknown'),
    inPerson: details.how !== 'separate-channel',
    what: t(kind ? `signed.${kind}` : 'signed.unknown'),
  });
}
