import { type Field, isNested } from './field.js';
import { headingsFor } from './synonyms.js';
import { keyOf, withoutBrackets } from './words.js';

const keysByField = new WeakMap<Field, { exact: string[]; loose: string[] }>();

/** The headings that find a field. The exact ones carry its unit, so nothing beside them is converted. */
export function headingKeysOf(field: Field): { exact: string[]; loose: string[] } {
  if (!keysByField.has(field)) {
    const { name, path, label, parentLabel, unit = '', schema } = field;
    const labels = (['en', 'zh'] as const).flatMap((language) => {
      const own = label?.[language] ?? name;
      return [...(parentLabel ? [`${parentLabel[language]} ${own}`] : []), own];
    });
    // A part of an object, such as the supplier's name, must not answer to "Name".
    const qualified = parentLabel !== undefined && !field.list && !field.unit;
    const names = qualified ? [path] : [path, name];
    const own = qualified ? labels.filter((_, at) => at % 2 === 0) : labels;
    const loose = [
      ...own.flatMap((each) => [withoutBrackets(each), withoutBrackets(each).split(',')[0]!]),
      ...names.map((each) => each.slice(0, each.length - unit.length)),
    ].map(keyOf);
    keysByField.set(
      field,
      isNested(schema)
        ? {
            exact: [keyOf(`data.${path}`), ...(headingsFor(`${path}.name`).length > 0 ? [] : [keyOf(path)])],
            loose: [],
          }
        : {
            exact: [`data.${path}`, ...names, ...own].map(keyOf),
            loose: [...loose, ...headingsFor(path), ...(qualified ? [] : headingsFor(name))],
          },
    );
  }
  return keysByField.get(field)!;
}
