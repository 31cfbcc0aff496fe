import { Worker } from 'node:worker_threads';

/** Input and output cross as JSON text, which is also how they are stored. */
export interface ThreadOrder {
  readonly name: string;
  readonly input: string;
}

export type ThreadMessage = { readonly progress: number } | { readonly output: string };

const MEMORY_LIMIT_MB = 2048;

/** Runs a calculation on a thread of its own, which can be ended at any moment and takes its memory with it. */
export function inThread(
  order: ThreadOrder,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<string> {
  signal.throwIfAborted();
  const thread = new Worker(new URL('./thread.js', import.meta.url), {
    workerData: order,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
  });
  const end = () => void thread.terminate();
  signal.addEventListener('abort', end);
  return new Promise<string>((resolve, reject) => {
    thread.on('message', (message: ThreadMessage) =>
      'output' in message ? resolve(message.output) : onProgress(message.progress),
    );
    thread.on('error', reject);
    thread.on('exit', () => reject(new Error('The calculation was ended')));
  }).finally(() => signal.removeEventListener('abort', end));
}
