import { ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_NUMBERS } from '../../../shared/care/settings.ts';
import { CARE_LIMITS, phoneNumberSchema } from '../../../shared/care/values.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Initial } from '../../../ui/design/Emblem.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { ExportContacts, ImportButton } from '../import/buttons.tsx';
import { HoursField, PictureField } from './fields.tsx';
import { ItemList, type GroupProps } from './ItemList.tsx';

export function Contacts(props: GroupProps): ReactNode {
  const { log, draft } = props;
  const inOrder = Object.entries(draft.settings.contacts).sort(([, a], [, b]) => a.order - b.order);

  function moveUp(id: string): void {
    const place = inOrder.findIndex(([other]) => other === id);
    const above = inOrder[place - 1];
    const moved = inOrder[place];
    if (!above || !moved) return;
    // Two caregivers may have given two contacts the same place.
    draft.setItem('contacts', id, { ...moved[1], order: above[1].order });
    draft.setItem('contacts', above[0], { ...above[1], order: Math.max(moved[1].order, above[1].order + 1) });
  }

  return (
    <ItemList
      {...props}
      collection="contacts"
      tools={
        <>
          <ImportButton what="contacts" {...props} />
          {inOrder.length > 0 && <ExportContacts log={log} />}
        </>
      }
      blank={() => ({
        name: '',
        relation: '',
        picture: null,
        numbers: [''],
        hours: null,
        blocked: false,
        order: (inOrder.at(-1)?.[1].order ?? -1) + 1,
      })}
      compare={(a, b) => a.order - b.order}
      row={({ name, relation, numbers, blocked }, id) => ({
        emblem: <Initial name={name} />,
        title: name,
        hint: [relation, ...numbers].filter(Boolean).join(' · '),
        tag: blocked && <Tag tone="caution">{words.say('field.blocked')}</Tag>,
        more: inOrder[0]?.[0] !== id && (
          <Button
            variant="quiet"
            compact
            icon={ArrowUp}
            aria-label={t('editor.contact.up', { name })}
            onPress={() => moveUp(id)}
          />
        ),
      })}
      form={({ item: { numbers, blocked }, field, change, task }) => (
        <>
          <TextField
            {...field('name')}
            label={words.say('field.name')}
            maxLength={CARE_LIMITS.name}
            autoFocus
          />
          <TextField
            {...field('relation')}
            label={words.say('field.relation')}
            hint={t('editor.contact.relation')}
            maxLength={CARE_LIMITS.name}
          />
          {numbers.map((number, place) => (
            <TextField
              key={place}
              label={
                place === 0 ? t('editor.contact.number') : t('editor.contact.other', { number: place + 1 })
              }
              value={number}
              onChange={(typed) => change({ numbers: numbers.with(place, typed) })}
              error={phoneNumberSchema.safeParse(number).success ? undefined : task.errorAt('numbers')}
              maxLength={40}
            />
          ))}
          <div className="quiet-row">
            {numbers.length < MAX_NUMBERS && (
              <Button variant="quiet" compact onPress={() => change({ numbers: [...numbers, ''] })}>
                {t('editor.contact.more')}
              </Button>
            )}
            {numbers.length > 1 && (
              <Button variant="quiet" compact onPress={() => change({ numbers: numbers.slice(0, -1) })}>
                {t('editor.contact.fewer')}
              </Button>
            )}
          </div>
          <PictureField {...field('picture')} log={log} />
          <HoursField
            {...field('hours')}
            label={t('editor.contact.hours')}
            usual={{ from: '08:00', to: '21:00' }}
          />
          <Checkbox
            label={t('editor.contact.block')}
            isSelected={blocked}
            onChange={(on) => change({ blocked: on })}
          />
        </>
      )}
    />
  );
}
