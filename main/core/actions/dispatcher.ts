/** The one way into the main process. It checks the sender, the payload, the lock state, the role and the PIN. */
import { errorCode, StewardError } from '../../../shared/errors.ts';
import { ACTIONS } from '../../../shared/ipc/actions.ts';
import type { Action, CallResult } from '../../../shared/ipc/contract.ts';
import type { Declaration, UserRole } from '../../../shared/ipc/declaration.ts';
import { storageError } from '../vault/storage-error.ts';
import type { Signature } from './handlers.ts';

export interface IncomingCall {
  /** It came from the console's own page, in its own window. */
  trusted: boolean;
  action: unknown;
  input: unknown;
}

export interface PinOutcome extends Signature {
  /** It was the duress PIN, on the real workspace. All that is done in a decoy is make-believe already. */
  duress: boolean;
}

/** One kind of user whose screens are open. */
export interface AtScreen {
  role: UserRole;
  /** They did something. */
  touch?(): void;
  checkPin?(pin: string, isSignature: boolean): Promise<PinOutcome>;
  run(action: Action, input: object, outcome: PinOutcome | null): unknown;
  /** Something may have changed. */
  announce?(): void;
}

export interface Router {
  /** Goes up whenever the screen must forget what it knows. */
  epoch(): number;
  /** Nobody while the screens are closed. In a caregiver's practice, the caregiver and a relative. */
  atScreen(): AtScreen[];
  runForAnyone(action: Action, input: object): unknown;
}

const isAction = (action: unknown): action is Action =>
  typeof action === 'string' && Object.hasOwn(ACTIONS, action);

function readInput(declared: Declaration, input: unknown): object {
  const { data, error } = declared.input.safeParse(input);
  if (data) return data;
  throw new StewardError(error.issues.some(({ code }) => code === 'too_big') ? 'too-large' : 'bad-input');
}

/** Null for an action that takes no PIN. */
function onDuressPin(declared: Declaration): 'refused' | 'pretended' | null {
  if (declared.effect === 'sign') return 'pretended';
  return 'duressPin' in declared ? declared.duressPin : null;
}

function checkPin(user: AtScreen, declared: Declaration, input: object): Promise<PinOutcome> {
  if (!user.checkPin || !('pin' in input)) throw new StewardError('not-allowed');
  return user.checkPin(String(input.pin), declared.effect === 'sign');
}

async function run(router: Router, action: Action, given: unknown): Promise<unknown> {
  const declared: Declaration = ACTIONS[action];
  const input = readInput(declared, given);
  const roles: readonly UserRole[] = declared.roles;
  if (roles.includes('anyone')) return router.runForAnyone(action, input);

  const epoch = router.epoch();
  // Whoever is at the screen after a wait may not be whoever asked.
  const requireSameUser = (): void => {
    if (router.epoch() !== epoch) throw new StewardError('not-allowed');
  };
  const user = router.atScreen().find(({ role }) => roles.includes(role));
  if (!user) throw new StewardError('not-allowed');
  const isRead = declared.effect === 'read';
  if (!isRead && !('unattended' in declared)) user.touch?.();

  const duressPin = onDuressPin(declared);
  const outcome = duressPin && (await checkPin(user, declared, input));
  requireSameUser();
  // An export or a new colleague cannot be faked, so under duress it fails as anything might.
  if (outcome?.duress && duressPin === 'refused') throw new StewardError('internal');

  const value = await user.run(action, input, outcome);
  if (!isRead) user.announce?.();
  requireSameUser();
  return value;
}

export async function dispatch(
  router: Router,
  { trusted, action, input }: IncomingCall,
): Promise<CallResult<unknown>> {
  try {
    if (!trusted) throw new StewardError('not-allowed');
    if (!isAction(action)) throw new StewardError('bad-input');
    return { ok: true, value: (await run(router, action, input)) ?? null };
  } catch (caught) {
    const error = storageError(caught) ?? caught;
    const code = errorCode(error);
    if (code === 'internal' && !(error instanceof StewardError))
      console.error(`${String(action)} failed: ${error instanceof Error ? error.name : code}`);
    return { ok: false, code, details: error instanceof StewardError ? error.details : {} };
  }
}
