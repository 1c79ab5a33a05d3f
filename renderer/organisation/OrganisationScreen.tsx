import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { Query } from '../app/Query.tsx';
import { Card } from '../ui/Card.tsx';
import { Checkbox } from '../ui/Choice.tsx';
import { TaskProblem } from '../ui/Form.tsx';
import { Columns, Stack } from '../ui/Layout.tsx';
import { Page } from '../ui/Page.tsx';
import { useTask } from '../ui/useTask.ts';
import { BadgeCard } from './BadgeCard.tsx';
import { IssuersCard } from './IssuersCard.tsx';
import { RelayCard } from './RelayCard.tsx';

function DisplayCard(): ReactNode {
  const task = useTask();
  return (
    <Card title={t('display.title')}>
      <Query action="display.get" input={{}}>
        {({ canProtect, protect }) =>
          canProtect ? (
            <Checkbox
              label={t('display.protect')}
              hint={t('display.hint')}
              isSelected={protect}
              onChange={(wanted) => task.run(() => act('display.set', { protect: wanted }))}
            />
          ) : (
            <p className="muted">{t('display.unavailable')}</p>
          )
        }
      </Query>
      <TaskProblem task={task} />
    </Card>
  );
}

export function OrganisationScreen(): ReactNode {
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
              <DisplayCard />
            </Stack>
          </Columns>
        </Page>
      )}
    </Query>
  );
}
