import { TABLET_CALLS } from '../../../shared/care/calls/tablet.ts';
import { anyone, declareCall, type CallsOf } from '../../calls.ts';
import { passOnRequest } from '../call-requests.ts';
import { signedInComputer, tabletKey, type VerifiedCareRequest } from '../callers.ts';
import { reading } from '../reading.ts';
import { enrolTablet, takeReport } from '../tablets.ts';
import { makeTypedCode, openTypedCode } from '../typed-codes.ts';

export const DECLARED_TABLET_CALLS: CallsOf<typeof TABLET_CALLS, VerifiedCareRequest> = {
  'enrol-tablet': declareCall({
    params: TABLET_CALLS['enrol-tablet'].params,
    caller: tabletKey,
    handle: ({ care }, { log, code }, key) =>
      care.logs.with(care, log, (opened) => enrolTablet(opened, key, code)),
  }),
  'make-typed-code': declareCall({
    params: TABLET_CALLS['make-typed-code'].params,
    caller: signedInComputer,
    handle: ({ care }, { log, secret }, computer) =>
      reading(care, log, computer, (opened) => makeTypedCode(opened, secret)),
  }),
  'open-typed-code': declareCall({
    params: TABLET_CALLS['open-typed-code'].params,
    // Ten a minute from one address, at the usual limits.
    http: { ownRate: 1 / 120 },
    caller: anyone,
    handle: ({ care }, { code }) => openTypedCode(care, code),
  }),
  'ask-to-call': declareCall({
    params: TABLET_CALLS['ask-to-call'].params,
    caller: tabletKey,
    handle: ({ care }, { log, ...request }, key) =>
      reading(care, log, { key }, (opened) => passOnRequest(opened, request)),
  }),
  report: declareCall({
    params: TABLET_CALLS.report.params,
    caller: tabletKey,
    handle: ({ care }, params, key) =>
      care.logs.with(care, params.log, (opened) => takeReport(opened, key, params)),
  }),
};
