import { parentPort, workerData } from 'node:worker_threads';
import { rulebook } from '#compliance';
import type { ThreadMessage, ThreadOrder } from './in-thread.js';

const { name, input } = workerData as ThreadOrder;
const tell = (message: ThreadMessage) => parentPort?.postMessage(message);

const calculation = rulebook.topics
  .flatMap((topic) => topic.calculations ?? [])
  .find((each) => each.name === name);
if (!calculation) throw new Error(`No topic lists the calculation ${name}`);

let told = 0;
const output = calculation.run(JSON.parse(input) as never, (progress) => {
  if (progress - told >= 0.01) tell({ progress: (told = progress) });
});
tell({ output: JSON.stringify(output) });
