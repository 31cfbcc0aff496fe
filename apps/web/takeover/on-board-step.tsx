import { useState } from 'react';
import { label, t } from '../lib/words.js';
import { checked, shapeOf } from '../record/draft.js';
import { OneField } from '../record/one-field.js';
import { SchemaFields } from '../record/schema-fields.js';
import { askedFor, isFilled, made, StepForm, type StepProps } from './step.js';

const ENGINE = ['engine', 'powerKw', 'ratedRpm', 'certifiedNoxGKwh', 'consumer'];

/** Her equipment, documents and engines. Nothing is declared for her: each is a word that somebody gives. */
export function OnBoardStep(props: StepProps) {
  const [now] = useState(() => new Date().toISOString());
  const [items] = useState(() => [
    ...new Set(
      askedFor<{ carriedItem: string }>(props.report, 'carriage.declared').map(
        ({ carriedItem }) => carriedItem,
      ),
    ),
  ]);
  const [carried, setCarried] = useState<Readonly<Record<string, string>>>({});
  const [engines, setEngines] = useState<readonly object[]>(() =>
    askedFor(props.report, 'engine.registered').length > 0 ? [{}] : [],
  );
  const entries = [
    ...items.flatMap((carriedItem) =>
      carried[carriedItem]
        ? made('carriage.declared', now, { carriedItem, carriage: carried[carriedItem] })
        : [],
    ),
    ...engines.filter(isFilled).map((engine) => made('engine.registered', now, engine)),
  ];
  const names = engines.flatMap((engine) => (engine as { engine?: string }).engine?.trim() || []);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  return (
    <StepForm {...props} entries={entries} held={twice !== undefined}>
      {(showFaults) => (
        <>
          {items.length > 0 && (
            <section>
              <div className="row">
                <h3>{t('Equipment and documents that she must carry', '应配备的设备和文件')}</h3>
                <button
                  type="button"
                  className="link small"
                  onClick={() =>
                    setCarried(Object.fromEntries(items.map((item) => [item, carried[item] || 'on-board'])))
                  }
                >
                  {t('All are on board', '全部已配备')}
                </button>
              </div>
              <div className="beside">
                {items.map((item) => (
                  <OneField
                    key={item}
                    type="carriage.declared"
                    name="carriage"
                    title={label(item, 'carriedItem')}
                    shape={shapeOf('carriage.declared').properties!.carriage!}
                    required={false}
                    value={carried[item]}
                    onChange={(value) => setCarried({ ...carried, [item]: value })}
                  />
                ))}
              </div>
            </section>
          )}
          <section className="stack">
            <h3>
              {t(
                'Each diesel engine over 130 kW, from its EIAPP certificate',
                '功率超过 130 kW 的各台柴油机（按 EIAPP 证书填写）',
              )}
            </h3>
            {engines.map((typed, index) => {
              const type = 'engine.registered' as const;
              const setTyped = (next: unknown) => setEngines(engines.with(index, next as object));
              const draft = { type, shape: shapeOf(type), typed, setTyped, ...checked(type, typed) };
              return (
                <div key={index} className="item" role="group" aria-label={`${label('engine')} ${index + 1}`}>
                  <SchemaFields draft={draft} only={ENGINE} showFaults={showFaults && isFilled(typed)} />
                </div>
              );
            })}
            {twice && (
              <small className="fault">
                {t(`Two engines are called ${twice}.`, `有两台柴油机同名：${twice}。`)}
              </small>
            )}
            <div>
              <button type="button" onClick={() => setEngines([...engines, {}])}>
                {t('Add an engine', '添加柴油机')}
              </button>
            </div>
          </section>
        </>
      )}
    </StepForm>
  );
}
