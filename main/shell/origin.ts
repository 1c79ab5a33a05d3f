/**
 * No server is behind this address. It is https because WebAuthn refuses custom schemes, and it can
 * never change, because security keys are registered to the host name.
 */
export const HOME = 'https://console.localhost/';

/** The closing slash keeps out look-alike hosts, other ports and user names. */
export function isOurs(url: string): boolean {
  return url.startsWith(HOME);
}
