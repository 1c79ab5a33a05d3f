import '../../shared/jitless.ts';
import '../../ui/design/typeface.css';
import '../../ui/design/base.css';
import { createRoot } from 'react-dom/client';
import { takeFragment } from '../browser.ts';
import { startLanguage } from '../language.ts';
import { FamilyPage } from './FamilyPage.tsx';

const root = document.getElementById('root');
if (root) {
  const link = takeFragment();
  void startLanguage().then(() => createRoot(root).render(<FamilyPage link={link} />));
}
