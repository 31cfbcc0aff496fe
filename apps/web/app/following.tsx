import { focusManager } from '@tanstack/react-query';
import { useEffect, useSyncExternalStore } from 'react';
import { followChanges } from '../lib/changes.js';
import { useDevice } from '../lib/device.js';
import { timeText } from '../lib/format.js';
import { t } from '../lib/words.js';

const onVisibilityChange = (listener: () => void) => focusManager.subscribe(listener);

/** Follows the server's changes, and says so when it cannot: an old green must not pass for a new one. */
export function Following() {
  const { kept, unheardSince } = useDevice();
  // A hidden tab lets go of its connection, of which a browser has six. A ship's device goes by her copy.
  const follows = useSyncExternalStore(onVisibilityChange, () => !document.hidden) && !kept;
  useEffect(() => (follows ? followChanges() : undefined), [follows]);
  if (!unheardSince) return null;
  return (
    <p className="banner" role="alert">
      <strong>{t('Out of touch with the server.', '与服务器失去联系。')}</strong>{' '}
      {t(
        `What has changed since ${timeText(unheardSince)} may not be shown.`,
        `${timeText(unheardSince)} 之后的变化可能尚未显示。`,
      )}
    </p>
  );
}
