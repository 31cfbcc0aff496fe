import { useState } from 'react';
import type { WorkProposal, WorkView } from '#api';
import { call, useAction } from '../lib/api.js';
import { dayText } from '../lib/format.js';
import { useSession } from '../lib/session.js';
import { say, t } from '../lib/words.js';
import { PortField } from '../record/port-field.js';
import { Field, Form, textIn } from '../ui/form.js';
import './work.css';

type Matter = Omit<WorkProposal['matters'][number], 'chosen'>;

interface Props {
  vessel: string;
  proposal: WorkProposal;
  /** No finding asked for the proposal, and a repair must not pass for the booking of her surveys. */
  unticked: boolean;
  work?: WorkView;
  onDone: () => void;
}

/** A day outside a window is allowed, as it may be the best that can be had, but never silently. */
function doubtAbout(lastDay: string, covered: readonly Matter[]): string | undefined {
  if (!lastDay) return undefined;
  const late = covered.find(({ closesOn }) => closesOn && closesOn < lastDay);
  if (late)
    return t(
      `That is after ${late.closesOn}, the last day for this: ${say(late.name)}.`,
      `该日期晚于“${say(late.name)}”的最后期限 ${late.closesOn}。`,
    );
  const early = covered.find(({ key, opensOn }) => key.startsWith('survey/') && opensOn && opensOn > lastDay);
  return (
    early &&
    t(
      `That is before ${early.opensOn}, when this window opens: ${say(early.name)}.`,
      `该日期早于“${say(early.name)}”的窗口开始日 ${early.opensOn}。`,
    )
  );
}

function bestDays({ opensOn, closesOn }: WorkProposal): string | undefined {
  if (!closesOn) return undefined;
  if (closesOn <= dayText(Date.now())) return t('As soon as possible.', '越早越好。');
  return opensOn
    ? t(`Best from ${opensOn} to ${closesOn}.`, `宜在 ${opensOn} 至 ${closesOn}。`)
    : t(`By ${closesOn}.`, `不迟于 ${closesOn}。`);
}

export function BookForm({ vessel, proposal, unticked, work, onDone }: Props) {
  const { displayName, isUser } = useSession();
  const first = work?.covers ?? proposal.matters.filter(({ chosen }) => chosen);
  const others = proposal.matters.filter(({ key }) => !first.some((each) => each.key === key));
  const [covers, setCovers] = useState(unticked ? [] : first.map(({ key }) => key));
  const [port, setPort] = useState(work?.port ?? '');
  const [startsOn, setStartsOn] = useState(work?.startsOn ?? '');
  const [endsOn, setEndsOn] = useState(work && work.endsOn !== work.startsOn ? work.endsOn : '');
  const save = useAction((booking: object) =>
    (work
      ? call('PATCH', `/planned-work/${work.id}`, booking)
      : call('POST', `/vessels/${vessel}/planned-work`, booking)
    ).then(onDone),
  );
  const settled = work?.covers.filter(({ outstanding }) => !outstanding).map(({ key }) => key) ?? [];
  const covered = [...first, ...others].filter(({ key }) => covers.includes(key) && !settled.includes(key));
  const doubt = doubtAbout(endsOn || startsOn, covered);
  const check = ({ key, name, closesOn: lastDay }: Matter) => (
    <label key={key} className="check">
      <input
        type="checkbox"
        checked={covers.includes(key)}
        onChange={({ target }) =>
          setCovers(target.checked ? [...covers, key] : covers.filter((it) => it !== key))
        }
      />
      <span>{say(name)}</span>
      <small className="quiet nowrap">{lastDay}</small>
    </label>
  );
  return (
    <Form
      action={save}
      submit={work ? t('Save', '保存') : t('Book it', '确认预约')}
      read={(values) => ({
        ...{ startsOn, endsOn: endsOn || null, port: port.trim() || null, covers },
        title: textIn(values, 'title').trim() || null,
        responsible: textIn(values, 'responsible').trim(),
        comment: textIn(values, 'comment').trim() || undefined,
      })}
    >
      <Field label={t('Date', '日期')} hint={work || covers.length === 0 ? undefined : bestDays(proposal)}>
        <input type="date" required value={startsOn} onChange={({ target }) => setStartsOn(target.value)} />
      </Field>
      <Field label={t('Until, if it takes longer', '结束日期（如不止一天）')}>
        <input type="date" min={startsOn} value={endsOn} onChange={({ target }) => setEndsOn(target.value)} />
      </Field>
      <PortField title={t('Port', '港口')} value={port} required={false} onChange={setPort} />
      <Field label={t('Responsible', '负责人')}>
        <input
          name="responsible"
          required
          maxLength={200}
          defaultValue={work?.responsible ?? (isUser ? displayName : '')}
        />
      </Field>
      <Field
        label={
          covers.length > 0 ? t('Title (optional)', '名称（选填）') : t('What is to be done', '工作内容')
        }
      >
        <input
          name="title"
          required={covers.length === 0}
          maxLength={200}
          defaultValue={work?.ownTitle ?? ''}
        />
      </Field>
      {doubt && (
        <p className="notice due whole" role="status">
          {doubt}
        </p>
      )}
      {first.length + others.length > 0 && (
        <fieldset className="ticks">
          <legend>{t('It covers', '涵盖事项')}</legend>
          {unticked && first.length > 1 && (
            <button
              type="button"
              className="link"
              onClick={() => setCovers([...new Set([...covers, ...first.map(({ key }) => key)])])}
            >
              {t('Tick all of her next attendance', '勾选下次登轮的全部项目')}
            </button>
          )}
          {first.map(check)}
          {others.length > 0 && (
            <details>
              <summary>
                {t(`${others.length} more that could be added`, `另有 ${others.length} 项可加入`)}
              </summary>
              {others.map(check)}
            </details>
          )}
        </fieldset>
      )}
      {!work && (
        <Field label={t('Comment (optional)', '留言（选填）')}>
          <textarea name="comment" rows={2} maxLength={2000} />
        </Field>
      )}
    </Form>
  );
}
