/** Run as a process: sets up a vault in FOLDER, and kills itself just before its Nth change to the file system. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { createVault } from '../../main/core/vault/vault.ts';

const [folder, passphrase, step] = process.argv.slice(2) as [string, string, string];
let left = Number(step);
const tick = () => left-- === 0 && process.kill(process.pid, 'SIGKILL');

for (const name of ['writeFileSync', 'linkSync', 'renameSync', 'rmSync']) {
  const real = (fs as any)[name];
  (fs as any)[name] = (...args: unknown[]) => (tick(), real(...args));
}
syncBuiltinESMExports();

const vault = await createVault(folder, passphrase, undefined, ({ db }) => {
  db.exec("CREATE TABLE notes (text TEXT); INSERT INTO notes VALUES ('Maya Quill')");
  tick();
});
vault.close();
