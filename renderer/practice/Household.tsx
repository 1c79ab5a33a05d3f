import { Maximize2 } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import type { Input } from '../../shared/ipc/contract.ts';
import { t } from '../../shared/messages/index.ts';
import type { CarePracticeView } from '../../shared/practice/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Disclosure } from '../../ui/design/Disclosure.tsx';
import { TaskProblem } from '../../ui/design/Form.tsx';
import { PictureSource } from '../../ui/design/Picture.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { TabletScreen, type TabletActions } from '../../ui/tablet/TabletScreen.tsx';
import { act, call } from '../app/bridge.ts';
import { go } from '../app/navigation.ts';

interface Props {
  practice: CarePracticeView;
}

function SampleTablet({ practice: { tablet, log } }: Props): ReactNode {
  const [isLarge, setLarge] = useState(false);
  const task = useTask();
  const pictures = useCallback((hash: string) => call('care.picture.get', { log, hash }), [log]);
  const press = (button: Input<'practice.care.press'>): void =>
    task.run(() => act('practice.care.press', button));
  const on: TabletActions = {
    done: ({ id, due }) => press({ button: 'done', id, due }),
    askToCall: (contact) => press({ button: 'ask-to-call', contact }),
    help: () => press({ button: 'help' }),
    closeHelp: () => press({ button: 'close-help' }),
  };
  return (
    <section>
      <h3>{t('household.tablet')}</h3>
      {tablet ? (
        <PictureSource value={pictures}>
          <div className="tablet-frame" inert>
            <TabletScreen view={tablet} />
          </div>
          <Button compact icon={Maximize2} onPress={() => setLarge(true)}>
            {t('household.tablet.use')}
          </Button>
          {isLarge && (
            <Dialog wide title={t('household.tablet')} onClose={() => setLarge(false)}>
              <div className="tablet-frame">
                <TabletScreen view={tablet} on={on} />
              </div>
              <TaskProblem task={task} />
            </Dialog>
          )}
        </PictureSource>
      ) : (
        <p className="muted">{t('household.tablet.gone')}</p>
      )}
    </section>
  );
}

/** The care sample's side of the practice panel. */
export function Household({ practice }: Props): ReactNode {
  const { inbox, relative } = practice;
  return (
    <>
      <SampleTablet practice={practice} />
      <section>
        <h3>{t('household.inbox')}</h3>
        <p className="muted">{t('household.inbox.body')}</p>
        <ul className="inbox">
          {inbox.map(({ id, to, subject, text }) => (
            <li key={id}>
              <Disclosure label={t('household.mail', { subject, to })}>
                <p>{text}</p>
              </Disclosure>
            </li>
          ))}
        </ul>
        <Button compact onPress={() => go({ to: 'as-family' })}>
          {t('household.asFamily', { name: relative.name })}
        </Button>
      </section>
    </>
  );
}
