import type { ReactNode } from 'react';
import { type Page, useApi } from '../lib/api.js';
import { Panel } from '../ui/panel.js';
import { Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/table.js';

interface Props<Row> {
  title: string;
  route: string;
  empty: string;
  columns: readonly Column<Row>[];
  everyMs?: number;
  children?: ReactNode;
}

/** One of the API's lists as a table. */
export function Listing<Row>({ title, route, empty, columns, everyMs, children }: Props<Row>) {
  const query = useApi<Page<Row>>(route, {}, everyMs);
  return (
    <Panel title={title}>
      {children}
      <Loaded query={query}>
        {({ items }) => <Table name={title} rows={items} columns={columns} empty={empty} />}
      </Loaded>
    </Panel>
  );
}
