// Runs a spec with Jest's own framework, but in the worker itself. Jest would give each spec a sandbox, where the whole
// product is loaded and warmed up anew, each use of a global such as Math goes through a proxy, and nothing is freed.
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import runCircus from 'jest-circus/runner';

const require = createRequire(import.meta.url);
register('./sources.js', import.meta.url);
process.setSourceMapsEnabled(true);

let specs = 0;

/** The framework keeps a spec's tests and listeners in its module and on the global object. */
function freshFramework(file) {
  delete globalThis[Symbol.for('EVENT_HANDLERS')];
  delete require.cache[file];
  return require(file);
}

export default function runSpec(globalConfig, config, sandbox, runtime, specFile, report) {
  // Jest restores these mocks after each spec.
  Object.assign(globalThis, config.globals, { jest: sandbox.moduleMocker });
  // Node knows our source maps, and Jest does not.
  Error.prepareStackTrace = undefined;
  const loader = {
    requireInternalModule: freshFramework,
    requireModule: require,
    unstable_shouldLoadAsEsm: () => true,
    unstable_importModule: (file) => import(`${pathToFileURL(file)}?spec=${specs++}`),
    setGlobalsForRuntime() {},
    enterTestCode() {},
    leaveTestCode() {},
  };
  return runCircus.default(globalConfig, config, { global: globalThis }, loader, specFile, report);
}
