import { useState } from 'react';
import type { Extent, Scope, TokenView } from '#api';
import { call, type Page, useAction, useApi } from '../lib/api.js';
import { timeText } from '../lib/format.js';
import { previewUrl } from '../lib/preview.js';
import { t } from '../lib/words.js';
import { Dialog } from '../ui/dialog.js';
import { Confirm, Field, Form, Options, Secret, textIn } from '../ui/form.js';
import { QrCode } from '../ui/qr-code.js';
import { Trouble } from '../ui/states.js';
import { Table } from '../ui/table.js';

const extents: Record<Extent, readonly [title: string, hint: string]> = {
  record: [
    t('Her whole record', '全部记录'),
    t(
      'The report, every entry and scan, and the audit pack as proof.',
      '报告、全部记录和扫描件，以及可供验证的审计包。',
    ),
  ],
  report: [
    t('The report only', '仅报告'),
    t('One PDF: papers, open matters and recent records.', '一份 PDF：证书、未结事项和近期记录。'),
  ],
  certificates: [
    t('Certificates only', '仅证书'),
    t('One PDF: her certificates and surveys.', '一份 PDF：证书与检验。'),
  ],
};
const extras = { notes: t('The office’s notes', '公司内部备注'), plannedWork: t('Planned work', '计划工作') };
const extraNames = Object.keys(extras) as (keyof typeof extras)[];

const LOOPBACK = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/;

const scopeText = (scope: Scope) =>
  [extents[scope.extent][0], ...extraNames.filter((name) => scope[name]).map((name) => extras[name])].join(
    ' + ',
  );

const Preview = ({ vessel, scope, children }: { vessel: string; scope: Scope; children: string }) => (
  <a href={previewUrl(vessel, scope)} target="_blank" rel="noreferrer">
    {children}
  </a>
);

function Links({ vessel, route }: { vessel: string; route: string }) {
  const links = useApi<Page<TokenView>>(route).data?.items ?? [];
  const revoke = useAction((id: string) => call('DELETE', `${route}/${id}`));
  const open = links.filter(({ revokedAt, expiresAt }) => !revokedAt && Date.parse(expiresAt!) > Date.now());
  return (
    <>
      <Trouble error={revoke.error} />
      <Table
        name={t('Links that still work', '仍然有效的链接')}
        rows={open}
        columns={[
          [
            t('Shared with', '已分享给'),
            ({ name, expiresAt }) => (
              <>
                <strong>{name}</strong>
                <small className="quiet">
                  {t(`Until ${timeText(expiresAt!)}`, `有效期至 ${timeText(expiresAt!)}`)}
                </small>
              </>
            ),
          ],
          [
            t('Shows', '内容'),
            ({ scope }) =>
              scope && (
                <Preview vessel={vessel} scope={scope}>
                  {scopeText(scope)}
                </Preview>
              ),
          ],
          [
            '',
            ({ id }) => <Confirm onConfirm={() => revoke.mutate(id)}>{t('Revoke', '撤销')}</Confirm>,
            'number',
          ],
        ]}
      />
    </>
  );
}

export function ShareDialog({ vessel, onClose }: { vessel: string; onClose: () => void }) {
  const route = `/vessels/${vessel}/inspector-links`;
  const share = useAction((link: object) => call<{ url: string }>('POST', route, link));
  const [scope, setScope] = useState<Scope>({ extent: 'record', notes: false, plannedWork: false });
  const choose = (extent: Extent) =>
    setScope(extent === 'certificates' ? { extent, notes: false, plannedWork: false } : { ...scope, extent });
  const url = share.data?.url;
  return (
    <Dialog wide title={t('Share with an inspector', '分享给检查官')} onClose={onClose}>
      <div className="stack">
        <p className="quiet">
          {t(
            'Whoever has the link can read what you choose of this ship, and of no other, until it expires.',
            '持有链接者可在有效期内查阅您选定的内容，且仅限本船。',
          )}
        </p>
        {url ? (
          <>
            <QrCode text={url} name={t('QR code', '二维码')} />
            {LOOPBACK.test(new URL(url).hostname) && (
              <p className="notice due">
                {t(
                  'This address works only on the server itself. For other devices, an administrator must set PLIMSOLL_PUBLIC_URL.',
                  '此地址只能在服务器本机打开。如需在其他设备上使用，请管理员设置 PLIMSOLL_PUBLIC_URL。',
                )}
              </p>
            )}
            <Secret what={t('The link', '链接')} value={url} />
          </>
        ) : (
          <Form
            action={share}
            submit={t('Make a link', '生成链接')}
            read={(values) => ({
              name: textIn(values, 'name'),
              hours: Number(textIn(values, 'hours')),
              scope,
            })}
          >
            <Field label={t('For whom', '对象')}>
              <input name="name" required maxLength={100} />
            </Field>
            <Field label={t('Hours', '有效小时数')}>
              <input name="hours" type="number" min={1} max={720} defaultValue={72} required />
            </Field>
            <Field label={t('What it shows', '内容范围')} hint={extents[scope.extent][1]}>
              <select value={scope.extent} onChange={({ target }) => choose(target.value as Extent)}>
                <Options of={Object.entries(extents).map(([id, [title]]) => [id, title])} />
              </select>
            </Field>
            <div className="row" style={{ gridColumn: '1 / -1', columnGap: 18 }}>
              {scope.extent !== 'certificates' &&
                extraNames.map((name) => (
                  <label key={name} className="check">
                    <input
                      type="checkbox"
                      checked={scope[name]}
                      onChange={({ target }) => setScope({ ...scope, [name]: target.checked })}
                    />
                    {extras[name]}
                  </label>
                ))}
              <Preview vessel={vessel} scope={scope}>
                {t('Preview what they will see', '预览对方看到的内容')}
              </Preview>
            </div>
          </Form>
        )}
        <Links vessel={vessel} route={route} />
      </div>
    </Dialog>
  );
}
