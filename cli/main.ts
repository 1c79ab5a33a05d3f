import { errorCode } from '../shared/errors.ts';

interface Command {
  run(args: string[]): Promise<number>;
}

/** Each is loaded only when asked for, so that no command waits for another's libraries. */
const COMMANDS = new Map<string, { does: string; load: () => Promise<Command> }>([
  ['console', { does: 'open the console', load: () => import('./console.ts') }],
  ['relay', { does: 'run a relay', load: () => import('./relay.ts') }],
  ['drill', { does: 'play revocation and recovery scenarios', load: () => import('./drill.ts') }],
  ['verify', { does: 'check an exported audit log', load: () => import('./verify.ts') }],
  ['badge', { does: 'create an issuer, and issue or withdraw badges', load: () => import('./badge.ts') }],
  [
    'import',
    {
      does: 'show what an address book, calendar or medication list would import',
      load: () => import('./import.ts'),
    },
  ],
]);

const HELP = `Usage: steward COMMAND [OPTIONS]

${[...COMMANDS].map(([name, { does }]) => `  ${name.padEnd(9)}${does}`).join('\n')}

steward COMMAND --help says more. With --json, standard output is JSON only.
Exit status: 0 fine, 1 a check failed, 2 bad input.`;

async function main([name, ...args]: string[]): Promise<number> {
  if (name === '--help' || name === '-h' || name === 'help') {
    console.log(HELP);
    return 0;
  }
  if (name === '--version') {
    console.log((await import('../package.json', { with: { type: 'json' } })).default.version);
    return 0;
  }
  const command = COMMANDS.get(name ?? '');
  if (command) return (await command.load()).run(args);
  console.error(name === undefined ? HELP : `There is no command called ${JSON.stringify(name)}.\n\n${HELP}`);
  return 2;
}

// A reader such as `head` may stop early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : 1),
);

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(`steward stopped: ${error instanceof Error ? error.message : errorCode(error)}`);
  return 1;
});
