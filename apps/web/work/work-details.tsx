import { useState } from 'react';
import type { WorkDetail, WorkView } from '#api';
import { call, useAction, useApi } from '../lib/api.js';
import { NONE, timeText } from '../lib/format.js';
import { Go } from '../lib/moment.js';
import { useSession } from '../lib/session.js';
import { say, t } from '../lib/words.js';
import { Act } from '../ui/actions.js';
import { Confirm, Field, Form, textIn } from '../ui/form.js';
import { Figures, PageHead, Panel } from '../ui/panel.js';
import { Loaded, Trouble } from '../ui/states.js';
import { Badge } from '../ui/status.js';
import BookDialog from './book-dialog.js';
import { Checklist } from './checklist.js';
import { daysText, stateNames, warningOf } from './words.js';

export function StateTag({ work }: { work: WorkView }) {
  const warning = warningOf(work);
  return warning ? (
    <Badge status="due">{warning}</Badge>
  ) : (
    <span className="tag">{stateNames[work.state]}</span>
  );
}

function Comments({ work: { id, comments } }: { work: WorkDetail }) {
  const add = useAction((text: string) => call('POST', `/planned-work/${id}/comments`, { text }));
  return (
    <Panel title={t('Comments', '留言')}>
      <ul className="list">
        {comments.map(({ at, by, text, automatic }, index) => (
          <li key={index} className="work-line">
            <div>
              <p className={automatic ? 'quiet' : 'remark'}>{say(text)}</p>
              <small className="quiet">
                {by} · {timeText(at)}
              </small>
            </div>
          </li>
        ))}
      </ul>
      <Form action={add} submit={t('Comment', '发表')} read={(values) => textIn(values, 'text')}>
        <Field
          label={t('Your comment', '您的留言')}
          hint={t('It stays out of her log.', '留言不写入船舶记录。')}
        >
          <textarea name="text" rows={2} required maxLength={2000} />
        </Field>
      </Form>
    </Panel>
  );
}

/** The visit as it was booked. A day that is still to come is not the day on which it was held. */
const visitOf = ({ covers, port, endsOn }: WorkDetail) => ({
  booked: covers.flatMap(
    ({ outstanding, key, subject }) => (outstanding && key.startsWith('survey/') && subject) || [],
  ),
  port: port ?? undefined,
  completedOn: Date.parse(endsOn) <= Date.now() ? endsOn : undefined,
});

const Covers = ({ work, work: { vessel, covers } }: { work: WorkDetail }) => (
  <Panel
    title={t('It covers', '涵盖事项')}
    tools={
      covers.some(({ outstanding, key }) => outstanding && key.startsWith('survey/')) ? (
        <Act vessel={vessel} action={{ type: 'visit', data: visitOf(work) }}>
          {t('Record the visit', '录入本次检验')}
        </Act>
      ) : (
        <Go to={`/vessels/${vessel}`}>{t('Her findings', '本船情况')}</Go>
      )
    }
  >
    <ul className="list">
      {covers.map(({ key, name, closesOn, outstanding }) => (
        <li key={key} className="work-line">
          <div>{say(name)}</div>
          <span className="quiet small">
            {!outstanding
              ? stateNames.settled
              : closesOn
                ? t(`Last day ${closesOn}`, `最后期限 ${closesOn}`)
                : t('Outstanding', '未完成')}
          </span>
        </li>
      ))}
    </ul>
  </Panel>
);

export function WorkDetails({ id }: { id: string }) {
  const { may } = useSession();
  const [changing, setChanging] = useState(false);
  const route = `/planned-work/${encodeURIComponent(id)}`;
  const query = useApi<WorkDetail>(route, {}, 15_000);
  const move = useAction((state: string) => call('PATCH', route, { state }));
  return (
    <Loaded query={query}>
      {(work) => {
        const ended = work.state === 'closed' || work.state === 'cancelled';
        return (
          <>
            <Go to="/calendar/work">← {t('All planned work', '全部计划工作')}</Go>
            <PageHead
              title={say(work.title)}
              about={<Go to={`/vessels/${work.vessel}`}>{work.vesselName}</Go>}
            >
              {may('share') && ended && (
                <button onClick={() => move.mutate('booked')}>{t('Reopen', '重新打开')}</button>
              )}
              {may('share') && !ended && (
                <>
                  <button onClick={() => setChanging(true)}>{t('Change', '修改')}</button>
                  {!work.covers.some(({ outstanding }) => outstanding) && (
                    <button onClick={() => move.mutate('closed')}>{t('Close it', '结束')}</button>
                  )}
                  <Confirm onConfirm={() => move.mutate('cancelled')}>{t('Cancel it', '取消预约')}</Confirm>
                </>
              )}
            </PageHead>
            <Trouble error={move.error} />
            <div className="panel">
              <Figures
                items={[
                  [t('When', '日期'), daysText(work)],
                  [t('Port', '港口'), work.portName ? say(work.portName) : NONE],
                  [t('Responsible', '负责人'), work.responsible],
                  [t('State', '状态'), <StateTag work={work} />],
                ]}
              />
            </div>
            <div className="columns">
              <div className="stack">
                {work.covers.length > 0 && <Covers work={work} />}
                <Comments work={work} />
              </div>
              <Checklist work={work} />
            </div>
            {changing && <BookDialog vessel={work.vessel} work={work} onClose={() => setChanging(false)} />}
          </>
        );
      }}
    </Loaded>
  );
}
