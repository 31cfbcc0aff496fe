import type { Jobs } from './worker/main.js';

let worker: Worker | undefined;
const awaited = new Set<(error: Error) => void>();

export function stopWorker(): void {
  worker?.terminate();
  worker = undefined;
  for (const fail of awaited) fail(new Error('The rules could not be run on this device'));
}

/** Has the worker do a job. Its script is fetched only now, so nobody who keeps no ship ever loads it. */
export async function inWorker<Name extends keyof Jobs>(name: Name, ...given: Parameters<Jobs[Name]>) {
  worker ??= new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
  worker.onerror = stopWorker;
  const { port1, port2 } = new MessageChannel();
  worker.postMessage([name, ...given], [port2]);
  let fail!: (error: Error) => void;
  const { data } = await new Promise<MessageEvent<string>>((resolve, reject) => {
    port1.onmessage = resolve;
    awaited.add((fail = reject));
  }).finally(() => {
    port1.close();
    awaited.delete(fail);
  });
  const { value, failure } = JSON.parse(data) as { value: Awaited<ReturnType<Jobs[Name]>>; failure?: string };
  if (failure !== undefined) throw new Error(failure);
  return value;
}
