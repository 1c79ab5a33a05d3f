import type { ReactNode } from 'react';
import { describeChange } from '../../../shared/care/describe.ts';
import { onlyField, settleField, type Merged } from '../../../shared/care/merge.ts';
import type { Patch, SettingChange } from '../../../shared/care/patch.ts';
import type { Settings } from '../../../shared/care/settings.ts';
import { t } from '../../../shared/messages/index.ts';
import { ChangeRows } from '../../../ui/care/Changes.tsx';
import { words } from '../../../ui/care/words.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';

interface Props {
  settings: Settings;
  mine: SettingChange;
  merged: Merged;
  /** With what takes the place of `mine`. */
  onSettle: (...changes: Patch) => void;
}

/** What another caregiver did to the same thing, with a choice wherever the two disagree. */
export function Clash({ settings, mine, merged: { change, theirs, disputed }, onSettle }: Props): ReactNode {
  if (!theirs) return null;
  const describe = (one: SettingChange): ReturnType<typeof describeChange> =>
    describeChange(words, one, t('editor.other'), settings['person.zone']);
  const { sentence, rows } = describe(theirs);
  const choice = (keepTheirs: Patch, keepMine: SettingChange): ReactNode => (
    <Row gap={2}>
      <Button onPress={() => onSettle(...keepTheirs)}>{t('editor.clash.theirs')}</Button>
      <Button onPress={() => onSettle(keepMine)}>
        {t(theirs.to === null && 'id' in theirs ? 'editor.clash.restore' : 'editor.clash.mine')}
      </Button>
    </Row>
  );
  if (disputed === 'whole' || disputed.length === 0) {
    return (
      <Notice tone="caution" title={t('editor.clash', { sentence })}>
        <ChangeRows rows={rows} />
        {disputed === 'whole' ? choice([], change) : t('editor.clash.kept')}
      </Notice>
    );
  }
  return disputed.map((name) => (
    <Notice key={name} tone="caution" title={t('editor.clash', { sentence })}>
      <ChangeRows rows={describe(onlyField(theirs, name)).rows} />
      {choice([settleField(settings, mine, name, 'theirs')], settleField(settings, mine, name, 'mine'))}
    </Notice>
  ));
}
