import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  COLLECTIONS,
  MAX_ITEMS,
  type Collection,
  type Item as Thing,
} from '../../../shared/care/settings.ts';
import { newItemId } from '../../../shared/care/values.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { FieldFault, useTask, type Task } from '../../../ui/design/useTask.ts';
import type { Value } from './fields.tsx';
import type { Draft } from './useDraft.ts';

export interface GroupProps {
  log: string;
  draft: Draft;
  /** On the tablet's calendar. */
  today: string;
  /** The item whose form is open, for the preview to show. */
  editing: string | null;
  onEdit: (id: string | null) => void;
}

export interface ItemForm<T> {
  item: T;
  task: Task;
  field: <Name extends keyof T>(name: Name) => Value<T[Name]> & { error?: string };
  change: (changes: Partial<T>) => void;
}

interface Props<C extends Collection> extends GroupProps {
  collection: C;
  blank: () => Thing<C>;
  compare?: (a: Thing<C>, b: Thing<C>) => number;
  row: (
    item: Thing<C>,
    id: string,
  ) => { emblem: ReactNode; title: string; hint: string; tag?: ReactNode; more?: ReactNode };
  form: (form: ItemForm<Thing<C>>) => ReactNode;
  /** Beside the button that adds one. */
  tools?: ReactNode;
  /** Below the list. */
  children?: ReactNode;
}

const PROBLEMS = {
  numbers: 'number',
  hours: 'hours',
  schedule: 'days',
  steps: 'steps',
  picture: 'picture',
} as const;

/** A list of reminders, contacts or the like. One is edited in place and not in a dialog, so that the preview stays in view. */
export function ItemList<C extends Collection>({
  collection,
  draft,
  editing,
  onEdit,
  blank,
  compare,
  row,
  form,
  tools,
  children,
}: Props<C>): ReactNode {
  const name: Collection = collection;
  const items = draft.settings[collection] as Record<string, Thing<C>>;
  const [before, setBefore] = useState<Thing<C> | null>(null);
  const task = useTask();
  const item = editing === null ? undefined : items[editing];

  function open(id: string, existing: Thing<C> | null): void {
    if (!existing) draft.setItem(collection, id, blank());
    setBefore(existing);
    onEdit(id);
  }

  if (editing !== null && item) {
    const change = (changes: Partial<Thing<C>>): void => draft.changeItem(collection, editing, changes);
    const finish = (): undefined => {
      const field = COLLECTIONS[name].safeParse(item).error?.issues[0]?.path[0];
      if (typeof field === 'string')
        throw new FieldFault(
          field,
          t(`editor.invalid.${field in PROBLEMS ? PROBLEMS[field as keyof typeof PROBLEMS] : 'text'}`),
        );
      onEdit(null);
    };
    const cancel = (): void => {
      draft.setItem(collection, editing, before);
      onEdit(null);
    };
    return (
      <Form
        task={task}
        onSubmit={finish}
        submit={t('editor.keep')}
        secondary={{ label: t('action.cancel'), onPress: cancel }}
      >
        {form({
          item,
          task,
          change,
          field: (key) => ({
            value: item[key],
            onChange: (value) => change({ [key]: value } as unknown as Partial<Thing<C>>),
            error: task.errorAt(String(key)),
          }),
        })}
      </Form>
    );
  }

  const listed = Object.entries(items).sort(([, a], [, b]) => compare?.(a, b) ?? 0);
  return (
    <>
      {listed.length > 0 && (
        <Items>
          {listed.map(([id, one]) => {
            const { emblem, title, hint, tag, more } = row(one, id);
            const end = (
              <Row gap={1}>
                {more}
                <Button
                  variant="quiet"
                  compact
                  aria-label={t('editor.edit.what', { title })}
                  onPress={() => open(id, one)}
                >
                  {t('setup.change')}
                </Button>
                <Button
                  variant="quiet"
                  compact
                  aria-label={t('editor.remove.what', { title })}
                  onPress={() => draft.setItem(collection, id, null)}
                >
                  {t('care.remove')}
                </Button>
              </Row>
            );
            return (
              <Item key={id} emblem={emblem} end={end}>
                <strong>{title}</strong>
                <span className="muted small">{hint}</span>
                {tag}
              </Item>
            );
          })}
        </Items>
      )}
      <Row>
        {listed.length < MAX_ITEMS[name] ? (
          <Button icon={Plus} onPress={() => open(newItemId(), null)}>
            {t(`editor.add.${name}`)}
          </Button>
        ) : (
          <p className="muted">{t('editor.full', { count: listed.length })}</p>
        )}
        {tools}
      </Row>
      {children}
    </>
  );
}
