import '../../shared/jitless.ts';
import '../../ui/design/base.css';
import { createRoot, type Root } from 'react-dom/client';
import { Phone } from '../../shared/phone/phone.ts';
import { beTheOnlyTab, takeFragment } from '../browser.ts';
import { onLanguage, startLanguage } from '../language.ts';
import { browserHost, install } from './device.ts';
import { OutOfService, PhonePage } from './PhonePage.tsx';
import { PhoneContext } from './state.ts';
import { keepWatch } from './watch.ts';

let phone: Phone | null = null;

async function start(root: Root): Promise<void> {
  const link = takeFragment();
  await startLanguage();
  install();
  onLanguage(install);
  await beTheOnlyTab('steward-phone', () => {
    stopWatch();
    void opened.stop();
    root.render(<OutOfService why="elsewhere" phone={null} />);
  });
  const opened = (phone = await Phone.open(browserHost()));
  const stopWatch = keepWatch(opened);
  root.render(
    <PhoneContext value={opened}>
      <PhonePage link={link.replace(/%3A/gi, ':')} />
    </PhoneContext>,
  );
}

const element = document.getElementById('root');
if (element) {
  const fail = (): void => void setTimeout(() => root.render(<OutOfService why="broken" phone={phone} />));
  const root = createRoot(element, { onUncaughtError: fail });
  start(root).catch(fail);
}
