/** What a link from an invitation, a notice or a digest leads to. */
import type { ReactNode } from 'react';
import type { LinkView } from '../../shared/care/family.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../design/ActionButton.tsx';
import { Form } from '../design/Form.tsx';
import { Row } from '../design/Layout.tsx';
import { Notice } from '../design/Notice.tsx';
import { Page } from '../design/Page.tsx';
import { useTask } from '../design/useTask.ts';
import type { FamilyPort } from './port.ts';

/** Mail scanners open links and run their scripts, so only this button acts. */
export function LinkToUse({ port, to }: { port: FamilyPort; to: 'accept' | 'object' }): ReactNode {
  const task = useTask();
  return (
    <Page title={t(`mailed.${to}.title`)} description={t(`mailed.${to}.body`)}>
      <Form
        task={task}
        onSubmit={() => port.actOnLink()}
        submit={t(`mailed.${to}.submit`)}
        secondary={{ label: t('mailed.later'), onPress: () => task.run(() => port.dismissLink()) }}
      />
    </Page>
  );
}

export function LinkNotice({ port, link }: { port: FamilyPort; link: LinkView }): ReactNode {
  const close = (
    <Row>
      <ActionButton compact run={() => port.dismissLink()}>
        {t('action.close')}
      </ActionButton>
    </Row>
  );
  return 'person' in link ? (
    <Notice tone="good" role="status" title={t(`mailed.${link.is}.done`, { person: link.person ?? '' })}>
      {t(`mailed.${link.is}.next`)}
      {close}
    </Notice>
  ) : (
    <Notice
      tone={link.is === 'foreign' ? 'danger' : 'caution'}
      role="alert"
      title={t(`mailed.${link.is}.title`)}
    >
      {t(`mailed.${link.is}.body`)}
      {close}
    </Notice>
  );
}
