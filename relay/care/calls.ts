/** Who may ask what. */
import type { Fact } from '../../shared/care/entries.ts';
import { CARE_CALLS } from '../../shared/care/protocol.ts';
import { readerWith } from '../../shared/care/readers.ts';
import { StewardError } from '../../shared/errors.ts';
import { anyone, declareCall, type CallsOf } from '../calls.ts';
import * as accounts from './accounts.ts';
import {
  knownComputer,
  readerEmail,
  readerOrCaregiver,
  signedInComputer,
  tabletKey,
  timelyKey,
  visitor,
  type VerifiedCareRequest,
} from './callers.ts';
import { reachOf, type Care } from './care.ts';
import { setLanguage } from './languages.ts';
import { closeLink, openLink, sendLink } from './links.ts';
import { append, logsOf, type OpenedCareLog } from './logs.ts';
import { mayRead, page, waitForChange, type Visitor } from './reading.ts';
import { getPicture, putPicture, submit } from './submitting.ts';
import { enrolTablet, takeReport } from './tablets.ts';

const LARGE_BODY = 1_000_000;

/** For work that must not show in how long the answer takes. */
function later({ care, inFlight }: VerifiedCareRequest, work: () => Promise<void>): void {
  const answered = new Promise((resolve) => setImmediate(resolve));
  inFlight.track(answered.then(work)).catch((error: unknown) => care.fault(error));
}

function reading<T>(
  care: Care,
  log: string,
  who: Visitor,
  work: (opened: OpenedCareLog) => Promise<T>,
): Promise<T> {
  return care.logs.with(care, log, (opened) => {
    if (!mayRead(opened, who)) throw new StewardError('not-allowed');
    return work(opened);
  });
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

export const DECLARED_CARE_CALLS: CallsOf<typeof CARE_CALLS, VerifiedCareRequest> = {
  reach: declareCall({
    params: CARE_CALLS.reach.params,
    caller: anyone,
    handle: ({ care }) => reachOf(care),
  }),
  'send-link': declareCall({
    params: CARE_CALLS['send-link'].params,
    caller: anyone,
    handle: (request, { email, language }) => later(request, () => sendLink(request.care, email, language)),
  }),
  'open-link': declareCall({
    params: CARE_CALLS['open-link'].params,
    caller: anyone,
    handle: ({ care }, params) => openLink(care, params),
  }),

  register: declareCall({
    params: CARE_CALLS.register.params,
    caller: timelyKey,
    handle: ({ care }, params, key) => accounts.register(care, key, params),
  }),
  'find-account': declareCall({
    params: CARE_CALLS['find-account'].params,
    caller: anyone,
    async handle({ care }, { access }) {
      const { factors } = await accounts.accountOf(care, await accounts.caregiverWith(care, access));
      return { totp: factors.totp !== null, keys: factors.keys.map(({ id }) => id) };
    },
  }),
  enrol: declareCall({
    params: CARE_CALLS.enrol.params,
    caller: timelyKey,
    handle: ({ care, ip }, params, key) => accounts.enrol(care, key, ip, params),
  }),
  'sign-in': declareCall({
    params: CARE_CALLS['sign-in'].params,
    caller: knownComputer,
    handle: ({ care }, params, computer) => accounts.signIn(care, computer, params),
  }),
  'sign-out': declareCall({
    params: CARE_CALLS['sign-out'].params,
    caller: knownComputer,
    handle: ({ care }, _, computer) => accounts.endSession(care, computer),
  }),
  account: declareCall({
    params: CARE_CALLS.account.params,
    caller: knownComputer,
    async handle({ care }, _, computer) {
      const { recoveryHashes } = (await accounts.accountOf(care, computer.caregiver)).factors;
      return {
        logs: await logsOf(care, care.store, computer.caregiver),
        signedIn: accounts.hasSession(care, computer),
        recoveryHashes,
      };
    },
  }),

  active: declareCall({
    params: CARE_CALLS.active.params,
    caller: signedInComputer,
    handle: () => undefined,
  }),
  factors: declareCall({
    params: CARE_CALLS.factors.params,
    caller: signedInComputer,
    handle: async ({ care }, _, { caregiver }) => (await accounts.accountOf(care, caregiver)).factors,
  }),
  'set-factors': declareCall({
    params: CARE_CALLS['set-factors'].params,
    caller: signedInComputer,
    handle: ({ care }, params, computer) => accounts.setFactors(care, computer, params),
  }),
  submit: declareCall({
    params: CARE_CALLS.submit.params,
    caller: signedInComputer,
    http: { bodyLimit: LARGE_BODY },
    handle: async ({ care, ip }, { signed }, computer) => ({
      index: await submit(care, computer, signed, ip),
    }),
  }),
  'put-picture': declareCall({
    params: CARE_CALLS['put-picture'].params,
    caller: signedInComputer,
    http: { bodyLimit: LARGE_BODY },
    handle: ({ care }, { log, picture }, computer) =>
      reading(care, log, computer, (opened) => putPicture(opened, picture)),
  }),

  'enrol-tablet': declareCall({
    params: CARE_CALLS['enrol-tablet'].params,
    caller: tabletKey,
    handle: ({ care }, { log, code }, key) =>
      care.logs.with(care, log, (opened) => enrolTablet(opened, key, code)),
  }),
  report: declareCall({
    params: CARE_CALLS.report.params,
    caller: tabletKey,
    handle: ({ care }, params, key) =>
      care.logs.with(care, params.log, (opened) => takeReport(opened, key, params)),
  }),

  reader: declareCall({
    params: CARE_CALLS.reader.params,
    caller: readerEmail,
    handle: async ({ care }, _, email) => ({ email, logs: await logsOf(care, care.store, email) }),
  }),
  'close-link': declareCall({
    params: CARE_CALLS['close-link'].params,
    caller: anyone,
    handle: ({ care, session = '' }) => closeLink(care, session),
  }),
  review: declareCall({
    params: CARE_CALLS.review.params,
    caller: readerEmail,
    handle: ({ care }, { log, ...review }, email) =>
      asReader(care, log, email, (reader) => ({ action: 'reader.reviewed', reader, ...review })),
  }),
  answer: declareCall({
    params: CARE_CALLS.answer.params,
    caller: readerEmail,
    handle: ({ care }, { log, ...answer }, email) =>
      asReader(care, log, email, (reader) => ({ action: 'reader.answered', reader, ...answer })),
  }),

  'set-language': declareCall({
    params: CARE_CALLS['set-language'].params,
    caller: readerOrCaregiver,
    handle: ({ care }, { language }, person) => setLanguage(care, person, language),
  }),

  sync: declareCall({
    params: CARE_CALLS.sync.params,
    caller: visitor,
    handle: ({ care }, { log, from }, who) => care.logs.with(care, log, (opened) => page(opened, who, from)),
  }),
  wait: declareCall({
    params: CARE_CALLS.wait.params,
    caller: visitor,
    handle: async ({ care, inFlight }, params, who) => ({
      changed: await waitForChange(care, who, params, inFlight.closing),
    }),
  }),
  picture: declareCall({
    params: CARE_CALLS.picture.params,
    caller: visitor,
    handle: async ({ care }, { log, hash }, who) => ({
      picture: await reading(care, log, who, (opened) => getPicture(opened, hash)),
    }),
  }),
};
