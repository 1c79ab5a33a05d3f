import type { Network } from '../relay/network.ts';
import type { Position } from '../statement/schema.ts';
import type { Clock } from '../time.ts';
import type { PhoneStorage } from './storage.ts';

/** What the phone needs of its browser. */
export interface PhoneHost {
  network: Network;
  /** Whoever holds the phone can set it. The phone's time is in `clock.ts`. */
  wallClock: Clock;
  /** Milliseconds that never go back. They may stand still while the phone sleeps, and start again with the page. */
  uptime(): number;
  storage: PhoneStorage;
  /** The relay that serves the page. */
  url: string;
  /** Null if the position is refused or unknown. It may take long, or never answer. */
  locate(): Promise<Position | null>;
  sleep(milliseconds: number): Promise<void>;
  /** The screen may be out of date. */
  changed(): void;
  /** Background work failed, and will be tried again. */
  fault(error: unknown): void;
}
