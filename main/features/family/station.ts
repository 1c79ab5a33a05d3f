import { nodeNetwork } from '../../../relay/index.ts';
import { Family } from '../../../shared/care/family.ts';
import type { Relay } from '../../../shared/relay/network.ts';
import type { Platform } from '../../core/platform.ts';
import type { Station } from '../../core/session.ts';
import { sleep } from '../../core/sleep.ts';
import { readFamilyFile, writeFamilyFile } from './memory-file.ts';

/** A relative's visit. It signs in by mail inside its own screens, and keeps nothing but checkpoints. */
export class FamilyStation implements Station {
  readonly kind = 'family';
  readonly phase = 'open';
  readonly family: Family;

  constructor({ dataFolder, clock }: Platform, relay: Relay, link: string | undefined, changed: () => void) {
    const file = { ...readFamilyFile(dataFolder), url: relay.url };
    writeFamilyFile(dataFolder, file);
    this.family = new Family({
      network: nodeNetwork,
      relay,
      clock,
      sleep,
      changed,
      recall: () => structuredClone(file.relays[relay.url] ?? { v: 1, logs: {} }),
      remember(memory) {
        file.relays[relay.url] = memory;
        writeFamilyFile(dataFolder, file);
      },
    });
    if (link) this.family.takeLink(link);
    void this.family.catchUp();
  }

  names(): null {
    return null;
  }

  /** There is no PIN to lock with, so hiding signs out. */
  conceal(): boolean {
    this.signOut();
    return true;
  }

  signOut(): void {
    void this.family.signOut();
  }

  close(): Promise<void> {
    this.signOut();
    return this.family.stop();
  }
}
