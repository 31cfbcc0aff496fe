import type { InvitationView, IssuedInvitation } from '#api';
import { call, useAction } from '../lib/api.js';
import { dayText } from '../lib/format.js';
import { useSession } from '../lib/session.js';
import { language, t } from '../lib/words.js';
import { Confirm, Field, Form, Options, Secret, textIn } from '../ui/form.js';
import { NoMail, useCanMail } from '../ui/no-mail.js';
import { Panel } from '../ui/panel.js';
import { ShipTicks } from '../ui/ship-choice.js';
import { Trouble } from '../ui/states.js';
import { checkedIn, roleNames, ShipNames } from './grant-fields.js';
import { Listing } from './listing.js';

function standingOf({ state, username, expiresAt }: InvitationView): string {
  const day = dayText(Date.parse(expiresAt) - 86_400_000);
  return {
    waiting: t(`Invited: open through ${day}`, `已邀请，${day} 当日仍有效`),
    accepted: t(`Signs in as ${username}`, `用户名 ${username}`),
    expired: t('The invitation expired', '邀请已过期'),
    withdrawn: username ? t('Disabled', '已停用') : t('Withdrawn', '已撤回'),
  }[state];
}

function Outcome({ of: { emailed, emailError, email, url } }: { of: IssuedInvitation }) {
  return (
    <>
      {emailed && (
        <p className="notice ok" role="status">
          {t(`Sent to ${email}.`, `已发送至 ${email}。`)}
        </p>
      )}
      {emailError && (
        <p className="notice due" role="alert">
          {t('The email did not leave, so pass the link on yourself.', '邮件未能发出，请自行转交链接。')} (
          {emailError})
        </p>
      )}
      <Secret what={t('The link, for this person alone', '邀请链接（仅限本人使用）')} value={url} />
    </>
  );
}

export function Invitations() {
  const { may } = useSession();
  const canMail = useCanMail();
  const invite = useAction((person: object) => call<IssuedInvitation>('POST', '/invitations', person));
  const withdraw = useAction((id: string) => call('DELETE', `/invitations/${id}`));
  const roles = (['officer', 'master', 'superintendent'] as const).slice(0, may('administer') ? 3 : 2);
  return (
    <>
      <NoMail>{t('Pass each link on yourself.', '请自行转交邀请链接。')}</NoMail>
      <div className="columns">
        <Panel title={t('Invite somebody', '邀请人员')}>
          <Form
            action={invite}
            submit={t('Invite', '邀请')}
            read={(values) => ({
              name: textIn(values, 'name'),
              email: textIn(values, 'email') || undefined,
              role: textIn(values, 'role'),
              // No tick must never hand out the whole fleet.
              vessels: checkedIn(values, 'vessels') ?? [],
              language: textIn(values, 'language') || undefined,
            })}
          >
            <Field label={t('Name', '姓名')}>
              <input name="name" required autoComplete="off" />
            </Field>
            <Field label={t('Role', '角色')}>
              <select name="role">
                <Options of={roles.map((role) => [role, roleNames[role]])} />
              </select>
            </Field>
            {canMail && (
              <>
                <Field label={t('Email address (optional)', '邮箱（选填）')}>
                  <input name="email" type="email" autoComplete="off" />
                </Field>
                <Field label={t('Language of the email', '邮件语言')}>
                  <select name="language" defaultValue={language}>
                    <Options of={Object.entries({ en: 'English', zh: '中文' })} />
                  </select>
                </Field>
              </>
            )}
            <ShipTicks title={t('Ships (at least one)', '船舶（至少一艘）')} />
          </Form>
          {invite.data && <Outcome of={invite.data} />}
        </Panel>
        <Listing<InvitationView>
          title={t('Invited', '已邀请')}
          route="/invitations"
          empty={t('Nobody has been invited yet', '尚未邀请任何人')}
          columns={[
            [
              t('Name', '姓名'),
              (row) => (
                <>
                  <strong>{row.name}</strong>
                  <small className="quiet">
                    {roleNames[row.role]} · {standingOf(row)}
                  </small>
                </>
              ),
            ],
            [t('Ships', '船舶'), ({ vessels }) => <ShipNames vessels={vessels} />],
            [
              '',
              ({ id, state }) =>
                (state === 'waiting' || state === 'accepted') && (
                  <Confirm onConfirm={() => withdraw.mutate(id)}>
                    {state === 'waiting' ? t('Withdraw', '撤回') : t('Disable', '停用')}
                  </Confirm>
                ),
              'number',
            ],
          ]}
        >
          <Trouble error={withdraw.error} />
        </Listing>
      </div>
    </>
  );
}
