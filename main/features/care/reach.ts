/** Whether a tablet or a relative's phone can get to the relay. */
import { nodeNetwork } from '../../../relay/index.ts';
import { StewardError } from '../../../shared/errors.ts';
import { isLoopback, readRelayUrl } from '../../../shared/relay/network.ts';
import { fetchInfo } from '../../../shared/relay/sessionless.ts';
import type { CareWorkspace } from './workspace.ts';

function isPublic(url: string): boolean {
  return (
    url.startsWith('https://') &&
    URL.canParse(url) &&
    !isLoopback(url) &&
    !/\.localhost$/.test(new URL(url).hostname)
  );
}

/** Null while there is none. */
export function publicAddress({ relay, reach }: CareWorkspace): string | null {
  return [relay.url, reach?.publicUrl ?? ''].find(isPublic) ?? null;
}

/** @throws `relay-unreachable`, `other-relay-there` or `pages-missing`, unless a tablet would find this relay there. */
export async function tryAddress({ relay }: CareWorkspace, url: string): Promise<void> {
  if ((await fetchInfo(nodeNetwork, url)).key !== relay.key) throw new StewardError('other-relay-there');
  const page = await nodeNetwork.request(`${url}/tablet/`).catch(() => null);
  if (page?.status !== 200) throw new StewardError('pages-missing');
}

/** @throws `no-public-address`, or as `readRelayUrl` does. */
export function readPublicAddress(typed: string): string {
  const url = readRelayUrl(typed);
  if (!isPublic(url)) throw new StewardError('no-public-address');
  return url;
}
