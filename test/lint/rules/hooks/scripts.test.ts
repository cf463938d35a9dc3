import { describe, expect, test } from 'vitest';
import {
  command,
  expectClean,
  expectOne,
  on,
  pluginHooks,
  problemsIn,
  settings,
} from '../../../support/config';

const RUNNERS = { sh: 'bash', py: 'python3', js: 'node', ps1: 'pwsh -NoProfile -File' };

/** A project whose one hook runs a script in this language. */
const script = (event, language, text, { matcher, after = '', files = {} } = {}) => ({
  ...settings({
    hooks: on(
      event,
      command(`${RUNNERS[language]} "$CLAUDE_PROJECT_DIR/.claude/hooks/a.${language}"${after}`),
      { matcher },
    ),
  }),
  [`.claude/hooks/a.${language}`]: text,
  ...files,
});
const pre = (...rest) => script('PreToolUse', ...rest);
const post = (...rest) => script('PostToolUse', ...rest);
const inline = (event, text, more = {}) => settings({ hooks: on(event, command(text, more)) });
const LOAD = 'import json, sys\ndata = json.load(sys.stdin)\n';
const PARSE = "const event = JSON.parse(require('fs').readFileSync(0, 'utf8'));\n";
const CONVERT = '$event = [Console]::In.ReadToEnd() | ConvertFrom-Json\n';

describe('a guard that cannot block', () => {
  test.each([
    pre('sh', 'if grep -q ledger; then\n  echo "Leave it" >&2\n  exit 1\nfi\n'),
    pre('py', `${LOAD}if "a" in data["tool_input"]:\n    sys.exit("Leave it")\n`),
    pre('py', `${LOAD}def main():\n    if data:\n        return 1\n    return 0\nsys.exit(main())\n`),
    pre('js', `${PARSE}if (event.tool_input) {\n  console.error('Leave it');\n  process.exit(1);\n}\n`),
    pre('ps1', `${CONVERT}if ($event.tool_input) { exit 1 }\n`),
    pre('sh', '# exit 2 would do\ngrep -q ledger && exit 1\n'),
    script('Stop', 'sh', 'npm test || { echo "Blocked: tests fail" >&2; exit 1; }\n'),
    pre('sh', 'grep -q ledger && exit 2\n', { after: ' || true' }),
  ])('%#', (files) => expectOne(/warning hook-cannot-block.*exit code/, files));

  test.each([
    ['a parse error', pre('py', 'try:\n    a = 1\nexcept ValueError:\n    sys.exit(1)\n')],
    ['a missing program', pre('sh', 'command -v jq || exit 1\n')],
    ['both codes', pre('sh', 'grep -q a && exit 1\ngrep -q b && exit 2\n')],
    ['a decision in JSON', pre('sh', `echo '{"decision": "block", "reason": "No"}'\nexit 1\n`)],
    ['a warning on purpose', pre('sh', '# Non-blocking.\ngrep -q a && exit 1\n')],
    ['a wrapper that blocks', pre('sh', 'grep -q a && exit 1\n', { after: ' || exit 2' })],
    ['a helper that may block', pre('sh', 'source "$HOME/guards.sh"\ngrep -q a && exit 1\n')],
    ['a failure after a tool', post('sh', 'npm test || exit 1\n')],
  ])('but not %s', expectClean);
});

describe('an answer that is lost', () => {
  const context = '"additionalContext": "a"';
  test.each([
    [/error.*outside `hookSpecificOutput`/, post('py', `print(json.dumps({${context}}))\n`)],
    [/error.*outside/, pre('js', "console.log(JSON.stringify({ permissionDecision: 'deny' }));\n")],
    [/error.*outside/, post('js', 'console.log(JSON.stringify({ additionalContext }));\n')],
    [/error.*outside/, post('ps1', '@{ additionalContext = "a" } | ConvertTo-Json\n')],
    [/error.*outside/, post('sh', `jq -n --arg a "$A" '{additionalContext: $a}'\n`)],
    [/error.*outside/, inline('SessionStart', String.raw`echo "{\"additionalContext\": \"a\"}"`)],
    [
      /error.*without `hookEventName`.*line 3/,
      post('sh', `cat <<EOF\n{\n "hookSpecificOutput": {${context}}}\nEOF\n`),
    ],
    [
      /error.*`PreToolUse`, so/,
      post('sh', `echo '{"hookSpecificOutput": {"hookEventName": "PreToolUse"}}'\n`),
    ],
    [
      /error.*does not take/,
      script('PreCompact', 'sh', `echo '{"hookSpecificOutput": {"hookEventName": "PreCompact"}}'\n`),
    ],
    [/error.*`deny`.*goes ahead/, pre('py', 'out = {"decision": "deny"}\nprint(json.dumps(out))\n')],
    [/warning.*`allow`.*hook error/, pre('sh', `echo '{"decision": "allow"}'\n`)],
    [
      /error.*`block`/,
      pre(
        'sh',
        `echo '{"hookSpecificOutput": {"hookEventName": "PreToolUse", "permissionDecision": "block"}}'\n`,
      ),
    ],
    [
      /error.*blocks nothing/,
      script('Stop', 'sh', `echo '{"hookSpecificOutput": {"hookEventName": "Stop", "decision": "block"}}'\n`),
    ],
    [/warning.*reason is lost/, pre('sh', `echo '{"decision": "deny", "reason": "No"}'\nexit 2\n`)],
    [/warning.*stdout/, pre('sh', 'echo "Leave it"\nexit 2\n')],
  ])('%s', (pattern, files) => {
    expectOne(pattern, files);
    expect(problemsIn(files)[0].rule).toBe('hook-output');
  });

  test.each([
    [
      'the right form',
      post('sh', `echo '{"hookSpecificOutput": {"hookEventName": "PostToolUse", ${context}}}'\n`),
    ],
    ['a comment', post('js', '// { additionalContext: 1 }\n/*\n{ additionalContext: 1 }\n*/\n')],
    ['a variable', post('js', "const a = 1;\nadditionalContext = 'a';\nconsole.error(additionalContext);\n")],
    [
      'what a helper wraps',
      post('py', `from reply import send\nsend({${context}})\n`, { files: { '.claude/hooks/reply.py': '' } }),
    ],
    ['a line of a log', pre('sh', `echo '{"decision": "allow"}' >> "$LOG"\n`)],
    ['a record', pre('py', 'log({"decision": "allow"})\n')],
    [
      'a name that is passed on',
      post('py', 'print(json.dumps({"hookSpecificOutput": {"hookEventName": name}}))\n'),
    ],
    ['a reason on stderr', pre('sh', 'echo "Leave it" >&2\nexit 2\n')],
  ])('but not %s', expectClean);
});

describe('input that is never given', () => {
  test.each([
    [/`tool_output`.*`tool_response`/, post('py', `${LOAD}out = data.get("tool_output", {})\n`)],
    [
      /`user_prompt`.*`prompt`/,
      script('UserPromptSubmit', 'sh', `IN=$(cat)\nP=$(echo "$IN" | jq -r '.user_prompt // ""')\n`),
    ],
    [
      /`user_prompt`/,
      script('UserPromptSubmit', 'py', `${LOAD}prompt = data["user_prompt"]\nprint("prompt:", prompt)\n`),
    ],
    [/`command`.*`tool_input.command`/, pre('sh', `in=$(cat)\njq -r .command <<< "$in"\n`)],
    [/`file_path`/, inline('PostToolUse', 'jq -r .file_path | xargs ruff format')],
    [/`toolInput`/, pre('js', `${PARSE}const { toolInput } = event;\n`)],
    [
      /`tool`/,
      pre(
        'js',
        "let raw = '';\nprocess.stdin.on('data', (c) => (raw += c));\nconst e = JSON.parse(raw);\nif (e.tool) go();\n",
      ),
    ],
    [/`tool_result`/, post('ps1', `${CONVERT}$event.tool_result.stdout\n`)],
    [/`tool_response`.*`PreToolUse` does not/, pre('py', `${LOAD}data["tool_response"]\n`)],
    [/`tool_input.path`/, post('sh', 'jq -r .tool_input.path\n', { matcher: 'Edit|Write' })],
    [
      /`tool_response.exit_code`.*Failure/,
      post('sh', 'jq -r .tool_response.exit_code\n', { matcher: 'Bash' }),
    ],
    [/`CLAUDE_TOOL_INPUT`/, pre('py', 'import os\nos.environ.get("CLAUDE_TOOL_INPUT", "")\n')],
    [/`TOOL_INPUT`/, pre('sh', 'echo "$TOOL_INPUT" | jq -r .command\n')],
    [/`TOOL_INPUT_file_path`/, post('js', 'format(process.env.TOOL_INPUT_file_path);\n')],
    [/`CLAUDE_FILE_PATH`/, post('ps1', 'dotnet format $env:CLAUDE_FILE_PATH\n')],
    [/`CLAUDE_SESSION_ID`/, post('sh', 'touch "/tmp/seen-${CLAUDE_SESSION_ID:-none}"\n')],
    [/`CLAUDE_ENV_FILE`/, pre('sh', 'echo "export A=1" >> "$CLAUDE_ENV_FILE"\n')],
    [/`CLAUDE_TOOL_NAME`/, pre('sh', 'source "$PWD/.env"\ntest "$CLAUDE_TOOL_NAME" = Bash\n')],
    [/an argument/, post('sh', 'FILE="$1"\nruff format "$FILE"\n')],
  ])('%s', (pattern, files) => {
    expectOne(pattern, files);
    expect(problemsIn(files)[0].rule).toBe('hook-input');
  });

  test.each([
    ['a fallback', post('sh', `jq -r '.tool_response // .tool_result'\n`)],
    ['a member of the input', pre('py', `${LOAD}args = data.get("tool_input", {})\nargs.get("command")\n`)],
    [
      'a member, taken at once',
      pre('py', 'args = json.load(sys.stdin).get("tool_input", {})\nargs["command"]\n'),
    ],
    ['another file', pre('sh', 'jq -r .command config.json\n')],
    ['another document', pre('js', "const config = JSON.parse(read('a.json'));\nrun(config.command);\n")],
    ['a variable of its own', pre('sh', 'TOOL_NAME=$(jq -r .tool_name)\necho "$TOOL_NAME" >&2\n')],
    ['a variable beside stdin', pre('sh', 'IN="${CLAUDE_TOOL_INPUT:-$(cat)}"\n')],
    ['an argument that is given', post('sh', 'FILE="$1"\n', { after: ' a.txt' })],
    [
      'a variable that is read',
      inline('PostToolUse', 'jq -r .tool_input.file_path | { read -r file; gofmt -w "$file"; }'),
    ],
  ])('but not %s', expectClean);

  test('a variable in the command', () =>
    expectOne(/hook-variable.*`\$FILE`/, inline('PostToolUse', 'for f in $FILE; do gofmt -w "$f"; done')));
});

describe('a WorktreeCreate hook', () => {
  test.each([
    inline('WorktreeCreate', 'npm ci'),
    inline('WorktreeCreate', 'git worktree add "../$(jq -r .name)"'),
    script('WorktreeCreate', 'sh', 'cp .env ../tree/\necho "Worktree ready"\n'),
    script('WorktreeCreate', 'sh', 'dir=../a\ngit worktree add "$dir"\necho "$dir" >&2\n'),
  ])('that prints no path, %#', (files) => expectOne(/hook-worktree-path/, files));

  test.each([
    ['echo', script('WorktreeCreate', 'sh', 'dir=../a\ngit worktree add "$dir" >&2\necho "$dir"\n')],
    ['print', script('WorktreeCreate', 'py', `${LOAD}path = make(data["name"])\nprint(path)\n`)],
    ['a filter', inline('WorktreeCreate', "bash -c 'trees new --json | jq -r .path'")],
    ['a program made for it', inline('WorktreeCreate', 'trees worktree-create')],
  ])('may print it with %s', expectClean);
});

describe('PowerShell', () => {
  const PS1 = { '.claude/hooks/a.ps1': 'exit 0\r\n' };
  const shell = (text) => ({ ...inline('Stop', text, { shell: 'powershell' }), ...PS1 });
  const bash = (text) => ({ ...inline('Stop', text), ...PS1 });

  test.each([
    [/error hook-variable.*\$env:CLAUDE_PROJECT_DIR/, shell('& "$CLAUDE_PROJECT_DIR/.claude/hooks/a.ps1"')],
    [/error hook-variable.*single quotes/, shell("& '${CLAUDE_PROJECT_DIR}/.claude/hooks/a.ps1'")],
    [/warning hook-variable.*bash/, bash('pwsh -File "$env:CLAUDE_PROJECT_DIR/.claude/hooks/a.ps1"')],
    [/error launch-script-missing/, shell(String.raw`& "$env:CLAUDE_PROJECT_DIR\.claude\hooks\b.ps1"`)],
    [
      /error launch-script-missing/,
      bash('powershell.exe -ExecutionPolicy Bypass -File "$CLAUDE_PROJECT_DIR/b.ps1"'),
    ],
    [/launch-path-relative/, shell(String.raw`.\.claude\hooks\a.ps1`)],
    [/launch-path-relative/, bash('powershell -ExecutionPolicy Bypass -File .claude/hooks/a.ps1')],
  ])('%s', expectOne);

  test.each([
    ['its own syntax', shell(String.raw`& $env:CLAUDE_PROJECT_DIR\.claude\hooks\a.ps1`)],
    ["the client's", shell('& "${CLAUDE_PROJECT_DIR}/.claude/hooks/a.ps1"')],
    ['single quotes for bash', bash(`pwsh -Command 'Write-Output $env:USERNAME'`)],
  ])('accepts %s', expectClean);
});

test.each([
  [/does not exist/, ['./hooks/a.ts']],
  [/does not export `register`/, ['./b.ts']],
  [/one path/, ['./a.ts', './b.ts']],
  [/one path/, './a.ts'],
])('a hooks module: %s', (pattern, modules) =>
  expectOne(
    pattern,
    pluginHooks(
      {},
      {
        'hooks/hooks.json': { modules },
        'hooks/a.ts': 'export const register = () => {};',
        'hooks/b.ts': 'export default function () {}',
      },
    ),
  ),
);
