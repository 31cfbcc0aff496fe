import type { SuspensionView } from '#api';
import { call, type Page, useAction, useApi } from '../lib/api.js';
import { t } from '../lib/words.js';
import { Confirm } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { Trouble } from '../ui/states.js';
import { Table } from '../ui/table.js';

const kinds: Record<SuspensionView['kind'], string> = {
  machine: t('Token', '令牌'),
  setting: t('Token', '令牌'),
  'inspector-link': t("Inspector's link", '检查员链接'),
  'calendar-feed': t('Calendar feed', '日历订阅'),
};

export function Suspended() {
  const items = useApi<Page<SuspensionView>>('/suspensions').data?.items ?? [];
  const reinstate = useAction((ids: string[]) => call('POST', '/reinstatements', { ids }));
  if (items.length === 0) return null;
  const title = t('Suspended since the restore', '恢复备份后暂停使用');
  return (
    <Panel title={title}>
      <p className="row spread">
        {t(
          'Some may have been revoked after the backup was made. Reinstate only those that should still work.',
          '其中一些可能在备份之后已被撤销。请只启用仍应有效的项目。',
        )}
        <Confirm onConfirm={() => reinstate.mutate(items.map(({ id }) => id))}>
          {t('Reinstate all', '全部启用')}
        </Confirm>
      </p>
      <Trouble error={reinstate.error} />
      <Table
        name={title}
        rows={items}
        columns={[
          [t('Name', '名称'), ({ name }) => <strong>{name}</strong>],
          [t('Kind', '类型'), ({ kind }) => kinds[kind]],
          [t('Made by', '创建者'), ({ createdBy }) => createdBy],
          [
            '',
            ({ id }) => (
              <button className="link" onClick={() => reinstate.mutate([id])}>
                {t('Reinstate', '启用')}
              </button>
            ),
            'number',
          ],
        ]}
      />
    </Panel>
  );
}
