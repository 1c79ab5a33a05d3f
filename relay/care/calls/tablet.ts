import { TABLET_CALLS } from '../../../shared/care/calls/tablet.ts';
import { declareCall, type CallsOf } from '../../calls.ts';
import { tabletKey, type VerifiedCareRequest } from '../callers.ts';
import { enrolTablet, takeReport } from '../tablets.ts';

export const DECLARED_TABLET_CALLS: CallsOf<typeof TABLET_CALLS, VerifiedCareRequest> = {
  'enrol-tablet': declareCall({
    params: TABLET_CALLS['enrol-tablet'].params,
    caller: tabletKey,
    handle: ({ care }, { log, code }, key) =>
      care.logs.with(care, log, (opened) => enrolTablet(opened, key, code)),
  }),
  report: declareCall({
    params: TABLET_CALLS.report.params,
    caller: tabletKey,
    handle: ({ care }, params, key) =>
      care.logs.with(care, params.log, (opened) => takeReport(opened, key, params)),
  }),
};
