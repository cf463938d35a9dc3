// npm run bench -- [folder] [--rounds N] [--only save,library,scale,large,registry] [--no-peers]
import { $, argv, fs, path, tmpdir } from 'zx';
import {
  someRequest,
  writeMarketplace,
  writeRegistry,
  writeSavedSkill,
  writeSite,
  writeTranscripts,
} from './generate.mjs';
import { medians, peakMemory } from './measure.mjs';

const HERE = import.meta.dirname;
const scratch = tmpdir();
const home = path.join(scratch, 'home');
const installed = path.join(scratch, 'fingerpost');
const env = {
  PATH: process.env.PATH,
  HOME: home,
  CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
  DO_NOT_TRACK: '1',
};
const rounds = Number(argv.rounds ?? 15);
const request = someRequest();

const node = (...args) => [process.execPath, ...args];
const ours = (...args) => node(path.join(installed, 'bin/fingerpost'), ...args);
const peer = (name, ...args) => node(path.join(HERE, 'node_modules/.bin', name), ...args);
const claude = (...args) => [
  path.join(HERE, `node_modules/@anthropic-ai/claude-code-${process.platform}-${process.arch}/claude`),
  ...args,
];
const withPeers = (jobs) => (argv.peers === false ? [] : jobs);
const forget = () => fs.removeSync(path.join(home, '.cache'));

/** As users have it: a checkout would also pay for checking that its build is current. */
function install() {
  const checkout = path.join(HERE, '../..');
  for (const part of ['agents', 'bin', 'package.json', 'scripts/launcher', 'src'])
    fs.copySync(path.join(checkout, part), path.join(installed, part));
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(installed, 'node_modules'), 'junction');
}

/** The hook's run after Claude has written a new skill. */
function saveOf(name, skill, cwd) {
  const tool_input = { file_path: skill, content: fs.readFileSync(skill, 'utf8') };
  const event = {
    hook_event_name: 'PostToolUse',
    cwd,
    tool_name: 'Write',
    tool_input,
    tool_response: { originalFile: null },
  };
  return { name, command: ours('hook'), cwd, input: JSON.stringify(event), prints: 'checklist.md' };
}

/** A copy of the library, `times` over, with a plugin of ours that holds the saved skill. */
function library(times) {
  const root = path.join(scratch, `x${times}`);
  for (let copy = 0; copy < times; copy++) {
    const folder = times === 1 ? root : path.join(root, `copy-${copy}`);
    if (argv._[0] === undefined) writeMarketplace(folder);
    else fs.copySync(path.resolve(process.env.INIT_CWD ?? '.', String(argv._[0])), folder);
  }
  const plugin = path.join(root, 'plugins/bench');
  fs.outputJsonSync(path.join(plugin, '.claude-plugin/plugin.json'), { name: 'bench' });
  const skill = writeSavedSkill(path.join(plugin, 'skills'), 15);
  const named = (name) => (times === 1 ? name : `${name}, ${times} times the library`);
  const job = (name, command, more) => ({ name: named(name), command, cwd: root, ...more });
  return {
    root,
    plugin,
    job,
    skillsRef: job('skills-ref, one skill', peer('skills-ref', 'validate', path.dirname(skill))),
    save: saveOf(named('hook, on a new skill with a broken link'), skill, root),
    lint: job('lint --no-cache', ours('lint', '--no-cache')),
    audit: job('audit', ours('audit')),
    firstMatch: job('match, first run', ours('match', request), { before: forget }),
    match: job('match, cached', ours('match', request)),
  };
}

/** A project with this many skills in its one folder. */
function crowd(skills) {
  const cwd = path.join(scratch, `crowd-${skills}`);
  const skill = writeSavedSkill(path.join(cwd, '.claude/skills'), skills - 1);
  return saveOf(`hook, on a new skill among ${skills}`, skill, cwd);
}

/** A job's `against` is the one whose time in the same run it is divided by. */
const SUITES = {
  save: ({ root, plugin, job, skillsRef, save, match }) => [
    job('hook, nothing to do', ours('hook'), {
      input: JSON.stringify({ hook_event_name: 'UserPromptSubmit', cwd: root, prompt: request }),
    }),
    { ...save, against: skillsRef },
    { ...match, against: skillsRef },
    ...withPeers([
      skillsRef,
      job('claude plugin validate, its plugin', claude('plugin', 'validate', plugin)),
      job("skill-check, its plugin's skills", peer('skill-check', 'check', plugin, '--no-security-scan')),
    ]),
  ],
  library({ root, job, lint, audit, firstMatch }) {
    const against = job('skill-check, skills only', peer('skill-check', 'check', root, '--no-security-scan'));
    return [
      ...[lint, audit, firstMatch].map((one) => ({ ...one, against })),
      ...withPeers([against, job('claude-code-lint', peer('claudelint', 'check-all', '--no-cache'))]),
    ];
  },
  scale(small) {
    const large = library(10);
    const names = ['save', 'lint', 'audit', 'firstMatch', 'match'];
    return [
      ...names.map((name) => small[name]),
      ...names.map((name) => ({ ...large[name], against: small[name] })),
    ];
  },
  large() {
    const [some, site] = [crowd(500), path.join(scratch, 'site')];
    writeSite(site, 5000);
    writeTranscripts(home, fs.realpathSync(some.cwd), 200);
    return [
      some,
      { ...crowd(5000), against: some },
      { name: 'lint, a site of 5,000 pages', command: ours('lint'), cwd: site },
      {
        name: 'why saved, with 500 skills and 200 MB of transcripts',
        command: ours('why', 'saved'),
        cwd: some.cwd,
      },
      { name: 'why, the same', command: ours('why'), cwd: some.cwd },
    ];
  },
  registry() {
    const cwd = path.join(scratch, 'registry');
    writeRegistry(cwd, 80_000);
    const command = ours('match', '--frontmatter-only', request);
    return [
      { name: 'match --frontmatter-only, 80,000 skills, first run', command, cwd, before: forget },
      { name: 'match --frontmatter-only, 80,000 skills, cached', command, cwd },
    ];
  },
};
const SHARE_OF_ROUNDS = { save: 3, library: 1, scale: 1 / 3, large: 1 / 3, registry: 1 / 5 };

try {
  fs.ensureDirSync(home);
  if (argv.peers !== false && !fs.existsSync(path.join(HERE, 'node_modules')))
    await $({ cwd: HERE })`npm ci --ignore-scripts`;
  install();
  const small = library(1);
  for (const suite of argv.only?.split(',') ?? Object.keys(SUITES)) {
    const jobs = [{ name: 'node -e 0', command: node('-e', '0'), cwd: scratch }, ...SUITES[suite](small)];
    const times = medians(jobs, Math.ceil(rounds * SHARE_OF_ROUNDS[suite]), env);
    console.log(`\n| ${suite} | ms | MB | ratio | against |\n|---|--:|--:|--:|---|`);
    jobs.forEach((job, index) => {
      const base = Math.max(0, jobs.indexOf(job.against));
      const cells = [
        times[index].toFixed(0),
        peakMemory(job, env) ?? '',
        (times[index] / times[base]).toFixed(2),
      ];
      console.log(`| ${[job.name, ...cells, jobs[base].name].join(' | ')} |`);
    });
  }
} finally {
  fs.removeSync(scratch);
}
