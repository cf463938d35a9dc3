import { fenced, ruleCases, skill } from '../../../support/rule-cases';

ruleCases('argument-index', ([body, more]) => skill(body, more), {
  valid: [
    ['From $0 to $1.', 'argument-hint: [from] [to]'],
    ['From $from to $1.', 'arguments: from to'],
    ['Cover $ARGUMENTS, and stop at $1.', 'argument-hint: [from] [to]'],
    ['It costs $1 per seat, or $1-3M.'],
    ['One costs $0.01/page, the other $1/page.', 'argument-hint: [repo]'],
    ['Run `pitch "$1 Basic, $19 Pro"`.'],
    ['Look for `case $1 in`.', 'argument-hint: [repo]'],
    [fenced('sh', 'echo $1')],
  ],
  invalid: [
    [[fenced('sh', 'TAG="$1"\nshift'), 'argument-hint: <tag>'], /^warning/],
    [[fenced('sh', '--tag) shift; TAG="$1" ;;'), 'argument-hint: [--tag name]'], /^info/],
    [['From $1 to $2.', 'argument-hint: [from] [to]'], /`\$1` is the second argument.*`\$0`/],
    [[fenced('js', 'query(`select rank($1)`)'), 'argument-hint: [words]'], /^info/],
    [[fenced('text', 'Name: $1'), 'argument-hint: [name]'], /^warning/],
    [['Fix issue $ARGUMENTS[1].'], /zero-based/],
    [[fenced('sh', 'gh issue view $1'), 'argument-hint: [issue]'], /second/],
  ],
});
