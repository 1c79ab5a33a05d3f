// A relay in a process of its own, to be killed. It loads, and then waits to be told its store.
import { text } from 'node:stream/consumers';
import { openDatabase } from '../../cli/relay-folder.ts';
import { startRelay } from '../../relay/server.ts';

const { folder, postgres } = JSON.parse(await text(process.stdin));
const { url, key } = await startRelay({
  database: postgres ?? openDatabase(folder),
  clock: Date.now,
  issuers: [],
  senderQuota: 1e6,
});
console.log(JSON.stringify({ url, key }));
