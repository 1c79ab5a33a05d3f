import { errorCode, StewardError } from '../../shared/errors.ts';
import type { SessionView } from '../../shared/ipc/views.ts';
import type { Shift } from '../ipc/routes.ts';
import type { Platform } from '../platform.ts';
import type { Practice } from '../practice/practice.ts';
import type { Worker } from '../staff/staff.ts';
import { Turns } from '../turns.ts';
import { checkPassphrase, openVault, vaultExists, type Vault } from '../vault/vault.ts';
import { fault, Workspace } from '../workspace/workspace.ts';
import { realHost } from './real-host.ts';

type Phase = SessionView['phase'];

/** A workspace, and who is at it. It runs on with nobody signed in, so that alerts still come. */
interface Station {
  workspace: Workspace;
  worker: Worker | null;
  hidden: boolean;
}

/** Who is at the screen, and which workspace they see. Practice sits in front of the real one, and never touches it. */
export class Desk {
  readonly platform: Platform;
  /** The authenticator secret that set-up is showing. */
  totpSecret: string | null = null;
  /** Goes up whenever the screen must forget what it knows. */
  epoch = 0;
  readonly #turns = new Turns();
  #real: Station | null = null;
  #practice: (Station & { practice: Practice }) | null = null;

  constructor(platform: Platform) {
    this.platform = platform;
  }

  get practice(): Practice | null {
    return this.#practice?.practice ?? null;
  }

  get workspace(): Workspace | null {
    return this.#station?.workspace ?? null;
  }

  get phase(): Phase {
    const station = this.#station;
    if (station?.worker) return station.hidden ? 'hidden' : 'open';
    return station || vaultExists(this.platform.dataFolder) ? 'signed-out' : 'first-run';
  }

  /** @throws `not-allowed` in any other phase. */
  require(...phases: Phase[]): void {
    if (!phases.includes(this.phase)) throw new StewardError('not-allowed');
  }

  /** @throws `not-allowed` unless the screens are open. */
  shift(): Shift {
    const station = this.#station;
    if (!station?.worker || station.hidden) throw new StewardError('not-allowed');
    const { platform, practice } = this;
    return {
      platform,
      workspace: station.workspace,
      worker: station.worker,
      practice: practice !== null,
      paused: practice?.paused ?? false,
    };
  }

  /** Opens the workspace that `create` makes, with its founder signed in. */
  setUp(create: () => Promise<{ vault: Vault; worker: Worker }>): Promise<void> {
    return this.#turns.take(async () => {
      this.require('first-run');
      const { vault, worker } = await create();
      this.totpSecret = null;
      await this.#admit(this.#open(vault), worker);
    });
  }

  signIn(passphrase: string, code: string): Promise<void> {
    return this.#turns.take(async () => {
      this.require('signed-out', 'hidden');
      if (this.practice) throw new StewardError('not-allowed');
      const { dataFolder, nativeBinding } = this.platform;
      const running = this.#real?.workspace;
      if (running) await checkPassphrase(dataFolder, passphrase);
      const workspace = running ?? this.#open(await openVault(dataFolder, passphrase, nativeBinding));
      const worker = await workspace.staff.signIn(code).catch(async (error: unknown) => {
        // The passphrase alone starts nothing.
        if (!running) await workspace.close();
        throw error;
      });
      await this.#admit(workspace, worker);
    });
  }

  /** @throws `wrong-pin`, or `pin-blocked`, which also signs the worker out. */
  async checkPin(pin: string): Promise<void> {
    const station = this.#station;
    if (!station?.worker) throw new StewardError('not-allowed');
    try {
      await station.workspace.staff.checkPin(station.worker, pin);
    } catch (error) {
      if (errorCode(error) === 'pin-blocked' && station === this.#station) await this.signOut();
      throw error;
    }
  }

  hide(): void {
    const station = this.#station;
    if (station && this.#conceal(station)) this.#changed();
  }

  async unlock(pin: string): Promise<void> {
    this.require('hidden');
    const station = this.#station;
    await this.checkPin(pin);
    if (!station?.worker || station !== this.#station) throw new StewardError('not-allowed');
    station.workspace.audit.append({
      action: 'staff.unlocked',
      worker: station.worker,
      person: null,
      details: {},
    });
    station.hidden = false;
    this.#changed();
  }

  async signOut(): Promise<void> {
    if (this.#practice) return this.setPractice(null);
    const station = this.#real;
    if (!station?.worker) return;
    const { worker } = station;
    station.worker = null;
    this.#changed();
    this.#log(station, worker, 'staff.signed-out');
  }

  /** Puts the practice that `create` makes in front, in place of any other. Null goes back to the real workspace. */
  setPractice(create: ((changed: () => void) => Promise<Practice>) | null): Promise<void> {
    return this.#turns.take(async () => {
      const practice = create && (await create(() => this.#dataChanged(this.#practice)));
      const former = this.#practice;
      if (this.#real) this.#conceal(this.#real);
      this.#practice = practice && {
        practice,
        workspace: practice.workspace,
        worker: practice.worker,
        hidden: false,
      };
      this.#changed();
      await former?.practice.close();
    });
  }

  close(): Promise<void> {
    return this.#turns.take(async () => {
      const closing = [this.#practice?.practice.close(), this.#real?.workspace.close()];
      this.#practice = this.#real = null;
      await Promise.all(closing.filter((one) => one !== undefined));
    });
  }

  get #station(): Station | null {
    return this.#practice ?? this.#real;
  }

  #open(vault: Vault): Workspace {
    try {
      return new Workspace(
        vault,
        realHost(this.platform, () => this.#dataChanged(this.#real)),
      );
    } catch (error) {
      vault.close();
      throw error;
    }
  }

  async #admit(workspace: Workspace, worker: Worker): Promise<void> {
    await workspace.start();
    this.#real = { workspace, worker, hidden: false };
    this.#changed();
  }

  #conceal(station: Station): boolean {
    if (!station.worker || station.hidden) return false;
    station.hidden = true;
    this.#log(station, station.worker, 'staff.hid');
    return true;
  }

  /** Closing the screens is the one thing that must work even when the log cannot be written. */
  #log({ workspace }: Station, worker: Worker, action: 'staff.hid' | 'staff.signed-out'): void {
    try {
      workspace.audit.append({ action, worker, person: null, details: {} });
    } catch (error) {
      fault(error);
    }
  }

  #changed(): void {
    this.epoch += 1;
    this.platform.changed('session');
  }

  #dataChanged(station: Station | null): void {
    if (station === this.#station && this.phase === 'open') this.platform.changed('data');
  }
}
