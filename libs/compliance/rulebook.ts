import { airTopic } from './air/index.js';
import { doorsTopic } from './doors/index.js';
import { drillsTopic } from './drills/index.js';
import { Rulebook } from './engine/index.js';
import { lashingTopic } from './lashing/index.js';
import { sailingTopic } from './sailing/index.js';
import { scope, shipTopic } from './ship/index.js';
import { stabilityTopic } from './stability/index.js';
import { subdivisionTopic } from './subdivision/index.js';
import { surveysTopic } from './surveys/index.js';

const topics = [
  surveysTopic,
  doorsTopic,
  drillsTopic,
  airTopic,
  stabilityTopic,
  lashingTopic,
  sailingTopic,
  subdivisionTopic,
];

export const rulebook = new Rulebook([...topics, shipTopic(topics)], scope);
