import { expect } from '@playwright/test';
import { CHANGE_CHANNEL } from '../../shared/ipc/contract.ts';
import { test } from './fixtures.ts';
import { ORGANISATION } from './staff-screens.ts';
import { inVaultThread } from './vault-thread.ts';

test('while the vault’s thread is held up, every way of hiding blanks the screen, and the work still shows', async ({
  app,
  desk,
  town,
  guide,
}) => {
  await desk.setUp(town.relay.url);
  const ways = {
    keys: () => app.page.keyboard.press('Control+L'),
    menu: () =>
      app.electron.evaluate(({ Menu }) => void Menu.getApplicationMenu().getMenuItemById('hide').click()),
    sleep: () => app.electron.evaluate(({ powerMonitor }) => void powerMonitor.emit('suspend')),
  };
  // As the vault's thread does before a step that it cannot break off.
  const showWork = (work) =>
    app.electron.evaluate(
      ({ BrowserWindow }, [channel, work]) =>
        BrowserWindow.getAllWindows()[0].webContents.send(channel, { work }),
      [CHANGE_CHANNEL, work],
    );

  for (const [way, hide] of Object.entries(ways)) {
    await inVaultThread(app.electron, () => {
      globalThis.held = 'soon';
      setTimeout(() => {
        for (globalThis.held = true; globalThis.held;) performance.now();
      });
    });
    await expect.poll(() => inVaultThread(app.electron, () => globalThis.held)).toBe(true);
    await showWork({ what: 'rekey', share: 0.6 });
    await app.page.getByRole('progressbar', { name: 'Giving Steward’s files a new key' }).waitFor();
    if (way === 'keys') await guide.look('rekeying');

    await hide();
    await expect(app.page.locator('body'), way).not.toContainText(ORGANISATION);
    await app.page.getByRole('progressbar', { name: 'Steward is busy' }).waitFor();
    expect(await inVaultThread(app.electron, () => globalThis.held)).toBe(true);

    await inVaultThread(app.electron, () => void (globalThis.held = false));
    await showWork(null);
    await desk.unlock();
  }
});

test('sleep during set-up loses nothing that has been typed', async ({ app, desk }) => {
  await desk.press(/^Set up an organisation/);
  await desk.acceptStandIn();
  await desk.field('Organisation name').fill(ORGANISATION);
  await app.electron.evaluate(({ powerMonitor }) => void powerMonitor.emit('suspend'));
  await app.page.evaluate(() => window.steward.call('session.status', {}));
  await expect(desk.field('Organisation name')).toHaveValue(ORGANISATION);
});
