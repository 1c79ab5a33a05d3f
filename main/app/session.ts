import { StewardError } from '../../shared/errors.ts';
import type { SessionView } from '../../shared/session/views.ts';
import { Turns } from '../../shared/turns.ts';
import { NewFactors } from '../core/factors/new-factors.ts';
import { despiteFaults, fault } from '../core/fault.ts';
import type { WorkspaceHost } from '../core/host.ts';
import type { Platform } from '../core/platform.ts';
import { Progress } from '../core/progress.ts';
import type { Front, SessionPhase, Station } from '../core/session.ts';
import { vaultExists, vaultKind } from '../core/vault/presence.ts';
import type { Vault } from '../core/vault/vault.ts';
import { raiseStaffAlert } from '../features/alerts/staff-alerts.ts';
import type { CareSession } from '../features/care/door-handlers.ts';
import type { ChosenBackup } from '../features/care/restore.ts';
import type { FoundAccount } from '../features/care/set-up.ts';
import { Decoys } from '../features/duress/decoys.ts';
import type { PracticeSession } from '../features/practice/services.ts';
import { Door } from '../features/staff/door.ts';
import type { Enrolling, StaffSession } from '../features/staff/session.ts';
import { StaffStation } from '../features/staff/station.ts';
import { buildDecoy } from './decoy.ts';
import type { Services } from './services.ts';
import { Workspace } from './workspace.ts';

/** Only `openStation` makes one, always on a `Workspace`. */
const isStaffStation = (station: Station | null): station is StaffStation<Services> =>
  station instanceof StaffStation;

async function closeFront(front: Front | null): Promise<void> {
  await (front?.practice ?? front?.station)?.close();
}

/** The one session of a console. What sits in front of the real workspace never touches it. */
export class AppSession implements StaffSession, CareSession, PracticeSession {
  readonly platform: Platform;
  readonly progress = new Progress((work) => this.platform.changed({ work }));
  readonly turns = new Turns();
  /** Goes up whenever the screen must forget what it knows. These five are forgotten with it. */
  epoch = 0;
  newFactors = new NewFactors();
  foundAccount: FoundAccount | null = null;
  chosenBackup: ChosenBackup | null = null;
  enrolling: Enrolling | null = null;
  keyChallenge: string | null = null;
  readonly #realDoor: Door;
  /** The calls under way that could open the screens. */
  readonly #entering = new Set<{ isOvertaken: boolean }>();
  #real: Station | null = null;
  #front: Front | null = null;

  constructor(platform: Platform) {
    this.platform = platform;
    this.#realDoor = this.newDoor(platform.dataFolder);
  }

  get door(): Door {
    return this.staffStation?.door ?? this.#realDoor;
  }

  get isWatching(): boolean {
    return this.#real !== null;
  }

  get station(): Station | null {
    return this.#front?.station ?? this.#real;
  }

  get staffStation(): StaffStation<Services> | null {
    const { station } = this;
    return isStaffStation(station) ? station : null;
  }

  get practice(): Front['practice'] {
    return this.#front?.practice ?? null;
  }

  get kind(): SessionView['kind'] {
    return this.station?.kind ?? vaultKind(this.platform.dataFolder);
  }

  get phase(): SessionPhase {
    const phase = this.station?.phase ?? (vaultExists(this.platform.dataFolder) ? 'signed-out' : 'first-run');
    const isLocked = phase === 'signed-out' || phase === 'hidden';
    return isLocked && this.door.isEmergencyOnly && this.kind === 'organisation' ? 'emergency-only' : phase;
  }

  newDoor(folder: string | null): Door {
    return new Door(folder, this.platform.clock, () => {
      const station = this.staffStation;
      if (station) {
        station.conceal(null);
        despiteFaults(() => raiseStaffAlert(station.workspace.services, 'lockout', null));
      }
      this.#changed();
    });
  }

  require(...phases: SessionPhase[]): void {
    if (!phases.includes(this.phase)) throw new StewardError('not-allowed');
  }

  openStation(vault: Vault, host: WorkspaceHost, door: Door): StaffStation<Services> {
    const { nativeBinding, uptime } = this.platform;
    const workspace = new Workspace(vault, host);
    const decoys = new Decoys((worker) => buildDecoy(workspace, worker, nativeBinding));
    const station: StaffStation<Services> = new StaffStation(workspace, decoys, door, uptime, () =>
      this.phaseChanged(station),
    );
    return station;
  }

  seat(station: Station): void {
    this.#real = station;
  }

  /** Runs a call that needs nobody signed in. If Hide is pressed meanwhile, whatever it opens is locked at once. */
  async atDoor<T>(call: () => T): Promise<Awaited<T>> {
    const entry = { isOvertaken: false };
    this.#entering.add(entry);
    try {
      return await call();
    } finally {
      this.#entering.delete(entry);
    }
  }

  /** It also drops a code that was shown at the door, which nobody else may pick up. */
  hide(): void {
    for (const entry of this.#entering) entry.isOvertaken = true;
    const wasEnrolling = this.enrolling !== null && this.phase !== 'first-run';
    if (this.station?.conceal() || wasEnrolling) this.#changed();
  }

  async signOut(): Promise<void> {
    if (this.#front) await this.setFront(null);
    else this.#real?.signOut();
  }

  setFront(create: (() => Promise<Front> | Front) | null): Promise<void> {
    return this.turns.take(async () => {
      if (create && this.phase === 'emergency-only') throw new StewardError('not-allowed');
      const front = create && (await create());
      const former = this.#front;
      this.#real?.conceal();
      this.#front = front;
      this.#changed();
      await closeFront(former);
    });
  }

  close(): Promise<void> {
    return this.turns.take(async () => {
      const front = this.#front;
      const real = this.#real;
      this.#front = this.#real = null;
      await Promise.all([closeFront(front), real?.close()]);
    });
  }

  phaseChanged(station: Station): void {
    if (station !== this.station) return;
    // Nobody can sign in to practice, so being signed out of it leaves it.
    if (this.practice && station.phase === 'signed-out') this.setFront(null).catch(fault);
    this.#changed();
  }

  dataChanged(station: Station | undefined): void {
    if (station === this.station && this.phase === 'open') this.platform.changed('data');
  }

  #changed(): void {
    const isOvertaken = [...this.#entering].some((entry) => entry.isOvertaken);
    if (isOvertaken && this.station?.phase === 'open') this.station.conceal();
    this.epoch += 1;
    this.newFactors = new NewFactors();
    this.foundAccount = this.chosenBackup = this.enrolling = this.keyChallenge = null;
    this.platform.changed('session');
  }
}
