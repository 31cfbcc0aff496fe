import { keyOf } from '../../cells/words.js';
import { type Column, widerKeysOf } from '../../tables/columns.js';
import type { Table } from '../../tables/table.js';
import { commonRoles, type Kind, statusOf } from '../kinds/index.js';

/** An exported log has the events as they were stored, and is taken at its word. */
export const isExport = ({ columns }: Table) => columns.some(({ heading }) => heading.startsWith('data.'));

/** These go first, so that "Date (planned)" is never the date. Only a field's very heading outranks them. */
export function rolesOf(
  table: Table,
  kind: Kind | undefined,
  taken: Set<Column | undefined>,
  findsField: (key: string) => boolean,
) {
  const roles = new Map<string, Column[]>();
  const patterns = Object.entries({ ...kind?.roles, ...commonRoles });
  for (const column of isExport(table) ? [] : table.columns.filter((each) => !taken.has(each))) {
    const [whole, bare] = column.keys;
    const isOfField = () =>
      findsField(whole) ||
      [bare, ...widerKeysOf(column)].some(
        (key) => /due|expir|valid|到期|有效|下次/.test(key) && findsField(key),
      );
    const [named] =
      patterns.find(
        ([name, pattern]) => (column.stated && keyOf(name) === whole) || pattern.test(column.text),
      ) ?? [];
    const role = isOfTicks(table, column) ? 'status' : named && !isOfField() ? named : undefined;
    if (!role || isRemark(table, column)) continue;
    roles.set(role, [...(roles.get(role) ?? []), column]);
    taken.add(column);
  }
  return roles;
}

/** "Done" is a date in one register, and a tick in another. */
function isOfTicks(table: Table, column: Column): boolean {
  const sample =
    /^(drill )?(done|held|completed|conducted|performed|carried out)( y\/n| yes\/no)?$|^是否(完成|举行|实施)$/.test(
      column.text,
    )
      ? table.sample(column)
      : [];
  return sample.length > 0 && !sample.some((cell) => /\d/.test(String(cell)));
}

/** A drill's "Result" is most often how it went, and only sometimes whether it was held. */
const isRemark = (table: Table, column: Column) =>
  /^(result|outcome|state)$/.test(column.text) &&
  !table.sample(column).some((cell) => ['missed', 'planned', 'pending', 'ended'].includes(statusOf(cell)));
