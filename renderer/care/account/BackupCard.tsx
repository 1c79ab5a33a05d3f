import { useState, type ReactNode } from 'react';
import { formatMoment } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { act } from '../../app/bridge.ts';
import { Query } from '../../app/Query.tsx';
import { PassphraseField, requirePassphrase } from '../../staff/PassphraseField.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Fact, Facts } from '../../../ui/design/Facts.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { RecoveryCodeField } from '../door/FactorForm.tsx';

function BackupDialog({ needsCode, onClose }: { needsCode: boolean; onClose: () => void }): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const [code, setCode] = useState('');
  const task = useTask({
    'wrong-passphrase': 'passphrase',
    ...(needsCode && { 'wrong-recovery-code': 'code' }),
  });
  async function save(): Promise<void> {
    const secrets = { passphrase: requirePassphrase(passphrase), code: needsCode ? code : null };
    if (!(await act('care.backup.make', secrets))) return;
    onClose();
    toast(t('careBackup.done'));
  }
  return (
    <Dialog title={t('careBackup.make')} onClose={onClose}>
      <p>{t('careBackup.make.body')}</p>
      <Form
        task={task}
        onSubmit={save}
        submit={t('careBackup.submit')}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
      >
        <Notice title={t('careBackup.needs')}>{t('careBackup.needs.body')}</Notice>
        <PassphraseField task={task} value={passphrase} onChange={setPassphrase} />
        {needsCode && (
          <RecoveryCodeField
            task={task}
            value={code}
            onChange={setCode}
            hint={t('careBackup.code.hint')}
            autoFocus={false}
          />
        )}
      </Form>
    </Dialog>
  );
}

/** For the built-in relay. */
export function BackupCard(): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <Query action="care.backup.get" input={{}}>
      {({ last, needsCode }) => (
        <Card title={t('careBackup.title')} description={t('careBackup.body')}>
          <Facts>
            <Fact label={t('careBackup.last')}>{last ? formatMoment(last.at) : t('careBackup.never')}</Fact>
            {last && (
              <Fact label={t('careBackup.since')}>{t('careBackup.behind', { count: last.behind })}</Fact>
            )}
          </Facts>
          {last?.oldSecrets && <Notice tone="caution">{t('careBackup.oldSecrets')}</Notice>}
          <Row>
            <Button
              variant={!last || last.oldSecrets ? 'primary' : 'secondary'}
              onPress={() => setAsking(true)}
            >
              {t('careBackup.make')}
            </Button>
          </Row>
          <p className="muted small">{t('careBackup.restoring')}</p>
          {isAsking && <BackupDialog needsCode={needsCode} onClose={() => setAsking(false)} />}
        </Card>
      )}
    </Query>
  );
}
