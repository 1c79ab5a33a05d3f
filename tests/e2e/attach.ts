// A packaged build cannot hold its window back as held/main.js does, so Playwright attaches only once the page is there.
import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { chromium, expect } from '@playwright/test';
import WebSocket from 'ws';

/** For a console started with --remote-debugging-port=0. Resolves to all that it has printed, once its page is loaded. */
export async function pageLoaded(child: ChildProcess): Promise<{ port: string; printed: string }> {
  let printed = '';
  child.stderr.on('data', (chunk) => (printed += chunk));
  await expect.poll(() => printed, { timeout: 60_000 }).toContain('DevTools listening');
  const [, port] = /DevTools listening on ws:\/\/127\.0\.0\.1:(\d+)/.exec(printed);
  const pages = async () => (await fetch(`http://127.0.0.1:${port}/json`)).json();
  await expect
    .poll(pages)
    .toMatchObject([{ title: 'Steward', url: expect.stringMatching(/^https:\/\/console\.localhost\//) }]);
  return { port, printed };
}

/** As much of Playwright's `ElectronApplication` as `App` uses. */
export async function startAndAttach(executable: string, args: string[], env: NodeJS.ProcessEnv) {
  const child = spawn(executable, ['--inspect=0', '--remote-debugging-port=0', ...args], { env });
  const exited = once(child, 'exit');
  const { port, printed } = await pageLoaded(child);
  const main = new WebSocket(/Debugger listening on (\S+)/.exec(printed)[1]);
  const replies = new EventEmitter();
  main.on('message', (text) => replies.emit(String(JSON.parse(text).id), JSON.parse(text).result));
  await once(main, 'open');
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  let calls = 0;

  async function evaluate(work, given) {
    const electron = 'process.getBuiltinModule("node:module").createRequire(process.execPath)("electron")';
    const expression = `(${work})(${electron}, ${JSON.stringify(given)})`;
    const params = { expression, awaitPromise: true, returnByValue: true };
    main.send(JSON.stringify({ id: ++calls, method: 'Runtime.evaluate', params }));
    const [{ result, exceptionDetails }] = await once(replies, String(calls));
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  return {
    evaluate,
    process: () => child,
    on: (_: 'close', listener) => child.on('exit', listener),
    firstWindow: async () => browser.contexts()[0].pages()[0],
    async close() {
      await this.evaluate(({ app }) => void setImmediate(() => app.quit()));
      // Node does not exit while a debugger is attached.
      main.close();
      await exited;
    },
  };
}
