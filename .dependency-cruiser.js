const OURS = '^(shared|main|preload|ui|renderer|companion|relay|cli|build|tests)/';

/** Of our own code, `folder` may import itself and `allowed`. */
function layer(folder, ...allowed) {
  return {
    name: `${folder}-imports`,
    severity: 'error',
    from: { path: `^${folder}/` },
    to: { path: OURS, pathNot: [`^${folder}/`, ...allowed] },
  };
}

export default {
  forbidden: [
    layer('shared'),
    layer('main', '^shared/', '^relay/index\\.ts$'),
    layer('preload', '^shared/'),
    layer('ui', '^shared/'),
    layer('renderer', '^shared/', '^ui/'),
    layer('companion', '^shared/', '^ui/'),
    layer('relay', '^shared/'),
    layer('cli', '^shared/', '^relay/', '^build/(runtime/|root|display|tools)'),
    layer('build', '^cli/main\\.ts$'),
    {
      name: 'electron-in-shell-only',
      severity: 'error',
      from: { pathNot: '^(main/shell/|preload/|build/runtime/stand-in-launcher)' },
      to: { path: '(^|node_modules/)electron(/|$)' },
    },
    {
      name: 'shell-stands-alone',
      comment: 'The rest of main is handed a Platform, so that it runs and is tested without Electron.',
      severity: 'error',
      from: { path: '^main/', pathNot: '^main/shell/' },
      to: { path: '^main/shell/' },
    },
    {
      name: 'no-node',
      severity: 'error',
      from: { path: '^(shared|preload|ui|renderer|companion)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-sql-or-sockets',
      severity: 'error',
      from: { path: '^(shared|preload|ui|renderer|companion)/' },
      to: { path: 'node_modules/(better-sqlite3[^/]*|kysely|ws|fastify|@fastify|pino)/' },
    },
    {
      name: 'one-sqlite-loader',
      comment: 'The stand-in Electron aborts on the addon that the driver loads by default.',
      severity: 'error',
      from: { path: '^(main|relay)/', pathNot: '^main/sqlite\\.ts$' },
      to: { path: 'node_modules/better-sqlite3', dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'resolves', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
