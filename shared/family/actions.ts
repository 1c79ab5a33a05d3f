import { z } from 'zod';
import { READER_CALLS } from '../care/calls/reader.ts';
import { answerFields, reviewFields } from '../care/entries.ts';
import type { FamilyView } from '../care/family.ts';
import { exportFormat, log, logQuery, typedEmail } from '../care/inputs.ts';
import type { LogView } from '../care/log-view.ts';
import { hashSchema } from '../crypto/schemas.ts';
import { ANYONE, RELATIVES, returns, type Declarations } from '../ipc/declaration.ts';
import { nothing, pasted, short, url } from '../ipc/fields.ts';
import type { SavedFile } from '../ipc/saved.ts';

export const FAMILY_ACTIONS = {
  'family.address.get': {
    input: nothing,
    result: returns<string>(),
    roles: ANYONE,
    effect: 'read',
  },
  'family.enter': {
    /** `link` is what follows the `#` of a link in a mail. */
    input: z.strictObject({ url, link: pasted.optional() }),
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'family.leave': {
    input: nothing,
    result: returns<null>(),
    roles: ANYONE,
    effect: 'write',
  },
  'family.get': {
    input: nothing,
    result: returns<FamilyView>(),
    roles: RELATIVES,
    effect: 'read',
  },
  'family.sendLink': {
    input: z.strictObject({ email: typedEmail }),
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.signIn': {
    input: z.strictObject({ email: typedEmail, code: short }),
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.signOut': {
    input: nothing,
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.dismissMissing': {
    input: nothing,
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.link.use': {
    input: nothing,
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.link.dismiss': {
    input: nothing,
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.answerInvitation': {
    input: READER_CALLS['answer-invitation'].params,
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.log.get': {
    input: z.strictObject({ log, query: logQuery }),
    result: returns<LogView>(),
    roles: RELATIVES,
    effect: 'read',
  },
  'family.picture.get': {
    input: z.strictObject({ log, hash: hashSchema }),
    result: returns<string>(),
    roles: RELATIVES,
    effect: 'read',
  },
  'family.review': {
    input: z.strictObject({ log, ...reviewFields }),
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.reviewMany': {
    input: READER_CALLS['review-many'].params,
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.answer': {
    input: z.strictObject({ log, ...answerFields }),
    result: returns<null>(),
    roles: RELATIVES,
    effect: 'write',
  },
  'family.export': {
    input: z.strictObject({ log, format: exportFormat }),
    result: returns<SavedFile | null>(),
    roles: RELATIVES,
    effect: 'write',
  },
} as const satisfies Declarations;
