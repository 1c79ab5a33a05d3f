import { startTransition, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { applyPatch, isOverfull, laidOver, MAX_CHANGES, type Patch } from '../../../shared/care/patch.ts';
import type { Remark } from '../../../shared/import/problems.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { MAX_ENTRY_LENGTH } from '../../../shared/log/entry.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Checkbox, toggled } from '../../../ui/design/Choice.tsx';
import { Disclosure } from '../../../ui/design/Disclosure.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { SearchField } from '../../../ui/design/SearchField.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import type { ImportProps } from './buttons.tsx';
import { matching, type Candidate, type Listing } from './listing.ts';

interface Props extends Omit<ImportProps, 'today'> {
  listing: Listing;
  changesFor: (picked: ReadonlySet<number>) => Patch;
  /** A choice that goes with a candidate, once it is picked. */
  choiceFor?: (candidate: Candidate) => ReactNode;
  /** A medicine that is left out must not go unseen, however many there are. */
  showsSkipped?: boolean;
  onAnother: () => void;
  children?: ReactNode;
}

const SHOWN = 100;
/** A short file was made for the purpose. A whole address book is not wanted on a tablet. */
const SHORT = 25;
/** The rest of an entry is for the reason, the signature and their escaping. */
const ROOM = MAX_ENTRY_LENGTH * 0.7;

function Rest({ count }: { count: number }): ReactNode {
  return count > SHOWN && <p className="muted small">{t('import.more', { count: count - SHOWN })}</p>;
}

function Skipped({ skipped }: { skipped: Remark[] }): ReactNode {
  return (
    <>
      <Items>
        {skipped.slice(0, SHOWN).map(({ entry, name, reason }) => (
          <Item key={entry}>
            <strong>{name || t('import.entry', { number: entry })}</strong>
            <span className="muted small">{reason}</span>
          </Item>
        ))}
      </Items>
      <Rest count={skipped.length} />
    </>
  );
}

/** What is picked goes into the draft, which is reviewed and saved as one change. */
export function Picker({
  draft,
  listing: { candidates, skipped },
  changesFor,
  choiceFor,
  showsSkipped = false,
  onAnother,
  onClose,
  children,
}: Props): ReactNode {
  const [chosen, setChosen] = useState<number[] | null>(null);
  const [search, setSearch] = useState('');
  const task = useTask();
  const fresh = (list: Candidate[]): number[] => list.filter(({ twin }) => !twin).map(({ entry }) => entry);
  const wanted = new Set(chosen ?? (candidates.length <= SHORT ? fresh(candidates) : []));
  const picked = candidates.map(({ entry }) => entry).filter((entry) => wanted.has(entry));
  const searched = useDeferredValue(search);
  const found = useMemo(() => matching(candidates, searched), [candidates, searched]);
  const foundSkipped = useMemo(() => matching(skipped, searched), [skipped, searched]);

  function add(): void {
    if (picked.length === 0) throw new FieldFault('picked', t('import.pick'));
    const full = new FieldFault('picked', t('import.full'));
    if (picked.length > MAX_CHANGES) throw full;
    const changes = changesFor(new Set(picked));
    const patch = laidOver(draft.patch, changes);
    const isTooLong = new TextEncoder().encode(JSON.stringify(patch)).length > ROOM;
    if (patch.length > MAX_CHANGES || isTooLong || isOverfull(applyPatch(draft.settings, changes)))
      throw full;
    // The editor has up to 500 more rows to draw, which a transition does in slices.
    startTransition(() => {
      draft.replace(patch);
      onClose();
    });
    toast(t('import.added'));
  }

  return (
    <Form
      task={task}
      onSubmit={add}
      submit={t('import.add', { count: picked.length })}
      secondary={{ label: t('import.another'), onPress: onAnother }}
    >
      {children}
      {candidates.length + skipped.length > SHORT && (
        <SearchField
          label={t('import.search')}
          value={search}
          onChange={setSearch}
          maxLength={INPUT_LIMITS.search}
        />
      )}
      {candidates.length === 0 ? (
        <Notice tone="caution">{t('import.nothing')}</Notice>
      ) : (
        <>
          <Row spread>
            <strong role="status">
              {t('import.found', { picked: picked.length, count: candidates.length })}
            </strong>
            <Row gap={1}>
              <Button variant="quiet" compact onPress={() => setChosen([...picked, ...fresh(found)])}>
                {t('import.all')}
              </Button>
              <Button variant="quiet" compact onPress={() => setChosen([])}>
                {t('import.none')}
              </Button>
            </Row>
          </Row>
          <div className="import-list">
            <Items>
              {found.slice(0, SHOWN).map((candidate) => {
                const { entry, title, hint, twin, notes } = candidate;
                return (
                  <Item key={entry} end={wanted.has(entry) && choiceFor?.(candidate)}>
                    <Checkbox
                      label={title}
                      hint={hint}
                      isSelected={wanted.has(entry)}
                      onChange={(on) => setChosen(toggled(picked, entry, on))}
                    />
                    {(twin !== null || notes.length > 0) && (
                      <div className="import-notes small muted">
                        {twin && <Tag tone="caution">{twin}</Tag>}
                        {[...new Set(notes)].map((note) => (
                          <span key={note}>{note}</span>
                        ))}
                      </div>
                    )}
                  </Item>
                );
              })}
            </Items>
            <Rest count={found.length} />
          </div>
        </>
      )}
      {skipped.length > 0 && (
        <Disclosure
          label={t('import.skipped', { count: skipped.length })}
          startsOpen={showsSkipped || skipped.length <= 5}
        >
          <Skipped skipped={foundSkipped} />
        </Disclosure>
      )}
      {task.errorAt('picked') && (
        <Notice tone="caution" role="alert">
          {task.errorAt('picked')}
        </Notice>
      )}
    </Form>
  );
}
