import '../../shared/jitless.ts';
import '../../ui/design/typeface.css';
import '../../ui/design/base.css';
import { createRoot, type Root } from 'react-dom/client';
import { Tablet } from '../../shared/care/tablet.ts';
import { tabletToken, type WayIn } from '../../shared/care/tokens.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { refresh } from '../../ui/design/watch.ts';
import { beTheOnlyTab, takeFragment } from '../browser.ts';
import { BrowserAbilities } from './abilities.ts';
import { browserHost, runUnattended } from './device.ts';
import { SetUpNote, TabletPage } from './TabletPage.tsx';

function codeIn(fragment: string): WayIn | null {
  try {
    return tabletToken.read(decodeURIComponent(fragment));
  } catch {
    return null;
  }
}

async function start(root: Root): Promise<void> {
  const fragment = takeFragment();
  const way = codeIn(fragment);
  await beTheOnlyTab('steward-tablet', () => {
    void tablet.stop();
    root.render(<SetUpNote about="elsewhere" />);
  });
  const abilities = new BrowserAbilities();
  const tablet = await Tablet.open(browserHost(abilities), way);
  // Not at once, or the line that asks for a tap would go, and move the screen, before that tap's click.
  abilities.start(() => setTimeout(() => void tablet.catchUp(), SECOND / 4));
  runUnattended(tablet);
  setInterval(refresh, 5 * SECOND);
  addEventListener('online', () => void tablet.catchUp());
  root.render(<TabletPage tablet={tablet} abilities={abilities} garbled={fragment !== '' && way === null} />);
}

/** Nobody is there to restart it. */
const restartSoon = (): void => void setTimeout(() => location.reload(), MINUTE / 2);

const element = document.getElementById('root');
if (element) {
  const root = createRoot(element, { onUncaughtError: restartSoon });
  start(root).catch(() => {
    root.render(<SetUpNote about="broken" />);
    restartSoon();
  });
}
