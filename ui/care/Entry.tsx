import {
  Bell,
  Check,
  MessageSquare,
  SlidersHorizontal,
  Tablet,
  TriangleAlert,
  Users,
  type LucideIcon,
} from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { EntryView } from '../../shared/care/log-view.ts';
import { t } from '../../shared/messages/index.ts';
import { Disclosure } from '../design/Disclosure.tsx';
import { Emblem } from '../design/Emblem.tsx';
import { Row } from '../design/Layout.tsx';
import { Tag } from '../design/Tag.tsx';
import { Change, ChangeRows, SensitiveTag } from './Changes.tsx';
import { words } from './words.ts';
import './Entry.css';

const ICONS: Record<EntryView['group'], LucideIcon> = {
  settings: SlidersHorizontal,
  people: Users,
  tablet: Tablet,
  alerts: Bell,
  reviews: MessageSquare,
};
const PLAIN_SHOWN = 5;

/** No number of harmless changes can fold a sensitive one away. */
export function Changes({ changes, sentence }: Pick<EntryView, 'changes' | 'sentence'>): ReactNode {
  const [only] = changes;
  if (!only) return null;
  if (changes.length === 1 && sentence === only.sentence) return <ChangeRows rows={only.rows} />;
  const plain = changes.filter(({ sensitive }) => !sensitive);
  const folded = plain.length > PLAIN_SHOWN ? plain : [];
  const list = (some: EntryView['changes']): ReactNode => (
    <ul className="stack" data-gap={4}>
      {some.map((change, place) => (
        <Change key={place} change={change} />
      ))}
    </ul>
  );
  return (
    <>
      {list([...changes.filter(({ sensitive }) => sensitive), ...(folded.length > 0 ? [] : plain)])}
      {folded.length > 0 && (
        <Disclosure label={t('history.moreChanges', { count: folded.length })}>{list(folded)}</Disclosure>
      )}
    </>
  );
}

/** `children` are its buttons. */
export function Entry({ entry, children }: { entry: EntryView; children?: ReactNode }): ReactNode {
  const id = useId();
  const { index, sentence, group, sensitive, valid, when, origin, remark, reviews, unreviewed } = entry;
  const facts = [
    t('history.entry', { number: index + 1 }),
    when,
    origin && t('history.origin', { ip: origin.ip, device: origin.device }),
    origin?.confirmed && t('history.confirmed', { how: words.say(`choice.${origin.confirmed}`) }),
  ];
  return (
    <article className="entry" aria-labelledby={id}>
      <Emblem
        icon={valid ? ICONS[group] : TriangleAlert}
        tone={(!valid && !entry.unchecked && 'danger') || (sensitive && 'caution') || 'neutral'}
      />
      <div className="stack" data-gap={3}>
        <div className="stack" data-gap={1}>
          <Row gap={2}>
            <h3 id={id}>{sentence}</h3>
            {sensitive && group !== 'alerts' && <SensitiveTag />}
            {entry.settled && (
              <Tag tone="good" icon={Check}>
                {t(`history.settled.${entry.settled}`)}
              </Tag>
            )}
            {unreviewed && <Tag>{t('history.unreviewed')}</Tag>}
          </Row>
          <p className="muted small">{facts.filter(Boolean).join(' · ')}</p>
        </div>
        <Changes {...entry} />
        {remark && (
          <p className="entry-remark small">
            <span className="muted">{t(origin ? 'history.reason' : 'history.note')}</span> <q>{remark}</q>
          </p>
        )}
        {reviews.map(({ by, verdict, note }, place) => (
          <Row key={place} gap={2}>
            <Tag
              tone={verdict === 'fine' ? 'good' : 'caution'}
              icon={verdict === 'fine' ? Check : TriangleAlert}
            >
              {t(`history.review.${verdict}`, { by })}
            </Tag>
            {note && <q className="entry-remark small">{note}</q>}
          </Row>
        ))}
        <Row gap={2}>{children}</Row>
      </div>
    </article>
  );
}
