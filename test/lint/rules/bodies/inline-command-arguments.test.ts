import { fenced, ruleCases, skill } from '../../../support/rule-cases';

ruleCases('inline-command-arguments', (body) => skill(body, 'arguments: tag'), {
  valid: [
    '!`git log` for $ARGUMENTS',
    "!`ls | awk '{print $1}'`",
    '!`echo \\$1`',
    fenced('!', "cat <<'END'\n$ARGUMENTS\nEND"),
  ],
  invalid: [
    ['!`cd "$(dirname "$0")"`', /^info/],
    ['!`git log "$ARGUMENTS"`', /`\$ARGUMENTS`.*injection/],
    ['!`git log $0..$1`', /`\$0`/],
    [fenced('!', 'git log $tag'), /`\$tag`/],
  ],
});
