/** The one door into the main process. It checks the sender, the payload, the lock state, the role and the PIN. */
import { errorCode, StewardError } from '../../shared/errors.ts';
import type { Action, CallResult } from '../../shared/ipc/contract.ts';
import { INPUTS } from '../../shared/ipc/inputs.ts';
import { alertHandlers } from '../alerts/handlers.ts';
import { auditHandlers } from '../audit/handlers.ts';
import { backupHandlers } from '../backup/handlers.ts';
import { accountHandlers } from '../care/account-handlers.ts';
import { careDoorHandlers } from '../care/door-handlers.ts';
import { careHandlers } from '../care/handlers.ts';
import { countersignHandlers } from '../circles/countersigning.ts';
import { dailyHandlers } from '../circles/daily-handlers.ts';
import { circleHandlers } from '../circles/handlers.ts';
import { recoveryHandlers } from '../circles/recovery-handlers.ts';
import { consoleHandlers } from '../consoles/handlers.ts';
import { familyDoorHandlers, familyHandlers } from '../family/handlers.ts';
import { groupHandlers } from '../groups/handlers.ts';
import { issuerHandlers } from '../issuer/handlers.ts';
import { supportHandlers } from '../issuer/support-handlers.ts';
import { organisationHandlers } from '../organisation/handlers.ts';
import { practiceHandlers } from '../practice/handlers.ts';
import { recordHandlers } from '../records/handlers.ts';
import type { ConsoleSession } from '../session/desk.ts';
import { deskHandlers } from '../session/handlers.ts';
import { ownAccountHandlers } from '../staff/account-handlers.ts';
import { countersignPolicyHandlers } from '../staff/countersign-handlers.ts';
import { staffDoorHandlers } from '../staff/door-handlers.ts';
import { enrolHandlers } from '../staff/enrol-handlers.ts';
import { staffHandlers } from '../staff/handlers.ts';
import { setUpHandlers } from '../staff/set-up-handlers.ts';
import { storageError } from '../vault/storage-error.ts';
import { statusHandlers } from '../workspace/handlers.ts';
import { ACCESS, isSignature, looksDoneUnderDuress } from './access.ts';
import type { CareShift, Handlers, Shift, Visit } from './routes.ts';

export interface Call {
  /** It came from the console's own page, in its own window. */
  trusted: boolean;
  action: unknown;
  input: unknown;
}

/** These say for themselves in which phases they work. */
const AT_THE_DESK = {
  ...deskHandlers,
  ...setUpHandlers,
  ...staffDoorHandlers,
  ...enrolHandlers,
  ...careDoorHandlers,
  ...familyDoorHandlers,
  ...practiceHandlers,
};

const IN_CARE = { ...careHandlers, ...accountHandlers };

type Elsewhere =
  keyof typeof AT_THE_DESK | keyof typeof familyHandlers | Exclude<keyof typeof IN_CARE, 'status.get'>;

/** Everything else needs a worker who is signed in, so a new action is closed until someone opens it. */
export type ShiftAction = Exclude<Action, Elsewhere>;

const ON_SHIFT: Handlers<Shift, ShiftAction> = {
  ...statusHandlers,
  ...circleHandlers,
  ...recoveryHandlers,
  ...organisationHandlers,
  ...auditHandlers,
  ...alertHandlers,
  ...dailyHandlers,
  ...countersignHandlers,
  ...staffHandlers,
  ...countersignPolicyHandlers,
  ...ownAccountHandlers,
  ...consoleHandlers,
  ...recordHandlers,
  ...backupHandlers,
  ...issuerHandlers,
  ...supportHandlers,
  ...groupHandlers,
};

/** They change nothing, so the screen need not be told after them, and they are no sign that anyone is there. */
const READS = /\.(?:get|list\w*|search|read\w*|find)$/;

type Untyped<Context> = Record<string, ((context: Context, input: object) => unknown) | undefined>;

const isAction = (action: unknown): action is Action =>
  typeof action === 'string' && Object.hasOwn(INPUTS, action);

function readInput(action: Action, input: unknown): object {
  const { data, error } = INPUTS[action].safeParse(input);
  if (data) return data;
  throw new StewardError(error.issues.some(({ code }) => code === 'too_big') ? 'too-large' : 'bad-input');
}

function handlerIn<Context>(handlers: object, action: Action): Untyped<Context>[string] {
  return (handlers as Untyped<Context>)[action];
}

async function confirmed(desk: ConsoleSession, shift: Shift, action: Action, pin: string): Promise<Shift> {
  const { epoch } = desk;
  const { station } = shift;
  const { duress, factors } = await station.confirm(pin, isSignature(action));
  // Whoever is at the screen now may not be whoever asked.
  if (desk.epoch !== epoch) throw new StewardError('not-allowed');
  // All that is done in a decoy is make-believe already.
  if (station.decoy) return { ...shift, factors };
  // An export or a new colleague cannot be faked, so under duress it fails as anything might.
  if (duress && !looksDoneUnderDuress(action)) throw new StewardError('internal');
  return { ...shift, duress, factors };
}

async function onShift(desk: ConsoleSession, action: Action, input: object): Promise<unknown> {
  let shift = desk.shift();
  const handler = handlerIn<Shift>(ON_SHIFT, action);
  if (!handler || !ACCESS[action as ShiftAction].includes(shift.worker.role))
    throw new StewardError('not-allowed');
  const isRead = READS.test(action);
  // A message that arrives on an unwatched screen is marked without anyone being there.
  if (!isRead && action !== 'messages.markRead') shift.station.touch();
  if ('pin' in input) shift = await confirmed(desk, shift, action, String(input.pin));
  // The organisation's name, badge and relay are no secret, and a coercer may know them.
  if (action === 'organisation.get') shift = { ...shift, workspace: shift.station.workspace };
  const value = await handler(shift, input);
  if (!isRead && action !== 'session.active') shift.workspace.announce();
  return value;
}

function route(desk: ConsoleSession, action: Action, input: object): unknown {
  const asFamily = handlerIn<Visit>(familyHandlers, action);
  if (asFamily) return asFamily(desk.visit(), input);
  const inCare = handlerIn<CareShift>(IN_CARE, action);
  if (!inCare || desk.kind !== 'caregiver') return onShift(desk, action, input);
  const shift = desk.careShift();
  if (!READS.test(action)) shift.station.touch();
  return inCare(shift, input);
}

async function behindTheDesk(desk: ConsoleSession, action: Action, input: object): Promise<unknown> {
  const { epoch } = desk;
  const value = await route(desk, action, input);
  if (desk.epoch !== epoch) throw new StewardError('not-allowed');
  return value;
}

export async function dispatch(
  desk: ConsoleSession,
  { trusted, action, input }: Call,
): Promise<CallResult<unknown>> {
  try {
    if (!trusted) throw new StewardError('not-allowed');
    if (!isAction(action)) throw new StewardError('bad-input');
    const checked = readInput(action, input);
    const atTheDesk = handlerIn<ConsoleSession>(AT_THE_DESK, action);
    return {
      ok: true,
      value: (await (atTheDesk ? atTheDesk(desk, checked) : behindTheDesk(desk, action, checked))) ?? null,
    };
  } catch (caught) {
    const error = storageError(caught) ?? caught;
    const code = errorCode(error);
    if (code === 'internal' && !(error instanceof StewardError))
      console.error(`${String(action)} failed: ${error instanceof Error ? error.name : code}`);
    return { ok: false, code, details: error instanceof StewardError ? error.details : {} };
  }
}
