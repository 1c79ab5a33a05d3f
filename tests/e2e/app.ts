// Runs the built console in real Electron. The product has no test switch: the clock, file dialogs
// and notifications are replaced from outside, through the debugger that a packaged build turns off.
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { ROOT } from '../../build/root.ts';
import { installedRuntime, sandboxFlags } from '../../build/runtime/electron.ts';
import { startAndAttach } from './attach.ts';
import { evaluateBetweenTurns } from './between-turns.ts';
import { ensureDisplay } from './display.ts';
import { attachToVaultThread, inVaultThread } from './vault-thread.ts';

const HELD = dirname(fileURLToPath(new URL('./held/main.js', import.meta.url)));

export interface ShownNotification {
  title: string;
  body: string;
}

export class App {
  readonly dataFolder: string;
  /** These two are replaced by `relaunch`. */
  electron!: ElectronApplication;
  page!: Page;
  /** Uncaught errors in the page and refusals by its security policy, from every launch. */
  readonly pageErrors: string[] = [];
  #ahead = { clock: 0, uptime: 0 };
  #earlierNotifications: ShownNotification[] = [];
  /** For the next launch. */
  readonly env: NodeJS.ProcessEnv = {};
  /** A packaged build to run, in place of the checkout. */
  executable?: string;
  #running = false;
  readonly #certificate?: string;

  constructor(dataFolder: string, certificate?: string) {
    this.dataFolder = dataFolder;
    this.#certificate = certificate;
  }

  /** Quits if it is running, and starts on the same folder. The clock keeps its shift. */
  async relaunch(): Promise<Page> {
    await this.quit();
    await ensureDisplay();
    const { executable, args } = launchCommand(this.dataFolder, HELD);
    const env = { ...process.env, ...this.env, NODE_EXTRA_CA_CERTS: this.#certificate };
    // Playwright turns the sandbox off for every user unless told not to.
    this.electron = await (this.executable
      ? startAndAttach(this.executable, args.slice(0, -1), env)
      : _electron.launch({ executablePath: executable, args, chromiumSandbox: true, env }));
    evaluateBetweenTurns(this.electron);
    this.#running = true;
    this.electron.on('close', () => (this.#running = false));
    await this.#instrumentWindow();
    await this.electron.evaluate(() => globalThis.release?.());

    this.page = await this.electron.firstWindow();
    this.page.setDefaultTimeout(30_000);
    await this.page.emulateMedia({ reducedMotion: 'reduce' });
    this.page.on('pageerror', (error) => this.pageErrors.push(error.message));
    this.page.on('console', (message) => {
      if (/Content Security Policy|Trusted ?(HTML|Script|Type)/.test(message.text())) {
        this.pageErrors.push(message.text());
      }
    });
    await this.page.waitForURL('https://console.localhost/**');
    await this.#instrumentVault();
    await this.#shift(0, 0);
    return this.page;
  }

  /** Starts again with nothing stored. */
  async wipe(): Promise<void> {
    await this.quit();
    rmSync(this.dataFolder, { recursive: true });
    await this.relaunch();
  }

  /** Quits as a worker would, and throws if the console does not close cleanly. Safe to call twice. */
  async quit(): Promise<void> {
    if (!this.#running) return;
    this.#earlierNotifications = await this.notifications();
    const child = this.electron.process();
    await this.electron.close();
    this.#running = false;
    if (child.exitCode !== 0)
      throw new Error(`The console exited with ${child.exitCode ?? child.signalCode}.`);
  }

  /** The time as the console sees it. Give it to the phones, the relay and the authenticator. */
  readonly now = (): number => Date.now() + this.#ahead.clock;

  /** Time really passes, as in sleep: the clock and the uptime move, timers do not. Works while quit. */
  passTime(milliseconds: number): Promise<void> {
    return this.#shift(milliseconds, milliseconds);
  }

  /** Someone resets the computer's clock, forward or back: the uptime stays. */
  shiftClock(milliseconds: number): Promise<void> {
    return this.#shift(milliseconds, 0);
  }

  /** Answers save dialogs with `path`, or cancels them for null, until the next launch. */
  async answerSaveDialog(path: string | null): Promise<void> {
    await this.electron.evaluate((_, path) => void (globalThis.outside.savePath = path), path);
  }

  /** Likewise for a file or a folder to open. */
  async answerOpenDialog(path: string): Promise<void> {
    await this.electron.evaluate((_, path) => void (globalThis.outside.openPath = path), path);
  }

  /** Every system notification so far, from every launch. */
  async notifications(): Promise<ShownNotification[]> {
    const shown = this.#running ? await this.electron.evaluate(() => globalThis.outside.notifications) : [];
    return [...this.#earlierNotifications, ...shown];
  }

  clipboard(): Promise<string> {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  async #shift(clock: number, uptime: number): Promise<void> {
    this.#ahead = { clock: this.#ahead.clock + clock, uptime: this.#ahead.uptime + uptime };
    if (!this.#running) return;
    await inVaultThread(this.electron, (ahead) => void (globalThis.ahead = ahead), this.#ahead);
  }

  async #instrumentVault(): Promise<void> {
    // Its answer shows that the thread has loaded.
    await this.page.evaluate(() => window.steward.call('display.get', {}));
    await this.electron.evaluate(attachToVaultThread);
    await inVaultThread(this.electron, () => {
      globalThis.ahead = { clock: 0, uptime: 0 };
      const { now } = Date;
      Date.now = () => now() + globalThis.ahead.clock;
      const os = process.getBuiltinModule('node:os');
      const { uptime } = os;
      os.uptime = () => uptime() + globalThis.ahead.uptime / 1000;
      // As a line in the hosts file would: the tests' HTTPS name is this computer.
      const dns = process.getBuiltinModule('node:dns');
      const { lookup } = dns;
      dns.lookup = (name, ...rest) => lookup(name.endsWith('.test') ? '127.0.0.1' : name, ...rest);
      // As in the unit tests, each secret and salt goes through the real scrypt once.
      const crypto = process.getBuiltinModule('node:crypto');
      const [{ scrypt }, stretched] = [crypto, new Map()];
      crypto.scrypt = (secret, salt, length, options, done) => {
        const name = JSON.stringify([secret, [...salt], length, options]);
        const real = (resolve) => scrypt(secret, salt, length, options, (...result) => resolve(result));
        if (!stretched.has(name)) stretched.set(name, new Promise(real));
        void stretched.get(name).then(([error, key]) => done(error, key && Buffer.from(key)));
      };
      process.getBuiltinModule('node:module').syncBuiltinESMExports();
    });
  }

  async #instrumentWindow(): Promise<void> {
    await this.electron.evaluate(({ dialog, Notification }) => {
      const outside = (globalThis.outside = {
        savePath: null,
        notifications: [],
      });

      dialog.showSaveDialog = async () => ({ canceled: !outside.savePath, filePath: outside.savePath ?? '' });
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [outside.openPath] });
      Notification.prototype.show = function () {
        outside.notifications.push({ title: this.title, body: this.body });
      };
    });
  }
}

export function launchCommand(dataFolder: string, entry = ROOT): { executable: string; args: string[] } {
  return {
    executable: installedRuntime().executable,
    args: [...sandboxFlags(), `--user-data-dir=${dataFolder}`, entry],
  };
}

/** Needs `npm run build` and a display. `dataFolder` is an absolute path, and need not exist. It also trusts `certificate`. */
export async function launchApp(dataFolder: string, certificate?: string, executable?: string): Promise<App> {
  const app = Object.assign(new App(dataFolder, certificate), { executable });
  await app.relaunch();
  return app;
}
