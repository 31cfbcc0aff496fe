import { useDevice } from '../lib/device.js';
import { ownShipOf, useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { canKeepConsole } from '../offline/keep-console.js';
import { forgetShip, keepShip } from '../offline/keep-ship.js';
import { Confirm } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { Mark } from '../ui/status.js';

/** Whether this device will still work when the link fails. */
export function ThisDevice({ vessel }: { vessel: string }) {
  const { may, ...session } = useSession();
  const { kept, heardAt, consoleKept, link } = useDevice();
  const title = t('This device', '本设备');
  if (kept?.vessel !== vessel)
    return (
      <Panel title={title}>
        <p>
          {kept
            ? t(
                `It keeps ${kept.vessel}, and can keep only one ship.`,
                `本设备已保存 ${kept.vessel}，且只能保存一艘船。`,
              )
            : t('It needs the link to show her findings.', '目前须有网络连接才能显示本船的结论。')}
        </p>
        <div>
          <button disabled={link === 'down'} onClick={() => keepShip(vessel, session)}>
            {t('Keep her on this device', '在本设备保存本船')}
          </button>
        </div>
      </Panel>
    );
  const isFetched = heardAt && consoleKept;
  const [status, text] =
    isFetched && canKeepConsole
      ? (['ok', t('Ready to work with no link.', '已可离线使用。')] as const)
      : isFetched
        ? ([
            'due',
            t(
              'With no link it works only while this page stays open. To open with no link, the server needs HTTPS.',
              '连接中断时，仅在本页保持打开期间可用。如需离线打开，服务器须使用 HTTPS。',
            ),
          ] as const)
        : ([
            'unknown',
            t('Not ready for a lost link yet: still fetching…', '尚不能离线使用，正在下载…'),
          ] as const);
  return (
    <Panel
      title={title}
      tools={
        !ownShipOf(session) && (
          <Confirm onConfirm={() => void forgetShip()}>{t('Stop keeping her', '不再保存')}</Confirm>
        )
      }
    >
      <p className={`notice ${status}`}>
        <Mark status={status} name={null} /> {text}
      </p>
    </Panel>
  );
}
