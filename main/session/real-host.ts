import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '../../shared/messages/index.ts';
import type { Platform } from '../platform.ts';
import { openSqlite } from '../sqlite.ts';
import { applyKey } from '../vault/vault.ts';
import type { WorkspaceHost } from '../workspace/workspace.ts';

/** A real workspace runs on the computer's own clock, and nothing here can move it. */
export function realHost(platform: Platform, changed: () => void): WorkspaceHost {
  return {
    clock: platform.clock,
    uptime: platform.uptime,
    pages: platform.pages,
    changed,
    alert: (sound = true) => platform.notify(t('notification.attention'), sound),
    openRelayDatabase(key) {
      const file = join(platform.dataFolder, 'relay.db');
      closeSync(openSync(file, 'a', 0o600));
      const database = openSqlite(file, platform.nativeBinding);
      applyKey(database, key);
      return database;
    },
  };
}
