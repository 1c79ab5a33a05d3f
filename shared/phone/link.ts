/** The phone page's address on a relay. A token goes after `#`, which a browser never sends. */
export const phoneLink = (relayUrl: string, token?: string): string =>
  `${relayUrl}/phone/${token ? `#${token}` : ''}`;

export const isTicket = (fragment: string): boolean => fragment.startsWith('steward-recovery:');
export const isGroupLink = (fragment: string): boolean => fragment.startsWith('steward-group:');
