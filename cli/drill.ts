import { readDrill, type Drill } from '../shared/drill/schema.ts';
import { StewardError } from '../shared/errors.ts';
import { INPUT_LIMITS } from '../shared/ipc/limits.ts';
import { command, readOptions } from './command.ts';
import { problems, story } from './drill-story.ts';
import { readText, UsageError } from './read-text.ts';

const HELP = `Usage: steward drill FILE... [--json]

Plays revocation and recovery scenarios with real keys, one client for each
member, a relay on loopback and a virtual clock.

  --json      print one line for each file: an array with a result for each step
  -h, --help  print this

Exit status: 0 passed, 1 an "expect" was missed or a voter disagreed, 2 bad input.`;

async function load(file: string): Promise<Drill> {
  const text = await readText(file, INPUT_LIMITS.drill);
  try {
    return readDrill(text);
  } catch (error) {
    if (!(error instanceof StewardError)) throw error;
    throw new UsageError(`${file} is not a drill. ${error.details.reason ?? ''}`);
  }
}

export function run(args: string[]): Promise<number> {
  return command(args, HELP, async () => {
    const { values, positionals: files } = readOptions(args, {});
    if (files.length === 0) throw new UsageError('Name at least one drill file. See --help.');
    // All are read first, so that a mistake in the last one does not wait for the others.
    const drills: [string, Drill][] = [];
    for (const file of files) drills.push([file, await load(file)]);

    const { playDrill } = await import('./play-drill.ts');
    let status = 0;
    for (const [file, drill] of drills) {
      const played = await playDrill(drill);
      const found = played.flatMap((one, index) =>
        problems(one).map((text) => `${file}, step ${index + 1}: ${text}`),
      );
      if (found.length > 0) status = 1;
      if (values.json) for (const line of found) console.error(line);
      console.log(
        values.json
          ? JSON.stringify(played.map(({ result }) => result))
          : `${story(drill.name || file, played)}\n`,
      );
    }
    return status;
  });
}
