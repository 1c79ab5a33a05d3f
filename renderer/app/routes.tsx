import { Building2, CircleUser, Inbox, ScrollText, Users, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SessionView } from '../../shared/ipc/views.ts';
import { t } from '../../shared/messages/index.ts';
import { AuditScreen } from '../audit/AuditScreen.tsx';
import { FamilyScreens } from '../care-log/FamilyScreens.tsx';
import { AccountScreen } from '../care/account/AccountScreen.tsx';
import { CaredScreen } from '../care/CaredScreen.tsx';
import { CareToday } from '../care/CareToday.tsx';
import { PeopleScreen } from '../circles/PeopleScreen.tsx';
import { PersonScreen } from '../circles/PersonScreen.tsx';
import { familyPort } from '../family/port.ts';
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
export function sectionsFor({ kind, practice }: SessionView): Section[] {
  const today: Section = { route: { to: 'today' }, label: t('nav.today'), icon: Inbox, within: ['cared'] };
  if (kind === 'caregiver') {
    const asFamily: Section[] = practice
      ? [{ route: { to: 'as-family' }, label: t('nav.asFamily'), icon: Users }]
      : [];
    return [today, { route: { to: 'account' }, label: t('nav.account'), icon: CircleUser }, ...asFamily];
  }
  return [
    today,
    { route: { to: 'people' }, label: t('nav.people'), icon: Users, within: ['person'] },
    { route: { to: 'audit' }, label: t('nav.audit'), icon: ScrollText },
    { route: { to: 'organisation' }, label: t('nav.organisation'), icon: Building2 },
  ];
}

export function Screen({ route, kind }: { route: Route } & Pick<SessionView, 'kind'>): ReactNode {
  switch (route.to) {
    case 'today':
      return kind === 'caregiver' ? <CareToday /> : <TodayScreen />;
    case 'people':
      return <PeopleScreen />;
    case 'person':
      return <PersonScreen key={route.person} person={route.person} tab={route.tab} />;
    case 'audit':
      return <AuditScreen />;
    case 'organisation':
      return <OrganisationScreen />;
    case 'cared':
      return <CaredScreen key={route.log} log={route.log} tab={route.tab} />;
    case 'account':
      return <AccountScreen />;
    case 'as-family':
      return <FamilyScreens port={familyPort} />;
  }
}
