/** How group calls travel. Their parameters come as the text that is signed. */
import { utf8 } from '../../shared/crypto/bytes.ts';
import { verifyText } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { CONTEXTS, groupRequestSchema } from '../../shared/groups/protocol.ts';
import { isShallow } from '../../shared/relay/frame.ts';
import { parseInput } from '../calls.ts';
import type { CallFamily } from '../mount.ts';
import { DECLARED_GROUP_CALLS, type VerifiedGroupRequest } from './calls.ts';

/** @throws `bad-input`. */
function readJson(text: string): unknown {
  if (!isShallow(utf8(text))) throw new StewardError('bad-input');
  try {
    return JSON.parse(text);
  } catch {
    throw new StewardError('bad-input');
  }
}

export function groupFamily(common: Omit<VerifiedGroupRequest, 'key'>): CallFamily<VerifiedGroupRequest> {
  return {
    prefix: '/v1/groups/',
    calls: DECLARED_GROUP_CALLS,
    usual: { bodyLimit: 32_000, ownRate: 1 },
    headers: { 'cache-control': 'no-store' },
    answersPreflight: true,
    read({ name, header }) {
      const { text, signed } = parseInput(groupRequestSchema, header);
      return {
        params: readJson(text),
        async verify() {
          if (signed && !(await verifyText(signed.key, CONTEXTS.request, `${name}\n${text}`, signed.sig)))
            throw new StewardError('not-allowed');
          return { ...common, key: signed?.key ?? '' };
        },
      };
    },
  };
}
