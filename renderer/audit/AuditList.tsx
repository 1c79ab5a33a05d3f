import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactNode } from 'react';
import type { AuditRow } from '../../shared/audit/views.ts';
import { describeAudit } from '../../shared/messages/audit.ts';
import { formatExact } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import './AuditList.css';

const ROW_HEIGHT = 45;
const LOAD_AHEAD = 30;

interface Props {
  rows: readonly AuditRow[];
  /** Called as the end comes near. Null when there is nothing older. */
  onNearEnd: (() => void) | null;
}

/** Draws only the rows in view. It takes them as they are given, so any page can show a log with it. */
export function AuditList({ rows, onNearEnd }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React compiler is not used
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (position) => rows[position]?.index ?? position,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });
  const inView = virtual.getVirtualItems();
  const nearEnd = (inView.at(-1)?.index ?? 0) >= rows.length - LOAD_AHEAD;
  useEffect(() => {
    if (nearEnd) onNearEnd?.();
  }, [nearEnd, onNearEnd]);

  return (
    <div ref={scroller} className="audit-list" role="region" aria-label={t('log.entries')} tabIndex={0}>
      <ol style={{ height: virtual.getTotalSize() }}>
        {inView.map(({ key, index: position, start }) => {
          const row = rows[position];
          return (
            row && (
              <li
                key={key}
                ref={virtual.measureElement}
                data-index={position}
                aria-posinset={position + 1}
                aria-setsize={onNearEnd ? -1 : rows.length}
                style={{ transform: `translateY(${start}px)` }}
              >
                <span className="audit-time muted">{row.entry && formatExact(row.entry.time)}</span>
                <span className="audit-text">{row.entry ? describeAudit(row.entry) : t('log.erased')}</span>
                <span className="muted">{t('log.number', { index: row.index })}</span>
              </li>
            )
          );
        })}
      </ol>
    </div>
  );
}
