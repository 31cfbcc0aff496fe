const testCode = '\\.spec\\.ts$|/testing/';

module.exports = {
  forbidden: [
    { name: 'libs-never-import-apps', severity: 'error', from: { path: '^libs/' }, to: { path: '^apps/' } },
    {
      name: 'only-the-event-store-does-io',
      severity: 'error',
      from: { path: '^libs/', pathNot: `^libs/event-store/|${testCode}` },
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
      from: { path: '^libs/compliance/engine/', pathNot: testCode },
      to: { path: '^libs/(compliance|naval)/', pathNot: '^libs/compliance/engine/' },
    },
    {
      name: 'libs-are-entered-by-their-index',
      severity: 'error',
      from: { path: '^((?:apps|libs)/[^/]+)/', pathNot: testCode },
      to: { path: '^libs/', pathNot: ['^$1/', '^libs/[^/]+/index\\.ts$'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: { path: '^(apps|libs)/' },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    webpackConfig: { fileName: 'scripts/source-aliases.cjs' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
