import '../../shared/jitless.ts';
import '../../renderer/ui/typeface.css';
import '../../renderer/ui/base.css';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { LOCALE } from '../../shared/messages/index.ts';
import { takeFragment } from '../browser.ts';
import { FamilyPage } from './FamilyPage.tsx';

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <I18nProvider locale={LOCALE}>
      <FamilyPage link={takeFragment()} />
    </I18nProvider>,
  );
}
