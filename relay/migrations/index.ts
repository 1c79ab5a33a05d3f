import type { Store } from '../database.ts';
import { circles } from './001-circles.ts';
import { care } from './002-care.ts';
import { groups } from './003-groups.ts';
import { languages } from './004-languages.ts';
import { rosters } from './005-rosters.ts';
import { doses } from './006-doses.ts';
import { invitations } from './007-invitations.ts';
import { typedCodes } from './008-typed-codes.ts';

/** A migration's place in this list is its number. Add to the end, and never change a released one. */
export const MIGRATIONS: readonly ((store: Store) => Promise<void>)[] = [
  circles,
  care,
  groups,
  languages,
  rosters,
  doses,
  invitations,
  typedCodes,
];
