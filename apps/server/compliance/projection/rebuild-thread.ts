// A worker thread that rebuilds its share of the fleet.
import { parentPort, workerData } from 'node:worker_threads';
import { withApplication } from '../../serve.js';
import { Settings } from '../../settings.js';
import { Projector } from './projector.js';
import { rebuildEach } from './rebuild.js';

const rebuilt = await withApplication(new Settings(process.env), (app) =>
  rebuildEach(app.get(Projector), workerData as string[]),
);
parentPort?.postMessage(rebuilt);
