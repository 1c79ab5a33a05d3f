import { setTimeout as delay } from 'node:timers/promises';

/** It keeps no process alive. */
export const sleep = (milliseconds: number): Promise<void> => delay(milliseconds, undefined, { ref: false });
