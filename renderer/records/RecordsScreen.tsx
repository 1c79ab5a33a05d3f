import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { go, RECORDS_TABS, type RecordsTab } from '../app/navigation.ts';
import { Query } from '../app/Query.tsx';
import { BackupTab } from '../backup/BackupTab.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Tabs } from '../../ui/design/Tabs.tsx';
import { PeopleRecords } from './PeopleRecords.tsx';
import { Report } from './Report.tsx';
import { RetentionCard } from './RetentionCard.tsx';

export function RecordsScreen({ tab = 'keeping' }: { tab?: RecordsTab }): ReactNode {
  return (
    <Page title={t('nav.records')} description={t('records.body')}>
      <Tabs
        label={t('nav.records')}
        tabs={RECORDS_TABS.map((id) => ({ id, label: t(`records.tab.${id}`) }))}
        selected={tab}
        onChange={(chosen) => go({ to: 'records', tab: chosen })}
      >
        {tab === 'keeping' && (
          <Query action="records.get" input={{}}>
            {(records) => (
              <>
                <RetentionCard records={records} />
                <PeopleRecords people={records.people} />
              </>
            )}
          </Query>
        )}
        {tab === 'report' && <Report />}
        {tab === 'backup' && <BackupTab />}
      </Tabs>
    </Page>
  );
}
