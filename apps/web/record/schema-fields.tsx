import { type ChangeEvent, useId, useState } from 'react';
import { fromField, toField } from '../lib/format.js';
import type { ShipReport } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { Field, Options } from '../ui/form.js';
import type { Draft, Shape } from './draft.js';
import { PortField } from './port-field.js';

const codeHints: Record<string, string> = {
  flag: t('Two letters, such as MT.', '两位国家代码，如 CN。'),
};

const MOST_UNFOLDED = 7;

interface Context {
  draft: Draft;
  report?: ShipReport;
  showFaults: boolean;
}

interface Props {
  context: Context;
  name: string;
  /** As faults name it: `weights[2].massT`. */
  path: string;
  shape: Shape;
  required: boolean;
  value: unknown;
  onChange: (value: unknown) => void;
}

/** The form for any event, made from its schema, so that a new event or field needs no work here. */
export function SchemaFields(context: Context) {
  const { shape, typed, setTyped } = context.draft;
  return (
    <>
      <Members context={context} name="" path="" shape={shape} required value={typed} onChange={setTyped} />
      <FaultAt context={context} path="" />
    </>
  );
}

const faultAt = ({ draft, showFaults }: Context, path: string) =>
  showFaults ? draft.faults.find(({ field }) => field === path)?.message : undefined;

function FaultAt({ context, path }: Pick<Props, 'context' | 'path'>) {
  const message = faultAt(context, path);
  return message && <small className="fault">{message}</small>;
}

function titleOf({ context, name, required, shape }: Props): string {
  const title = `${label(name, context.draft.type)}${shape.format === 'date-time' ? ' (UTC)' : ''}`;
  return required ? title : `${title} ${t('(optional)', '（选填）')}`;
}

function Any(props: Props) {
  const { shape, context, path } = props;
  if (shape.pattern && /^port$|Port$/.test(props.name)) {
    const value = (props.value as string | undefined) ?? '';
    return <PortField {...props} title={titleOf(props)} value={value} fault={faultAt(context, path)} />;
  }
  if (!shape.properties && shape.type !== 'array') return <One {...props} />;
  return (
    <fieldset>
      <legend>{titleOf(props)}</legend>
      {shape.properties ? <Members {...props} /> : <List {...props} />}
      <FaultAt context={context} path={path} />
    </fieldset>
  );
}

function Members({ context, path, shape, value, onChange }: Props) {
  const members = (value ?? {}) as Record<string, unknown>;
  const field = ([name, inner]: [string, Shape]) => (
    <Any
      key={name}
      context={context}
      name={name}
      path={path ? `${path}.${name}` : name}
      shape={inner}
      required={shape.required?.includes(name) ?? false}
      value={members[name]}
      onChange={(next) => onChange({ ...members, [name]: next })}
    />
  );
  // What is seldom needed waits behind a fold, unless it has been filled in before.
  const [filledAtFirst] = useState(() => Object.keys(members));
  const all = Object.entries(shape.properties ?? {});
  const rare = all.filter(([name]) => !shape.required?.includes(name) && !filledAtFirst.includes(name));
  const folded = all.length > MOST_UNFOLDED && rare.length < all.length ? rare : [];
  const faulty = folded.some(
    ([name]) =>
      context.showFaults &&
      context.draft.faults.some((fault) => fault.field.startsWith(path ? `${path}.${name}` : name)),
  );
  return (
    <div>
      <div className="fields">{all.filter((member) => !folded.includes(member)).map(field)}</div>
      {folded.length > 0 && (
        <details open={faulty || undefined}>
          <summary>{t(`${folded.length} optional fields`, `${folded.length} 个选填项`)}</summary>
          <div className="fields">{folded.map(field)}</div>
        </details>
      )}
    </div>
  );
}

function List(props: Props) {
  const { shape, path, value, onChange } = props;
  const given = (value ?? []) as unknown[];
  const items = shape.prefixItems?.map((_, index) => given[index]) ?? given;
  return (
    <>
      {items.map((item, index) => {
        const inner = shape.prefixItems?.[index] ?? shape.items ?? {};
        const Item = inner.properties ? Members : Any;
        return (
          <div key={index} className="item">
            <Item
              {...props}
              path={`${path}[${index}]`}
              shape={inner}
              required
              value={item}
              onChange={(next) => onChange(items.with(index, next))}
            />
            {!shape.prefixItems && (
              <button type="button" className="link" onClick={() => onChange(items.toSpliced(index, 1))}>
                {t('Remove', '删除')}
              </button>
            )}
          </div>
        );
      })}
      {!shape.prefixItems && (
        <div>
          <button type="button" onClick={() => onChange([...items, undefined])}>
            {t('Add a row', '添加一行')}
          </button>
        </div>
      )}
    </>
  );
}

/** Names that the ship already uses, so that "Bow door" does not become "bow door" by a slip. */
function namesInUse(name: string, report?: ShipReport): readonly string[] | undefined {
  if (name === 'door') return report?.doors?.map(({ door }) => door);
  if (name === 'bdn' || name === 'toBdn') return report?.fuel?.onBoard.map(({ bdn }) => bdn);
  if (name === 'tank') return report?.stability?.bookletTanks.map(({ tank }) => tank);
  return undefined;
}

function One(props: Props) {
  const { context, name, path, shape, required, onChange } = props;
  const list = useId();
  const value = String((props.value as string | number | boolean | undefined) ?? '');
  const common = {
    value,
    'aria-required': required,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => onChange(target.value),
  };
  const suggestions = shape.examples ?? namesInUse(name, context.report);
  const choices =
    shape.type === 'boolean'
      ? ([
          ['true', t('Yes', '是')],
          ['false', t('No', '否')],
        ] as const)
      : shape.enum?.map((choice) => [String(choice), label(String(choice), name)] as const);

  let control = (
    <input
      {...common}
      type={shape.format === 'date' ? 'date' : 'text'}
      list={suggestions && list}
      autoComplete="off"
    />
  );
  if (choices)
    control = (
      <select {...common}>
        <Options of={[['', ''], ...choices]} />
      </select>
    );
  else if (shape.type === 'number' || shape.type === 'integer')
    control = <input {...common} type="number" step="any" />;
  else if (shape.format === 'date-time') {
    control = (
      <input
        type="datetime-local"
        step={1}
        defaultValue={value && toField(value)}
        onChange={({ target }) => onChange(target.value && fromField(target.value))}
      />
    );
  }
  return (
    <>
      <Field label={titleOf(props)} hint={codeHints[name]} fault={faultAt(context, path)}>
        {control}
      </Field>
      {suggestions && (
        <datalist id={list}>
          {suggestions.map((one) => (
            <option key={one} value={one}>
              {shape.examples && label(one, name)}
            </option>
          ))}
        </datalist>
      )}
    </>
  );
}
