import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatExact } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { SessionView } from '../../shared/session/views.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Boundary } from '../../ui/design/Boundary.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Query } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { useStatus } from '../session/status.ts';
import { Drill } from './Drill.tsx';
import { Household } from './Household.tsx';
import { Phones } from './Phones.tsx';
import './PracticePanel.css';

export const PANEL_HEADING = 'practice-panel-heading';

const SKIPS = [
  ...[5, 30].map((count) => ({ by: count * MINUTE, span: t('skip.minutes', { count }) })),
  ...[1, 7].map((count) => ({ by: count * DAY, span: t('time.days', { count }) })),
];

function Skip(): ReactNode {
  const now = useStatus((state) => state.now);
  const paused = useStatus(({ status }) => status?.paused);
  return (
    <section>
      <h3>{t('skip.title')}</h3>
      <p className="muted">{t(paused ? 'skip.paused' : 'skip.now', { time: formatExact(now) })}</p>
      <Row gap={1}>
        {SKIPS.map(({ by, span }) => (
          <ActionButton
            key={by}
            compact
            aria-label={t('skip.by', { span })}
            run={() => act('practice.skip', { by })}
          >
            {span}
          </ActionButton>
        ))}
      </Row>
    </section>
  );
}

/** Everything that is make-believe is here. The screens beside it are the real ones. */
export function PracticePanel({ kind }: Pick<SessionView, 'kind'>): ReactNode {
  return (
    <aside className="practice-panel" aria-labelledby={PANEL_HEADING}>
      <h2 id={PANEL_HEADING} tabIndex={-1}>
        <GraduationCap aria-hidden />
        {t('practice.panel')}
      </h2>
      <Boundary>
        {kind === 'caregiver' ? (
          <Query action="practice.care.get" input={{}}>
            {(practice) => <Household practice={practice} />}
          </Query>
        ) : (
          <Query action="practice.get" input={{}}>
            {(practice) => (
              <>
                <Drill practice={practice} />
                <Phones practice={practice} />
              </>
            )}
          </Query>
        )}
        <Skip />
      </Boundary>
    </aside>
  );
}
