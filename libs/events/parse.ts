import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { chineseOf } from './said.js';
import { catalogue, type EventType, eventTypes, isEventType } from './catalogue/index.js';
import type { NewEvent } from './event.js';
import { instant, name, vesselId } from './fields.js';
import { type Fault, MAX_FAULTS, Refusal } from './refusal.js';

export type FieldFault = Pick<Fault, 'field' | 'message' | 'messageZh'>;

export const MAX_NESTING = 12;

export const envelope = z.strictObject({
  id: name.optional(),
  vessel: vesselId,
  type: z.string(),
  occurredAt: instant,
  data: z.looseObject({}),
});

const articles: Record<string, string> = { int: 'a whole number', array: 'a list', object: 'an object' };

/** Words each message to follow its field's name: "data.lat must be at most 90". */
export const plainMessage: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined) return 'is required';
  const unit = { string: ' characters long', array: ' items long' }[String(issue.origin)] ?? '';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${articles[issue.expected] ?? `a ${issue.expected}`}`;
    case 'invalid_value':
      return `must be one of: ${issue.values.join(', ')}`;
    case 'too_big':
      return `must be ${issue.inclusive === false ? 'less than' : 'at most'} ${issue.maximum}${unit}`;
    case 'too_small':
      return `must be ${issue.inclusive === false ? 'more than' : 'at least'} ${issue.minimum}${unit}`;
    default:
      return undefined;
  }
};

const kindsZh: Record<string, string> = {
  int: '整数',
  number: '数字',
  string: '文本',
  boolean: '“是”或“否”',
  array: '列表',
  tuple: '列表',
  object: '对象',
};

const plainMessageZh: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined) return '必须填写';
  const unit = { string: ' 个字符', array: ' 项' }[String(issue.origin)] ?? '';
  switch (issue.code) {
    case 'invalid_type':
      return `须为${kindsZh[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `须为以下之一：${issue.values.join('、')}`;
    case 'too_big':
      return `${issue.inclusive === false ? '须小于' : '不得超过'} ${issue.maximum}${unit}`;
    case 'too_small':
      return `${issue.inclusive === false ? '须大于' : unit ? '不得少于' : '不得小于'} ${issue.minimum}${unit}`;
    default:
      return '的格式不正确';
  }
};

const compiled = new WeakMap<z.ZodType, z.ZodType>();

/** Five times as fast, for a schema that every event meets. A page's security policy forbids compiling. */
function quick(schema: z.ZodType): z.ZodType {
  if (!compiled.has(schema)) compiled.set(schema, z.config().jitless ? schema : z.compile(schema));
  return compiled.get(schema)!;
}

/** Says what `value` lacks to fit `schema`, with each field named from `prefix`. */
export function faultsAgainst(schema: z.ZodType, value: unknown, prefix: string[] = []): FieldFault[] {
  // Passing an error map makes zod slower, and nearly everything is valid.
  if (z.validate(schema, value)) return [];
  const issues = schema.safeParse(value, { error: plainMessage }).error?.issues ?? [];
  const inChinese = schema.safeParse(value, { error: plainMessageZh }).error?.issues ?? [];
  return issues.slice(0, MAX_FAULTS).flatMap((issue, place) => {
    const field = (...rest: string[]) => z.core.toDotPath([...prefix, ...issue.path, ...rest]);
    return issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({
          field: field(key.slice(0, 100)),
          message: 'is not a known field',
          messageZh: '不是已知的字段',
        }))
      : [
          {
            field: field(),
            message: issue.message,
            messageZh: chineseOf(issue) ?? inChinese[place]?.message,
          },
        ];
  });
}

export const faultsInData = (type: EventType, data: unknown, prefix = ['data']) =>
  faultsAgainst(quick(catalogue[type].data), data, prefix);

function nestsDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => nestsDeeperThan(levels - 1, inner));
}

function unknownType(type: string): FieldFault {
  const shown = type.slice(0, 60);
  const near = eventTypes.find((known) => distance(shown, known) <= 2);
  const hint = near ? `: did you mean ${near}?` : '';
  return {
    field: 'type',
    message: `${JSON.stringify(shown)} is not a known event type${hint}`,
    messageZh: `${JSON.stringify(shown)} 不是已知的记录类型${near ? `：是否指 ${near}？` : ''}`,
  };
}

/** Everything wrong with one event taken alone. */
export function faultsInEvent(input: unknown): FieldFault[] {
  const faults = faultsAgainst(quick(envelope), input);
  const { type, data } = (input ?? {}) as { type?: unknown; data?: unknown };
  if (typeof type !== 'string' || faults.some((fault) => fault.field === 'data')) return faults;
  if (!isEventType(type)) return [...faults, unknownType(type)];
  // Only an amendment's data has no schema of its own to bound it.
  if (type === 'entry.amended' && nestsDeeperThan(MAX_NESTING, data)) {
    return [
      ...faults,
      {
        field: 'data',
        message: `must not nest more than ${MAX_NESTING} levels deep`,
        messageZh: `嵌套不得超过 ${MAX_NESTING} 层`,
      },
    ];
  }
  return [...faults, ...faultsInData(type, data)];
}

/** Returns the events exactly as sent, since schemas only check: what is hashed is what the ship said. */
export function parseEvents(inputs: readonly unknown[]): NewEvent[] {
  const faults: Fault[] = [];
  for (const [index, input] of inputs.entries()) {
    for (const fault of faultsInEvent(input)) {
      faults.push({ index, id: name.safeParse((input as { id?: unknown } | null)?.id).data, ...fault });
    }
    if (faults.length >= MAX_FAULTS) break;
  }
  if (faults.length > 0) throw new Refusal('malformed', faults);
  return inputs as NewEvent[];
}
