import { useState } from 'react';
import { createPortal } from 'react-dom';
import { useDevice } from '../lib/device.js';
import { useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { unsentFor } from '../record/outbox.js';
import { Dialog } from '../ui/dialog.js';
import { exportUnsent } from './export-unsent.js';
import { entriesText } from './link-line.js';
import { signOut } from './signing.js';

/** Asks first where signing out would leave entries behind, or the ship without her console. */
export function SignOut() {
  const session = useSession();
  const { kept, link } = useDevice();
  const [asking, setAsking] = useState(false);
  const unsent = unsentFor(session);
  const stranded = kept && link === 'down';
  return (
    <>
      <button
        className="link"
        onClick={() => (stranded || unsent.length > 0 ? setAsking(true) : void signOut())}
      >
        {t('Sign out', '退出')}
      </button>
      {asking &&
        createPortal(
          <Dialog title={t('Sign out?', '确定退出？')} onClose={() => setAsking(false)}>
            <div className="stack">
              {stranded && (
                <p className="notice due">
                  {t(
                    'There is no link. Signing out clears her record from this device, and nobody can sign in until the link is back.',
                    '连接已中断。退出将清除本设备上的船舶记录，连接恢复前无法再次登录。',
                  )}
                </p>
              )}
              {unsent.length > 0 && (
                <p>
                  {t(
                    `Not with the office yet: ${entriesText(unsent.length)}. Each stays on this device, and goes when its author signs in here again.`,
                    `尚有 ${entriesText(unsent.length)}未送达岸基。它们将保留在本设备，记录人再次登录后发送。`,
                  )}
                </p>
              )}
              <div className="row">
                {unsent.length > 0 && (
                  <button onClick={() => exportUnsent(unsent)}>
                    {t('Save them to a file', '导出为文件')}
                  </button>
                )}
                <button onClick={() => void signOut()}>{t('Sign out all the same', '仍然退出')}</button>
              </div>
            </div>
          </Dialog>,
          document.body,
        )}
    </>
  );
}
