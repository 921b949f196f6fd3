// Installs the dependencies if they are missing or out of date, so that every npm script works on a fresh clone.
// Plain JavaScript, as it runs before anything that could compile it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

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

const installed = packagesIn('node_modules/.package-lock.json');
const locked = Object.entries(packagesIn('package-lock.json'));
if (locked.some(([path, wanted]) => path !== '' && !wanted?.optional && installed[path]?.version !== wanted?.version)) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
if (process.argv.includes('--then-build')) run('npm run -s build');
