import type { SessionView } from '../../shared/ipc/views.ts';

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
