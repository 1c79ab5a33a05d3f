import { CircleCheck, Clock } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Level } from '../../../shared/circles/events.ts';
import type { CircleView, MeterView } from '../../../shared/circles/views.ts';
import { formatList, formatWeight } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Row, Stack } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Deadline } from '../../app/Deadline.tsx';
import { openPerson } from '../../app/navigation.ts';
import { useRelay, useWhen } from '../../session/status.ts';
import { memberName } from '../names.ts';
import { RotateDialog, VoteDialog } from './VoteDialogs.tsx';
import { VoteMeter } from './VoteMeter.tsx';

function Votes({ meter, toward }: { meter: MeterView; toward: 'suspend' | 'rotate' }): ReactNode {
  const when = useWhen();
  return (
    <Stack gap={2}>
      <VoteMeter meter={meter} toward={toward} />
      {meter.votes.map((vote, index) => (
        <Row key={index} gap={1} spread>
          <strong className="small">{memberName(vote)}</strong>
          <span className="muted small">
            {t('meter.vote', { weight: formatWeight(vote.weight), until: when(vote.until) })}
          </span>
        </Row>
      ))}
      {!meter.reachable && <p className="muted small">{t(`reach.${toward}`)}</p>}
    </Stack>
  );
}

function countdownOf({ level, suspend, rotatesAt }: CircleView): ReactNode {
  if (rotatesAt !== null) return <Deadline until={rotatesAt} label={t('countdown.rotating')} tone="danger" />;
  if (level !== 'flagged' || suspend.votes.length === 0) return null;
  return (
    <Deadline until={Math.min(...suspend.votes.map(({ until }) => until))} label={t('countdown.flagged')} />
  );
}

/** Where the phone stands, who has voted, and what the organisation can do about it. */
export function Situation({ circle, level }: { circle: CircleView; level: Level }): ReactNode {
  const [signing, setSigning] = useState<'concern' | 'clear' | 'rotate' | null>(null);
  const close = (): void => setSigning(null);
  const connected = useRelay().state === 'connected';
  const { id, name: person, can, suspend, rotate, flags, relayRefuses } = circle;
  const live = level === 'normal' || level === 'flagged';
  const concerned = suspend.votes.some(({ ours }) => ours);
  const concern = concerned ? 'concern.renew' : level === 'flagged' ? 'concern.add' : 'concern.action';
  const quiet = circle.unconfirmed ? 'unconfirmed.case' : connected ? 'case.normal' : 'case.unknown';

  return (
    <Card title={t(level === 'normal' ? quiet : `case.${level}`)} aside={countdownOf(circle)}>
      <p>
        {level === 'flagged' && flags.length > 0 && (
          <>{t('case.flaggedBy', { names: formatList(flags.map(memberName)) })} </>
        )}
        {t(level === 'normal' ? 'case.normal.body' : `level.${level}.effect`)}
      </p>
      {level !== 'normal' && <p>{t('case.reach', { person })}</p>}
      {relayRefuses !== null && (
        <Notice
          tone={relayRefuses ? 'good' : 'caution'}
          icon={relayRefuses ? CircleCheck : Clock}
          role="status"
        >
          {t(relayRefuses ? 'case.refused' : 'case.notRefused')}
        </Notice>
      )}
      {live && <Votes meter={suspend} toward="suspend" />}
      {level === 'flagged' && suspend.votes.length === 0 && <p className="muted small">{t('case.lapsed')}</p>}
      {(level === 'suspended' || level === 'rotating') && <Votes meter={rotate} toward="rotate" />}
      <Row>
        {can.concern && (
          <Button variant={concerned ? 'secondary' : 'primary'} onPress={() => setSigning('concern')}>
            {t(concern)}
          </Button>
        )}
        {can.clear && <Button onPress={() => setSigning('clear')}>{t('clear.action')}</Button>}
        {!live && circle.canRecover && (
          <Button variant="primary" onPress={() => openPerson(id, 'recovery')}>
            {t('case.toRecovery')}
          </Button>
        )}
        {can.rotate && (
          <Button onPress={() => setSigning('rotate')}>
            {t(rotate.votes.some(({ ours }) => ours) ? 'rotate.renew' : 'rotate.action')}
          </Button>
        )}
      </Row>
      {signing === 'rotate' ? (
        <RotateDialog circle={circle} level={level} onClose={close} />
      ) : (
        signing && <VoteDialog kind={signing} circle={circle} level={level} onClose={close} />
      )}
    </Card>
  );
}
