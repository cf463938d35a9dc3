// Accepts the few spellings that a shell is sure to pass on as they are, and nothing else.

export type Shell = 'Bash' | 'PowerShell';

/** No control character, nor the curly quotes that PowerShell takes for straight ones. */
const UNSAFE = /[\p{Cc}\u2018-\u201F]/u;

const WORD: Record<Shell, RegExp> = {
  Bash: /^(?!=)(?:[\w./:,=-]|'[^']*'|"[^"$`\\!]*"|\\')+(?= |$)/,
  // Windows PowerShell quotes an argument again without escaping it, so a `"` or a last `\` would split it.
  PowerShell: /^(?:[\w./:=-]+|'(?:[^'"]|'')*(?<!\\)'|"[^"$`]*(?<!\\)")(?= |$)/,
};

function unquoted(word: string, shell: Shell): string {
  if (shell === 'Bash') return word.replace(/'([^']*)'|"([^"]*)"|\\(')/g, '$1$2$3');
  if (word.startsWith("'")) return word.slice(1, -1).replaceAll("''", "'");
  return word.replaceAll('"', '');
}

/** The words of one simple command; undefined if it has an operator, a redirection or anything to expand. */
export function plainWords(command: string, shell: Shell): string[] | undefined {
  if (UNSAFE.test(command)) return undefined;
  const words: string[] = [];
  for (let rest = command; (rest = rest.replace(/^ +/, '')) !== '';) {
    const word = WORD[shell].exec(rest)?.[0];
    if (word === undefined) return undefined;
    words.push(unquoted(word, shell));
    rest = rest.slice(word.length);
  }
  return words;
}
