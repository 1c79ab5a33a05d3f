/** What a person has agreed that the organisation may do. */
import type { ConsentView, PersonRef } from '../../../shared/circles/views.ts';
import type { ConsentTerms, Scope } from '../../../shared/staff/terms.ts';
import { DAY, lapse } from '../../../shared/time.ts';
import type { Worker } from '../../core/worker.ts';
import type { RecordChange, RecordValue } from '../sync/record-kinds.ts';
import type { Place } from './place.ts';
import type { CircleServices } from './services.ts';

export function consentOf({ services, person, now }: Place): ConsentView | null {
  const consent = services.records.get('consent', person.id);
  if (!consent || consent.withdrawn) return null;
  const { scope, by, at, expires } = consent;
  return { scope, by, at, expires, expired: now >= expires };
}

/** Someone who sends a beacon is asking to be found, so only a refusal hides the location, and no lapse of paperwork. */
export function allows({ services, person }: Place, scope: Exclude<Scope, 'messages'>): boolean {
  const consent = services.records.get('consent', person.id);
  if (!consent) return scope === 'location';
  return !consent.withdrawn && consent.scope.includes(scope);
}

export const safeContactOf = ({ records }: CircleServices, person: string): string =>
  records.get('safe-contact', person)?.text ?? '';

export function safeContactChange(person: string, text: string): RecordChange {
  return {
    kind: 'safe-contact',
    id: person,
    circle: person,
    value: text.trim() === '' ? null : { text: text.trim() },
  };
}

/** Call it inside `client.commit`. */
export function recordConsent(
  services: CircleServices,
  worker: Worker,
  person: PersonRef,
  { scope, days }: ConsentTerms,
): RecordChange & { value: RecordValue<'consent'> } {
  const at = services.now();
  const value = {
    scope: [...new Set(scope)],
    by: worker.name,
    at,
    expires: lapse(at, days * DAY),
    withdrawn: false,
  };
  const details = { scope: value.scope.join(), expires: value.expires };
  services.audit.append({ action: 'consent.recorded', worker, person, details });
  return { kind: 'consent', id: person.id, circle: person.id, value };
}
