import { type ReactNode, useEffect } from 'react';
import { Go } from '../lib/moment.js';

export function PageHead({
  title,
  about,
  children,
}: {
  title: string;
  about?: ReactNode;
  children?: ReactNode;
}) {
  useEffect(() => void (document.title = `${title} · Plimsoll`), [title]);
  return (
    <div className="page-head">
      <div>
        <h1>{title}</h1>
        {about && <div className="quiet about">{about}</div>}
      </div>
      <div className="row">{children}</div>
    </div>
  );
}

export const Panel = ({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}) => (
  <section className="panel">
    <div className="panel-head">
      <h2>{title}</h2>
      {tools && <div className="row">{tools}</div>}
    </div>
    {children}
  </section>
);

export const Figures = ({ items }: { items: readonly (readonly [name: string, value: ReactNode])[] }) => (
  <dl className="figures">
    {items.map(([name, value]) => (
      <div key={name}>
        <dt>{name}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);

export function Tabs({
  name,
  current,
  tabs,
}: {
  name: string;
  current: string;
  tabs: readonly { id: string; to: string; title: ReactNode }[];
}) {
  return (
    <nav className="tabs" aria-label={name}>
      {tabs.map(({ id, to, title }) => (
        <Go key={id} to={to} aria-current={id === current ? 'page' : undefined}>
          {title}
        </Go>
      ))}
    </nav>
  );
}

export function Choices<Value extends string>({
  name,
  value,
  options,
  onChange,
}: {
  name: string;
  value: Value;
  options: readonly (readonly [Value, ReactNode])[];
  onChange: (value: Value) => void;
}) {
  return (
    <div className="choices" role="group" aria-label={name}>
      {options.map(([id, title]) => (
        <button key={id} type="button" aria-pressed={id === value} onClick={() => onChange(id)}>
          {title}
        </button>
      ))}
    </div>
  );
}
