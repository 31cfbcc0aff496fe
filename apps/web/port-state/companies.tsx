import type { FormEvent } from 'react';
import type { CompanyRecord } from '#compliance';
import { figure } from '../lib/format.js';
import { label, t } from '../lib/words.js';
import { Field, textIn } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { Table } from '../ui/table.js';

const meanNames = {
  meanDetentionPercent: t('Region’s mean detentions (%)', '区域平均滞留率（%）'),
  meanDeficiencyPoints: t('Region’s mean deficiency index', '区域平均缺陷指数'),
};

type Means = Partial<Record<keyof typeof meanNames, string>>;

const KEPT_AS = 'paris-means';

export const keptMeans = (): Means =>
  Object.fromEntries(new URLSearchParams(localStorage.getItem(KEPT_AS) ?? ''));

const levels = {
  above: t('above average', '高于平均'),
  average: t('average', '平均'),
  below: t('below average', '低于平均'),
};

const indexText = (value: string, level: CompanyRecord['detentionIndex']) =>
  level ? `${value} · ${levels[level]}` : value;

interface Props {
  companies: readonly CompanyRecord[];
  means: Means;
  onMeans: (means: Means) => void;
}

export function Companies({ companies, means, onMeans }: Props) {
  const title = t('Company performance, Paris MoU', '公司绩效（巴黎备忘录）');
  const compare = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    const values = new FormData(event.currentTarget);
    const typed = Object.keys(meanNames).map((name) => [name, String(Number(textIn(values, name)))]);
    localStorage.setItem(KEPT_AS, String(new URLSearchParams(typed)));
    onMeans(keptMeans());
  };
  return (
    <Panel title={title}>
      <div className="stack">
        <Table
          name={title}
          rows={companies}
          columns={[
            [t('Company', '公司'), ({ company }) => company ?? t('No manager named', '未注明管理公司')],
            [t('Inspections', '检查次数'), ({ inspections }) => inspections, 'number'],
            [t('Detentions', '滞留次数'), ({ detentions }) => detentions, 'number'],
            [t('Bans', '禁止进港'), ({ bans }) => bans, 'number'],
            [
              t('Detention index', '滞留指数'),
              (each) => indexText(figure(each.detentionPercent, 1, '%'), each.detentionIndex),
            ],
            [
              t('Deficiency index', '缺陷指数'),
              (each) => indexText(figure(each.pointsPerInspection, 2), each.deficiencyIndex),
            ],
            [
              t('Performance', '绩效'),
              ({ performance }) =>
                performance ? (
                  <strong>{label(performance, 'companyPerformance')}</strong>
                ) : (
                  t('Give the means below', '请在下方填写区域平均值')
                ),
            ],
          ]}
        />
        <form className="stack" onSubmit={compare}>
          <div className="fields">
            {Object.entries(meanNames).map(([name, text]) => (
              <Field key={name} label={text}>
                <input
                  name={name}
                  type="number"
                  min={0}
                  max={99}
                  step={0.01}
                  required
                  defaultValue={means[name as keyof Means]}
                />
              </Field>
            ))}
          </div>
          <div className="row">
            <button>{t('Compare', '比较')}</button>
            <span className="quiet small">
              {t(
                'From 36 months of this fleet’s record. The Paris MoU publishes its means, and also counts the company’s ships that are not here.',
                '依据本船队 36 个月的记录。区域平均值由巴黎备忘录公布，其计算还包括未在本系统中的公司船舶。',
              )}
            </span>
          </div>
        </form>
      </div>
    </Panel>
  );
}
