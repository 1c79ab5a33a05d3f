/**
 * A page imports this first. Otherwise zod tries `new Function`, which the page's security policy reports. It sets the
 * object that zod reads as it loads, so that a first screen without zod does not wait for it.
 */
const page = globalThis as { __zod_globalConfig?: { jitless?: boolean } };

(page.__zod_globalConfig ??= {}).jitless = true;

export {};
