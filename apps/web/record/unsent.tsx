import { useEffect, useState } from 'react';
import { catalogue, type EventType } from '#events';
import { useSession } from '../lib/session.js';
import { timeText } from '../lib/format.js';
import { say, t } from '../lib/words.js';
import { Confirm } from '../ui/form.js';
import { changes, discard, keptFor, send } from './outbox.js';

const RETRY_MS = 3000;

/** Shows the entries that have not reached the server, and goes on sending them, in order. */
export function Unsent() {
  const { name } = useSession();
  const [kept, setKept] = useState(() => keptFor(name));
  useEffect(() => {
    const look = () => setKept(keptFor(name));
    let sending = false;
    const sendAll = async () => {
      if (sending) return;
      sending = true;
      for (const one of keptFor(name).filter(({ refusal }) => !refusal)) await send(one);
      sending = false;
      look();
    };
    const timer = setInterval(() => void sendAll(), RETRY_MS);
    changes.addEventListener('change', look);
    return () => {
      clearInterval(timer);
      changes.removeEventListener('change', look);
    };
  }, [name]);
  return kept.map((one) => (
    <p key={one.event.id} className={one.refusal ? 'notice breach row spread' : 'banner'} role="status">
      <span>
        <strong>{one.refusal ? t('Refused:', '已被拒收：') : t('Not sent yet:', '尚未发送：')}</strong>{' '}
        {say(catalogue[one.event.type as EventType].title)}, {one.event.vessel},{' '}
        {timeText(one.event.occurredAt)}.{' '}
        {one.refusal ??
          t(
            'It is kept on this device, and goes as soon as the server answers.',
            '已保存在本设备，连接恢复后将自动发送。',
          )}
      </span>
      {one.refusal && <Confirm onConfirm={() => discard(one)}>{t('Discard', '丢弃')}</Confirm>}
    </p>
  ));
}
