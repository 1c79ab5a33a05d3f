import type { ReactNode } from 'react';
import type { IssuerDeskView } from '../../shared/issuer/views.ts';
import { t } from '../../shared/messages/index.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Items } from '../../ui/design/Item.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { CopyButton } from '../app/CopyButton.tsx';
import { Query } from '../app/Query.tsx';
import { useIsAdministrator } from '../session/session.ts';
import { Applicant } from './Applicant.tsx';
import { SupportCase } from './SupportCase.tsx';

function Badges({
  desk: { name, fingerprint, card, onRelay, applicants },
}: {
  desk: IssuerDeskView;
}): ReactNode {
  const waitingFirst = applicants.toSorted(
    (a, b) => (a.appliedAt ?? Infinity) - (b.appliedAt ?? Infinity) || a.name.localeCompare(b.name),
  );
  return (
    <>
      <Card title={t('applicant.title')} description={t('applicant.body')}>
        {applicants.length === 0 ? (
          <p className="muted">{t('applicant.none')}</p>
        ) : (
          <Items>
            {waitingFirst.map((applicant) => (
              <Applicant key={applicant.id} applicant={applicant} />
            ))}
          </Items>
        )}
      </Card>
      <Card title={t('issuer.card', { name })} description={t('issuer.card.body')}>
        {onRelay === false && <Notice tone="caution">{t('error.issuer-not-on-relay')}</Notice>}
        <Code>{fingerprint}</Code>
        <CopyButton text={card}>{t('issuer.copy')}</CopyButton>
      </Card>
    </>
  );
}

export function IssuerScreen(): ReactNode {
  return (
    <Page title={t('nav.issuer')}>
      <Card title={t('support.requests')} description={t('support.requests.body')}>
        <Query action="support.list" input={{}}>
          {(cases) =>
            cases.length === 0 ? (
              <p className="muted">{t('support.none')}</p>
            ) : (
              <Items>
                {cases.map((one) => (
                  <SupportCase key={one.phone} request={one} />
                ))}
              </Items>
            )
          }
        </Query>
      </Card>
      {useIsAdministrator() && (
        <Query action="issuer.get" input={{}}>
          {(desk) => desk && <Badges desk={desk} />}
        </Query>
      )}
    </Page>
  );
}
