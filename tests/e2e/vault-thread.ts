// Reaches the vault's thread from outside, through the same debugger as the window's.
import type { ElectronApplication } from '@playwright/test';

/** Runs in the window's thread. It leaves a function there that evaluates an expression in the vault's. */
export function attachToVaultThread(): void {
  const { Session } = process.getBuiltinModule('node:inspector');
  const session = new Session();
  const waiting = new Map();
  let calls = 0;
  session.connect();
  const attached = new Promise((resolve) =>
    session.once('NodeWorker.attachedToWorker', ({ params }) => resolve(params.sessionId)),
  );
  session.on('NodeWorker.receivedMessageFromWorker', ({ params }) => {
    const { id, result } = JSON.parse(params.message);
    waiting.get(id)?.(result);
  });
  session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  globalThis.inVaultThread = async (method, params) => {
    const sessionId = await attached;
    const id = ++calls;
    const answered = new Promise((resolve) => waiting.set(id, resolve));
    session.post('NodeWorker.sendMessageToWorker', {
      sessionId,
      message: JSON.stringify({ id, method, params }),
    });
    return answered;
  };
}

/** `work` must not be asynchronous. It may run in the middle of whatever the thread is doing. */
export async function inVaultThread(electron: ElectronApplication, work, input?) {
  const expression = `(${work})(${JSON.stringify(input)})`;
  const { result, exceptionDetails } = await electron.evaluate(
    (_, expression) => globalThis.inVaultThread('Runtime.evaluate', { expression, returnByValue: true }),
    expression,
  );
  if (exceptionDetails) throw new Error(result.description);
  return result.value;
}
