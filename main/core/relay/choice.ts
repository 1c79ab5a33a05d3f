import { nodeNetwork } from '../../../relay/index.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { readRelayUrl, type Relay } from '../../../shared/relay/network.ts';
import { fetchInfo } from '../../../shared/relay/sessionless.ts';

/** The address that people have is often that of one of the relay's pages. */
const PAGE = /([^/])\/(?:family|phone|tablet)\/?(?:#.*)?$/;

/** @throws `relay-address`, `relay-insecure` or `relay-unreachable`. */
export async function findRelay(typed: string): Promise<Relay> {
  const url = readRelayUrl(typed.trim().replace(PAGE, '$1'));
  return { url, key: (await fetchInfo(nodeNetwork, url)).key };
}

/** Null for the built-in relay. @throws as `findRelay` does. */
export async function chosenRelay(choice: Input<'organisation.setRelay'>['relay']): Promise<Relay | null> {
  return choice.kind === 'hosted' ? findRelay(choice.url) : null;
}
