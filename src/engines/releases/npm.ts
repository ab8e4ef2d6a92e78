import spawn from 'cross-spawn';
import { isObject } from '../../model/json.js';
import { ReleaseError } from './release-error.js';

const NOT_PUBLISHED = ['E404', 'ETARGET', 'ENOVERSIONS'];
const REFUSED = ['E401', 'E403', 'ENEEDAUTH', 'EOTP'];
const NO_NETWORK =
  /^(ENOTFOUND|ENOTCACHED|EAI_AGAIN|ECONN|ENET|EHOST|ETIMEDOUT|ERR_SOCKET|E\w*TIMEOUT|FETCH_ERROR)/;

/**
 * Runs the user's own npm in the working folder, so that their registry, proxy and login apply,
 * and returns what it prints as JSON. `wanted` names the subject in messages.
 */
export async function npm(args: readonly string[], wanted: string): Promise<unknown> {
  // With its default retries, npm takes over a minute to say that there is no network.
  const retries = ['--fetch-retries=1', '--fetch-retry-mintimeout=500'];
  const flags = ['--json', '--ignore-scripts', '--no-update-notifier', '--no-dry-run', ...retries];
  const { status, stdout, stderr } = await run([...args, ...flags], wanted);
  const printed = parse(stdout);
  if (status === 0) return printed;
  const error = isObject(printed) && isObject(printed.error) ? printed.error : {};
  const code = String(error.code ?? /npm (?:error|ERR!) code (\S+)/.exec(stderr)?.[1] ?? '');
  const summary = String(error.summary || stderr.trim() || `it exited with ${status}`);
  throw failureOf(code, summary.split('\n', 1).join(''), wanted);
}

interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

function run(args: readonly string[], wanted: string): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const child = spawn('npm', args, { stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.setEncoding('utf8').on('data', (text: string) => (output[name] += text));
    }
    child.on('error', () => {
      const message = `Cannot fetch ${wanted}: npm could not be started.`;
      reject(new ReleaseError('unreachable', message, 'Install npm, or put it on the PATH.'));
    });
    child.on('close', (status) => resolve({ status, ...output }));
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function failureOf(code: string, summary: string, wanted: string): ReleaseError {
  const cannot = `Cannot fetch ${wanted}`;
  if (NOT_PUBLISHED.includes(code)) {
    const suggestion = 'Check which registry npm uses: npm config get registry';
    return new ReleaseError('unknown', `${cannot}: the npm registry does not have it.`, suggestion);
  }
  if (REFUSED.includes(code)) {
    const message = `${cannot}: the npm registry refused access (${code}).`;
    return new ReleaseError('unreachable', message, 'Check your login: npm whoami');
  }
  if (code === 'EBADDEVENGINES') {
    const message = `${cannot}: this project's devEngines does not let npm run here.`;
    const suggestion = 'Run `navsim engines add` once in another folder: the cache is shared.';
    return new ReleaseError('unreachable', message, suggestion);
  }
  if (NO_NETWORK.test(code)) {
    return new ReleaseError(
      'unreachable',
      `${cannot}: the npm registry cannot be reached (${code}). You may be offline.`,
      'Try again when online, or use a release that `navsim engines` lists: those need no network.',
    );
  }
  const message = `${cannot}: npm failed: ${summary}`;
  return new ReleaseError('unreachable', message, 'Check that npm works here: npm ping');
}
