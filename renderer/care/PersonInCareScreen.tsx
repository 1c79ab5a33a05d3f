import { useCallback, useState, type ReactNode } from 'react';
import type { PersonInCareView } from '../../shared/care/views.ts';
import { timeInWords } from '../../shared/care/wording.ts';
import { describeError } from '../../shared/messages/errors.ts';
import { t } from '../../shared/messages/index.ts';
import { AlarmNotice, OutdatedNotice } from '../../ui/care/Standing.tsx';
import { words } from '../../ui/care/words.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { PictureSource } from '../../ui/design/Picture.tsx';
import { Tabs } from '../../ui/design/Tabs.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { Query } from '../app/Query.tsx';
import { act, call } from '../app/bridge.ts';
import { PERSON_IN_CARE_TABS, go, openPersonInCare, type PersonInCareTab } from '../app/navigation.ts';
import { useMinute, useRelay } from '../session/status.ts';
import { DosesTab } from './DosesTab.tsx';
import { HistoryTab } from './HistoryTab.tsx';
import { PeopleTab } from './PeopleTab.tsx';
import { ReviewDialog } from './review/ReviewDialog.tsx';
import { LaggingNotice, ProgressTag } from './Standing.tsx';
import { TabletTab } from './TabletTab.tsx';
import { WeekTab } from './WeekTab.tsx';
import { Editor } from './editor/Editor.tsx';
import { useDraft, type Draft } from './editor/useDraft.ts';
import './care.css';

function Refusals({
  view,
  draft,
  onRedrafted,
}: {
  view: PersonInCareView;
  draft: Draft;
  onRedrafted: () => void;
}): ReactNode {
  async function withdraw(id: string, redraft: boolean): Promise<void> {
    await act('care.withdraw', { log: view.id, id, redraft });
    if (redraft) await draft.reload().then(onRedrafted);
  }
  return view.outbox.map(
    ({ id, sentence, refusal, isChange }) =>
      refusal && (
        <Notice key={id} tone="caution" role="alert" title={t('personInCare.refused', { sentence })}>
          {refusal === 'newer-version' ? t('personInCare.refused.newer') : describeError(refusal)}
          <Row gap={2}>
            {isChange && (
              <ActionButton variant="primary" run={() => withdraw(id, true)}>
                {t('personInCare.refused.look')}
              </ActionButton>
            )}
            <ActionButton run={() => withdraw(id, false)}>{t('personInCare.refused.drop')}</ActionButton>
          </Row>
        </Notice>
      ),
  );
}

function StartAgain({ log }: { log: string }): ReactNode {
  const [asking, setAsking] = useState(false);
  const task = useTask();
  const close = (): void => setAsking(false);
  const forget = (): Promise<unknown> => call('care.forget', { log }).then(() => go({ to: 'today' }));
  return (
    <>
      <Button onPress={() => setAsking(true)}>{t('personInCare.again')}</Button>
      {asking && (
        <Dialog title={t('personInCare.again')} onClose={close}>
          <Form
            task={task}
            danger
            onSubmit={forget}
            submit={t('personInCare.again.submit')}
            secondary={{ label: t('action.cancel'), onPress: close }}
          >
            <p>{t('personInCare.again.body')}</p>
          </Form>
        </Dialog>
      )}
    </>
  );
}

function AwayNotice({
  view: { name, away, settings },
  onEnd,
}: {
  view: PersonInCareView;
  onEnd: () => void;
}): ReactNode {
  const now = useMinute();
  if (!away) return null;
  const [from = '', until = ''] = [away.from, away.until].map((time) =>
    timeInWords(words, time, settings['person.zone']),
  );
  return (
    <Notice title={t(away.from <= now ? 'away.now' : 'away.later', { name, from, until })}>
      {t('away.body')}
      <Row>
        <Button onPress={onEnd}>{t('away.end')}</Button>
      </Row>
    </Notice>
  );
}

/** What is left to read once care has ended. */
const TABS_AFTER_END: readonly PersonInCareTab[] = ['doses', 'history'];

function PersonInCare({ view, tab }: { view: PersonInCareView; tab: PersonInCareTab }): ReactNode {
  const { id: log, name } = view;
  const draft = useDraft(view);
  const [reviewing, setReviewing] = useState(false);
  const pictures = useCallback((hash: string) => call('care.picture.get', { log, hash }), [log]);
  const waiting = view.outbox.filter(({ refusal }) => !refusal);
  const { endedAt } = view;
  const tabs = endedAt === null ? PERSON_IN_CARE_TABS : TABS_AFTER_END;
  const shown = tabs.includes(tab) ? tab : 'history';
  const content: Record<PersonInCareTab, ReactNode> = {
    settings: <Editor view={view} draft={draft} />,
    week: <WeekTab view={view} draft={draft} />,
    doses: <DosesTab view={view} />,
    history: <HistoryTab view={view} />,
    people: <PeopleTab view={view} />,
    tablet: <TabletTab view={view} />,
  };
  return (
    <PictureSource value={pictures}>
      <Page
        title={name}
        tags={!view.removed && endedAt === null && draft.patch.length === 0 && <ProgressTag person={view} />}
        back={{ label: t('nav.today'), onPress: () => go({ to: 'today' }) }}
      >
        <AlarmNotice alarm={view.alarm} tablet={view.tablet.health?.alarm}>
          {view.alarm && view.alarm !== 'forged' && <StartAgain log={log} />}
        </AlarmNotice>
        <OutdatedNotice outdated={view.outdated} reader="caregiver" />
        <Refusals view={view} draft={draft} onRedrafted={() => setReviewing(true)} />
        {view.removed ? (
          <>
            <Notice tone="caution" title={t('personInCare.removed.title', { name })}>
              {t('personInCare.removed.body')}
              <ActionButton run={() => call('care.forget', { log }).then(() => go({ to: 'today' }))}>
                {t('personInCare.removed.forget')}
              </ActionButton>
            </Notice>
            <HistoryTab view={view} />
          </>
        ) : (
          <>
            {waiting.length > 0 && view.tablet.stage === 'enrolled' && <Waiting count={waiting.length} />}
            <LaggingNotice person={view} />
            {endedAt === null ? (
              <AwayNotice
                view={view}
                onEnd={() => {
                  draft.set('person.away', null);
                  setReviewing(true);
                }}
              />
            ) : (
              <Notice
                title={t('endCare.done', { time: timeInWords(words, endedAt, view.settings['person.zone']) })}
              >
                {t('endCare.done.body')}
              </Notice>
            )}
            <Tabs
              label={name}
              tabs={tabs.map((id) => ({ id, label: t(`personInCare.tab.${id}`) }))}
              selected={shown}
              onChange={(chosen) => openPersonInCare(log, chosen)}
            >
              {content[shown]}
            </Tabs>
            {draft.patch.length > 0 && endedAt === null && (
              <div className="unsaved">
                <p role="status">
                  <strong>{t('editor.unsaved', { count: draft.patch.length })}</strong>{' '}
                  <span className="muted small">{t('editor.unsaved.body')}</span>
                </p>
                <Button variant="primary" onPress={() => setReviewing(true)}>
                  {t('editor.review')}
                </Button>
              </div>
            )}
          </>
        )}
      </Page>
      {reviewing && draft.patch.length > 0 && (
        <ReviewDialog
          view={view}
          title={t('editor.review.title')}
          patch={draft.patch}
          onChange={(patch) => {
            draft.replace(patch);
            setReviewing(patch.length > 0);
          }}
          onClose={() => setReviewing(false)}
        />
      )}
    </PictureSource>
  );
}

function Waiting({ count }: { count: number }): ReactNode {
  return (
    useRelay().state === 'blind' && <Notice tone="caution">{t('personInCare.waiting', { count })}</Notice>
  );
}

export function PersonInCareScreen({ log, tab }: { log: string; tab: PersonInCareTab }): ReactNode {
  return (
    <Query action="care.person.get" input={{ log }}>
      {(view) => <PersonInCare view={view} tab={tab} />}
    </Query>
  );
}
