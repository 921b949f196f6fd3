// Installs the dependencies if they are missing or out of date, so that every npm script works on a fresh clone.
// Plain JavaScript, as it runs before anything that could compile it.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {Record<string, { version?: string, optional?: boolean } | undefined>} Packages */

/** @param {string} path */
function packagesIn(path) {
  /** @type {unknown} */
  const lock = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { packages: {} };
  return /** @type {{ packages: Packages }} */ (lock).packages;
}

/** @param {string} command */
function run(command) {
  // An outer "npm install --global" or "npm pack --dry-run" passes its flags down, and they must not apply here.
  const inherited = /^npm_config_(?:global|prefix|location|omit|dry.run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // Standard output is left to the caller: "npm pack" prints its file's name there.
  const { status } = spawnSync(command, { shell: true, env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * For "npm install --global" from a git URL, npm links the package to its temporary clone, unpacks into that link, and
 * deletes the clone. With a folder in place of the link, the package survives.
 */
function unlinkTemporaryClone() {
  const {
    npm_config_global: global,
    npm_config_global_prefix: prefix = '',
    _PACOTE_NO_PREPARE_: stillLinking,
  } = process.env;
  if (global !== 'true' || stillLinking || !/_cacache.tmp.git-clone/.test(process.cwd())) return;
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'bias-lens');
  if (!existsSync(link) || realpathSync(link) !== realpathSync('.')) return;
  unlinkSync(link);
  mkdirSync(link);
}

unlinkTemporaryClone();
const installed = packagesIn('node_modules/.package-lock.json');
const locked = Object.entries(packagesIn('package-lock.json'));
if (locked.some(([path, wanted]) => path !== '' && !wanted?.optional && installed[path]?.version !== wanted?.version)) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
if (process.argv.includes('--then-build')) run('npm run -s build');
