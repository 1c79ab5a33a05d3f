import type { WorkspaceHost } from '../../core/host.ts';
import type { CoreServices } from '../../core/services.ts';
import type { ConsoleSession } from '../../core/session.ts';
import type { Vault } from '../../core/vault/vault.ts';
import type { GroupServices } from '../groups/services.ts';
import type { OrganisationServices } from '../organisation/services.ts';
import type { Door } from '../staff/door.ts';
import type { StaffServices } from '../staff/services.ts';
import type { StaffStation } from '../staff/station.ts';

/** All that this feature is handed. */
export type PracticeServices = StaffServices &
  OrganisationServices &
  GroupServices &
  Pick<CoreServices, 'announce'>;

/** What starting practice is handed. */
export interface PracticeSession extends ConsoleSession {
  /** With no folder it remembers nothing. */
  newDoor(folder: null): Door;
  openStation(vault: Vault, host: WorkspaceHost, door: Door): StaffStation<PracticeServices>;
}
