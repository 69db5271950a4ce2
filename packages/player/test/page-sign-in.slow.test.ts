import { addMember } from '../../platform/src/index.ts';
import { addListeningPage } from '../../platform/src/listening-page.ts';
import { browserTest, newPage, play, untilPlayback } from './browser.ts';
import { buttonOf, expectAccessible, focused, serveLabel } from './page.ts';
import { signIn, typeInto } from './sign-in.ts';

const phone = { viewport: { width: 360, height: 740 } };
const email = 'ada@example.com';
/** With the platform's tolerance for clocks. */
const hour = 3_610_000;

/** Ada is on the team. */
async function serveGated() {
  const served = await serveLabel();
  const { label, platform, track, publish } = served;
  const gated = { visibility: 'label_only' };
  await publish(track('open', 30), track('first', 3, gated), track('second', 30, gated));
  const { auth } = label.sandbox;
  await addMember(platform.database, 'midnight-records', auth.addUser(email).id);
  return { ...served, auth, sandbox: label.sandbox };
}

browserTest('a fan signs in through their mistakes, stays so in a new tab, and signs out', async () => {
  const { auth, sandbox, pageOf, requestsFor } = await serveGated();
  const page = await newPage(phone);
  const sees = (text) => page.getByText(text).waitFor();
  await page.goto(pageOf('album'));
  await play(page, 'Song open');
  expect(requestsFor(/auth\.js|sign-in/)).toEqual([]);

  await buttonOf(page, 'Sign in').press('Enter');
  await typeInto(page, 'E-mail address', 'ada@example');
  await sees('Type your whole address');
  await expectAccessible(page);
  await typeInto(page, 'E-mail address', 'ada@exämple_.com');
  await sees('No mail can go to that address.');
  await typeInto(page, 'E-mail address', 'ada@exmaple.com');
  await buttonOf(page, 'Change address').click();
  auth.settings.mailsAnHour = 1;
  await typeInto(page, 'E-mail address', email);
  await sees('Too many mails have been sent.');
  auth.settings.mailsAnHour = 30;
  await typeInto(page, 'E-mail address', email);
  await typeInto(page, 'Code from the mail', '123');
  await sees('Type all the digits');
  await typeInto(page, 'Code from the mail', '1234567');
  await sees('That code is wrong or too old.');
  await buttonOf(page, 'Send a new code').click();
  await sees(/ask again in \d+ seconds/);
  sandbox.advance(60_000);
  await buttonOf(page, 'Send a new code').click();
  await sees(`A new code was sent to ${email}`);
  await expectAccessible(page);
  await page.getByLabel('Code from the mail').focus();
  await typeInto(page, 'Code from the mail', auth.lastMailTo(email).code.replace(/.../, ' $& '));
  await buttonOf(page, 'Play Song first').waitFor();
  expect(await focused(page)).toBe('Album album');

  const tab = await page.context().newPage();
  await tab.goto(pageOf('album'));
  await buttonOf(tab, 'Label team').click();
  await tab.getByText(`Your fan number is ${auth.userOf(email).id.slice(0, 8)}.`).waitFor();
  await expectAccessible(tab);
  await buttonOf(tab, 'Sign out').click();
  for (const one of [tab, page]) {
    await buttonOf(one, 'Sign in').waitFor();
    await buttonOf(one, 'Play Song first').waitFor({ state: 'detached' });
  }
  expect([auth.sessions.size, page.faults]).toEqual([0, []]);
});

browserTest("a session is renewed in mid-album, and a refused one leaves a stranger's view", async () => {
  const { auth, sandbox, platform, pageOf } = await serveGated();
  const page = await newPage(phone);
  async function expectStranger() {
    await page.getByRole('alert').getByText('Your sign-in has expired, or is not valid here.').waitFor();
    await buttonOf(page, 'Play Song open').waitFor();
    expect([await page.locator('.track').count(), await page.locator('#who').innerText()]).toEqual([
      1,
      'Sign in',
    ]);
  }
  async function signInAndSettle() {
    await signIn(page, auth, email);
    await buttonOf(page, 'Play Song first').waitFor();
  }
  await page.goto(pageOf('album'));
  await signInAndSettle();

  // The hour passes as the next track is asked for. The device's clock knows nothing of it.
  let passes = hour;
  platform.intercept = (request, pass) => {
    if (request.url.includes('/assets/second/')) {
      sandbox.advance(passes);
      passes = 0;
    }
    return pass();
  };
  await play(page, 'Song first');
  const second = await untilPlayback(
    page,
    ({ duration, time, alert }) => (duration === 30 && time > 0) || alert,
  );
  expect([second.alert, [...auth.sessions][0].refreshTokens.length]).toEqual(['', 2]);

  await page.goto(`${pageOf('album')}#token=`);
  await buttonOf(page, 'Sign in').waitFor();
  await signInAndSettle();
  auth.sessions.clear();
  sandbox.advance(hour);
  await page.reload();
  await expectStranger();

  await page.goto(`${pageOf()}#token=${encodeURIComponent('junk …')}`);
  await expectStranger();

  // The platform trusts another project's keys, so a renewed token is refused as well.
  await signInAndSettle();
  platform.env.FAN_JWKS_URL = `${sandbox.urls.web}/oidc/.well-known/jwks`;
  platform.restartWith({});
  addListeningPage(platform.app, undefined, sandbox.urls.auth);
  await page.reload();
  await expectStranger();
  expect(page.faults).toEqual([]);
});

browserTest('it says so when storage is blocked, and when no sign-in is set up', async () => {
  const { auth, platform, pageOf } = await serveGated();
  const page = await newPage(phone);
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await page.goto(pageOf('album'));
  await buttonOf(page, 'Sign in').click();
  await page.getByText('This browser keeps nothing for this page').waitFor();
  await page.keyboard.press('Escape');
  await signIn(page, auth, email);
  expect(await play(page, 'Song second')).toMatchObject({ duration: 30, alert: '' });

  Object.assign(platform.env, { FAN_AUTH_URL: undefined, FAN_AUTH_KEY: undefined });
  platform.restartWith({});
  addListeningPage(platform.app);
  await page.reload();
  await buttonOf(page, 'Sign in').click();
  await page.getByText('Signing in is not set up here.').waitFor();
  expect(page.faults).toEqual([]);
});
