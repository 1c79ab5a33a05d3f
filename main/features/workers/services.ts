import type { CoreServices } from '../../core/services.ts';

/** All that this feature is handed. */
export type WorkerServices = Pick<CoreServices, 'vault' | 'audit' | 'client' | 'fileTurns' | 'progress'>;
