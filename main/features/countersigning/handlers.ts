/** Turning countersigning on and off. */
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { colleagues, isSamePerson } from '../sync/colleagues.ts';
import { policyOf, putPolicy } from '../sync/policy.ts';
import { recentChanges } from './recent-changes.ts';
import { dropRequests, hasSay, openRequest, settleRequest, wayToTurnOff } from './second-administrator.ts';
import type { CountersignShift } from './services.ts';

function turn({ services, worker }: CountersignShift, countersign: boolean): void {
  const action = countersign ? 'policy.countersign-on' : 'policy.countersign-off';
  services.client.commit(() => {
    putPolicy(services, { countersign }, { action, worker, person: null, details: {} });
    dropRequests(services);
  });
}

/** @throws `no-longer-possible`. */
function requestOf({ services }: CountersignShift, id: string): NonNullable<ReturnType<typeof openRequest>> {
  const request = openRequest(services);
  if (request?.id !== id) throw new StewardError('no-longer-possible');
  return request;
}

export const countersignHandlers = handlersFor<CountersignShift>()({
  'policy.countersign.get'({ services, worker }) {
    const request = openRequest(services);
    return {
      on: policyOf(services).countersign,
      isMain: services.siblings.isMain,
      turningOff: wayToTurnOff(services, worker),
      request: request && {
        id: request.id,
        by: request.by.name,
        until: request.until,
        agreedBy: request.agreedBy?.name ?? null,
        mayAgree: !request.agreedBy && !isSamePerson(request.by, worker) && hasSay(services, worker),
      },
      changes: recentChanges(services).map(({ what, who, by, until }) => ({
        what,
        name: who.name,
        by: by[0] ?? null,
        until,
      })),
    };
  },

  'policy.setCountersign'(shift, { countersign }) {
    const { services, worker } = shift;
    if (countersign === policyOf(services).countersign) return;
    if (countersign && colleagues(services).filter(({ role }) => role !== 'auditor').length < 2)
      throw new StewardError('needs-colleague');
    const { how } = wayToTurnOff(services, worker);
    if (!countersign && how === 'wait') throw new StewardError('staff-changed-lately');
    if (!countersign && how === 'together') throw new StewardError('needs-second-administrator');
    turn(shift, countersign);
  },

  'policy.countersign.ask'({ services, worker }) {
    const { client, records, audit } = services;
    const { how } = wayToTurnOff(services, worker);
    if (how === 'wait') throw new StewardError('staff-changed-lately');
    if (how === 'alone' || !policyOf(services).countersign || openRequest(services))
      throw new StewardError('no-longer-possible');
    const value = { by: { id: worker.id, name: worker.name }, at: client.time.latest() };
    client.commit(() => {
      settleRequest(services);
      records.put({ kind: 'countersign-request', id: randomText(), value });
      audit.append({ action: 'policy.countersign-asked', worker, person: null, details: {} });
    });
  },

  'policy.countersign.agree'(shift, { id }) {
    const { services, worker } = shift;
    const { by } = requestOf(shift, id);
    if (isSamePerson(by, worker)) throw new StewardError('not-yourself');
    if (!hasSay(services, worker)) throw new StewardError('staff-changed-lately');
    services.client.commit(() => {
      services.records.put({
        kind: 'countersign-agreement',
        id,
        value: { by: { id: worker.id, name: worker.name } },
      });
      services.audit.append({
        action: 'policy.countersign-agreed',
        worker,
        person: null,
        details: { name: by.name },
      });
      settleRequest(services);
    });
  },

  'policy.countersign.cancel'(shift, { id }) {
    const { services, worker } = shift;
    const { by } = requestOf(shift, id);
    services.client.commit(() => {
      dropRequests(services);
      services.audit.append({
        action: 'policy.countersign-cancelled',
        worker,
        person: null,
        details: { name: by.name },
      });
    });
  },
});
