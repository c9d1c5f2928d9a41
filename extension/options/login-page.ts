const PATIENCE_MS = 4000;
const PASSWORD_FIELD = /<input[^>]+type=["']?password/i;

/**
 * For a site whose /config.json could not be read: whether a login page stands in front of it, as it does
 * of a private Netlify project. `likely` means that something answers there, but does not let us read it.
 */
export async function findLoginPage(site: string): Promise<'seen' | 'likely' | undefined> {
  const ask = (mode: RequestMode): Promise<Response | undefined> =>
    fetch(new URL('/config.json', site), {
      mode,
      cache: 'no-store',
      // A guest's phone has none of this browser's cookies.
      credentials: 'omit',
      signal: AbortSignal.timeout(PATIENCE_MS),
    }).catch(() => undefined);

  const response = await ask('cors');
  // Our sites let any origin read that file, and a login page does not.
  if (!response) return (await ask('no-cors')) && 'likely';
  const isLogin =
    response.status === 401 ||
    (response.redirected && /log-?in|sign-?in|auth|access/i.test(response.url)) ||
    PASSWORD_FIELD.test(await response.text().catch(() => ''));
  if (isLogin) return 'seen';
  return response.status === 403 ? 'likely' : undefined;
}
