import { create } from 'zustand';
import { clearToasts } from '../../ui/design/Toasts.tsx';

export type PersonTab = 'case' | 'recovery' | 'messages' | 'circle' | 'consent';

export const ORGANISATION_TABS = ['trust', 'consoles', 'computer'] as const;
export type OrganisationTab = (typeof ORGANISATION_TABS)[number];

export const RECORDS_TABS = ['keeping', 'report', 'backup'] as const;
export type RecordsTab = (typeof RECORDS_TABS)[number];

export const PERSON_IN_CARE_TABS = ['settings', 'week', 'doses', 'history', 'people', 'tablet'] as const;
export type PersonInCareTab = (typeof PERSON_IN_CARE_TABS)[number];

/** Kept in memory only: an address or a history would outlive a hidden screen. */
export type Route =
  | { to: 'today' }
  | { to: 'people' }
  | { to: 'person'; person: string; tab: PersonTab }
  | { to: 'audit' }
  | { to: 'organisation'; tab?: OrganisationTab }
  | { to: 'records'; tab?: RecordsTab }
  | { to: 'staff' }
  | { to: 'issuer' }
  | { to: 'groups' }
  | { to: 'personInCare'; log: string; tab: PersonInCareTab }
  | { to: 'account' }
  | { to: 'as-family' };

const HOME: Route = { to: 'today' };
const useNavigation = create<{ route: Route }>(() => ({ route: HOME }));

export const useRoute = (): Route => useNavigation(({ route }) => route);

export function go(route: Route): void {
  clearToasts();
  useNavigation.setState({ route });
}

export function openPerson(person: string, tab: PersonTab = 'case'): void {
  go({ to: 'person', person, tab });
}

export function openPersonInCare(log: string, tab: PersonInCareTab = 'settings'): void {
  go({ to: 'personInCare', log, tab });
}

export function resetNavigation(): void {
  go(HOME);
}
