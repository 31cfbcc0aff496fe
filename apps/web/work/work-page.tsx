import { useState } from 'react';
import type { WorkView } from '#api';
import { type Page, useApi } from '../lib/api.js';
import { Go } from '../lib/moment.js';
import { say, t } from '../lib/words.js';
import { Choices } from '../ui/panel.js';
import { Empty, Loaded } from '../ui/states.js';
import { PlanningHead } from './planning-head.js';
import { addressOf, whenAndWhere } from './words.js';
import { StateTag, WorkDetails } from './work-details.js';

function WorkList() {
  const [show, setShow] = useState('open');
  const query = useApi<Page<WorkView>>('/planned-work', { show }, 60_000);
  return (
    <>
      <PlanningHead tab="work" />
      <div className="row">
        <Choices
          name={t('Show', '显示')}
          value={show}
          onChange={setShow}
          options={[
            ['open', t('To come', '未完成')],
            ['all', t('All', '全部')],
          ]}
        />
      </div>
      <div className="panel">
        <Loaded query={query}>
          {({ items }) =>
            items.length === 0 ? (
              <Empty title={t('Nothing is booked', '没有预约')} />
            ) : (
              <ul className="list">
                {items.map((work) => (
                  <li key={work.id} className="work-line">
                    <div>
                      <Go to={addressOf(work)}>
                        <strong>{work.vesselName}</strong> · {say(work.title)}
                      </Go>
                      <small className="quiet">
                        {whenAndWhere(work)} · {work.responsible}
                        {work.steps > 0 && ` · ${t('checklist', '清单')} ${work.stepsTicked} / ${work.steps}`}
                      </small>
                    </div>
                    <StateTag work={work} />
                  </li>
                ))}
              </ul>
            )
          }
        </Loaded>
      </div>
    </>
  );
}

export default function WorkPage({ id }: { id?: string }) {
  return id ? <WorkDetails id={id} /> : <WorkList />;
}
