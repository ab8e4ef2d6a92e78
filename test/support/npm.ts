import { join } from 'node:path';
import spawn from 'cross-spawn';
import { packagePath } from '../../src/system/package-root.js';

/** Runs a command as a user would, without the settings that `npm test` hands down from .npmrc. */
export function asUser(command, args, cwd) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_config_(legacy_peer|omit|local_prefix)|FORCE_COLOR$|CI$)/i.test(name),
    ),
  );
  const { status, stdout, stderr } = spawn.sync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Packs what has been built, and returns the tarball's path. */
export function pack(folder) {
  const args = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
  return join(folder, asUser('npm', args, packagePath()).trim().split('\n').at(-1));
}
