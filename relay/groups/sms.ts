import { StewardError } from '../../shared/errors.ts';
import { isLoopback } from '../../shared/relay/network.ts';
import { SECOND } from '../../shared/time.ts';

/** Resolves once a gateway has taken the message. */
export type SendSms = (to: string, code: string) => Promise<void>;

/** POSTs `{ to, text }` as JSON. The text names no group, since the carrier reads it. @throws `bad-input`. */
export function smsGateway(url: string, token?: string): SendSms {
  if (!URL.canParse(url) || !(url.startsWith('https://') || (url.startsWith('http://') && isLoopback(url))))
    throw new StewardError('bad-input');
  return async (to, code) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
      body: JSON.stringify({ to, text: code }),
      redirect: 'error',
      signal: AbortSignal.timeout(10 * SECOND),
    });
    await response.body?.cancel();
    if (!response.ok) throw new StewardError('sms-refused');
  };
}
