import { readCareDrill, type CareDrill, type CareStep } from '../shared/drill/care-drill.ts';
import { readGroupDrill, type GroupDrill } from '../shared/drill/group-drill.ts';
import { readDrill, type Drill } from '../shared/drill/schema.ts';
import { StewardError } from '../shared/errors.ts';
import { INPUT_LIMITS } from '../shared/ipc/limits.ts';
import { command, readOptions } from './command.ts';
import { problems, story } from './drill-story.ts';
import { readText, UsageError } from './read-text.ts';

const HELP = `Usage: steward drill FILE... [--json]

Plays revocation, recovery, unmasking and medication scenarios with real keys, one client
for each person, a relay on loopback and a virtual clock.

  --json      print one line for each file: an array with a result for each step
  -h, --help  print this

Exit status: 0 passed, 1 an "expect" was missed or a client held the wrong history,
2 bad input.`;

type AnyDrill = Drill | GroupDrill | CareDrill;

async function load(file: string): Promise<AnyDrill> {
  const text = await readText(file, INPUT_LIMITS.drill);
  try {
    return readCareDrill(text) ?? readGroupDrill(text) ?? readDrill(text);
  } catch (error) {
    if (!(error instanceof StewardError)) throw error;
    throw new UsageError(`${file} is not a drill. ${error.details.reason ?? ''}`);
  }
}

/** Prints the results, and returns whether each was as expected. */
async function playForGroup(file: string, drill: GroupDrill, json = false): Promise<boolean> {
  const results = await (await import('./play-group-drill.ts')).playGroupDrill(drill);
  const { name = file, group, steps } = drill;
  const said = steps.map(
    ({ by }, at) =>
      `  ${by < group.admins ? 'Admin' : 'Member'} ${by} votes: the number is ${results[at]?.unmasked ? 'revealed' : 'still hidden'}.`,
  );
  console.log(json ? JSON.stringify(results) : `${[name, ...said].join('\n')}\n`);
  const missed = steps.flatMap(({ expect }, at) =>
    expect?.unmasked === undefined || expect.unmasked === results[at]?.unmasked ? [] : [at],
  );
  for (const at of missed)
    console.error(`${file}, step ${at + 1}: expected unmasked to be ${String(!results[at]?.unmasked)}`);
  return missed.length === 0;
}

function careStepInWords(step: CareStep): string {
  switch (step.do) {
    case 'add':
    case 'change':
      return `The caregiver sets ${step.id} for ${step.times.join(', ')}${step.from ? ` from ${step.from}` : ''}`;
    case 'stop':
      return `The caregiver stops ${step.id}`;
    case 'done':
      return `Done is pressed for ${step.id}, if it is prompting`;
    case 'away':
      return `Away until ${step.until}`;
    case 'wait':
      return 'Time passes';
    default:
      return `The tablet is ${step.do}`;
  }
}

/** As `playForGroup`. */
async function playForCare(file: string, drill: CareDrill, json = false): Promise<boolean> {
  const results = await (await import('./play-care-drill.ts')).playCareDrill(drill);
  const said = drill.steps.map((step, at) => {
    const { due = [], taken = 0, mails = 0 } = results[at] ?? {};
    return `  ${step.at}  ${careStepInWords(step)}. Prompting: ${due.join(', ') || 'nothing'}. Taken: ${taken}. Mails: ${mails}.`;
  });
  console.log(json ? JSON.stringify(results) : `${[drill.name || file, ...said].join('\n')}\n`);
  const missed = drill.steps.flatMap(({ expect = {} }, at) =>
    (['due', 'taken', 'mails'] as const).flatMap((name) => {
      const wanted = JSON.stringify(name === 'due' ? expect.due?.toSorted() : expect[name]);
      const got = JSON.stringify(results[at]?.[name]);
      return name in expect && wanted !== got
        ? `${file}, step ${at + 1}: expected ${name} to be ${wanted}, not ${got}`
        : [];
    }),
  );
  for (const line of missed) console.error(line);
  return missed.length === 0;
}

export function run(args: string[]): Promise<number> {
  return command(args, HELP, async () => {
    const { values, positionals: files } = readOptions(args, {});
    if (files.length === 0) throw new UsageError('Name at least one drill file. See --help.');
    // All are read first, so that a mistake in the last one does not wait for the others.
    const drills: [string, AnyDrill][] = [];
    for (const file of files) drills.push([file, await load(file)]);

    const { playDrill } = await import('./play-drill.ts');
    let status = 0;
    for (const [file, drill] of drills) {
      if ('care' in drill) {
        if (!(await playForCare(file, drill, values.json))) status = 1;
        continue;
      }
      if ('group' in drill) {
        if (!(await playForGroup(file, drill, values.json))) status = 1;
        continue;
      }
      const played = await playDrill(drill);
      const found = played.flatMap((one, index) =>
        problems(one).map((text) => `${file}, step ${index + 1}: ${text}`),
      );
      if (found.length > 0) status = 1;
      if (values.json) for (const line of found) console.error(line);
      console.log(
        values.json
          ? JSON.stringify(played.map(({ result }) => result))
          : `${story(drill.name || file, [...drill.members.keys()].sort(), played)}\n`,
      );
    }
    return status;
  });
}
