import { app, type Session, type WebContents } from 'electron';
import { isOurs } from './origin.ts';

/** Call before the app is ready. */
export function lockDownApp(): void {
  // Chromium cannot run as root with the system's sandbox, and enableSandbox() would undo the flag
  // that root must pass. The window asks for a sandboxed renderer either way.
  const rootOptedOut = process.getuid?.() === 0 && app.commandLine.hasSwitch('no-sandbox');
  if (!rootOptedOut) app.enableSandbox();

  // The relay is reached through Node. Chromium needs no network, so it gets no address and no proxy.
  // This also stops what the content security policy cannot see: WebRTC, preconnect and DNS prefetch.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');

  app.on('session-created', lockDownSession);
  app.on('web-contents-created', (_event, contents) => lockDownContents(contents));
}

function lockDownSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOurs(url) }));
  session.on('will-download', (event) => event.preventDefault());

  // A dictionary is downloaded for each language in the list, even with the checker off.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
}

function lockDownContents(contents: WebContents): void {
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-redirect', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // WebRTC's UDP needs no name resolution.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  // Unless this is answered, Electron picks the first device that it finds.
  contents.on('select-bluetooth-device', (event, _devices, choose) => {
    event.preventDefault();
    choose('');
  });
}
