export { sentenceIn, stampOf } from '../ais/sentence.js';
export { areasOf } from '../ais/tracks.js';
export { Watch, type WatchMemory } from './watch.js';
