import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import { Card } from '../../../ui/design/Card.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { ConfirmButton } from '../Confirm.tsx';
import {
  GraceField,
  NO_PINS,
  PinFields,
  requirePins,
  requireSpoken,
  SpokenField,
  useHasSensor,
} from '../door/fields.tsx';
import { enrolSensor } from '../sensor.ts';
import { usePhone } from '../state.ts';

export const saved = (): void => toast(t('prefs.saved'));
export const titled = (title: string): { label: string; title: string; submit: string } => ({
  label: title,
  title,
  submit: t('action.save'),
});

export function WaysCard(): ReactNode {
  const phone = usePhone();
  const { ways, grace } = phone.lockScreen.state;
  const [pins, setPins] = useState(NO_PINS);
  const [spoken, setSpoken] = useState('');
  const hasSensor = useHasSensor();
  return (
    <Card title={t('prefs.ways')}>
      <Row gap={2}>
        <ConfirmButton
          {...titled(t('prefs.pins'))}
          check={() => requirePins(pins)}
          onConfirmed={(_, confirmed) =>
            phone
              .changePins(requirePins(pins), confirmed)
              .then(() => setPins(NO_PINS))
              .then(saved)
          }
        >
          {(task) => <PinFields which={['pin', 'duress']} task={task} value={pins} onChange={setPins} />}
        </ConfirmButton>
        <ConfirmButton
          {...titled(t('way.spoken.change'))}
          check={() => requireSpoken(spoken)}
          onConfirmed={(_, confirmed) =>
            phone
              .changeWay(requireSpoken(spoken), confirmed)
              .then(() => setSpoken(''))
              .then(saved)
          }
        >
          {(task) => (
            <SpokenField task={task} hint={t('way.spoken.hint')} value={spoken} onChange={setSpoken} />
          )}
        </ConfirmButton>
        {hasSensor && !ways.biometric && (
          <ConfirmButton
            {...titled(t('way.sensor'))}
            onConfirmed={async (_, confirmed) => phone.changeWay(await enrolSensor(), confirmed).then(saved)}
          >
            <p>{t('way.sensor.hint')}</p>
          </ConfirmButton>
        )}
        {ways.biometric && ways.spoken !== null && (
          <ConfirmButton
            {...titled(t('way.sensor.off'))}
            onConfirmed={(_, confirmed) => phone.changeWay(null, confirmed).then(saved)}
          />
        )}
      </Row>
      <GraceField
        value={grace}
        onChange={(chosen) =>
          void phone.lockScreen.change({ grace: chosen }).catch((error: unknown) => phone.host.fault(error))
        }
      />
    </Card>
  );
}
