import { useState, type ReactNode } from 'react';
import type { FamilyView } from '../../shared/care/family.ts';
import { CARE_LIMITS } from '../../shared/care/values.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { Form } from '../design/Form.tsx';
import { Notice } from '../design/Notice.tsx';
import { Page } from '../design/Page.tsx';
import { TextField } from '../design/TextField.tsx';
import { useTask } from '../design/useTask.ts';
import type { FamilyPort } from './port.ts';
import { MailNotice } from './Standing.tsx';

export function FamilySignIn({ port, view }: { port: FamilyPort; view: FamilyView }): ReactNode {
  const [email, setEmail] = useState('');
  const [code, setCode] = useState<string | null>(null);
  const task = useTask({ 'email-unreadable': 'email', 'link-spent': 'code', 'request-code-format': 'code' });

  if (code !== null) {
    return (
      <Page key="code" title={t('family.code.title')} description={t('family.code.body', { email })}>
        <Form
          task={task}
          onSubmit={() => port.signIn({ email, code })}
          submit={t('signIn.submit')}
          secondary={{ label: t('family.code.again'), onPress: () => setCode(null) }}
        >
          <TextField
            kind="code"
            label={t('family.code.label')}
            value={code}
            onChange={setCode}
            error={task.errorAt('code')}
            maxLength={INPUT_LIMITS.code}
            autoFocus
          />
        </Form>
      </Page>
    );
  }
  return (
    <Page title={t('family.signIn.title')} description={t('family.signIn.body')}>
      {view.ended && <Notice role="status">{t('error.session-ended')}</Notice>}
      {view.asked !== null && view.link === null && <Notice>{t('family.signIn.asked')}</Notice>}
      <MailNotice mail={view.reach?.mail} />
      <Form
        task={task}
        onSubmit={() => port.sendLink(email).then(() => setCode(''))}
        submit={t('family.signIn.submit')}
      >
        <TextField
          kind="email"
          label={t('care.email')}
          value={email}
          onChange={setEmail}
          error={task.errorAt('email')}
          maxLength={CARE_LIMITS.email}
          autoFocus
        />
      </Form>
    </Page>
  );
}
