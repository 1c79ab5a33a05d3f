import { Fingerprint, KeyRound, LifeBuoy, Smartphone, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AccountView } from '../../../shared/care/views.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { formatSpan } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { MINUTE } from '../../../shared/time.ts';
import { act } from '../../app/bridge.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { TaskProblem } from '../../../ui/design/Form.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Select } from '../../../ui/design/Select.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { OwnFactorForm } from '../Confirm.tsx';
import { useHasSensor } from '../door/authenticators.ts';
import { NewCodes, NewKey, NewTotp } from '../door/questions.tsx';

type Change = Input<'care.account.change'>['change'];

const IDLE_MINUTES = [15, 30, 60, 120];

/** First the new factor is made, and then one that the account already has confirms it. */
function ChangeDialog({ change, onClose }: { change: Change; onClose: () => void }): ReactNode {
  const [isMade, setMade] = useState(false);
  const made = (): undefined => {
    setMade(true);
  };
  const making: Partial<Record<Change['do'], ReactNode>> = {
    totp: <NewTotp onDone={made} />,
    'hardware-key': <NewKey authenticator="hardware-key" onDone={made} />,
    biometric: <NewKey authenticator="biometric" onDone={made} />,
    codes: <NewCodes submit={t('action.continue')} onDone={made} />,
  };
  const step = isMade ? undefined : making[change.do];
  return (
    <Dialog title={t(`account.change.${change.do}`)} onClose={onClose}>
      <p>{t(step ? 'account.change.make' : 'account.change.confirm')}</p>
      {step ?? (
        <OwnFactorForm
          submit={t('account.change.submit')}
          secondary={{ label: t('action.cancel'), onPress: onClose }}
          onFactor={async (factor) => {
            await act('care.account.change', { change, factor });
            onClose();
            toast(t('editor.saved'));
          }}
        />
      )}
    </Dialog>
  );
}

export function SignInCard({ account, practice }: { account: AccountView; practice: boolean }): ReactNode {
  const [change, setChange] = useState<Change | null>(null);
  const hasSensor = useHasSensor();
  const task = useTask();
  const row = (icon: LucideIcon, title: string, state: string, offered: Change | null): ReactNode => (
    <Item
      key={title}
      emblem={<Emblem icon={icon} />}
      end={
        offered &&
        !practice && (
          <Button compact onPress={() => setChange(offered)}>
            {t(`account.change.${offered.do}`)}
          </Button>
        )
      }
    >
      <strong>{title}</strong>
      <span className="muted small">{state}</span>
    </Item>
  );
  const state = (isOn: boolean): string => t(isOn ? 'account.on' : 'account.off');
  const sensor: Change = { do: account.biometric ? 'remove-biometric' : 'biometric' };
  return (
    <Card title={t('account.signIn')} description={t('account.signIn.body')}>
      <Items>
        {row(Smartphone, t('careSetup.option.totp'), state(account.totp), { do: 'totp' })}
        {account.keys.map((id, place) =>
          row(KeyRound, t('account.key', { number: place + 1 }), state(true), { do: 'remove-key', id }),
        )}
        {row(
          KeyRound,
          t(account.keys.length > 0 ? 'account.key.spare' : 'careSetup.option.hardware-key'),
          state(false),
          { do: 'hardware-key' },
        )}
        {hasSensor || account.biometric
          ? row(Fingerprint, t('account.biometric'), state(account.biometric), sensor)
          : row(Fingerprint, t('account.biometric'), t('account.biometric.none'), null)}
        {row(LifeBuoy, t('account.codes'), t('account.codes.left', { count: account.recoveryCodes }), {
          do: 'codes',
        })}
      </Items>
      <Select
        label={t('account.idle')}
        options={IDLE_MINUTES.map((minutes) => ({
          value: String(minutes * MINUTE),
          label: formatSpan(minutes * MINUTE),
        }))}
        value={String(account.idle)}
        onChange={(idle) => task.run(() => act('care.account.setIdle', { idle: Number(idle) }))}
      />
      <TaskProblem task={task} />
      {change && <ChangeDialog change={change} onClose={() => setChange(null)} />}
    </Card>
  );
}
