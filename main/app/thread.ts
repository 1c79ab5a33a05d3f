/** The vault's thread. It holds every key, and runs all that uses the vault. */
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { fault } from '../core/fault.ts';
import { Replies } from '../core/replies.ts';
import { createConsole } from './console.ts';
import type { ThreadSettings, ToVault, ToWindow } from './thread-messages.ts';
import { threadPlatform } from './thread-platform.ts';

function serve(port: MessagePort, settings: ThreadSettings): void {
  const send = (message: ToWindow): void => port.postMessage(message);
  const paths = new Replies<string | null>();
  const platform = threadPlatform(settings, send, (question) =>
    paths.ask((id) => send({ kind: 'ask', id, question })),
  );
  const steward = createConsole(platform);
  platform.speak(platform.language()).catch(fault);

  async function take(message: ToVault): Promise<void> {
    switch (message.kind) {
      case 'call': {
        const result = await steward.dispatch(message.call);
        send({ kind: 'result', id: message.id, result, isWatching: steward.isWatching() });
        break;
      }
      case 'path':
        paths.answer(message.id, message.path);
        break;
      case 'hide':
        steward.hide();
        break;
      case 'close': {
        const cleanly = await steward.close().then(
          () => true,
          () => false,
        );
        send({ kind: 'closed', cleanly });
        break;
      }
    }
  }

  port.on('message', (message: ToVault) => void take(message).catch(fault));
}

// Node would end the thread, and with it the watch for alerts.
process.on('unhandledRejection', fault);
process.on('uncaughtException', fault);

if (parentPort) serve(parentPort, workerData as ThreadSettings);
