// A worker thread that rebuilds its share of the fleet.
import { parentPort, workerData } from 'node:worker_threads';
import { withApplication } from './serve.js';
import { Settings } from './platform/settings.js';
import { Projector } from './projection/projector.js';
import { rebuildEach } from './projection/rebuild.js';

const rebuilt = await withApplication(new Settings(process.env), (app) =>
  rebuildEach(app.get(Projector), workerData as string[]),
);
parentPort?.postMessage(rebuilt);
