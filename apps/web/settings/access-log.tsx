import type { AccessRecordView } from '#api';
import { timeText } from '../lib/format.js';
import { t } from '../lib/words.js';
import { Listing } from './listing.js';

const actions: Record<AccessRecordView['action'], string> = {
  'signed-in': t('Signed in', '登录'),
  'sign-in-refused': t('Sign-in refused', '登录被拒'),
  'signed-out': t('Signed out', '退出'),
  granted: t('Granted', '授权'),
  revoked: t('Revoked', '撤销'),
  'password-changed': t('Password changed', '修改密码'),
  'deliveries-held': t('Deliveries held', '暂停发送'),
  'deliveries-released': t('Deliveries released', '恢复发送'),
  refused: t('Refused', '请求被拒'),
  'key-rotated': t('New signing key', '更换签名密钥'),
  restored: t('Restored from a backup', '从备份恢复'),
  exported: t('Exported', '导出'),
};

export const AccessLog = () => (
  <Listing<AccessRecordView>
    title={t('The latest sign-ins, grants and exports', '最近的登录、授权与导出')}
    route="/access-log"
    empty={t('Nothing yet', '暂无记录')}
    columns={[
      [t('Time', '时间'), ({ at }) => timeText(at), 'nowrap'],
      [
        t('Who', '操作者'),
        ({ actor, address }) => (
          <>
            {actor}
            <small className="quiet">{address}</small>
          </>
        ),
      ],
      [t('What', '操作'), ({ action }) => actions[action], 'nowrap'],
      [t('Detail', '详情'), ({ detail }) => detail],
    ]}
  />
);
