import { StewardError } from '../../shared/errors.ts';
import type { SessionView } from '../../shared/ipc/views.ts';
import { raiseStaffAlert } from '../alerts/staff-alerts.ts';
import { NewFactors } from '../care/new-factors.ts';
import type { FoundAccount } from '../care/set-up.ts';
import { CareStation } from '../care/station.ts';
import { FamilyStation } from '../family/station.ts';
import type { CareShift, Shift, Visit } from '../ipc/routes.ts';
import type { Platform } from '../platform.ts';
import { CarePractice } from '../practice/care-practice.ts';
import { Practice } from '../practice/practice.ts';
import { Door } from '../staff/door.ts';
import type { Enrolling } from '../staff/enrol-handlers.ts';
import { StaffStation } from '../staff/station.ts';
import { Turns } from '../../shared/turns.ts';
import { vaultKind } from '../vault/folder.ts';
import { vaultExists } from '../vault/vault.ts';
import { despiteFaults, fault } from '../workspace/fault.ts';
import type { Station } from './station.ts';

type Phase = SessionView['phase'];

/** Practice, or a relative's visit. */
interface Front {
  station: Station;
  /** It closes the station's workspace. */
  practice: Practice | CarePractice | null;
}

async function closeFront(front: Front | null): Promise<void> {
  if (front?.station instanceof StaffStation) await front.station.release();
  await (front?.practice ?? front?.station)?.close();
}

/** Who is at the screen, and which workspace they see. What sits in front of the real one never touches it. */
export class ConsoleSession {
  readonly platform: Platform;
  /** For whatever opens or closes a workspace. */
  readonly turns = new Turns();
  /** Goes up whenever the screen must forget what it knows. These four are forgotten with it. */
  epoch = 0;
  newFactors = new NewFactors();
  foundAccount: FoundAccount | null = null;
  enrolling: Enrolling | null = null;
  keyChallenge: string | null = null;
  readonly #realDoor: Door;
  #real: Station | null = null;
  #front: Front | null = null;

  constructor(platform: Platform) {
    this.platform = platform;
    this.#realDoor = this.newDoor(platform.dataFolder);
  }

  /** The one of the workspace on the screen. */
  get door(): Door {
    return this.station instanceof StaffStation ? this.station.door : this.#realDoor;
  }

  get isWatching(): boolean {
    return this.#real !== null;
  }

  /** The one on the screen. Null until a vault has been opened. */
  get station(): Station | null {
    return this.#front?.station ?? this.#real;
  }

  get practice(): Front['practice'] {
    return this.#front?.practice ?? null;
  }

  get kind(): SessionView['kind'] {
    return this.station?.kind ?? vaultKind(this.platform.dataFolder);
  }

  get phase(): Phase {
    const phase = this.station?.phase ?? (vaultExists(this.platform.dataFolder) ? 'signed-out' : 'first-run');
    const isLocked = phase === 'signed-out' || phase === 'hidden';
    return isLocked && this.door.isEmergencyOnly && this.kind === 'organisation' ? 'emergency-only' : phase;
  }

  /** With no folder, for practice. */
  newDoor(folder: string | null): Door {
    return new Door(folder, this.platform.clock, () => {
      const { station } = this;
      if (station instanceof StaffStation) {
        station.conceal(null);
        despiteFaults(() => raiseStaffAlert(station.workspace, 'lockout', null));
      }
      this.#changed();
    });
  }

  /** @throws `not-allowed` in any other phase. */
  require(...phases: Phase[]): void {
    if (!phases.includes(this.phase)) throw new StewardError('not-allowed');
  }

  /** This and the next two throw `not-allowed` unless the screens are open to that kind of user. */
  shift(): Shift {
    const { platform, practice, station } = this;
    this.require('open');
    if (!(station instanceof StaffStation) || !station.worker) throw new StewardError('not-allowed');
    const paused = practice instanceof Practice && practice.paused;
    return {
      platform,
      station,
      workspace: station.decoy ?? station.workspace,
      worker: station.worker,
      practice: practice !== null,
      paused,
      duress: false,
      factors: [],
      ...this.#factorsInHand(),
    };
  }

  careShift(): CareShift {
    const { platform, practice, station } = this;
    this.require('open');
    if (!(station instanceof CareStation)) throw new StewardError('not-allowed');
    return {
      platform,
      station,
      workspace: station.workspace,
      practice: practice !== null,
      ...this.#factorsInHand(),
    };
  }

  visit(): Visit {
    const { platform, practice, station } = this;
    this.require('open');
    const host = practice instanceof CarePractice ? practice : station;
    if (!(host instanceof CarePractice || host instanceof FamilyStation))
      throw new StewardError('not-allowed');
    return { platform, family: host.family };
  }

  /** Takes the real workspace, once its vault is open. */
  seat(station: Station): void {
    this.#real = station;
  }

  /** It also drops a code that was shown at the door, which nobody else may pick up. */
  hide(): void {
    const wasEnrolling = this.enrolling !== null && this.phase !== 'first-run';
    if (this.station?.conceal() || wasEnrolling) this.#changed();
  }

  async signOut(): Promise<void> {
    if (this.#front) await this.setFront(null);
    else this.#real?.signOut();
  }

  /** Puts what `create` makes in front, in place of any other. Null goes back to the real workspace. */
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

  #factorsInHand(): Pick<Shift, 'newFactors' | 'dropNewFactors'> {
    return {
      newFactors: this.newFactors,
      dropNewFactors: () => {
        this.newFactors = new NewFactors();
      },
    };
  }

  #changed(): void {
    this.epoch += 1;
    this.newFactors = new NewFactors();
    this.foundAccount = this.enrolling = this.keyChallenge = null;
    this.platform.changed('session');
  }
}
