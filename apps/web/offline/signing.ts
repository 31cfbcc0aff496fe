import type { SessionView } from '#api';
import { ApiError, askServer, queries, type Request } from '../lib/api.js';
import { conditionsNow, keeping } from '../lib/device.js';
import { adopt, forgetShip } from './keep-ship.js';

/** Set where the server could not be told. Its cookie is then still good, and must not let the next person in. */
const SIGNED_OUT = 'signed out';

let signingIn = false;

const endSession = () =>
  askServer({ method: 'DELETE', route: '/session' })
    .catch((error: ApiError) => (error.status === 401 ? undefined : Promise.reject(error)))
    .then(() => localStorage.removeItem(SIGNED_OUT));

/** Who is here. A ship's device goes by whoever signed in last, so neither a dead link nor the hour locks her out. */
export async function answerForSession(request: Request): Promise<unknown> {
  if (request.method === 'GET') {
    const signedOut = localStorage.getItem(SIGNED_OUT) !== null;
    if (signedOut) await endSession().catch(() => undefined);
    if (signedOut || signingIn) throw new ApiError(401, 'Signed out');
    return keeping()?.session ?? askServer(request);
  }
  const answer = await askServer<SessionView>(request);
  if (request.method === 'POST') {
    localStorage.removeItem(SIGNED_OUT);
    signingIn = false;
    await adopt(answer);
  }
  return answer;
}

/** Shows the form. A reload leaves it, and goes back to the ship. */
export function signInAgain(): void {
  signingIn = true;
  queries.setQueryData(['session', 'who'], null);
}

export async function signOut(): Promise<void> {
  localStorage.setItem(SIGNED_OUT, '');
  await forgetShip();
  queries.setQueryData(['session', 'who'], null);
  queries.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'session' });
  await endSession().catch(() => undefined);
  // With no link, there would be no page to load.
  if (conditionsNow().link !== 'down') location.assign('/');
}
