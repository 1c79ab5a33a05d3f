/** Turning countersigning on and off. */
import { randomText } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import { colleagues, isSamePerson } from '../consoles/colleagues.ts';
import { policyOf, putPolicy } from '../consoles/policy.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { recentChanges } from './recent-changes.ts';
import { dropRequests, hasSay, openRequest, settleRequest, wayToTurnOff } from './second-administrator.ts';

function turn({ workspace, worker }: Shift, countersign: boolean): void {
  const action = countersign ? 'policy.countersign-on' : 'policy.countersign-off';
  workspace.client.commit(() => {
    putPolicy(workspace, { countersign }, { action, worker, person: null, details: {} });
    dropRequests(workspace);
  });
}

/** @throws `no-longer-possible`. */
function requestOf({ workspace }: Shift, id: string): NonNullable<ReturnType<typeof openRequest>> {
  const request = openRequest(workspace);
  if (request?.id !== id) throw new StewardError('no-longer-possible');
  return request;
}

export const countersignPolicyHandlers = handlersFor<Shift>()({
  'policy.countersign.get'({ workspace, worker }) {
    const request = openRequest(workspace);
    return {
      on: policyOf(workspace).countersign,
      isMain: workspace.siblings.isMain,
      turningOff: wayToTurnOff(workspace, worker),
      request: request && {
        id: request.id,
        by: request.by.name,
        until: request.until,
        agreedBy: request.agreedBy?.name ?? null,
        mayAgree: !request.agreedBy && !isSamePerson(request.by, worker) && hasSay(workspace, worker),
      },
      changes: recentChanges(workspace).map(({ what, who, by, until }) => ({
        what,
        name: who.name,
        by: by[0] ?? null,
        until,
      })),
    };
  },

  'policy.setCountersign'(shift, { countersign }) {
    const { workspace, worker } = shift;
    if (countersign === policyOf(workspace).countersign) return;
    if (countersign && colleagues(workspace).filter(({ role }) => role !== 'auditor').length < 2)
      throw new StewardError('needs-colleague');
    const { how } = wayToTurnOff(workspace, worker);
    if (!countersign && how === 'wait') throw new StewardError('staff-changed-lately');
    if (!countersign && how === 'together') throw new StewardError('needs-second-administrator');
    turn(shift, countersign);
  },

  'policy.countersign.ask'({ workspace, worker }) {
    const { client, records, audit } = workspace;
    const { how } = wayToTurnOff(workspace, worker);
    if (how === 'wait') throw new StewardError('staff-changed-lately');
    if (how === 'alone' || !policyOf(workspace).countersign || openRequest(workspace))
      throw new StewardError('no-longer-possible');
    const value = { by: { id: worker.id, name: worker.name }, at: client.time.latest() };
    client.commit(() => {
      settleRequest(workspace);
      records.put({ kind: 'countersign-request', id: randomText(), value });
      audit.append({ action: 'policy.countersign-asked', worker, person: null, details: {} });
    });
  },

  'policy.countersign.agree'(shift, { id }) {
    const { workspace, worker } = shift;
    const { by } = requestOf(shift, id);
    if (isSamePerson(by, worker)) throw new StewardError('not-yourself');
    if (!hasSay(workspace, worker)) throw new StewardError('staff-changed-lately');
    workspace.client.commit(() => {
      workspace.records.put({
        kind: 'countersign-agreement',
        id,
        value: { by: { id: worker.id, name: worker.name } },
      });
      workspace.audit.append({
        action: 'policy.countersign-agreed',
        worker,
        person: null,
        details: { name: by.name },
      });
      settleRequest(workspace);
    });
  },

  'policy.countersign.cancel'(shift, { id }) {
    const { workspace, worker } = shift;
    const { by } = requestOf(shift, id);
    workspace.client.commit(() => {
      dropRequests(workspace);
      workspace.audit.append({
        action: 'policy.countersign-cancelled',
        worker,
        person: null,
        details: { name: by.name },
      });
    });
  },
});
