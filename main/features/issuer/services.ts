import { StewardError } from '../../../shared/errors.ts';
import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';
import type { DeskServices, IssuerDesk } from './desk.ts';

/** All that this feature is handed. */
export interface IssuerServices extends DeskServices, Pick<CoreServices, 'reconnect'> {
  /** Null unless this console holds an issuer's key, and is running. */
  readonly issuerDesk: IssuerDesk | null;
}

export type IssuerShift = Shift<IssuerServices>;

/** @throws `not-found` on a console with no issuer's key. */
export function deskOf({ services }: IssuerShift): IssuerDesk {
  if (!services.issuerDesk) throw new StewardError('not-found');
  return services.issuerDesk;
}

/** Null while the relay is unreachable. */
export function isOnRelay(shift: IssuerShift): boolean | null {
  const { link, relayIssuers } = shift.services.client;
  return link.isOpen && relayIssuers
    ? relayIssuers.some(({ key }) => key === deskOf(shift).key.signer.key)
    : null;
}
