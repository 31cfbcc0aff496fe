import v8 from 'node:v8';

/** Call it before the server's code is loaded, since V8 sets each limit at the collection before. */
export function tuneHeap(): void {
  // Left alone, V8 lets garbage pile up to four times the live heap.
  v8.setFlagsFromString('--heap-growing-percent=20');
  // Having seen ships loaded to stay, V8 would take every later row for long-lived too, and double its full collections.
  v8.setFlagsFromString('--no-allocation-site-pretenuring');
}
