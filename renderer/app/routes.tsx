import { Building2, Inbox, ScrollText, Users, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { AuditScreen } from '../audit/AuditScreen.tsx';
import { PeopleScreen } from '../circles/PeopleScreen.tsx';
import { PersonScreen } from '../circles/PersonScreen.tsx';
import { OrganisationScreen } from '../organisation/OrganisationScreen.tsx';
import { TodayScreen } from '../today/TodayScreen.tsx';
import type { Route } from './navigation.ts';

export interface Section {
  route: Route;
  label: string;
  icon: LucideIcon;
  /** The other routes that belong to it. */
  within?: readonly Route['to'][];
}

/** To add a screen: give it a `Route`, a case in `Screen` and, if it has a place in the navigation, a section. */
export const SECTIONS: readonly Section[] = [
  { route: { to: 'today' }, label: t('nav.today'), icon: Inbox },
  { route: { to: 'people' }, label: t('nav.people'), icon: Users, within: ['person'] },
  { route: { to: 'audit' }, label: t('nav.audit'), icon: ScrollText },
  { route: { to: 'organisation' }, label: t('nav.organisation'), icon: Building2 },
];

export function Screen({ route }: { route: Route }): ReactNode {
  switch (route.to) {
    case 'today':
      return <TodayScreen />;
    case 'people':
      return <PeopleScreen />;
    case 'person':
      return <PersonScreen key={route.person} person={route.person} tab={route.tab} />;
    case 'audit':
      return <AuditScreen />;
    case 'organisation':
      return <OrganisationScreen />;
  }
}
