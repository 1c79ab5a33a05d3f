/** How a feature declares what its screens may ask of the main process. Nothing is inferred from an action's name. */
import type { z } from 'zod';
import type { Role } from '../staff/terms.ts';

/** Each needs their own screens to be open, but for `anyone`, whose handlers say in which phases they work. */
export type UserRole = Role | 'caregiver' | 'relative' | 'anyone';

export const STAFF = ['administrator', 'worker', 'auditor'] as const;
export const CASEWORKERS = ['administrator', 'worker'] as const;
export const OVERSIGHT = ['administrator', 'auditor'] as const;
export const ADMINISTRATORS = ['administrator'] as const;
export const CAREGIVERS = ['caregiver'] as const;
export const RELATIVES = ['relative'] as const;
export const ANYONE = ['anyone'] as const;

/** Only a type. Results come from our own process, and are not checked as they cross. */
export interface Returns<T> {
  readonly type?: T;
}

export const returns = <T>(): Returns<T> => ({});

type WithPin = z.ZodType<{ pin: string }>;
type WithoutPin = z.ZodType<object & { pin?: never }>;

/** It changes nothing that the screens show, and is no sign that anyone is there. */
interface Read {
  effect: 'read';
  input: WithoutPin;
  roles: readonly UserRole[];
}

interface Write {
  effect: 'write';
  input: WithoutPin;
  roles: readonly UserRole[];
  /** A screen sends it by itself, so it does not put off the idle lock. */
  unattended?: true;
}

interface WriteWithPin {
  effect: 'write';
  input: WithPin;
  roles: readonly Role[];
  /** `refused`: it fails as anything might. `pretended`: it looks done, and its handler leaves the truth as it is. */
  duressPin: 'refused' | 'pretended';
}

/** It signs for a circle: it takes the PIN and any biometric, and with the duress PIN it looks done. */
interface Sign {
  effect: 'sign';
  input: WithPin;
  roles: readonly Role[];
}

/** A way in. Its `pin` is one that is being chosen or that unlocks, so its handler checks it. */
interface WayIn {
  effect: 'write';
  input: WithPin;
  roles: typeof ANYONE;
}

export type Declaration = (Read | Write | WriteWithPin | Sign | WayIn) & { result: Returns<unknown> };
export type Declarations = Record<string, Declaration>;
