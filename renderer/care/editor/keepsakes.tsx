/** Photos, messages, and the record of consent. */
import { FileCheck, MessageSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { CAPACITIES } from '../../../shared/care/settings.ts';
import { CARE_LIMITS } from '../../../shared/care/values.ts';
import { dayInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Picture } from '../../../ui/design/Picture.tsx';
import { Select } from '../../../ui/design/Select.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { CalendarField } from '../../../ui/design/WhenFields.tsx';
import { choices, LastDayField, PictureField } from './fields.tsx';
import { ItemList, type GroupProps } from './ItemList.tsx';
import { PhotoInterval } from './singles.tsx';

const shownUntil = (until: string | null): string =>
  until === null ? t('editor.forGood') : t('editor.until', { day: dayInWords(words, until) });

export function Photos(props: GroupProps): ReactNode {
  return (
    <ItemList
      {...props}
      collection="photos"
      blank={() => ({ picture: '', caption: '', until: null })}
      row={({ picture, caption, until }) => ({
        emblem: <Picture hash={picture} />,
        title: caption || t('editor.photo'),
        hint: shownUntil(until),
      })}
      form={({ item, field, change, task }) => (
        <>
          <PictureField
            log={props.log}
            required
            value={item.picture || null}
            onChange={(picture) => change({ picture: picture ?? '' })}
            error={task.errorAt('picture')}
          />
          <TextField
            {...field('caption')}
            label={words.say('field.caption')}
            hint={t('editor.photo.caption')}
            maxLength={CARE_LIMITS.line}
          />
          <LastDayField {...field('until')} label={t('editor.expires')} today={props.today} />
        </>
      )}
    >
      <PhotoInterval draft={props.draft} />
    </ItemList>
  );
}

export function Messages(props: GroupProps): ReactNode {
  return (
    <ItemList
      {...props}
      collection="messages"
      blank={() => ({ text: '', from: '', until: null })}
      row={({ text, until }) => ({
        emblem: <Emblem icon={MessageSquare} />,
        title: text,
        hint: shownUntil(until),
      })}
      form={({ field }) => (
        <>
          <TextField
            {...field('text')}
            kind="long"
            label={t('editor.message')}
            hint={t('editor.message.hint')}
            maxLength={CARE_LIMITS.text}
            autoFocus
          />
          <TextField {...field('from')} label={words.say('field.from')} maxLength={CARE_LIMITS.name} />
          <LastDayField {...field('until')} label={t('editor.expires')} today={props.today} />
        </>
      )}
    />
  );
}

export function Consents(props: GroupProps): ReactNode {
  return (
    <ItemList
      {...props}
      collection="consents"
      blank={() => ({ who: '', what: '', capacity: 'self', day: props.today })}
      compare={(a, b) => b.day.localeCompare(a.day)}
      row={({ who, what, capacity, day }) => ({
        emblem: <Emblem icon={FileCheck} />,
        title: what,
        hint: [who, words.say(`choice.${capacity}`), dayInWords(words, day)].join(' · '),
      })}
      form={({ field }) => (
        <>
          <TextField
            {...field('who')}
            label={words.say('field.who')}
            maxLength={CARE_LIMITS.name}
            autoFocus
          />
          <TextField
            {...field('what')}
            kind="long"
            label={words.say('field.what')}
            maxLength={CARE_LIMITS.text}
          />
          <Select {...field('capacity')} label={words.say('field.capacity')} options={choices(CAPACITIES)} />
          <CalendarField {...field('day')} label={words.say('field.day')} />
        </>
      )}
    />
  );
}
