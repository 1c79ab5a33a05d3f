import { errorCode, StewardError } from '../../shared/errors.ts';
import type { Station } from '../session/station.ts';
import { fault, type Workspace } from '../workspace/workspace.ts';
import type { Worker } from './staff.ts';

/** An organisation's workspace, and the worker who is at it. */
export class StaffStation implements Station {
  readonly kind = 'organisation';
  readonly workspace: Workspace;
  worker: Worker | null = null;
  readonly #phaseChanged: () => void;
  #hidden = false;

  constructor(workspace: Workspace, phaseChanged: () => void) {
    this.workspace = workspace;
    this.#phaseChanged = phaseChanged;
  }

  get phase(): Station['phase'] {
    if (!this.worker) return 'signed-out';
    return this.#hidden ? 'hidden' : 'open';
  }

  names(): { organisation: string; worker: string } | null {
    return this.worker && { organisation: this.workspace.organisation.name, worker: this.worker.name };
  }

  admit(worker: Worker): void {
    this.worker = worker;
    this.#hidden = false;
    this.#phaseChanged();
  }

  /** @throws `wrong-pin`, or `pin-blocked`, which also signs the worker out. */
  async checkPin(pin: string): Promise<void> {
    if (!this.worker) throw new StewardError('not-allowed');
    try {
      await this.workspace.staff.checkPin(this.worker, pin);
    } catch (error) {
      if (errorCode(error) === 'pin-blocked') this.signOut();
      throw error;
    }
  }

  /** Call it once the PIN has been checked. */
  reveal(): void {
    const { worker } = this;
    if (!worker) throw new StewardError('not-allowed');
    this.workspace.audit.append({ action: 'staff.unlocked', worker, person: null, details: {} });
    this.admit(worker);
  }

  conceal(): boolean {
    if (!this.worker || this.#hidden) return false;
    this.#hidden = true;
    this.#log(this.worker, 'staff.hid');
    return true;
  }

  signOut(): void {
    const { worker } = this;
    if (!worker) return;
    this.worker = null;
    this.#phaseChanged();
    this.#log(worker, 'staff.signed-out');
  }

  close(): Promise<void> {
    return this.workspace.close();
  }

  /** Closing the screens is the one thing that must work even when the log cannot be written. */
  #log(worker: Worker, action: 'staff.hid' | 'staff.signed-out'): void {
    try {
      this.workspace.audit.append({ action, worker, person: null, details: {} });
    } catch (error) {
      fault(error);
    }
  }
}
