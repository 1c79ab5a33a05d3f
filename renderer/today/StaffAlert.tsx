import { KeyRound, Lock, Mail, Siren } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatExact } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { StaffAlertView } from '../../shared/today/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Disclosure } from '../../ui/design/Disclosure.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Query } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { useWhen } from '../session/status.ts';
import { PinDialog } from '../staff/PinForm.tsx';
import { AlertNotes, HandlingButtons, type Entry } from './Handling.tsx';
import { TodayCard } from './TodayCard.tsx';

type Item = Entry & StaffAlertView;

const LOOKS = {
  // The coercer may still be at the desk, so it looks like nothing much until it is opened.
  duress: { icon: Mail, tone: 'accent' },
  call: { icon: Siren, tone: 'danger' },
  lockout: { icon: Lock, tone: 'caution' },
  kit: { icon: KeyRound, tone: 'caution' },
} as const;
const GUIDANCE = ['quiet', 'check', 'police', 'signed'] as const;

function Duress({ item, onClose }: { item: Item; onClose: () => void }): ReactNode {
  const [closing, setClosing] = useState(false);
  const when = useWhen();
  const { id, elsewhere, time } = item;
  if (closing) {
    return (
      <PinDialog
        title={t('duress.close.title')}
        submit={t('duress.close.submit')}
        secondary={{ label: t('action.back'), onPress: () => setClosing(false) }}
        onPin={(pin) => act('alerts.closeDuress', { id, pin })}
        onClose={onClose}
      >
        <p>{t('duress.close.body')}</p>
      </PinDialog>
    );
  }
  return (
    <Dialog title={t('duress.title')} onClose={onClose}>
      <Query action="alerts.readDuress" input={{ id }}>
        {({ worker, steps }) => (
          <>
            <Notice tone="danger" title={t('duress.who', { worker })}>
              {t('duress.where', { when: when(time), console: elsewhere ?? t('consoles.own') })}
            </Notice>
            <ol className="numbered">
              {GUIDANCE.map((line) => (
                <li key={line}>{t(`duress.guide.${line}`, { worker })}</li>
              ))}
            </ol>
            <Disclosure label={t('duress.record', { count: steps.length })}>
              <Facts>
                {steps.map((step, index) => (
                  <Fact key={index} label={formatExact(step.time)}>
                    {t(`duress.step.${step.what}`)}
                  </Fact>
                ))}
              </Facts>
            </Disclosure>
            <AlertNotes item={item} />
            <Row>
              <HandlingButtons item={item} />
              <Button onPress={() => setClosing(true)}>{t('duress.close')}</Button>
            </Row>
          </>
        )}
      </Query>
    </Dialog>
  );
}

export function StaffAlert({ item, done }: { item: Item; done: ReactNode }): ReactNode {
  const [reading, setReading] = useState(false);
  const when = useWhen();
  const { about, worker, elsewhere, time } = item;
  const values = { worker: worker ?? t('name.someone'), console: elsewhere ?? t('consoles.own') };
  const isDuress = about === 'duress';
  return (
    <TodayCard
      {...LOOKS[about]}
      title={t(`staffAlert.${about}`, values)}
      body={t(`staffAlert.${about}.body`, values)}
      notes={!isDuress && <AlertNotes item={item} />}
      time={when(time)}
    >
      {isDuress ? (
        <Button variant="primary" onPress={() => setReading(true)}>
          {t('today.open')}
        </Button>
      ) : (
        <>
          <HandlingButtons item={item} />
          {done}
        </>
      )}
      {reading && <Duress item={item} onClose={() => setReading(false)} />}
    </TodayCard>
  );
}
