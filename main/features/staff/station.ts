import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/server';
import type { Assertion } from '../../../shared/care/account.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { LOCKOUT } from '../../../shared/staff/pins.ts';
import type { DuressStep } from '../../../shared/staff/terms.ts';
import type { Factor } from '../../../shared/statement/schema.ts';
import { HOUR, MINUTE, SECOND } from '../../../shared/time.ts';
import { CEREMONY_LIFE, requestOptions } from '../../core/factors/security-keys.ts';
import { despiteFaults } from '../../core/fault.ts';
import type { Station } from '../../core/session.ts';
import { setting } from '../../core/vault/settings.ts';
import { asWorker, type Worker } from '../../core/worker.ts';
import { raiseStaffAlert } from '../alerts/staff-alerts.ts';
import type { Decoys } from '../duress/decoys.ts';
import { noteStep } from '../duress/episodes.ts';
import { findWorker, type WorkerRow } from '../workers/worker-row.ts';
import type { Door } from './door.ts';
import type { StaffServices } from './services.ts';
import { SCREEN_POLICY } from './settings.ts';

/** After this long, a PIN no longer stands in for the passphrase. */
const SHIFT = 12 * HOUR;

/** An organisation's workspace or a decoy, as far as its station runs it. */
export interface StaffWorkspace<Given> {
  readonly services: Given;
  start(): Promise<void>;
  /** Who has the screens open, and whether they are being shown a decoy instead. */
  watchedBy(worker: string | null, decoy: boolean): void;
  close(): Promise<void>;
}

interface Sitting<Given> {
  worker: Worker;
  /** What the screens show instead of the real workspace, after the duress PIN. */
  decoy: StaffWorkspace<Given> | null;
  screen: DuressStep | null;
  activeAt: number;
  biometricAt: number | null;
}

/** An organisation's workspace, the workers who are on shift, and the one at the screen. It counts by the uptime. */
export class StaffStation<Given extends StaffServices = StaffServices> implements Station {
  readonly kind = 'organisation';
  readonly workspace: StaffWorkspace<Given>;
  readonly door: Door;
  readonly #services: StaffServices;
  readonly #uptime: () => number;
  readonly #phaseChanged: () => void;
  readonly #decoys: Decoys<StaffWorkspace<Given>>;
  readonly #timer = setInterval(() => despiteFaults(() => this.phase), SECOND);
  /** The last one at the screen comes last. */
  readonly #shifts = new Map<string, { since: number; factor: Factor }>();
  #sitting: Sitting<Given> | null = null;
  #idleLimit = MINUTE;
  #challenge: string | null = null;

  constructor(
    workspace: StaffWorkspace<Given>,
    decoys: Decoys<StaffWorkspace<Given>>,
    door: Door,
    uptime: () => number,
    phaseChanged: () => void,
  ) {
    this.workspace = workspace;
    this.door = door;
    this.#services = workspace.services;
    this.#decoys = decoys;
    this.#uptime = uptime;
    this.#phaseChanged = phaseChanged;
  }

  /** Asking locks a screen that has been idle, so no call can slip in between the limit and the timer. */
  get phase(): Station['phase'] {
    const now = this.#uptime();
    if (this.#sitting && now - this.#sitting.activeAt >= this.#idleLimit && this.conceal('staff.locked'))
      this.#phaseChanged();
    for (const [id, { since }] of this.#shifts) {
      // Nobody is put out in the middle of a case.
      if (now - since >= SHIFT && id !== this.#sitting?.worker.id) this.endShift(id);
    }
    if (this.#sitting) return 'open';
    return this.#shifts.size > 0 ? 'hidden' : 'signed-out';
  }

  /** Under duress nobody is more than a worker, so the decoy needs no staff, records or backups. */
  get worker(): Worker | null {
    if (!this.#sitting) return null;
    const { worker, decoy } = this.#sitting;
    return decoy && worker.role === 'administrator' ? { ...worker, role: 'worker' } : worker;
  }

  get decoy(): StaffWorkspace<Given> | null {
    return this.#sitting?.decoy ?? null;
  }

  names(): { organisation: string; worker: string } | null {
    return this.worker && { organisation: this.#services.organisation.name, worker: this.worker.name };
  }

  /** The last one at the screen comes first. */
  onShift(): WorkerRow[] {
    return [...this.#shifts.keys()].reverse().flatMap((id) => findWorker(this.#services.vault.db, id) ?? []);
  }

  /** Call it after a full sign-in. */
  admit(worker: Worker, factor: Factor = 'totp'): void {
    this.#shifts.set(worker.id, { since: this.#uptime(), factor });
    this.#seat(worker, null);
  }

  /** The worker did something, or came to a screen. */
  touch(screen?: DuressStep): void {
    const sitting = this.#sitting;
    if (!sitting) return;
    sitting.activeAt = this.#uptime();
    this.#idleLimit = setting(this.#services.vault.db, SCREEN_POLICY).idleMinutes * MINUTE;
    if (!sitting.decoy || !screen || screen === sitting.screen) return;
    sitting.screen = screen;
    despiteFaults(() => noteStep(this.#services, sitting.worker, screen, true));
  }

  /** @throws as `Credentials.checkPin` does, or `not-allowed` for someone who is not on shift. */
  async unlock(id: string | undefined, pin: string): Promise<void> {
    const worker = this.#workerOnShift(id);
    // Made ready for every PIN, while it is being checked, so that both kinds take as long.
    const [duress, decoy] = await Promise.all([
      this.#checkPin(worker, pin, 'unlocked'),
      this.#decoys.readyFor(worker),
    ]);
    this.#reveal(worker, duress ? decoy : null);
  }

  /**
   * The PIN that goes with an action, and the factors that the worker has then shown.
   * @throws as `Credentials.checkPin` does, or `needs-biometric`.
   */
  async confirm(pin: string, isSignature: boolean): Promise<{ duress: boolean; factors: Factor[] }> {
    const sitting = this.#sitting;
    if (!sitting) throw new StewardError('not-allowed');
    const row = this.#workerOnShift(sitting.worker.id);
    const biometric = isSignature && row.biometric !== undefined;
    if (biometric && this.#uptime() - (sitting.biometricAt ?? -Infinity) > CEREMONY_LIFE)
      throw new StewardError('needs-biometric');
    const duress = await this.#checkPin(row, pin, isSignature ? 'signed' : 'refused');
    sitting.biometricAt = null;
    const second = this.#shifts.get(row.id)?.factor ?? 'totp';
    return { duress, factors: ['passphrase', second, ...(biometric ? ['biometric' as const] : []), 'pin'] };
  }

  /** Null for a worker who has no biometric. */
  biometricChallenge(id: string | undefined): PublicKeyCredentialRequestOptionsJSON | null {
    const { biometric } = this.#workerOnShift(this.#sitting?.worker.id ?? id);
    this.#challenge = randomText();
    return requestOptions('biometric', this.#challenge, biometric ? [biometric.id] : []);
  }

  /** Unlocks the screens or, if they are open, goes before one signature. */
  async giveBiometric(id: string | undefined, assertion: Assertion | null): Promise<void> {
    const sitting = this.#sitting;
    const worker = this.#workerOnShift(sitting?.worker.id ?? id);
    const answer = { challenge: this.#challenge, assertion };
    this.#challenge = null;
    await this.#counting(worker, this.#services.credentials.checkBiometric(worker, answer, !sitting));
    if (sitting) sitting.biometricAt = this.#uptime();
    // A finger can be forced, so it does not get past a duress PIN.
    else this.#reveal(worker, await this.#decoys.shownTo(worker));
  }

  conceal(action: 'staff.hid' | 'staff.locked' | null = 'staff.hid'): boolean {
    const sitting = this.#sitting;
    if (!sitting) return false;
    this.#sitting = null;
    this.workspace.watchedBy(null, false);
    if (action) this.#log(sitting.worker, action, sitting.decoy);
    return true;
  }

  signOut(): void {
    const worker = this.#sitting?.worker ?? this.onShift()[0];
    if (!worker) return;
    this.endShift(worker.id);
    this.#log(worker, 'staff.signed-out', null);
  }

  /** Their PIN opens nothing until they sign in again. */
  endShift(id: string): void {
    if (!this.#shifts.delete(id)) return;
    if (this.#sitting?.worker.id === id) this.conceal(null);
    this.#decoys.drop(id);
    if (!this.#sitting) this.#phaseChanged();
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#sitting = null;
    this.#shifts.clear();
    await this.#decoys.close();
    await this.workspace.close();
  }

  #workerOnShift(id: string | undefined): WorkerRow {
    const row = this.onShift().find((one) => id === undefined || one.id === id);
    if (row?.state !== 'active') throw new StewardError('not-allowed');
    return row;
  }

  async #checkPin(worker: Worker, pin: string, step: DuressStep): Promise<boolean> {
    const services = this.#services;
    const inDecoy = this.decoy !== null;
    const accepted = (duress: boolean): void => noteStep(services, worker, step, duress || inDecoy);
    const duress = await this.#counting(worker, services.credentials.checkPin(worker, pin, accepted));
    this.door.passed();
    return duress;
  }

  /** Takes the steps that follow a failure. */
  async #counting<T>(worker: Worker, check: Promise<T>): Promise<T> {
    try {
      return await check;
    } catch (error) {
      if (!(error instanceof StewardError)) throw error;
      const { triesLeft } = error.details;
      const failures = LOCKOUT.blocked - Number(triesLeft);
      if (failures === LOCKOUT.emergencyOnly || failures === LOCKOUT.blocked)
        despiteFaults(() => raiseStaffAlert(this.#services, 'lockout', worker));
      if (triesLeft !== undefined) this.door.failed(failures);
      if (error.code === 'pin-blocked') this.endShift(worker.id);
      throw error;
    }
  }

  #reveal(worker: Worker, decoy: StaffWorkspace<Given> | null): void {
    // Read again: they may have been removed, or someone else may have sat down, while the PIN was checked.
    const current = this.#workerOnShift(worker.id);
    if (this.#sitting) throw new StewardError('not-allowed');
    const fact = { action: 'staff.unlocked', worker, person: null, details: {} } as const;
    for (const services of [this.#services, decoy?.services]) services?.audit.append(fact);
    this.#seat(current, decoy);
  }

  #seat(worker: Worker, decoy: StaffWorkspace<Given> | null): void {
    const shift = this.#shifts.get(worker.id);
    if (shift && this.#shifts.delete(worker.id)) this.#shifts.set(worker.id, shift);
    if (decoy) this.#decoys.show(worker.id);
    else this.#decoys.drop(worker.id);
    this.#sitting = { worker: asWorker(worker), decoy, screen: null, activeAt: 0, biometricAt: null };
    this.touch();
    this.door.passed();
    this.workspace.watchedBy(worker.id, decoy !== null);
    this.#phaseChanged();
  }

  /** Closing the screens is the one thing that must work even when the log cannot be written. */
  #log(
    worker: Worker,
    action: 'staff.hid' | 'staff.locked' | 'staff.signed-out',
    decoy: StaffWorkspace<Given> | null,
  ): void {
    for (const services of [this.#services, decoy?.services])
      despiteFaults(() => services?.audit.append({ action, worker, person: null, details: {} }));
  }
}
