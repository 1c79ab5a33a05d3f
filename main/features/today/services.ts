import type { Shift } from '../../core/actions/handlers.ts';
import type { CircleServices } from '../circles/services.ts';
import type { IssuerServices } from '../issuer/services.ts';
import type { Today } from './today.ts';

/** All that this feature is handed. */
export interface TodayServices extends CircleServices, Pick<IssuerServices, 'issuerDesk'> {
  readonly today: Today;
}

export type TodayShift = Shift<TodayServices>;
