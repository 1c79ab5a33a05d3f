/**
 * A page imports this first. Otherwise zod tries `new Function`, which the page's security policy reports. It sets the
 * object that zod reads as it loads, so that a first screen without zod does not wait for it.
 */
// eslint-disable-next-line no-restricted-globals -- it is zod's global, and no time, storage or socket
const page = globalThis as { __zod_globalConfig?: { jitless?: boolean } };

(page.__zod_globalConfig ??= {}).jitless = true;

export {};
