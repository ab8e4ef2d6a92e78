import spawn from 'cross-spawn';
import { attempt } from '../../model/attempt.js';
import { recordOf } from '../../model/json.js';
import { npmSettingsFor, type NpmSettings } from './registry-settings.js';
import { ReleaseError, type ReleaseFailure } from './release-error.js';

const NOT_PUBLISHED = ['E404', 'ETARGET', 'ENOVERSIONS'];
const REFUSED = ['E401', 'E403', 'ENEEDAUTH', 'EOTP'];
const NOT_A_PACKAGE = /invalid json response|EINTEGRITY|TAR_BAD_ARCHIVE/;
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
  const settings = npmSettingsFor(process.cwd());
  const { status, stdout, stderr } = await run([...args, ...flags], settings, wanted);
  const printed = attempt((): unknown => JSON.parse(stdout));
  if (status === 0) return printed;
  const error = recordOf(recordOf(printed).error);
  const code = String(error.code ?? /npm (?:error|ERR!) code (\S+)/.exec(stderr)?.[1] ?? '');
  const summary = String(error.summary || stderr.trim() || `it exited with ${status}`);
  throw failureOf(code, summary.split('\n', 1).join(''), wanted, settings);
}

interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

function run(args: readonly string[], settings: NpmSettings, wanted: string): Promise<Finished> {
  // npm reads these names in either case.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !(name.toLowerCase() in settings.env),
  );
  const env = { ...Object.fromEntries(inherited), ...settings.env };
  return new Promise((resolve, reject) => {
    const child = spawn('npm', args, { env, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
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

function failureOf(
  code: string,
  summary: string,
  wanted: string,
  { file }: NpmSettings,
): ReleaseError {
  const checkRegistry = file
    ? `Check the registry in ${file}`
    : 'Check which registry npm uses: npm config get registry';
  const failure = (cause: string, suggestion: string, kind: ReleaseFailure = 'unreachable') =>
    new ReleaseError(kind, `Cannot fetch ${wanted}: ${cause}`, suggestion);
  if (NOT_PUBLISHED.includes(code))
    return failure('the npm registry does not have it.', checkRegistry, 'unknown');
  if (NOT_A_PACKAGE.test(`${code} ${summary}`)) {
    const cause = 'the registry answered with a web page or other data that is no package.';
    return failure(cause, `A proxy may want you to sign in. ${checkRegistry}`);
  }
  if (REFUSED.includes(code)) {
    const suggestion = file ? `Check the token in ${file}` : 'Check your login: npm whoami';
    return failure(`the npm registry refused access (${code}).`, suggestion);
  }
  if (code === 'EBADDEVENGINES') {
    const suggestion = 'Run `navsim engines add` once in another folder: the cache is shared.';
    return failure("this project's devEngines does not let npm run here.", suggestion);
  }
  if (NO_NETWORK.test(code)) {
    return failure(
      `the npm registry cannot be reached (${code}). You may be offline.`,
      'Try again when online, or use a release that `navsim engines` lists: those need no network.',
    );
  }
  return failure(`npm failed: ${summary}`, 'Check that npm works here: npm ping');
}
