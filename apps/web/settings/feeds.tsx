import type { FeedView, NewFeedView } from '#api';
import { call, useAction } from '../lib/api.js';
import { timeText } from '../lib/format.js';
import { language, t } from '../lib/words.js';
import { Confirm, Field, Form, Secret, textIn } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { Trouble } from '../ui/states.js';
import { checkedIn, ShipChecks, ShipNames } from './grant-fields.js';
import { Listing } from './listing.js';

export function Feeds() {
  const add = useAction((feed: object) => call<NewFeedView>('POST', '/calendar-feeds', feed));
  const revoke = useAction((id: string) => call('DELETE', `/calendar-feeds/${id}`));
  return (
    <div className="columns">
      <Listing<FeedView>
        title={t('Calendar feeds', '日历订阅')}
        route="/calendar-feeds"
        empty={t('There is no feed yet', '尚无日历订阅')}
        columns={[
          [t('Name', '名称'), ({ name }) => <strong>{name}</strong>],
          [t('Ships', '船舶'), ({ vessels }) => <ShipNames vessels={vessels} />],
          [
            t('Last read', '最近读取'),
            ({ lastReadAt }) => (lastReadAt ? timeText(lastReadAt) : t('Never', '从未')),
          ],
          [
            '',
            ({ id }) => <Confirm onConfirm={() => revoke.mutate(id)}>{t('Revoke', '撤销')}</Confirm>,
            'number',
          ],
        ]}
      >
        <Trouble error={revoke.error} />
      </Listing>
      <Panel title={t('Make an address to subscribe to in your calendar', '生成可供日历订阅的地址')}>
        <Form
          action={add}
          submit={t('Make it', '生成')}
          read={(values) => ({
            name: textIn(values, 'name'),
            vessels: checkedIn(values, 'vessels') ?? undefined,
            language,
          })}
        >
          <Field label={t('Name', '名称')}>
            <input name="name" required defaultValue={t('Fleet surveys', '船队检验')} />
          </Field>
          <ShipChecks />
        </Form>
        <Secret what={t('The address', '订阅地址')} value={add.data?.url} />
      </Panel>
    </div>
  );
}
