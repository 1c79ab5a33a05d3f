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

/** Each may import those before it. */
const FEATURES = [
  'workers',
  'sync',
  'countersigning',
  'alerts',
  'duress',
  'backup',
  'consoles',
  'circles',
  'organisation',
  'issuer',
  'records',
  'audit',
  'groups',
  'today',
  'staff',
  'care',
  'family',
  'session',
  'practice',
];

/** Each may import those before it. */
const MAIN = ['core', ...FEATURES.map((name) => `features/${name}`), 'app', 'shell'];

const mainLayers = MAIN.map((folder, place) => ({
  name: `main-${folder.replace('/', '-')}-imports`,
  severity: 'error',
  from: { path: `^main/${folder}/` },
  to: { path: '^main/', pathNot: `^main/(${MAIN.slice(0, place + 1).join('|')})/` },
}));

/** Likewise, inside core/. Its loose files are held by the rule against cycles. */
const CORE = ['vault', 'audit', 'factors', 'relay', 'actions'];

const coreLayers = CORE.slice(0, -1).map((folder, place) => ({
  name: `main-core-${folder}-imports`,
  severity: 'error',
  from: { path: `^main/core/${folder}/` },
  to: { path: `^main/core/(${CORE.slice(place + 1).join('|')})/` },
}));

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
    ...mainLayers,
    ...coreLayers,
    {
      name: 'main-has-a-place',
      comment: 'A new feature takes its place in FEATURES.',
      severity: 'error',
      from: { path: '^main/', pathNot: `^main/(${MAIN.join('|')})/` },
      to: {},
    },
    {
      name: 'no-cycles-in-main',
      comment: 'Type imports count too.',
      severity: 'error',
      from: { path: '^main/' },
      to: { circular: true },
    },
    {
      name: 'no-vault-on-the-window-thread',
      severity: 'error',
      from: { path: '^main/shell/' },
      to: {
        path: '^main/(app/(?!first-screen)|features/|core/(?!fault|preferences|replies))',
        dependencyTypesNot: ['type-only'],
      },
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
      from: { path: '^(main|relay)/', pathNot: '^main/core/vault/sqlite\\.ts$' },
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
