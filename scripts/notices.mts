// The licences of the packages that the bundles contain.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly repository?: string | { readonly url: string };
}

const RULE = `\n${'-'.repeat(80)}\n`;

/** Packages that share a licence text are listed together above it. */
export async function noticesFor(files: readonly string[]): Promise<string> {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const byText = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const { name, version, license, repository } = JSON.parse(
      await readFile(join(folder, 'package.json'), 'utf8'),
    ) as Manifest;
    const notices = (await readdir(folder)).filter((file) => /^(?:licen[cs]e|notice|copying)/i.test(file)).sort();
    const texts = await Promise.all(notices.map((file) => readFile(join(folder, file), 'utf8')));
    const source = typeof repository === 'object' ? repository.url : repository;
    if (texts.length === 0 && !(license && source)) {
      throw new Error(`${name} is bundled, but its licence is not known.`);
    }
    const text = texts.join('\n').trim() || `Its licence and its source are at ${source ?? ''}`;
    byText.set(text, [...(byText.get(text) ?? []), `${name} ${version} (${license ?? 'see below'})`]);
  }
  const sections = [...byText].map(([text, packages]) => `${packages.join('\n')}\n\n${text}\n`);
  return ['Bias Lens contains the following software.\n', ...sections].join(RULE);
}
