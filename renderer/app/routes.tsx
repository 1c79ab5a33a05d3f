import {
  Archive,
  Building2,
  CircleUser,
  IdCard,
  Inbox,
  Megaphone,
  ScrollText,
  Stamp,
  Users,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { SessionView } from '../../shared/session/views.ts';
import { FamilyScreens } from '../../ui/care/FamilyScreens.tsx';
import { AuditScreen } from '../audit/AuditScreen.tsx';
import { CareToday } from '../care/CareToday.tsx';
import { PersonInCareScreen } from '../care/PersonInCareScreen.tsx';
import { AccountScreen } from '../care/account/AccountScreen.tsx';
import { PeopleScreen } from '../circles/PeopleScreen.tsx';
import { PersonScreen } from '../circles/PersonScreen.tsx';
import { familyPort } from '../family/port.ts';
import { EventGroupsScreen } from '../groups/EventGroups.tsx';
import { IssuerScreen } from '../issuer/IssuerScreen.tsx';
import { OrganisationScreen } from '../organisation/OrganisationScreen.tsx';
import { RecordsScreen } from '../records/RecordsScreen.tsx';
import { StaffScreen } from '../staff/StaffScreen.tsx';
import { OwnAccount } from '../staff/account/OwnAccount.tsx';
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
export function sectionsFor(
  { kind, practice, role }: SessionView,
  isIssuer: boolean,
  hasGroups: boolean,
): Section[] {
  const today: Section = {
    route: { to: 'today' },
    label: t('nav.today'),
    icon: Inbox,
    within: ['personInCare'],
  };
  const account: Section = { route: { to: 'account' }, label: t('nav.account'), icon: CircleUser };
  if (kind === 'caregiver') {
    const asFamily: Section[] = practice
      ? [{ route: { to: 'as-family' }, label: t('nav.asFamily'), icon: Users }]
      : [];
    return [today, account, ...asFamily];
  }
  const isCaseworker = role !== 'auditor';
  const oversees = role !== 'worker';
  const sections: (Section | false)[] = [
    isCaseworker && today,
    isCaseworker && { route: { to: 'people' }, label: t('nav.people'), icon: Users, within: ['person'] },
    isCaseworker && isIssuer && { route: { to: 'issuer' }, label: t('nav.issuer'), icon: Stamp },
    isCaseworker && hasGroups && { route: { to: 'groups' }, label: t('groups.title'), icon: Megaphone },
    { route: { to: 'audit' }, label: t('nav.audit'), icon: ScrollText },
    oversees && { route: { to: 'records' }, label: t('nav.records'), icon: Archive },
    oversees && { route: { to: 'staff' }, label: t('nav.staff'), icon: IdCard },
    { route: { to: 'organisation' }, label: t('nav.organisation'), icon: Building2 },
    account,
  ];
  return sections.filter((section) => section !== false);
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
      return <OrganisationScreen tab={route.tab} />;
    case 'records':
      return <RecordsScreen tab={route.tab} />;
    case 'staff':
      return <StaffScreen />;
    case 'issuer':
      return <IssuerScreen />;
    case 'groups':
      return <EventGroupsScreen />;
    case 'personInCare':
      return <PersonInCareScreen key={route.log} log={route.log} tab={route.tab} />;
    case 'account':
      return kind === 'caregiver' ? <AccountScreen /> : <OwnAccount />;
    case 'as-family':
      return <FamilyScreens port={familyPort} />;
  }
}
