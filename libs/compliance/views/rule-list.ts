import { rulebook } from '../rulebook.js';

/** Every rule, as people are told of it. */
export const ruleList = () =>
  rulebook.topics.flatMap(({ id: topic, title: topicTitle, rules }) =>
    rules.map(({ id, title, subjectField, citation, test, reach, gaps, rollUp }) => {
      return { id, title, subjectField, topic, topicTitle, citation, test, reach, gaps, rollUp };
    }),
  );
