import { LOG_CALLS } from '../../../shared/care/calls/log.ts';
import { anyone, declareCall, type CallsOf } from '../../calls.ts';
import { signedInComputer, visitor, type VerifiedCareRequest } from '../callers.ts';
import { reachOf } from '../care.ts';
import { marksBetween } from '../marks.ts';
import { page, reading, waitForChange } from '../reading.ts';
import { getPicture, putPicture, submit } from '../submitting.ts';

const LARGE_BODY = 1_000_000;

export const DECLARED_LOG_CALLS: CallsOf<typeof LOG_CALLS, VerifiedCareRequest> = {
  reach: declareCall({
    params: LOG_CALLS.reach.params,
    caller: anyone,
    handle: ({ care }) => reachOf(care),
  }),
  submit: declareCall({
    params: LOG_CALLS.submit.params,
    caller: signedInComputer,
    http: { bodyLimit: LARGE_BODY },
    handle: async ({ care, ip }, { signed }, computer) => ({
      index: await submit(care, computer, signed, ip),
    }),
  }),
  'put-picture': declareCall({
    params: LOG_CALLS['put-picture'].params,
    caller: signedInComputer,
    http: { bodyLimit: LARGE_BODY },
    handle: ({ care }, { log, picture }, computer) =>
      reading(care, log, computer, (opened) => putPicture(opened, picture)),
  }),
  sync: declareCall({
    params: LOG_CALLS.sync.params,
    caller: visitor,
    handle: ({ care }, { log, from }, who) => care.logs.with(care, log, (opened) => page(opened, who, from)),
  }),
  wait: declareCall({
    params: LOG_CALLS.wait.params,
    caller: visitor,
    handle: async ({ care, inFlight }, params, who) => ({
      changed: await waitForChange(care, who, params, inFlight.closing),
    }),
  }),
  doses: declareCall({
    params: LOG_CALLS.doses.params,
    caller: visitor,
    handle: async ({ care }, { log, from, to }, who) => ({
      marks: await reading(care, log, who, (opened) => marksBetween(opened, from, to)),
    }),
  }),
  picture: declareCall({
    params: LOG_CALLS.picture.params,
    caller: visitor,
    handle: async ({ care }, { log, hash }, who) => ({
      picture: await reading(care, log, who, (opened) => getPicture(opened, hash)),
    }),
  }),
};
