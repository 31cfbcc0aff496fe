import { airTopic } from './topics/air/index.js';
import { carbonTopic } from './topics/carbon/index.js';
import { designTopic } from './topics/design/index.js';
import { doorsTopic } from './topics/doors/index.js';
import { drillsTopic } from './topics/drills/index.js';
import { Rulebook } from './engine/index.js';
import { lashingTopic } from './topics/lashing/index.js';
import { portStateTopic } from './topics/port-state/index.js';
import { sailingTopic } from './topics/sailing/index.js';
import { eitherWay, scope, shipTopic } from './ship/index.js';
import { stabilityTopic } from './topics/stability/index.js';
import { subdivisionTopic } from './topics/subdivision/index.js';
import { surveysTopic } from './topics/surveys/index.js';

const topics = [
  surveysTopic,
  doorsTopic,
  drillsTopic,
  airTopic,
  carbonTopic,
  stabilityTopic,
  lashingTopic,
  sailingTopic,
  subdivisionTopic,
  designTopic,
  portStateTopic,
];

export const rulebook = new Rulebook(
  [...topics, shipTopic(topics)].map((topic) => ({ ...topic, rules: topic.rules.map(eitherWay) })),
  scope,
);
