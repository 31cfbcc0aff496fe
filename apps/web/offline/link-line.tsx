import { lazy, Suspense, useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { keeping, RULES_VERSION, useDevice } from '../lib/device.js';
import { relativeText } from '../lib/format.js';
import { Go, useClock } from '../lib/moment.js';
import { ownShipOf, useSession } from '../lib/session.js';
import { t } from '../lib/words.js';
import { unsentFor } from '../record/outbox.js';
import { keepShip } from './keep-ship.js';
import { keepInTouch } from './keeper.js';
import { signInAgain } from './signing.js';
import './link-line.css';

const WaitingDialog = lazy(() => import('./waiting-dialog.js'));

const CLOCK_SLACK_MS = 5 * 60_000;

export const entriesText = (count: number) =>
  t(count === 1 ? '1 entry' : `${count} entries`, `${count} 条记录`);

function wordText(heardAt: number | undefined): string {
  if (!heardAt) return t('Her record is not on this device yet.', '本设备尚未保存本船记录。');
  const age = Date.now() - heardAt < 60_000 ? t('just now', '刚刚') : relativeText(heardAt, Date.now());
  return t(`Office heard ${age}.`, `上次同步：${age}。`);
}

/** One line: how old the office's word is, and how many entries wait. It also keeps them going. */
export function LinkLine() {
  const { may, ...session } = useSession();
  const { kept, link, heardAt } = useDevice();
  const [path] = useLocation();
  const [open, setOpen] = useState(false);
  useClock();
  useEffect(() => keepInTouch(session.name), [session.name]);
  // Nobody on board should have to think of it before the link fails.
  const own = ownShipOf(session);
  useEffect(() => void (own && !keeping() && keepShip(own, session)), [own]);

  const unsent = unsentFor(session);
  const refused = unsent.filter(({ refusal }) => refusal).length;
  const waiting = unsent.length - refused;
  const isCut = link === 'down' || link === 'signed-out';
  if (!kept && unsent.length === 0) return null;
  return (
    <div className="link-lines" role="status">
      <p className={`link-line ${refused > 0 ? 'breach' : isCut ? 'due' : ''}`}>
        <span>
          {link === 'down' && <strong>{t('No link.', '连接中断。')} </strong>}
          {link === 'signed-out' && <strong>{t('Your session is over.', '登录已过期。')} </strong>}
          {kept && `${wordText(heardAt)} `}
          {waiting > 0 && t(`Not sent yet: ${entriesText(waiting)}. `, `${entriesText(waiting)}尚未发送。`)}
          {refused > 0 && (
            <strong>{t(`Refused: ${entriesText(refused)}.`, `${entriesText(refused)}被拒收。`)}</strong>
          )}
          {unsent.length === 0 && t('Nothing waits.', '无待发送记录。')}
          {!kept && waiting > 0 && t('The findings below do not count them.', '以下结论未计入这些记录。')}
        </span>
        {link === 'signed-out' && kept && (
          <button className="link" onClick={signInAgain}>
            {t('Sign in to send', '登录后发送')}
          </button>
        )}
        {unsent.length > 0 && (
          <button className="link" onClick={() => setOpen(true)}>
            {t('Show them', '查看')}
          </button>
        )}
        {kept && own !== kept.vessel && !path.startsWith(`/on-board/${kept.vessel}`) && (
          <Go to={`/on-board/${kept.vessel}`}>{t('On board', '船上主页')}</Go>
        )}
      </p>
      {kept && <Cautions />}
      <Suspense>{open && <WaitingDialog onClose={() => setOpen(false)} />}</Suspense>
    </div>
  );
}

/** Whatever may make this device's findings differ from the office's. */
function Cautions() {
  const { kept, uncounted = [], clockAheadMs = 0, consoleKept, fault } = useDevice();
  const minutes = Math.round(Math.abs(clockAheadMs) / 60_000);
  const newerRules = kept?.officeRules !== undefined && kept.officeRules !== RULES_VERSION;
  const cautions = [
    uncounted.length > 0 &&
      t(
        `Not counted in the findings until the office answers: ${entriesText(uncounted.length)} older than the log on this device.`,
        `有 ${entriesText(uncounted.length)}早于本设备保存的记录，岸基答复前不计入结论。`,
      ),
    Math.abs(clockAheadMs) > CLOCK_SLACK_MS &&
      t(
        `This device’s clock is ${minutes} min ${clockAheadMs > 0 ? 'ahead of' : 'behind'} the office’s. Entries take their time from it, so put it right.`,
        `本设备的时钟比岸基${clockAheadMs > 0 ? '快' : '慢'} ${minutes} 分钟。记录的时间取自该时钟，请校准。`,
      ),
    fault &&
      t(`Her record on this device is not being kept up: ${fault}`, `本设备上的记录未能更新：${fault}`),
  ];
  return (
    <>
      {cautions.map(
        (text) =>
          text && (
            <p key={text} className="link-line due">
              {text}
            </p>
          ),
      )}
      {(newerRules || consoleKept === 'newer') && (
        <p className={`link-line ${newerRules ? 'due' : ''}`}>
          <span>
            {newerRules
              ? t(
                  'The office has other rules now. With no link, this device judges by the old ones.',
                  '岸基已更新规则。连接中断时，本设备仍按旧规则判断。',
                )
              : t('A new version is ready.', '新版本已就绪。')}
          </span>
          {consoleKept === 'newer' && (
            <button className="link" onClick={() => location.reload()}>
              {t('Update now', '立即更新')}
            </button>
          )}
        </p>
      )}
    </>
  );
}
