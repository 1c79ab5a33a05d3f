import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { formatList } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { duressPinProblem } from '../../../shared/staff/pins.ts';
import { PIN_LENGTH, pinProblem } from '../../../shared/staff/rules.ts';
import { MAX_DURESS_CONTACTS } from '../../../shared/staff/terms.ts';
import type { OwnAccountView } from '../../../shared/staff/views.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Checkbox, toggled } from '../../../ui/design/Choice.tsx';
import { Disclosure } from '../../../ui/design/Disclosure.tsx';
import { Row, Stack } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { FieldFault } from '../../../ui/design/useTask.ts';
import { useQuery } from '../../app/Query.tsx';
import { act } from '../../app/bridge.ts';
import { useSession } from '../../session/session.ts';
import { describeColleague } from '../../today/colleagues.ts';
import { PinButton } from '../PinButton.tsx';
import { PinDialog } from '../PinForm.tsx';

const FIELDS = ['newPin', 'newPinAgain', 'duressPin', 'duressPinAgain'] as const;
type Typed = Record<(typeof FIELDS)[number], string>;

const saved = (): void => toast(t('editor.saved'));

function checkPins({ newPin, newPinAgain, duressPin, duressPinAgain }: Typed): void {
  if (pinProblem(newPin)) throw new FieldFault('newPin', t('error.weak-pin'));
  if (newPinAgain !== newPin) throw new FieldFault('newPinAgain', t('setup.pin.differs'));
  const problem = duressPin === '' ? null : duressPinProblem(duressPin, newPin);
  if (problem === 'close' || problem === 'reversed')
    throw new FieldFault('duressPin', t(`error.duress-pin-${problem}`));
  if (problem) throw new FieldFault('duressPin', t('error.weak-pin'));
  if (duressPinAgain !== duressPin) throw new FieldFault('duressPinAgain', t('setup.pin.differs'));
}

/** Both are set together, since the rules compare them and neither can be read back. */
function PinsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState<Typed>({
    newPin: '',
    newPinAgain: '',
    duressPin: '',
    duressPinAgain: '',
  });
  const hints: Partial<Typed> = {
    newPin: t('own.newPin.hint', PIN_LENGTH),
    duressPin: t('own.duressPin.hint'),
  };
  const { newPin, duressPin } = typed;
  return (
    <PinDialog
      title={t('own.pins.change')}
      submit={t('action.save')}
      check={() => checkPins(typed)}
      onPin={(pin) =>
        act('account.setPins', { newPin, duressPin: duressPin === '' ? null : duressPin, pin }).then(saved)
      }
      onClose={onClose}
    >
      {(task) =>
        FIELDS.map((field) => (
          <TextField
            key={field}
            kind="pin"
            label={t(`own.${field}`)}
            hint={hints[field]}
            value={typed[field]}
            onChange={(value) => setTyped({ ...typed, [field]: value })}
            error={task.errorAt(field)}
            maxLength={INPUT_LIMITS.code}
            autoFocus={field === 'newPin'}
          />
        ))
      }
    </PinDialog>
  );
}

function Contacts({ account }: { account: OwnAccountView }): ReactNode {
  const [contacts, setContacts] = useState(account.contacts);
  const colleagues = useQuery('colleagues.list', {}).value?.filter(({ role }) => role !== 'auditor') ?? [];
  if (colleagues.length === 0) return null;
  function check(): void {
    if (contacts.length > MAX_DURESS_CONTACTS)
      throw new FieldFault('contacts', t('own.contacts.tooMany', { most: MAX_DURESS_CONTACTS }));
  }
  return (
    <PinButton
      label={t('own.contacts')}
      title={t('own.contacts.title')}
      submit={t('action.save')}
      check={check}
      onPin={(pin) => act('account.setContacts', { contacts, pin }).then(saved)}
    >
      {(task) => (
        <Stack gap={2}>
          <p>{t('own.contacts.body')}</p>
          {colleagues.map((colleague, index) => (
            <Checkbox
              key={colleague.id}
              label={describeColleague(colleague)}
              isSelected={contacts.includes(colleague.id)}
              onChange={(isOn) => setContacts(toggled(contacts, colleague.id, isOn))}
              error={index === 0 ? task.errorAt('contacts') : undefined}
            />
          ))}
        </Stack>
      )}
    </PinButton>
  );
}

/** It looks the same whether or not there is a duress PIN, and whether or not it has been used. */
export function DuressCard({ account }: { account: OwnAccountView }): ReactNode {
  const [changing, setChanging] = useState(false);
  const practice = useSession(({ session }) => session?.practice);
  return (
    <Card title={t('own.pins')} description={t('setup.pin.body')}>
      {!practice && (
        <Button compact onPress={() => setChanging(true)}>
          {t('own.pins.change')}
        </Button>
      )}
      <Disclosure label={t('own.duress')}>
        <Stack gap={3}>
          <p className="prose">{t('own.duress.body')}</p>
          <p className="prose muted">{t('own.duress.limits')}</p>
          <Notice tone={account.alerted.length > 0 ? 'accent' : 'caution'}>
            {account.alerted.length > 0
              ? t('own.duress.alerted', { names: formatList(account.alerted) })
              : t('own.duress.nobody')}
          </Notice>
          <Row gap={2}>
            <Contacts account={account} />
            <PinButton
              label={t('own.safe')}
              title={t('own.safe.title')}
              submit={t('own.safe')}
              onPin={(pin) => act('account.endDuress', { pin }).then(() => toast(t('own.safe.done')))}
            >
              <p>{t('own.safe.body')}</p>
            </PinButton>
          </Row>
        </Stack>
      </Disclosure>
      {changing && <PinsDialog onClose={() => setChanging(false)} />}
    </Card>
  );
}
