import { dirname } from 'node:path';

/** The top of this checkout. */
export const ROOT: string = dirname(import.meta.dirname);
