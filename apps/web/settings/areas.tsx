import { useState } from 'react';
import type { AreasGeoJson } from '#compliance';
import { useVessels } from '../lib/fleet.js';
import { call, useAction, useApi } from '../lib/api.js';
import { figure } from '../lib/format.js';
import { t } from '../lib/words.js';
import { Field, Form, Options, textIn } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { ShipSelect } from '../ui/ship-choice.js';
import { Loaded } from '../ui/states.js';
import { Badge } from '../ui/status.js';
import { Table } from '../ui/table.js';

const boundaries: Record<string, React.ReactNode> = {
  'built-in': t('Built in', '内置'),
  imported: t('Imported', '已导入'),
  missing: <Badge status="unknown">{t('Not loaded', '未载入')}</Badge>,
};

async function importAreas(values: FormData) {
  const geoJson: unknown = JSON.parse(await (values.get('file') as File).text());
  const options = ['vessel', 'area', 'limitPercent', 'fromOn'].map(
    (name) => [name, textIn(values, name)] as const,
  );
  return call('POST', '/areas', geoJson, Object.fromEntries(options));
}

export function Areas() {
  const { options: ships } = useVessels();
  const [chosen, setChosen] = useState<string>();
  const vessel = chosen ?? ships[0]?.[0];
  const query = useApi<AreasGeoJson>(vessel ? `/vessels/${vessel}/areas` : '/areas');
  const add = useAction(importAreas);
  const areas = query.data?.features.map(({ properties }) => properties) ?? [];
  return (
    <div className="columns">
      <Panel
        title={t('Emission control areas', '排放控制区')}
        tools={<ShipSelect aria-label={t('As known to', '所属船舶')} value={vessel} onChange={setChosen} />}
      >
        <Loaded query={query}>
          {() => (
            <Table
              name={t('Areas', '控制区')}
              rows={areas}
              columns={[
                [t('Area', '区域'), ({ name, nameZh }) => t(name, nameZh)],
                [
                  t('Latest sulphur limit', '最新硫含量限值'),
                  ({ sulphurLimits }) =>
                    sulphurLimits
                      .slice(-1)
                      .map(({ fromOn, limitPercent }) => `${figure(limitPercent, 2, '%')} · ${fromOn}`),
                  'nowrap',
                ],
                [t('Boundary', '边界'), ({ boundary }) => boundaries[boundary]],
              ]}
            />
          )}
        </Loaded>
      </Panel>
      <Panel title={t('Import a boundary', '导入边界')}>
        <Form action={add} submit={t('Import', '导入')} read={(values) => values}>
          <Field label={t('GeoJSON file', 'GeoJSON 文件')}>
            <input name="file" type="file" accept=".json,.geojson" required />
          </Field>
          <Field label={t('Area', '区域')}>
            <select name="area">
              <Options
                of={[
                  ['', t('As the file says', '按文件内容')],
                  ...areas.map(({ id, name, nameZh }) => [id, t(name, nameZh)] as const),
                ]}
              />
            </select>
          </Field>
          <Field label={t('Sulphur limit, % (for a new area)', '硫含量限值 %（新区域）')}>
            <input name="limitPercent" type="number" step="any" min={0} />
          </Field>
          <Field label={t('In force from (for a new area)', '生效日期（新区域）')}>
            <input name="fromOn" type="date" />
          </Field>
          <Field label={t('For', '适用于')}>
            <select name="vessel">
              <Options of={[['', t('Whole fleet', '全船队')], ...ships]} />
            </select>
          </Field>
        </Form>
        {add.isSuccess && (
          <p className="notice ok" role="status">
            {t('Imported.', '已导入。')}
          </p>
        )}
      </Panel>
    </div>
  );
}
