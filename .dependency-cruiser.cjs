/** The server's folders in the order in which an event meets them. Each may import only those before it. */
const path = [
  'platform',
  'access',
  'log',
  'projection',
  'imports',
  'views',
  'alerts',
  'audit',
  'notifications',
  'changes',
  'monitoring',
];
const inServer = (folders) => `^apps/server/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    ...path.map((folder, place) => ({
      name: `${folder}-imports-only-what-comes-before`,
      severity: 'error',
      from: { path: inServer([folder]) },
      to: { path: '^apps/server/', pathNot: inServer(path.slice(0, place + 1)) },
    })),
    {
      name: 'every-server-folder-is-on-the-path',
      severity: 'error',
      from: { path: '^apps/server/[^/]+/', pathNot: inServer(path) },
      to: {},
    },
    {
      name: 'apps-share-only-libraries',
      comment: 'The command starts the server, through its index.',
      severity: 'error',
      from: { path: '^(apps/[^/]+)/' },
      to: { path: '^apps/', pathNot: ['^$1/', '^apps/server/index\\.ts$'] },
    },
    {
      name: 'the-console-knows-no-server',
      severity: 'error',
      from: { path: '^apps/web/' },
      to: { path: '^apps/server/' },
    },
    {
      name: 'no-circles-between-folders',
      severity: 'error',
      scope: 'folder',
      from: { path: '^(apps|libs)/' },
      to: { circular: true },
    },
    { name: 'libs-never-import-apps', severity: 'error', from: { path: '^libs/' }, to: { path: '^apps/' } },
    {
      name: 'only-the-event-store-does-io',
      severity: 'error',
      from: { path: '^libs/', pathNot: '^libs/event-store/' },
      to: {
        path: [
          '^(fs|net|tls|dns|dgram|http|https|http2|child_process|worker_threads|os)(/|$)',
          'node_modules/(pg|typeorm|bullmq|ioredis|nodemailer|@nestjs)/',
          '^libs/event-store/',
        ],
      },
    },
    {
      name: 'the-engine-knows-no-topic',
      severity: 'error',
      from: { path: '^libs/compliance/engine/' },
      to: { path: '^libs/(compliance|naval)/', pathNot: '^libs/compliance/engine/' },
    },
    {
      name: 'libs-are-entered-by-their-index',
      severity: 'error',
      from: { path: '^((?:apps|libs)/[^/]+)/' },
      to: { path: '^libs/', pathNot: ['^$1/', '^libs/[^/]+/index\\.ts$'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: { path: '^(apps|libs)/' },
      to: { circular: true },
    },
  ],
  options: {
    exclude: { path: '\\.spec\\.ts$|/testing/' },
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    webpackConfig: { fileName: 'scripts/source-aliases.cjs' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
