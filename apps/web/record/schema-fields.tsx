import { useState } from 'react';
import { declarationTypes } from '#events';
import type { ShipReport } from '../lib/report.js';
import { label, t } from '../lib/words.js';
import { type Draft, isCodeList, type Shape } from './draft.js';
import { OneField } from './one-field.js';

const MOST_UNFOLDED = 7;

/** Any of their fields may be the one that decides a finding. */
const NEVER_FOLDED: readonly string[] = [...declarationTypes, 'dangerous-goods.loaded'];

/** The schema lets these be left out, but they are on the paper in hand, and the rules need them. */
const expected: Record<string, readonly string[]> = {
  'vessel.registered': [
    'keelLaidOn',
    'builtYear',
    'lengthM',
    'breadthM',
    'depthM',
    'trade',
    'deliveredOn',
    'manager',
  ],
  'certificate.issued': ['issuedOn', 'expiresOn', 'certificateNumber', 'issuedBy', 'term'],
  'fuel.delivered': [
    'sulphurPercent',
    'fuelType',
    'port',
    'product',
    'densityKgM3',
    'flashpointC',
    'supplier',
    'flashpointAtLeast70C',
    'declarationSigned',
    'sampleSeal',
  ],
  'engine.registered': ['certifiedNoxGKwh', 'consumer'],
  'voyage.departed': ['destination'],
  'seemp.approved': ['throughYear'],
  'stability.reported': ['criteriaMet'],
};

/** Of those, what a finding would ask for next is not called optional. */
const TRULY_OPTIONAL = [
  'builtYear',
  'trade',
  'deliveredOn',
  'manager',
  'certificateNumber',
  'issuedBy',
  'term',
  'fuelType',
  'flashpointAtLeast70C',
  'consumer',
  'destination',
];

interface Context {
  draft: Draft;
  report?: ShipReport;
  showFaults: boolean;
  /** Where the form around it gives the other fields. */
  only?: readonly string[];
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

const faultAt = ({ draft, showFaults }: Context, path: string, within = false) =>
  showFaults
    ? draft.faults.find(({ field }) => field === path || (within && field.startsWith(`${path}[`)))?.message
    : undefined;

function FaultAt({ context, path }: Pick<Props, 'context' | 'path'>) {
  const message = faultAt(context, path);
  return message && <small className="fault">{message}</small>;
}

function titleOf({ context, name, path, required, shape }: Props): string {
  const title = `${label(name, context.draft.type)}${shape.format === 'date-time' ? ' (UTC)' : ''}`;
  const [member = ''] = path.split('.');
  const wanted = expected[context.draft.type]?.includes(member) && !TRULY_OPTIONAL.includes(member);
  return required || wanted ? title : title + t(' (optional)', '（选填）');
}

const isGroup = (shape: Shape) => !!shape.properties || (shape.type === 'array' && !isCodeList(shape));

function Any(props: Props) {
  const { shape, context, path } = props;
  if (!isGroup(shape)) {
    const { draft, report } = context;
    return (
      <OneField
        {...props}
        type={draft.type}
        report={report}
        title={titleOf(props)}
        fault={faultAt(context, path, true)}
      />
    );
  }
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
  const [filledAtFirst] = useState(() => [...Object.keys(members), ...(expected[context.draft.type] ?? [])]);
  const all = Object.entries(shape.properties ?? {})
    .filter(([name]) => path !== '' || !context.only || context.only.includes(name))
    .sort(([, a], [, b]) => Number(isGroup(a)) - Number(isGroup(b)));
  const rare = all.filter(([name]) => !shape.required?.includes(name) && !filledAtFirst.includes(name));
  const isLong = all.length > MOST_UNFOLDED && !NEVER_FOLDED.includes(context.draft.type);
  const folded = isLong && rare.length < all.length ? rare : [];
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
