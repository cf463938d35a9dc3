// Which shell commands the client runs without asking. Where we are unsure, we say that it does.
import { allowsCommand, type PermissionRule } from './permissions';

const READ_ONLY =
  /^(\[\[?|:|arch|base64|basename|cal|cat|cd|cmp|column|comm|cut|date|df|diff|dirname|du|echo|[ef]?grep|exit|expand|expr|false|fd|file|find|fmt|fold|free|getconf|groups|head|hostname|id|jq|locale|ls|lsof|md5sum|netstat|nl|nproc|od|paste|pgrep|pr|printf|ps|pwd|readlink|realpath|rev|rg|sed|seq|sha\d+sum|sleep|sort|ss|stat|strings|tac|tail|test|timeout|tr|tree|true|type|uname|uniq|uptime|wc|which|whoami|xargs)(\s|$)/;
const OTHER_READS = /^(docker (ps|images|logs|inspect)\b|(node|python3?|claude) (-[vVh]|--version|--help)$)/;
const GIT_WRITES =
  /^git (add|am|apply|checkout|cherry-pick|clean|clone|commit|fetch|init|merge|mv|pull|push|rebase|reset|restore|revert|rm|switch|symbolic-ref|config(?! --))(\s|$)/;

const isReadOnly = (command: string): boolean =>
  command.startsWith('git ')
    ? !GIT_WRITES.test(command)
    : READ_ONLY.test(command) || OTHER_READS.test(command);

/** Whether a script has `$(…)`. The client cannot check it beforehand, so only a rule for all of Bash covers it. */
export const hasNestedCommand = (script: string): boolean =>
  /\$\((?!\()/.test(script.replace(/'[^']*'/g, ''));

/** Whether one simple command runs without a question, by itself or thanks to one of the rules. */
export const runsUnasked = (command: string, rules: PermissionRule[]): boolean =>
  isReadOnly(command) ||
  rules.some((rule) => allowsCommand(rule, command) || allowsCommand(rule, command.replace(/["']/g, '')));
