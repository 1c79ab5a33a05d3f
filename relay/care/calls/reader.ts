import { READER_CALLS } from '../../../shared/care/calls/reader.ts';
import type { Fact } from '../../../shared/care/entries.ts';
import { readerWith } from '../../../shared/care/readers.ts';
import { anyone, declareCall, type CallsOf } from '../../calls.ts';
import { readerEmail, readerOrCaregiver, type VerifiedCareRequest } from '../callers.ts';
import type { Care } from '../care.ts';
import { setLanguage } from '../languages.ts';
import { closeLink, openLink, sendLink } from '../links.ts';
import { append, logsOf } from '../logs.ts';
import { reading } from '../reading.ts';

/** For work that must not show in how long the answer takes. */
function later({ care, inFlight }: VerifiedCareRequest, work: () => Promise<void>): void {
  const answered = new Promise((resolve) => setImmediate(resolve));
  inFlight.track(answered.then(work)).catch((error: unknown) => care.fault(error));
}

/** The only way in which a reader writes. */
async function asReader(
  care: Care,
  log: string,
  email: string,
  fact: (reader: string) => Fact,
): Promise<{ index: number }> {
  const { index } = await reading(care, log, { email }, (opened) =>
    append(opened, fact(readerWith(opened.log.state, email) ?? '')),
  );
  return { index };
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
  reader: declareCall({
    params: READER_CALLS.reader.params,
    caller: readerEmail,
    handle: async ({ care }, _, email) => ({ email, logs: await logsOf(care, care.store, email) }),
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
      asReader(care, log, email, (reader) => ({ action: 'reader.reviewed', reader, ...review })),
  }),
  answer: declareCall({
    params: READER_CALLS.answer.params,
    caller: readerEmail,
    handle: ({ care }, { log, ...answer }, email) =>
      asReader(care, log, email, (reader) => ({ action: 'reader.answered', reader, ...answer })),
  }),
  'set-language': declareCall({
    params: READER_CALLS['set-language'].params,
    caller: readerOrCaregiver,
    handle: ({ care }, { language }, person) => setLanguage(care, person, language),
  }),
};
