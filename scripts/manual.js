// Writes the manual's lists of rules and events from the built code. With --check, fails if they have drifted.
import fs from 'node:fs';
import { z } from 'zod';
import { rulebook } from '#compliance';
import { eventGroups } from '#events';

const NOTE = '<!-- Written by `npm run docs` from the code. Change it there. -->';

function rulesPage() {
  const topics = rulebook.topics.map(({ title, rules }) => [
    `## ${title.en}`,
    ...rules.flatMap(({ id, title, citation, test, reach, gaps }) => [
      `### \`${id}\``,
      `**${title.en}.** ${citation}`,
      test,
      `Evidence: ${reach}`,
      ...(gaps ? [`Gaps: ${gaps}`] : []),
    ]),
  ]);
  return [
    '# Rules',
    NOTE,
    'A finding is `ok`, `due` (act soon), `breach` or `unknown` (the evidence is missing). A rule gives none where it does not apply. † marks what could not be confirmed against the text of the regulation.',
    ...topics.flat(),
  ];
}

/** A JSON Schema in a line: `{door, kind: sliding | shell, clearWidthM?}`. Plain text and numbers go unsaid. */
function shapeOf(schema) {
  if (schema.enum) return schema.enum.join(' | ');
  if (schema.anyOf ?? schema.oneOf)
    return (schema.anyOf ?? schema.oneOf).map((one) => shapeOf(one) || one.type).join(' | ');
  if (schema.prefixItems)
    return `[${schema.prefixItems.map((item) => shapeOf(item) || item.type).join(', ')}]`;
  if (schema.type === 'array') return `[${shapeOf(schema.items) || schema.items.type}]`;
  if (schema.properties) return `{${fieldsOf(schema)}}`;
  return schema.type === 'boolean' ? 'true | false' : '';
}

function fieldsOf({ properties, required = [] }) {
  return Object.entries(properties)
    .map(([name, schema]) =>
      [`${name}${required.includes(name) ? '' : '?'}`, shapeOf(schema)].filter(Boolean).join(': '),
    )
    .join(', ');
}

function eventsPage() {
  const groups = Object.entries(eventGroups).flatMap(([group, events]) => [
    `## ${group[0].toUpperCase()}${group.slice(1)}`,
    Object.entries(events)
      .map(([type, { title, data }]) => {
        const fields = fieldsOf(z.toJSONSchema(data, { io: 'input' }));
        return `- **\`${type}\`** ${title.en}${fields && `: \`${fields}\``}`;
      })
      .join('\n'),
  ]);
  return [
    '# Events',
    NOTE,
    'Each event has its type, its meaning and the fields of its `data`. `?` marks what is optional. [The API](api.md#events) gives the envelope, units and limits; `/docs` on a running server gives the bounds of each field.',
    ...groups,
  ];
}

for (const [file, blocks] of [
  ['docs/rules/reference.md', rulesPage()],
  ['docs/developer/events.md', eventsPage()],
]) {
  const page = `${blocks.join('\n\n')}\n`;
  if (!process.argv.includes('--check')) fs.writeFileSync(file, page);
  else if (fs.readFileSync(file, 'utf8') !== page) {
    console.error(`${file} is out of date: run npm run docs`);
    process.exitCode = 1;
  }
}
