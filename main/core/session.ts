import type { SessionView } from '../../shared/session/views.ts';
import type { Turns } from '../../shared/turns.ts';
import type { NewFactors } from './factors/new-factors.ts';
import type { Platform } from './platform.ts';
import type { Progress } from './progress.ts';

/** A workspace, and who is at it. It runs on with nobody signed in, so that alerts still come. */
export interface Station {
  readonly kind: SessionView['kind'];
  readonly phase: Exclude<SessionView['phase'], 'first-run' | 'emergency-only'>;
  names(): SessionView['names'];
  /** Closes the screens. Returns whether they were open. */
  conceal(): boolean;
  signOut(): void;
  close(): Promise<void>;
}

export type SessionPhase = SessionView['phase'];

/** A made-up workspace, whose clock can be moved. Closing it closes its station. */
export interface PracticeRun {
  /** In a drill, time stands still between steps. */
  readonly paused: boolean;
  skip(by: number): Promise<void>;
  close(): Promise<void>;
}

/** What sits in front of the real workspace: practice, or a relative's visit. */
export interface Front {
  station: Station;
  practice: PracticeRun | null;
}

/** Who is at the screen, and which workspace they see. Actions that anyone may ask for are handed this. */
export interface ConsoleSession {
  readonly platform: Platform;
  readonly progress: Progress;
  /** For whatever opens or closes a workspace. */
  readonly turns: Turns;
  /** They are forgotten whenever the phase or the workspace changes. */
  readonly newFactors: NewFactors;
  /** The one on the screen. Null until a vault has been opened. */
  readonly station: Station | null;
  readonly practice: PracticeRun | null;
  readonly kind: SessionView['kind'];
  readonly phase: SessionPhase;
  /** @throws `not-allowed` in any other phase. */
  require(...phases: SessionPhase[]): void;
  /** Takes the real workspace, once its vault is open. */
  seat(station: Station): void;
  /** Puts what `create` makes in front, in place of any other. Null goes back to the real workspace. */
  setFront(create: (() => Promise<Front> | Front) | null): Promise<void>;
  hide(): void;
  signOut(): Promise<void>;
  phaseChanged(station: Station): void;
  dataChanged(station: Station | undefined): void;
}
