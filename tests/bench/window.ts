import { generate } from 'otplib';
import { launchApp } from '../e2e/app.ts';
import { NAME, PASSPHRASE } from './tools.ts';

export async function callFrom({ page }, action, input = {}) {
  const result = await page.evaluate(
    ([action, input]) => window.steward.call(action, input),
    [action, input],
  );
  if (!result.ok) throw new Error(`${action}: ${result.code}`);
  return result.value;
}

/** Real Electron, on the folder of a console that `openConsole` set up and closed. */
export async function signedInWindow(folder, secret) {
  const app = await launchApp(folder);
  // The next code, since set-up may have used this one.
  const code = await generate({ secret, epoch: Math.floor(Date.now() / 1000) + 30 });
  await callFrom(app, 'session.signIn', { name: NAME, passphrase: PASSPHRASE, code });
  return app;
}
