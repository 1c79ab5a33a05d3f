/** What a locked phone shows. It names nobody, not even its owner. */
import { Fingerprint, Mic } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatCountdown } from '../../../shared/messages/format.ts';
import { hasAnyoneToTell } from '../../../shared/phone/beacons.ts';
import { t } from '../../../shared/messages/index.ts';
import { LOCKOUT } from '../../../shared/staff/pins.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { requireAnswer } from '../../../ui/design/RemarkField.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { EmergencyTools } from '../Emergency.tsx';
import { askSensor } from '../sensor.ts';
import { usePhone } from '../state.ts';
import { NO_PINS, PinFields, requirePins, SpokenField } from './fields.tsx';

type Choose = (way: 'returning' | 'card') => void;

function Unlock(): ReactNode {
  const phone = usePhone();
  const [kind, setKind] = useState<'pin' | 'spoken'>('pin');
  const [text, setText] = useState('');
  const task = useTask({ 'wrong-pin': 'pin', 'wrong-spoken': 'spoken' });
  const { ways, failures } = phone.lockScreen.state;
  const other = kind === 'pin' ? 'spoken' : 'pin';
  if (phone.wait > 0) return <p role="timer">{t('door.wait', { left: formatCountdown(phone.wait) })}</p>;
  return (
    <>
      <Form
        task={task}
        onSubmit={() => phone.unlock({ kind, text: requireAnswer(kind, text) })}
        submit={t('door.open')}
      >
        {kind === 'pin' ? (
          <TextField
            kind="pin"
            label={t('confirm.pin')}
            value={text}
            onChange={setText}
            error={task.errorAt('pin')}
            maxLength={16}
          />
        ) : (
          <SpokenField task={task} value={text} onChange={setText} />
        )}
      </Form>
      {failures === LOCKOUT.offerAnother && <Notice role="status">{t('door.another')}</Notice>}
      <Row gap={2}>
        {phone.canUseBiometric && (
          <Button
            icon={Fingerprint}
            onPress={() => task.run(async () => phone.unlock(await askSensor(ways.biometric?.id ?? '')))}
          >
            {t('way.sensor')}
          </Button>
        )}
        {ways.spoken !== null && (
          <Button
            icon={kind === 'pin' ? Mic : undefined}
            onPress={() => {
              setKind(other);
              setText('');
            }}
          >
            {t(`way.${other}.use`)}
          </Button>
        )}
      </Row>
    </>
  );
}

function Trouble({ onChoose, onBack }: { onChoose: Choose; onBack: () => void }): ReactNode {
  const phone = usePhone();
  const { lockout, route } = phone.lockScreen.state;
  return (
    <Page title={t('door.trouble')} back={{ label: t('action.back'), onPress: onBack }}>
      {route && route.responders.length > 0 && (
        <Card title={t('door.trouble.meet')} description={t('door.trouble.meet.body')}>
          {lockout && (
            <Notice role="status">{t(lockout.id ? 'door.trouble.told' : 'door.trouble.telling')}</Notice>
          )}
          <ActionButton variant={lockout ? 'secondary' : 'primary'} run={() => phone.askResponders()}>
            {t('door.trouble.ask')}
          </ActionButton>
        </Card>
      )}
      <Card title={t('back.title')} description={t('door.trouble.afresh.body')}>
        {route && hasAnyoneToTell(route) && <p>{t('door.trouble.afresh.told')}</p>}
        <Row gap={2}>
          <Button onPress={() => onChoose('returning')}>{t('door.trouble.afresh')}</Button>
          <Button onPress={() => onChoose('card')}>{t('card.use')}</Button>
        </Row>
      </Card>
    </Page>
  );
}

export function Locked({ onChoose }: { onChoose: Choose }): ReactNode {
  const phone = usePhone();
  const [inTrouble, setInTrouble] = useState(false);
  if (inTrouble) return <Trouble onChoose={onChoose} onBack={() => setInTrouble(false)} />;
  const isShut = phone.phase === 'emergency-only';
  return (
    <Page
      key={phone.phase}
      title={t(isShut ? 'door.locked' : 'door.title')}
      description={isShut ? t('door.locked.body') : undefined}
    >
      {isShut && <EmergencyTools phone={phone} />}
      <Unlock />
      <Button variant="quiet" onPress={() => setInTrouble(true)}>
        {t('door.trouble')}
      </Button>
    </Page>
  );
}

export function NewPin(): ReactNode {
  const phone = usePhone();
  const [pins, setPins] = useState(NO_PINS);
  const task = useTask();
  return (
    <Page title={t('door.newPin')} description={t('door.newPin.body')}>
      <Form task={task} onSubmit={() => phone.chooseNewPins(requirePins(pins))} submit={t('action.save')}>
        <PinFields which={['pin', 'duress']} task={task} value={pins} onChange={setPins} />
      </Form>
    </Page>
  );
}
