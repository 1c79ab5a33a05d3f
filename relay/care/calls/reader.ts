import { mayConsentNow } from '../../../shared/care/aliases.ts';
import { MAX_LISTED_LOGS, READER_CALLS } from '../../../shared/care/calls/reader.ts';
import type { Fact } from '../../../shared/care/entries.ts';
import { readerWith } from '../../../shared/care/readers.ts';
import type { CareState } from '../../../shared/care/state.ts';
import { StewardError } from '../../../shared/errors.ts';
import { anyone, declareCall, type CallsOf } from '../../calls.ts';
import { acceptByLink, answerInvitation, objectByLink } from '../answering.ts';
import { readerEmail, readerOrCaregiver, type VerifiedCareRequest } from '../callers.ts';
import type { Care } from '../care.ts';
import { followedBy, invitationsFor } from '../invitations.ts';
import { setLanguage } from '../languages.ts';
import { closeLink, openLink, sendLink } from '../links.ts';
import { append } from '../logs.ts';
import { reading } from '../reading.ts';

/** For work that must not show in how long the answer takes. */
function later({ care, inFlight }: VerifiedCareRequest, work: () => Promise<void>): void {
  const answered = new Promise((resolve) => setImmediate(resolve));
  inFlight.track(answered.then(work)).catch((error: unknown) => care.fault(error));
}

/** How a reader with a session writes: all of it or none. Returns the place of the last entry. */
function asReader(
  care: Care,
  log: string,
  email: string,
  facts: (reader: string, state: CareState) => Fact[],
): Promise<{ index: number }> {
  return reading(care, log, { email }, async (opened) => {
    const { state } = opened.log;
    for (const fact of facts(readerWith(state, email) ?? '', state)) await append(opened, fact);
    return { index: opened.log.size - 1 };
  });
}

export const DECLARED_READER_CALLS: CallsOf<typeof READER_CALLS, VerifiedCareRequest> = {
  'send-link': declareCall({
    params: READER_CALLS['send-link'].params,
    caller: anyone,
    handle: (request, { email, language }) => later(request, () => sendLink(request.care, email, language)),
  }),
  'open-link': declareCall({
    params: READER_CALLS['open-link'].params,
    caller: anyone,
    handle: ({ care }, params) => openLink(care, params),
  }),
  'accept-by-link': declareCall({
    params: READER_CALLS['accept-by-link'].params,
    caller: anyone,
    handle: ({ care }, params) => acceptByLink(care, params),
  }),
  'object-by-link': declareCall({
    params: READER_CALLS['object-by-link'].params,
    caller: anyone,
    handle: ({ care }, params) => objectByLink(care, params),
  }),
  reader: declareCall({
    params: READER_CALLS.reader.params,
    caller: readerEmail,
    handle: async ({ care }, _, email) => ({
      email,
      logs: await followedBy(care, care.store, email, MAX_LISTED_LOGS),
    }),
  }),
  invitations: declareCall({
    params: READER_CALLS.invitations.params,
    caller: readerEmail,
    handle: ({ care }, { first }, email) => invitationsFor(care, care.store, email, first),
  }),
  'answer-invitation': declareCall({
    params: READER_CALLS['answer-invitation'].params,
    caller: readerEmail,
    handle: ({ care }, { log, accepts }, email) => answerInvitation(care, log, email, accepts),
  }),
  'close-link': declareCall({
    params: READER_CALLS['close-link'].params,
    caller: anyone,
    handle: ({ care, session = '' }) => closeLink(care, session),
  }),
  review: declareCall({
    params: READER_CALLS.review.params,
    caller: readerEmail,
    handle: ({ care }, { log, ...review }, email) =>
      asReader(care, log, email, (reader) => [{ action: 'reader.reviewed', reader, ...review }]),
  }),
  'review-many': declareCall({
    params: READER_CALLS['review-many'].params,
    caller: readerEmail,
    handle: ({ care }, { log, entries }, email) =>
      asReader(care, log, email, (reader) =>
        [...new Set(entries)].map((entry) => ({
          action: 'reader.reviewed',
          reader,
          entry,
          verdict: 'fine',
          note: '',
        })),
      ),
  }),
  answer: declareCall({
    params: READER_CALLS.answer.params,
    caller: readerEmail,
    handle: ({ care }, { log, ...answer }, email) =>
      asReader(care, log, email, (reader, state) => {
        const notice = state.notices.get(answer.notice);
        if (notice && answer.answer === 'consent' && !mayConsentNow(state, notice, reader))
          throw new StewardError('not-allowed');
        return [{ action: 'reader.answered', reader, ...answer }];
      }),
  }),
  'set-language': declareCall({
    params: READER_CALLS['set-language'].params,
    caller: readerOrCaregiver,
    handle: ({ care }, { language }, person) => setLanguage(care, person, language),
  }),
};
