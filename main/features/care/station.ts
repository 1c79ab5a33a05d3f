import { SESSION_LIMIT, type Assertion, type Proof } from '../../../shared/care/account.ts';
import type { GivenFactor } from '../../../shared/care/confirming.ts';
import type { CareStatusView } from '../../../shared/care/views.ts';
import { StewardError } from '../../../shared/errors.ts';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import type { NewFactors } from '../../core/factors/new-factors.ts';
import type { Platform } from '../../core/platform.ts';
import type { Station } from '../../core/session.ts';
import type { CareWorkspace } from './workspace.ts';

const BETWEEN_STEPS = 5 * MINUTE;
const TELL_RELAY_EVERY = MINUTE;

/** A caregiver's workspace, and whether the caregiver is at it. It counts by the uptime, which no clock can set back. */
export class CareStation implements Station {
  readonly kind = 'caregiver';
  readonly workspace: CareWorkspace;
  readonly #phaseChanged: () => void;
  readonly #timer = setInterval(() => this.phase, SECOND);
  #entering: { since: number; biometric: boolean } | null = null;
  #session: { began: number; active: number; told: number; hidden: boolean } | null = null;

  constructor(workspace: CareWorkspace, phaseChanged: () => void) {
    this.workspace = workspace;
    this.#phaseChanged = phaseChanged;
  }

  /** Asking ends a session that is over, so no call can slip in between the limit and the timer. */
  get phase(): Station['phase'] {
    if (this.#session && this.ends().at <= this.workspace.now()) this.signOut();
    if (!this.#session) return 'signed-out';
    return this.#session.hidden ? 'hidden' : 'open';
  }

  names(): { organisation: string; worker: string } {
    const { name, email } = this.workspace.caregiver;
    return { organisation: name, worker: email };
  }

  ends(): CareStatusView['ends'] {
    const { began = 0, active = 0 } = this.#session ?? {};
    const idle = active + this.workspace.caregiver.idle;
    const day = began + SESSION_LIMIT;
    return { at: this.workspace.now() + Math.min(idle, day) - this.#uptime, idle: idle < day };
  }

  /** The caregiver did something. */
  touch(): void {
    const session = this.#session;
    if (!session) return;
    session.active = this.#uptime;
    if (session.active - session.told < TELL_RELAY_EVERY) return;
    session.told = session.active;
    this.workspace.session.active();
    void this.workspace.catchUp();
  }

  /** Call it once the passphrase has been checked. */
  passphraseGiven(): void {
    if (this.phase === 'hidden') this.#reveal();
    else this.#entering = { since: this.#uptime, biometric: false };
  }

  /** True between the passphrase and the second factor. */
  get isEntering(): boolean {
    return this.#entering !== null && this.#uptime - this.#entering.since < BETWEEN_STEPS;
  }

  /** @throws `biometric-refused` or `session-ended`. */
  async giveBiometric(assertion: Assertion): Promise<void> {
    await this.workspace.factors.checkBiometric(assertion);
    if (this.phase === 'hidden') this.#reveal();
    else if (this.#entering && this.isEntering) this.#entering.biometric = true;
    else throw new StewardError('session-ended');
  }

  /** A recovery code also stands in for a sensor that has failed. @throws as `SecondFactors.spend` does. */
  async giveFactor(factor: GivenFactor): Promise<void> {
    const { factors } = this.workspace;
    if (!this.isEntering) throw new StewardError('session-ended');
    if (factors.view().biometric && !this.#entering?.biometric && factor.kind !== 'recovery-code')
      throw new StewardError('biometric-refused');
    await this.admit(await factors.spend(factor));
  }

  /** Begins a session. The proof is null where set-up has just opened the relay's. */
  async admit(proof: Proof | null): Promise<void> {
    if (proof) this.workspace.session.show(proof);
    await this.workspace.start();
    const now = this.#uptime;
    this.#entering = null;
    this.#session = { began: now, active: now, told: now, hidden: false };
    this.#phaseChanged();
  }

  /** A fresh second factor, within a session. */
  async confirm(factor: GivenFactor): Promise<void> {
    this.workspace.session.show(await this.workspace.factors.spend(factor));
    this.workspace.host.confirmed?.();
  }

  conceal(): boolean {
    this.#entering = null;
    if (!this.#session || this.#session.hidden) return false;
    this.#session.hidden = true;
    return true;
  }

  signOut(): void {
    this.#entering = null;
    if (!this.#session) return;
    this.#session = null;
    this.workspace.session.end();
    void this.workspace.catchUp();
    this.#phaseChanged();
  }

  close(): Promise<void> {
    clearInterval(this.#timer);
    this.#session = null;
    return this.workspace.close();
  }

  get #uptime(): number {
    return this.workspace.host.uptime();
  }

  #reveal(): void {
    if (this.#session) this.#session.hidden = false;
    this.touch();
    this.#phaseChanged();
  }
}

/** A caregiver who is signed in, with the screens open. */
export interface CareShift {
  platform: Platform;
  station: CareStation;
  workspace: CareWorkspace;
  practice: boolean;
  newFactors: NewFactors;
}
