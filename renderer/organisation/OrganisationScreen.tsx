import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { go, ORGANISATION_TABS, type OrganisationTab } from '../app/navigation.ts';
import { Query } from '../app/Query.tsx';
import { useSession } from '../session/session.ts';
import { ConsolesTab } from '../consoles/ConsolesTab.tsx';
import { BecomeIssuer } from '../issuer/BecomeIssuer.tsx';
import { Columns, Stack } from '../../ui/design/Layout.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Tabs } from '../../ui/design/Tabs.tsx';
import { BadgeCard } from './BadgeCard.tsx';
import { ScreenPolicyCard } from './ScreenPolicyCard.tsx';
import { DisplayCard } from '../session/DisplayChoice.tsx';
import { EventGroupsCard } from '../groups/EventGroups.tsx';
import { IssuersCard } from './IssuersCard.tsx';
import { RelayCard } from './RelayCard.tsx';

function Trust(): ReactNode {
  return (
    <Query action="organisation.get" input={{}}>
      {(organisation) => (
        <Columns>
          <Stack>
            <BadgeCard organisation={organisation} />
            <IssuersCard organisation={organisation} />
          </Stack>
          <RelayCard relay={organisation.relay} />
        </Columns>
      )}
    </Query>
  );
}

export function OrganisationScreen({ tab = 'trust' }: { tab?: OrganisationTab }): ReactNode {
  const session = useSession((state) => state.session);
  const ownsComputer = session?.role === 'administrator' && !session.practice;
  return (
    <Page title={t('organisation.title')} description={session?.names?.organisation}>
      {session?.role === 'worker' ? (
        <Trust />
      ) : (
        <Tabs
          label={t('organisation.title')}
          tabs={ORGANISATION_TABS.map((id) => ({ id, label: t(`organisation.tab.${id}`) }))}
          selected={tab}
          onChange={(chosen) => go({ to: 'organisation', tab: chosen })}
        >
          {tab === 'trust' && <Trust />}
          {tab === 'consoles' && <ConsolesTab />}
          {tab === 'computer' && (
            <>
              <Query action="policy.get" input={{}}>
                {(policy) => <ScreenPolicyCard policy={policy} />}
              </Query>
              {ownsComputer && <DisplayCard />}
              {ownsComputer && <EventGroupsCard />}
              {ownsComputer && <BecomeIssuer />}
            </>
          )}
        </Tabs>
      )}
    </Page>
  );
}
