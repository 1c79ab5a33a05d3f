import '../shared/jitless.ts';
// Early, so that every component's rules come after the base ones.
import '../ui/design/typeface.css';
import '../ui/design/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { followSession } from './session/session.ts';

const root = document.getElementById('root');
if (root) {
  followSession();
  createRoot(root).render(<App />);
}
