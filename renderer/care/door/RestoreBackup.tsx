import { useState, type ReactNode } from 'react';
import type { Output } from '../../../shared/ipc/contract.ts';
import { formatMoment } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { call } from '../../app/bridge.ts';
import { useSession } from '../../session/session.ts';
import { StandInQuestion } from '../../setup/questions.tsx';
import { PassphraseField, requirePassphrase } from '../../staff/PassphraseField.tsx';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import { RecoveryCodeField } from './FactorForm.tsx';

type Chosen = Output<'caregiver.chooseBackup'>;
type Opened = Output<'caregiver.openBackup'>;

function ChooseForm({ onChosen }: { onChosen: (chosen: Chosen) => void }): ReactNode {
  const task = useTask();
  return (
    <Form
      task={task}
      submit={t('enrol.backup.choose')}
      onSubmit={() => call('caregiver.chooseBackup', {}).then(onChosen)}
    />
  );
}

function OpenForm({ onOpened }: { onOpened: (opened: Opened) => void }): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const [code, setCode] = useState('');
  const task = useTask({ 'wrong-recovery-code': 'code' });
  const open = (): Promise<void> =>
    call('caregiver.openBackup', { passphrase: requirePassphrase(passphrase), code }).then(onOpened);
  return (
    <Form task={task} submit={t('action.continue')} onSubmit={open}>
      <PassphraseField task={task} value={passphrase} onChange={setPassphrase} />
      <RecoveryCodeField
        task={task}
        value={code}
        onChange={setCode}
        hint={t('careRestore.code.hint')}
        autoFocus={false}
      />
    </Form>
  );
}

function RestoreForm({ acceptStandIn }: { acceptStandIn: boolean }): ReactNode {
  const [isAccepted, setAccepted] = useState(false);
  const task = useTask();
  function restore(): Promise<null> {
    if (!isAccepted) throw new FieldFault('accept', t('careRestore.accept.missing'));
    return call('caregiver.restoreBackup', { acceptStandIn });
  }
  return (
    <Form task={task} submit={t('enrol.backup.submit')} onSubmit={restore}>
      <Notice tone="caution" title={t('careRestore.lost')}>
        {t('careRestore.lost.body')}
      </Notice>
      <Notice tone="caution" title={t('careRestore.alarm')}>
        {t('careRestore.alarm.body')}
      </Notice>
      <p>{t('careRestore.told')}</p>
      <Checkbox
        label={t('careRestore.accept')}
        isSelected={isAccepted}
        onChange={setAccepted}
        error={task.errorAt('accept')}
      />
    </Form>
  );
}

export function RestoreBackup({
  acceptStandIn,
  onBack,
}: {
  acceptStandIn: boolean;
  onBack: () => void;
}): ReactNode {
  const [chosen, setChosen] = useState<Chosen>(null);
  const [opened, setOpened] = useState<Opened | null>(null);
  const label = t('action.back');
  if (!chosen) {
    return (
      <Page title={t('enrol.backup')} description={t('careRestore.body')} back={{ label, onPress: onBack }}>
        <ChooseForm onChosen={setChosen} />
      </Page>
    );
  }
  const when = formatMoment(chosen.madeAt);
  return opened ? (
    <Page
      key="restore"
      title={t('enrol.check.title', { when })}
      description={t('careRestore.check.body', opened)}
      back={{ label, onPress: () => setOpened(null) }}
    >
      <RestoreForm acceptStandIn={acceptStandIn} />
    </Page>
  ) : (
    <Page
      key="open"
      title={t('careRestore.open.title')}
      description={t('careRestore.open.body', { file: chosen.file, when })}
      back={{ label, onPress: () => setChosen(null) }}
    >
      <OpenForm onOpened={setOpened} />
    </Page>
  );
}

/** From the sign-in screen, where set-up has not asked about the runtime. */
export function RestoreOver({ onBack }: { onBack: () => void }): ReactNode {
  const standIn = useSession(({ session }) => session?.standIn ?? false);
  const [acceptStandIn, setAcceptStandIn] = useState(false);
  const [isAsked, setAsked] = useState(false);
  if (!standIn || isAsked) return <RestoreBackup acceptStandIn={acceptStandIn} onBack={onBack} />;
  return (
    <Page
      title={t('standIn.title')}
      description={t('standIn.body')}
      back={{ label: t('action.back'), onPress: onBack }}
    >
      <StandInQuestion value={acceptStandIn} onChange={setAcceptStandIn} onDone={() => setAsked(true)} />
    </Page>
  );
}
