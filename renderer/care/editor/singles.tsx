/** The groups of settings that are one value each. */
import type { ReactNode } from 'react';
import { LANGUAGES, SINGLES, type Settings, type Single } from '../../../shared/care/settings.ts';
import { audienceSchema, CARE_LIMITS } from '../../../shared/care/values.ts';
import { weekdayInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { NumberField } from '../../../ui/design/NumberField.tsx';
import { Select } from '../../../ui/design/Select.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { choices, HoursField, ZoneField, type Value } from './fields.tsx';
import type { Draft } from './useDraft.ts';

interface Props {
  draft: Draft;
}

function bind<S extends Single>(
  { settings, set }: Draft,
  setting: S,
): Value<Settings[S]> & { label: string } {
  return {
    label: words.say(`setting.${setting}`),
    value: settings[setting],
    onChange: (value) => set(setting, value),
  };
}

const unless = ({ settings }: Draft, setting: Single, problem: string): string | undefined =>
  SINGLES[setting].safeParse(settings[setting]).success ? undefined : problem;

type Flag = { [S in Single]: Settings[S] extends boolean ? S : never }[Single];

function Switch({ draft, setting }: Props & { setting: Flag }): ReactNode {
  const { value, ...field } = bind(draft, setting);
  return <Checkbox {...field} hint={t(`editor.hint.${setting}`)} isSelected={value} />;
}

export function PersonSettings({ draft }: Props): ReactNode {
  const carers = draft.settings['person.carers'];
  return (
    <>
      <TextField
        {...bind(draft, 'person.name')}
        error={unless(draft, 'person.name', t('setup.name.missing'))}
        maxLength={CARE_LIMITS.name}
      />
      <TextField
        {...bind(draft, 'person.place')}
        hint={t('editor.hint.place')}
        error={unless(draft, 'person.place', t('editor.invalid.hidden'))}
        maxLength={CARE_LIMITS.line}
      />
      <Select {...bind(draft, 'person.language')} options={choices(LANGUAGES)} />
      <ZoneField {...bind(draft, 'person.zone')} />
      <fieldset className="field-group">
        <legend>{words.say('setting.person.carers')}</legend>
        <div className="side-by-side">
          {carers.map((name, place) => (
            <TextField
              key={place}
              label={weekdayInWords(words, place + 1)}
              value={name}
              onChange={(typed) => draft.set('person.carers', carers.with(place, typed))}
              maxLength={CARE_LIMITS.name}
            />
          ))}
        </div>
      </fieldset>
    </>
  );
}

export function DisplaySettings({ draft }: Props): ReactNode {
  return (
    <>
      <div className="side-by-side">
        <Select {...bind(draft, 'display.textSize')} options={choices(SINGLES['display.textSize'].options)} />
        <Select {...bind(draft, 'display.contrast')} options={choices(SINGLES['display.contrast'].options)} />
      </div>
      <Select {...bind(draft, 'display.clock')} options={choices(SINGLES['display.clock'].options)} />
      <Switch draft={draft} setting="display.partOfDay" />
      <HoursField
        {...bind(draft, 'display.night')}
        hint={t('editor.hint.night')}
        usual={{ from: '22:00', to: '06:00' }}
      />
      <NumberField {...bind(draft, 'sound.volume')} hint={t('editor.hint.volume')} min={0} max={100} />
      <NumberField {...bind(draft, 'sound.floor')} hint={t('editor.hint.floor')} min={0} max={100} />
      <Switch draft={draft} setting="sound.readAloud" />
    </>
  );
}

export function HelpSettings({ draft }: Props): ReactNode {
  return (
    <>
      <Select {...bind(draft, 'help.alerts')} options={choices(audienceSchema.options)} />
      <TextField
        {...bind(draft, 'help.number')}
        hint={t('editor.hint.help.number')}
        error={unless(draft, 'help.number', t('editor.invalid.number'))}
        maxLength={40}
      />
      <Switch draft={draft} setting="tablet.calls" />
      <NumberField
        {...bind(draft, 'tablet.silentMinutes')}
        hint={t('editor.hint.silent')}
        min={15}
        max={2880}
      />
    </>
  );
}

const FEATURES = ['features.agenda', 'features.contacts', 'features.photos', 'features.messages'] as const;

export function FeatureSettings({ draft }: Props): ReactNode {
  return FEATURES.map((setting) => <Switch key={setting} draft={draft} setting={setting} />);
}

export function PhotoInterval({ draft }: Props): ReactNode {
  return (
    <NumberField {...bind(draft, 'photos.seconds')} hint={t('editor.hint.seconds')} min={10} max={3600} />
  );
}
