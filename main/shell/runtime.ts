import { join } from 'node:path';

const OLDEST_SUPPORTED_ELECTRON = 45;
const NODE_API_OF_SQLITE_PREBUILDS = 10;

/** Read from the running binary, so that no setting or build option can hide the warning. */
export const STAND_IN: boolean = Number.parseInt(process.versions.electron, 10) < OLDEST_SUPPORTED_ELECTRON;

/** The stand-in carries an addon that was compiled for it. */
export const NATIVE_BINDING: string | undefined =
  Number(process.versions.napi) < NODE_API_OF_SQLITE_PREBUILDS
    ? join(process.resourcesPath, 'better_sqlite3.node')
    : undefined;
