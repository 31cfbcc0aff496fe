import type { UseQueryResult } from '@tanstack/react-query';
import { Component, type ReactNode } from 'react';
import { timeText } from '../lib/format.js';
import { t } from '../lib/words.js';

export const Loading = ({ what = t('Loading…', '正在加载…') }: { what?: string }) => (
  <div className="loading" role="status">
    <span>{what}</span>
    <i />
    <i />
    <i />
  </div>
);

export const Empty = ({ title, children }: { title: string; children?: ReactNode }) => (
  <div className="empty">
    <strong>{title}</strong>
    {children}
  </div>
);

export const Trouble = ({ error }: { error: Error | null }) =>
  error && (
    <p className="notice breach" role="alert">
      {error.message}
    </p>
  );

type Answering<Answer> = Pick<UseQueryResult<Answer>, 'data' | 'error' | 'dataUpdatedAt'> & {
  refetch(): unknown;
};

/** What was last known stays on screen when the link drops, but says so: an old green must not pass for a new one. */
export function Loaded<Answer>({
  query,
  children,
}: {
  query: Answering<Answer>;
  children: (answer: Answer) => ReactNode;
}) {
  const { data, error, dataUpdatedAt } = query;
  if (data === undefined) {
    if (!error) return <Loading />;
    return (
      <Empty title={t('This could not be loaded', '无法加载')}>
        <p role="alert">{error.message}</p>
        <button onClick={() => void query.refetch()}>{t('Try again', '重试')}</button>
      </Empty>
    );
  }
  return (
    <>
      {error && (
        <p className="banner" role="alert">
          {error.message}{' '}
          {t(
            `This is how things stood at ${timeText(dataUpdatedAt)}.`,
            `以下为 ${timeText(dataUpdatedAt)} 的情况。`,
          )}
        </p>
      )}
      {children(data)}
    </>
  );
}

/** Catches a page that throws, or whose script cannot be fetched, and keeps the rest of the console alive. */
export class Fallback extends Component<{ resetOn: string; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError = () => ({ failed: true });

  override componentDidUpdate({ resetOn }: { resetOn: string }) {
    if (resetOn !== this.props.resetOn && this.state.failed) this.setState({ failed: false });
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <Empty title={t('This page could not be shown', '无法显示此页面')}>
        <button onClick={() => location.reload()}>{t('Load it again', '重新加载')}</button>
      </Empty>
    );
  }
}
