import type { GivenFactor } from '../../../shared/care/confirming.ts';
import { actId, signAct, type CareAct, type SignedAct } from '../../../shared/care/acts.ts';
import { errorCode, isOutage, StewardError } from '../../../shared/errors.ts';
import type { PersonInCare } from './person-in-care.ts';
import type { CareStation } from './station.ts';
import type { CareWorkspace } from './workspace.ts';

export interface ActConfirmation {
  reason: string;
  factor: GivenFactor | null;
}

export const UNCONFIRMED: ActConfirmation = { reason: '', factor: null };

export function signed(
  workspace: CareWorkspace,
  log: string | null,
  act: CareAct,
  { reason, factor }: ActConfirmation,
): SignedAct {
  const fields = { log, act, at: workspace.now(), confirmed: factor?.kind ?? null, reason: reason.trim() };
  return signAct(workspace.caregiver.keys, fields);
}

/**
 * Signs an act for each person, and saves them all to be sent. The rules come first, so that a refusal wastes no code.
 * @returns the acts' ids.
 * @throws the rules' refusal or the factor's, having saved nothing.
 */
export function perform(
  station: CareStation,
  people: PersonInCare[],
  act: CareAct,
  confirmation: ActConfirmation,
): Promise<string[]> {
  const { workspace } = station;
  return workspace.acts.take(async () => {
    const acts = people.map((person) => ({ person, act: signed(workspace, person.id, act, confirmation) }));
    for (const one of acts) one.person.check(one.act);
    if (confirmation.factor) await station.confirm(confirmation.factor);
    workspace.vault.transaction(() => acts.forEach((one) => one.person.enqueue(one.act)));
    void workspace.catchUp();
    return acts.map((one) => actId(one.act.body));
  });
}

/**
 * For an act whose secret is useless until the relay has it. If it does not get there now, it is dropped.
 * @throws as `perform` does, or with why the relay did not take it.
 */
export async function performNow(
  station: CareStation,
  person: PersonInCare,
  act: CareAct,
  confirmation: ActConfirmation,
): Promise<void> {
  const { workspace } = station;
  const [id = ''] = await perform(station, [person], act, confirmation);
  const error = await workspace.catchUp();
  const queued = person.store.outbox().find((one) => one.id === id);
  if (!queued || queued.sent) return;
  workspace.vault.transaction(() => person.store.dequeue(id));
  const stopped = error === null ? 'session-ended' : errorCode(error);
  throw new StewardError(queued.refusal ?? (isOutage(error) ? 'relay-unreachable' : stopped));
}
