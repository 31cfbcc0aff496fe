import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { CalculatingView } from '#api';
import { figure } from '../../lib/format.js';
import { t } from '../../lib/words.js';
import { Loaded, Loading } from '../../ui/states.js';

export function Calculated<Answer extends { state: 'ready' }>({
  query,
  children,
}: {
  query: UseQueryResult<Answer | CalculatingView>;
  children: (answer: Answer) => ReactNode;
}) {
  return (
    <Loaded query={query}>
      {(answer) =>
        answer.state === 'calculating' ? (
          <Loading what={`${t('Calculating…', '正在计算…')} ${figure(answer.progress * 100, 0, '%')}`} />
        ) : (
          children(answer)
        )
      }
    </Loaded>
  );
}
