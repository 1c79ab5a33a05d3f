import '../shared/jitless.ts';
// Early, so that every component's rules come after the base ones.
import './ui/typeface.css';
import './ui/base.css';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { LOCALE } from '../shared/messages/index.ts';
import { App } from './app/App.tsx';
import { followSession } from './app/session.ts';

const root = document.getElementById('root');
if (root) {
  followSession();
  createRoot(root).render(
    <I18nProvider locale={LOCALE}>
      <App />
    </I18nProvider>,
  );
}
