// The one step of action.yml. It runs before any install, so it has no dependencies, and it starts no shell.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../bin/fingerpost', import.meta.url));

const input = (name) => (process.env[`INPUT_${name.toUpperCase().replaceAll('-', '_')}`] ?? '').trim();
const root = input('path') || '.';

function isOn(name) {
  if (/^(true|false|)$/i.test(input(name))) return input(name).toLowerCase() === 'true';
  throw new Error(`\`${name}\` is "${input(name)}". Give true or false.`);
}

const tell = (command, message) =>
  console.log(`::${command} title=fingerpost::${message.replace(/[%\r\n]/g, encodeURIComponent)}`);

function fail(message) {
  tell('error', message);
  process.exitCode = 1;
}

/** The runner obeys commands in the log, and this text may quote the pull request's files. */
function logAsText(text) {
  const token = randomUUID();
  if (text.trim() !== '') console.log(`::stop-commands::${token}\n${text.trimEnd()}\n::${token}::`);
}

const spawn = (program, args) => spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });

/** Throws if the command could not run. */
function fingerpost(...args) {
  const { status, stdout, stderr } = spawn(process.execPath, [BIN, ...args, `--root=${root}`]);
  if (status !== 0 && status !== 1) throw new Error(stderr?.trim() || `fingerpost ${args[0]} was stopped.`);
  logAsText(stderr);
  return { passed: status === 0, stdout };
}

function git(...args) {
  const { status, stdout } = spawn('git', ['-C', root, ...args]);
  return status === 0 ? stdout.trim() : undefined;
}

/** The commit that the pull request's changes start from, if the checkout has it or can get it cheaply. */
function baseCommit() {
  const { GITHUB_BASE_REF, GITHUB_REF = '', GITHUB_SHA } = process.env;
  if (!/^refs\/pull\/\d+\/merge$/.test(GITHUB_REF) || git('rev-parse', 'HEAD') !== GITHUB_SHA)
    return git('merge-base', `refs/remotes/origin/${GITHUB_BASE_REF}`, 'HEAD');
  // The usual checkout is GitHub's trial merge without its parents, the first of which is the base.
  const firstParent = () => git('rev-parse', '--verify', '--quiet', 'HEAD^1');
  if (firstParent() === undefined) git('fetch', '--no-tags', '--depth=2', 'origin', GITHUB_SHA);
  return firstParent();
}

function annotate() {
  const args = isOn('strict') ? ['--strict'] : [];
  if (isOn('changed-only') && process.env.GITHUB_BASE_REF) {
    const base = baseCommit();
    if (base) args.push(`--changed=${base}`);
    else
      tell(
        'notice',
        'The base branch is out of reach, so all files are checked. Check out with `fetch-depth: 0`.',
      );
  }
  const { passed, stdout } = fingerpost('lint', '--format=github', ...args);
  console.log(stdout.trimEnd());
  if (!passed) process.exitCode = 1;
}

function append(variable, text) {
  if (process.env[variable]) appendFileSync(process.env[variable], text);
}

function summarise() {
  append('GITHUB_STEP_SUMMARY', `${fingerpost('audit', '--format=markdown').stdout}\n`);
  const least = input('min-grade');
  const { passed, stdout } = fingerpost('audit', '--format=json', ...(least ? [`--min-grade=${least}`] : []));
  const { grade, score } = JSON.parse(stdout);
  append('GITHUB_OUTPUT', `grade=${grade ?? ''}\nscore=${score ?? ''}\n`);
  if (!least || passed) return;
  fail(
    grade === null
      ? `There is nothing to grade in ${root}, and \`min-grade\` is ${least}. Give \`path\` the project's folder.`
      : `The grade is ${grade}, and \`min-grade\` is ${least}. The job summary says what to fix first.`,
  );
}

function writeSarif() {
  const file = input('sarif-file');
  if (file === '') return;
  const { stdout } = fingerpost('lint', '--format=sarif');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, stdout);
}

function checkTriggers() {
  const file = input('trigger-baseline');
  if (file === '') return;
  const { passed, stdout } = fingerpost('eval', `--baseline=${file}`);
  logAsText(stdout);
  if (!passed) fail(`The trigger tests fail against ${file}. The log lists the requests.`);
}

// A failed check does not hide the results of the others. A cause that stops them all is told once.
const causes = new Set();
for (const check of [annotate, summarise, writeSarif, checkTriggers]) {
  try {
    check();
  } catch (error) {
    causes.add(error.message);
  }
}
causes.forEach(fail);
