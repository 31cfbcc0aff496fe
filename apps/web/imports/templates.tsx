import type { TemplateView } from '#api';
import { type Page, urlOf, useApi } from '../lib/api.js';
import { language, say, t } from '../lib/words.js';
import { Panel } from '../ui/panel.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';

export function Templates() {
  const query = useApi<Page<TemplateView>>('/import-templates');
  const link = (template: string, format: string, title: string) => (
    <a href={urlOf(`/import-templates/${template}`, { format, language })} download>
      {title}
    </a>
  );
  const table = (rows: readonly TemplateView[], name: string) => (
    <Table
      name={name}
      rows={rows}
      columns={[
        [t('Record', '记录'), ({ title }) => say(title)],
        [
          '',
          ({ template }) => (
            <>
              {link(template, 'xlsx', 'Excel')} · {link(template, 'csv', 'CSV')}
            </>
          ),
          'number',
        ],
      ]}
    />
  );
  return (
    <Panel title={t('Templates', '模板')}>
      <Loaded query={query}>
        {({ items }) => (
          <>
            {table(
              items.filter(({ everyday }) => everyday),
              t('Everyday templates', '常用模板'),
            )}
            <details>
              <summary>{t('Every other record', '其他记录')}</summary>
              {table(
                items.filter(({ everyday }) => !everyday),
                t('Other templates', '其他模板'),
              )}
            </details>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
