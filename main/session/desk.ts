import { StewardError } from '../../shared/errors.ts';
import type { SessionView } from '../../shared/ipc/views.ts';
import { NewFactors } from '../care/new-factors.ts';
import type { FoundAccount } from '../care/set-up.ts';
import { CareStation } from '../care/station.ts';
import { FamilyStation } from '../family/station.ts';
import type { CareShift, Shift, Visit } from '../ipc/routes.ts';
import type { Platform } from '../platform.ts';
import { CarePractice } from '../practice/care-practice.ts';
import { Practice } from '../practice/practice.ts';
import { StaffStation } from '../staff/station.ts';
import { Turns } from '../turns.ts';
import { vaultKind } from '../vault/folder.ts';
import { vaultExists } from '../vault/vault.ts';
import { fault } from '../workspace/workspace.ts';
import type { Station } from './station.ts';

type Phase = SessionView['phase'];

/** Practice, or a relative's visit. */
interface Front {
  station: Station;
  /** It closes the station's workspace. */
  practice: Practice | CarePractice | null;
}

/** Who is at the screen, and which workspace they see. What sits in front of the real one never touches it. */
export class Desk {
  readonly platform: Platform;
  /** For whatever opens or closes a workspace. */
  readonly turns = new Turns();
  /** Goes up whenever the screen must forget what it knows. These two are forgotten with it. */
  epoch = 0;
  newFactors = new NewFactors();
  foundAccount: FoundAccount | null = null;
  #real: Station | null = null;
  #front: Front | null = null;

  constructor(platform: Platform) {
    this.platform = platform;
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
    return this.station?.phase ?? (vaultExists(this.platform.dataFolder) ? 'signed-out' : 'first-run');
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
      workspace: station.workspace,
      worker: station.worker,
      practice: practice !== null,
      paused,
    };
  }

  careShift(): CareShift {
    const { platform, practice, station, newFactors } = this;
    this.require('open');
    if (!(station instanceof CareStation)) throw new StewardError('not-allowed');
    const dropNewFactors = (): void => void (this.newFactors = new NewFactors());
    return {
      platform,
      station,
      workspace: station.workspace,
      practice: practice !== null,
      newFactors,
      dropNewFactors,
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

  hide(): void {
    if (this.station?.conceal()) this.#changed();
  }

  async signOut(): Promise<void> {
    if (this.#front) await this.setFront(null);
    else this.#real?.signOut();
  }

  /** Puts what `create` makes in front, in place of any other. Null goes back to the real workspace. */
  setFront(create: (() => Promise<Front> | Front) | null): Promise<void> {
    return this.turns.take(async () => {
      const front = create && (await create());
      const former = this.#front;
      this.#real?.conceal();
      this.#front = front;
      this.#changed();
      await (former?.practice ?? former?.station)?.close();
    });
  }

  close(): Promise<void> {
    return this.turns.take(async () => {
      const closing = [this.#front?.practice ?? this.#front?.station, this.#real];
      this.#front = this.#real = null;
      await Promise.all(closing.flatMap((one) => one?.close() ?? []));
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
    this.epoch += 1;
    this.newFactors = new NewFactors();
    this.foundAccount = null;
    this.platform.changed('session');
  }
}
