/** The one door into the main process. It checks the sender, the payload, the lock state and the PIN. */
import { errorCode, StewardError } from '../../shared/errors.ts';
import type { Action, Result } from '../../shared/ipc/contract.ts';
import { INPUTS } from '../../shared/ipc/inputs.ts';
import { auditHandlers } from '../audit/handlers.ts';
import { circleHandlers } from '../circles/handlers.ts';
import { recoveryHandlers } from '../circles/recovery-handlers.ts';
import { organisationHandlers } from '../organisation/handlers.ts';
import { practiceHandlers } from '../practice/handlers.ts';
import type { Desk } from '../session/desk.ts';
import { computerHandlers, deskHandlers } from '../session/handlers.ts';
import { storageError } from '../vault/storage-error.ts';
import { statusHandlers } from '../workspace/handlers.ts';
import type { Handlers, Shift } from './routes.ts';

export interface Call {
  /** It came from the console's own page, in its own window. */
  trusted: boolean;
  action: unknown;
  input: unknown;
}

/** These say for themselves in which phases they work. */
const AT_THE_DESK = { ...deskHandlers, ...practiceHandlers };

/** Everything else needs a worker who is signed in, so a new action is closed until someone opens it. */
const ON_SHIFT: Handlers<Shift, Exclude<Action, keyof typeof AT_THE_DESK>> = {
  ...statusHandlers,
  ...computerHandlers,
  ...circleHandlers,
  ...recoveryHandlers,
  ...organisationHandlers,
  ...auditHandlers,
};

/** They change nothing, so the screen need not be told after them. */
const READS = /\.(?:get|list|search|read\w*|find)$/;

type Untyped<Context> = Record<string, ((context: Context, input: object) => unknown) | undefined>;

const isAction = (action: unknown): action is Action =>
  typeof action === 'string' && Object.hasOwn(INPUTS, action);

function readInput(action: Action, input: unknown): object {
  const { data, error } = INPUTS[action].safeParse(input);
  if (data) return data;
  throw new StewardError(error.issues.some(({ code }) => code === 'too_big') ? 'too-large' : 'bad-input');
}

async function onShift(desk: Desk, action: Action, input: object): Promise<unknown> {
  const shift = desk.shift();
  const { epoch } = desk;
  if ('pin' in input) await desk.checkPin(String(input.pin));
  // Whoever is at the screen now may not be whoever asked.
  if (desk.workspace !== shift.workspace) throw new StewardError('not-allowed');
  const value = await (ON_SHIFT as unknown as Untyped<Shift>)[action]?.(shift, input);
  if (!READS.test(action)) shift.workspace.announce();
  if (desk.epoch !== epoch) throw new StewardError('not-allowed');
  return value;
}

export async function dispatch(desk: Desk, { trusted, action, input }: Call): Promise<Result<unknown>> {
  try {
    if (!trusted) throw new StewardError('not-allowed');
    if (!isAction(action)) throw new StewardError('bad-input');
    const checked = readInput(action, input);
    const atTheDesk = (AT_THE_DESK as unknown as Untyped<Desk>)[action];
    return {
      ok: true,
      value: (await (atTheDesk ? atTheDesk(desk, checked) : onShift(desk, action, checked))) ?? null,
    };
  } catch (caught) {
    const error = storageError(caught) ?? caught;
    const code = errorCode(error);
    if (code === 'internal')
      console.error(`${String(action)} failed: ${error instanceof Error ? error.name : code}`);
    return { ok: false, code, details: error instanceof StewardError ? error.details : {} };
  }
}
