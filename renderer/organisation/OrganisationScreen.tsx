import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Query } from '../app/Query.tsx';
import { useSession } from '../app/session.ts';
import { Columns, Stack } from '../ui/Layout.tsx';
import { Page } from '../ui/Page.tsx';
import { BadgeCard } from './BadgeCard.tsx';
import { DisplayCard } from './DisplayChoice.tsx';
import { IssuersCard } from './IssuersCard.tsx';
import { RelayCard } from './RelayCard.tsx';

export function OrganisationScreen(): ReactNode {
  const practice = useSession(({ session }) => session?.practice);
  return (
    <Query action="organisation.get" input={{}}>
      {(organisation) => (
        <Page title={t('organisation.title')} description={organisation.name}>
          <Columns>
            <Stack>
              <BadgeCard organisation={organisation} />
              <IssuersCard organisation={organisation} />
            </Stack>
            <Stack>
              <RelayCard relay={organisation.relay} />
              {!practice && <DisplayCard />}
            </Stack>
          </Columns>
        </Page>
      )}
    </Query>
  );
}
