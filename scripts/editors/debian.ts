// Unpacks packages of another Debian suite into a folder, with all that they need and without root.
import { execa } from 'execa';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../harness/failure.ts';
import { findProgram } from '../../harness/targets/spec.ts';

export interface Archive {
  readonly mirror: string;
  readonly keyring: string;
}

async function configuredMirror(): Promise<string> {
  const { stdout } = await execa('apt-get', ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian']);
  const [mirror] = stdout.split('\n');
  if (mirror) return mirror;
  throw new UsageError('apt knows no Debian mirror here: run `apt-get update`, or set DEBIAN_MIRROR to the URL of one');
}

export async function findArchive(): Promise<Archive> {
  const missing = ['apt-get', 'dpkg-deb'].find((program) => !findProgram(program));
  if (missing) throw new UsageError(`${missing} is not on PATH: the editors are fetched on Debian and its kin alone`);
  const keyring = process.env.DEBIAN_KEYRING ?? '/usr/share/keyrings/debian-archive-keyring.gpg';
  if (!existsSync(keyring)) {
    throw new UsageError(`${keyring} is missing: install debian-archive-keyring, or set DEBIAN_KEYRING to a copy`);
  }
  return { mirror: process.env.DEBIAN_MIRROR ?? (await configuredMirror()), keyring };
}

/** Settings under which apt keeps all its state in `folder` and believes that nothing is installed. */
function privateApt(folder: string, suite: string, { mirror, keyring }: Archive): string {
  for (const part of ['lists/partial', 'archives/partial', 'none']) mkdirSync(join(folder, part), { recursive: true });
  writeFileSync(join(folder, 'status'), '');
  writeFileSync(join(folder, 'sources.list'), `deb [signed-by=${keyring} target=Packages] ${mirror} ${suite} main\n`);
  const paths = {
    'Dir::State': '',
    'Dir::State::Lists': 'lists',
    'Dir::State::Status': 'status',
    'Dir::Cache': '',
    'Dir::Cache::Archives': 'archives',
    'Dir::Etc::SourceList': 'sources.list',
    'Dir::Etc::SourceParts': 'none',
    'Dir::Etc::Preferences': 'status',
    'Dir::Etc::PreferencesParts': 'none',
  };
  const lines = [
    ...Object.entries(paths).map(([name, path]) => `${name} "${join(folder, path)}";`),
    'APT::Install-Recommends "false";',
    'APT::Default-Release "";',
    'APT::Update::Error-Mode "any";',
    // The machine's hooks would clean its own cache, or refresh its own indexes.
    '#clear APT::Update::Pre-Invoke;',
    '#clear APT::Update::Post-Invoke;',
    '#clear APT::Update::Post-Invoke-Success;',
  ];
  writeFileSync(join(folder, 'apt.conf'), `${lines.join('\n')}\n`);
  return join(folder, 'apt.conf');
}

/** Replaces `root`, but only once everything has been downloaded. */
export async function unpack(archive: Archive, suite: string, packages: string[], root: string): Promise<void> {
  const state = `${root}.apt`;
  rmSync(state, { recursive: true, force: true });
  try {
    const options = ['--config-file', privateApt(state, suite, archive), '-qq', '--yes'];
    for (const command of [['update'], ['install', '--download-only', ...packages]]) {
      const { failed, all } = await execa('apt-get', [...options, ...command], { all: true, reject: false });
      if (failed) throw new UsageError(`apt-get ${command[0]} failed for ${suite}:\n${all}`);
    }
    rmSync(root, { recursive: true, force: true });
    const files = readdirSync(join(state, 'archives')).filter((name) => name.endsWith('.deb'));
    for (const name of files) await execa('dpkg-deb', ['--extract', join(state, 'archives', name), root]);
  } finally {
    rmSync(state, { recursive: true, force: true });
  }
}
