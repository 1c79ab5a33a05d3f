import { ACCOUNT_CALLS } from '../../../shared/care/calls/account.ts';
import { anyone, declareCall, type CallsOf } from '../../calls.ts';
import * as accounts from '../accounts.ts';
import { knownComputer, signedInComputer, timelyKey, type VerifiedCareRequest } from '../callers.ts';
import { checkAccess, setAddress, setPassphrase } from '../credentials.ts';
import { logsOf } from '../logs.ts';

export const DECLARED_ACCOUNT_CALLS: CallsOf<typeof ACCOUNT_CALLS, VerifiedCareRequest> = {
  register: declareCall({
    params: ACCOUNT_CALLS.register.params,
    caller: timelyKey,
    handle: ({ care }, params, key) => accounts.register(care, key, params),
  }),
  'find-account': declareCall({
    params: ACCOUNT_CALLS['find-account'].params,
    caller: anyone,
    async handle({ care }, { access }) {
      const caregiver = await accounts.caregiverWith(care, access);
      const { factors, passphraseAt = 0 } = await accounts.accountOf(care, caregiver);
      return { totp: factors.totp !== null, keys: factors.keys.map(({ id }) => id), passphraseAt };
    },
  }),
  enrol: declareCall({
    params: ACCOUNT_CALLS.enrol.params,
    caller: timelyKey,
    handle: ({ care, ip }, params, key) => accounts.enrol(care, key, ip, params),
  }),
  'sign-in': declareCall({
    params: ACCOUNT_CALLS['sign-in'].params,
    caller: knownComputer,
    handle: ({ care }, params, computer) => accounts.signIn(care, computer, params),
  }),
  'sign-out': declareCall({
    params: ACCOUNT_CALLS['sign-out'].params,
    caller: knownComputer,
    handle: ({ care }, _, computer) => accounts.endSession(care, computer),
  }),
  account: declareCall({
    params: ACCOUNT_CALLS.account.params,
    caller: knownComputer,
    async handle({ care }, _, computer) {
      const { factors, email, passphraseAt = 0 } = await accounts.accountOf(care, computer.caregiver);
      return {
        logs: await logsOf(care, care.store, computer.caregiver),
        signedIn: accounts.hasSession(care, computer),
        recoveryHashes: factors.recoveryHashes,
        credentials: { email, passphraseAt },
      };
    },
  }),
  'check-access': declareCall({
    params: ACCOUNT_CALLS['check-access'].params,
    caller: knownComputer,
    async handle({ care }, { access }, { caregiver }) {
      const { passphraseAt = 0 } = await checkAccess(care, caregiver, access);
      return { passphraseAt };
    },
  }),
  'set-passphrase': declareCall({
    params: ACCOUNT_CALLS['set-passphrase'].params,
    caller: knownComputer,
    handle: ({ care }, params, computer) => setPassphrase(care, computer, params),
  }),
  active: declareCall({
    params: ACCOUNT_CALLS.active.params,
    caller: signedInComputer,
    handle: () => undefined,
  }),
  factors: declareCall({
    params: ACCOUNT_CALLS.factors.params,
    caller: signedInComputer,
    handle: async ({ care }, _, { caregiver }) => (await accounts.accountOf(care, caregiver)).factors,
  }),
  'set-factors': declareCall({
    params: ACCOUNT_CALLS['set-factors'].params,
    caller: signedInComputer,
    handle: ({ care }, params, computer) => accounts.setFactors(care, computer, params),
  }),
  'set-address': declareCall({
    params: ACCOUNT_CALLS['set-address'].params,
    caller: signedInComputer,
    // An act for each log, each with the reason.
    http: { bodyLimit: 256_000 },
    handle: ({ care, ip }, params, computer) => setAddress(care, computer, ip, params),
  }),
};
