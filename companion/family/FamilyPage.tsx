import { useState, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import type { Family } from '../../shared/care/family.ts';
import { isFamilyLink } from '../../shared/care/tokens.ts';
import { hashSchema } from '../../shared/crypto/schemas.ts';
import { StewardError } from '../../shared/errors.ts';
import { t } from '../../shared/messages/index.ts';
import { LOCALES } from '../../shared/messages/languages.ts';
import { FamilyScreens } from '../../ui/care/FamilyScreens.tsx';
import { Boundary } from '../../ui/design/Boundary.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { LanguageSwitch } from '../../ui/design/LanguageSwitch.tsx';
import { LoadProblem } from '../../ui/design/LoadProblem.tsx';
import { Mark } from '../../ui/design/Mark.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Loading } from '../../ui/design/Spinner.tsx';
import { Toasts } from '../../ui/design/Toasts.tsx';
import { useFocusRescue } from '../../ui/design/useFocusRescue.ts';
import { useTask } from '../../ui/design/useTask.ts';
import { useWatched } from '../../ui/design/watch.ts';
import { chooseLanguage, useLanguage } from '../language.ts';
import { openVisit, portTo } from './visit.ts';
import './FamilyPage.css';

let visit: Promise<Family> | null = null;

/** The same visit each time, unless opening it failed. */
function currentVisit(link: string): Promise<Family> {
  return (visit ??= openVisit(isFamilyLink(link) ? link : null).catch((error: unknown) => {
    visit = null;
    throw error;
  }));
}

function Visit({ family, link }: { family: Family; link: string }): ReactNode {
  const [token, setToken] = useState(isFamilyLink(link) ? '' : link);
  const [port] = useState(() => portTo(family));
  const task = useTask();
  if (token === '') return <FamilyScreens port={port} />;

  // Mail scanners open links and run their scripts, so only this button spends one.
  async function open(): Promise<void> {
    if (!hashSchema.safeParse(token).success) throw new StewardError('link-spent');
    await family.signIn({ token });
    setToken('');
  }
  return (
    <Page title={t('family.link.title')} description={t('family.link.body')}>
      <Form
        task={task}
        onSubmit={open}
        submit={t('family.link.submit')}
        secondary={{ label: t('family.code.again'), onPress: () => setToken('') }}
      />
    </Page>
  );
}

export function FamilyPage({ link }: { link: string }): ReactNode {
  const { value: family, problem } = useWatched('visit', () => currentVisit(link));
  useFocusRescue();
  return (
    <I18nProvider locale={LOCALES[useLanguage()]}>
      <header className="family-bar">
        <Mark />
        <LanguageSwitch onChoose={chooseLanguage} />
      </header>
      <main className="family-page">
        <Boundary>
          {problem !== undefined && <LoadProblem problem={problem} />}
          {family ? <Visit family={family} link={link} /> : problem === undefined && <Loading />}
        </Boundary>
      </main>
      <Toasts />
    </I18nProvider>
  );
}
