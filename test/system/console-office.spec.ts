import { chromiumPath, launchBrowser, openTab, seriousViolations, settled } from '../support/browser.js';
import { ADMIN_TOKEN, eventually, install } from '../support/installation.js';
import { newShip } from '../support/ships.js';

const dayIn = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const ship = newShip({ name: 'Petrel' });

let browser, site, api, page;
const press = (name, on = page) => on.getByRole('button', { name, exact: true }).click();

(chromiumPath ? describe : describe.skip)("the superintendent's week in the console", () => {
  beforeAll(async () => {
    site = await install();
    [browser, api] = await Promise.all([launchBrowser(), site.serve()]);
    // Their first anniversary is in about a month, so the annual window is open.
    const term = { issuedOn: dayIn(-330), expiresOn: dayIn(4 * 365 + 30) };
    const papers = ['iapp', 'load-line'].map((certificate) =>
      ship.event(term.issuedOn, 'certificate.issued', { certificate, ...term }),
    );
    await api.record(ship.registration, ...papers);
    page = await openTab(browser, api.url);
    await page.goto(`/#token=${ADMIN_TOKEN}`);
    await settled(page);
  });
  afterAll(() => Promise.all([browser.close(), site.remove()]));
  afterEach(() => expect(page.complaints).toEqual([]));

  it('books a survey from its alert in one form, and leaves it due', async () => {
    const { id } = await eventually(async () => {
      const alert = (await api.get('/alerts')).body.items.find(({ rule }) => rule === 'survey.window');
      expect(alert).toBeDefined();
      return alert;
    });
    await page.goto(`/alerts/${id}`);
    await press('Book');
    await page.getByLabel('Date').fill(dayIn(200));
    await page.getByText(/^That is after/).waitFor();
    await page.getByLabel('Date').fill(dayIn(20));
    await page.getByLabel('Port', { exact: true }).fill('Rotterdam');
    await page.getByLabel('Responsible').fill('Chief officer');
    expect(await seriousViolations(page)).toEqual([]);
    await press('Book it');

    await page.getByRole('link', { name: `Booked: ${dayIn(20)} · Rotterdam` }).click();
    await page.getByText('Papers to have ready').click();
    await page.getByRole('checkbox').first().click();
    await press('Record the visit');
    const visit = page.getByRole('dialog');
    await visit.getByText('Rotterdam, Netherlands').first().waitFor({ state: 'attached' });
    expect(await visit.getByRole('checkbox', { checked: true }).count()).toBe(2);
    expect(await visit.getByLabel('Completed on').inputValue()).toBe('');
    await page.keyboard.press('Escape');
    await page.getByLabel('Your comment').fill('<b>Agent</b> told');
    await press('Comment');
    await page.locator('.remark', { hasText: '<b>Agent</b> told' }).waitFor();
    expect(await seriousViolations(page)).toEqual([]);
    await eventually(async () =>
      expect((await api.get('/planned-work')).body.items).toMatchObject([
        {
          state: 'booked',
          port: 'NLRTM',
          stepsTicked: 1,
          covers: [{ outstanding: true }, { outstanding: true }],
        },
      ]),
    );
    expect((await api.get(`/alerts/${id}`)).body).toMatchObject({ status: 'due', until: null });
  });

  it('adds the weekly report to a subscription that had none', async () => {
    await api.post('/subscriptions', { email: 'office@example.com' });
    await page.goto('/settings');
    await page.getByLabel('Day of the report to office@example.com').selectOption('friday');
    await eventually(async () =>
      expect((await api.get('/subscriptions')).body.items).toMatchObject([{ weeklyReportOn: 'friday' }]),
    );
  });

  it('opens a forgotten departure before the position that showed her under way', async () => {
    await api.record(
      ship.event(dayIn(-3), 'voyage.arrived', { port: 'NLRTM' }),
      ship.event(dayIn(-1), 'position.reported', { lat: 52.5, lon: 3, speedKn: 12 }),
    );
    await page.goto(`/vessels/${ship.vessel}`);
    await press('Departed', page.locator('section', { hasText: 'What she needs' }));
    expect(await page.getByLabel('When it happened').inputValue()).toBe(`${dayIn(-2)}T23:59:59`);
  });

  it("finds a ship by her port's name", async () => {
    await page.goto('/');
    await page.getByRole('searchbox').fill('hamburg');
    await page.getByText('No ship matches').waitFor();
    await page.getByRole('searchbox').fill('鹿特丹');
    expect(await page.getByRole('rowheader').innerText()).toMatch(/Petrel.*Rotterdam/s);
  });

  it('says that no mail can be sent, and lets a master in by a link', async () => {
    await page.goto('/settings/invitations');
    await page.getByText('No email can be sent').waitFor();
    await page.getByLabel('Name').fill('The master');
    await page.getByLabel('Role').selectOption('master');
    await page.getByLabel('Petrel').check();
    await press('Invite');
    const link = await page.getByLabel('The link').inputValue();

    const phone = await openTab(browser, api.url, { viewport: { width: 390, height: 800 }, locale: 'zh-CN' });
    await phone.goto(link);
    await phone.getByLabel('用户名').fill('master');
    await phone.getByLabel('密码', { exact: true }).fill('a long enough password');
    expect(await seriousViolations(phone)).toEqual([]);
    await press('创建账户', phone);
    await phone.getByText('Petrel').first().waitFor();
    expect(phone.complaints).toEqual([]);
  });
});
