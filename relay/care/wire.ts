/** How care calls travel. */
import { REQUEST_CONTEXT, requestSchema, requestText } from '../../shared/care/protocol.ts';
import { verifyText } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { parseInput } from '../calls.ts';
import type { InFlight } from '../in-flight.ts';
import type { CallFamily } from '../mount.ts';
import type { VerifiedCareRequest } from './callers.ts';
import { DECLARED_CARE_CALLS } from './calls/index.ts';
import type { Care } from './care.ts';

export function careFamily(care: Care, inFlight: InFlight): CallFamily<VerifiedCareRequest> {
  return {
    prefix: '/v1/care/',
    calls: DECLARED_CARE_CALLS,
    usual: { bodyLimit: 64_000 },
    resultHeaders: { 'cache-control': 'no-store' },
    read({ name, ip, header }) {
      const { device, session, params } = parseInput(requestSchema, header);
      return {
        params,
        async verify() {
          if (device) {
            const text = requestText(care.key.key, name, device.at, params);
            if (!(await verifyText(device.key, REQUEST_CONTEXT, text, device.sig)))
              throw new StewardError('not-allowed');
          }
          return { care, ip, device, session, inFlight };
        },
      };
    },
  };
}
