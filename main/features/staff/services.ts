import type { AlertServices } from '../alerts/services.ts';
import type { Credentials } from '../workers/credentials.ts';
import type { WorkerServices } from '../workers/services.ts';

/** All that this feature is handed. */
export interface StaffServices extends AlertServices, WorkerServices {
  readonly credentials: Credentials;
}
