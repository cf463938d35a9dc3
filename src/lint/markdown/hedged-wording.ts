// What the words around a path or a name say about it. They are read in English only.

/** The text on an offset's line, before it and from it on, as far as a sentence may reach. */
export function lineAround(text: string, at: number): [before: string, after: string] {
  const before = text.slice(Math.max(0, at - 200), at);
  return [before.slice(before.lastIndexOf('\n') + 1), text.slice(at, at + 300).replace(/[\r\n][^]*/, '')];
}

/** "Write the notes to `path`". */
const MAKES =
  /\b(?:(?:creat|generat|writ|sav|produc|renam|delet|remov|stor|plac)(?:e[sd]?|ing)|(?:emit|scaffold|append|export|add|put|record)s?|written|mkdir|touch|outputs? to)\b/i;
/** After one of these, a path is something to work from, whatever the sentence makes. */
const CONSULTS =
  /[.;] |\b(?:see|read|run|running|using|use|with|from|per|via|by|follow\w*|load|check|consult|against|according|refer|described|defined|given|shown|listed|(?:format|style|template|rules|guide|guidelines|conventions) (?:in|of))\b/i;
/** A shell's redirection, or an option that names the output. */
const OUTPUT = /(?:\S >| -o| --out[\w-]*)[ =]?["']?$/;
/** Before a path: "for example `path`". */
const SUPPOSES =
  /\b(?:e\.g\.|for example|such as|example:|like [`[]|optional|if (?:there is|present|it exists|you have|the \w+ has))/i;
/** From the path on: "`path`, if it exists". */
const QUALIFIES =
  /^\S+ (?:exists|is (?:present|missing))\b|\b(?:if|when|where) (?:(?:it|one|they) )?(?:is |are )?(?:exists?|present|available|installed)|\(optional|\b(?:is|be|are) (?:generated|created|written)\b/i;

const endsInMaking = (words: string): boolean => MAKES.test(words.split(CONSULTS).at(-1) ?? '');

/** For an item in a list, the line that ends in a colon and opens the list. */
function leadInOf(text: string, at: number): string {
  const lines = text.slice(Math.max(0, at - 1000), at).split('\n');
  const isItem = (line: string): boolean => /^\s*[-*+] /.test(line);
  if (!isItem(lines.at(-1) ?? '')) return '';
  const leadIn = lines.findLast((line) => line.trim() !== '' && !isItem(line));
  return leadIn?.trimEnd().endsWith(':') ? leadIn.slice(-200) : '';
}

/** Whether the words around a path say that it is yet to be made, may be absent or is only an example. */
export function isSupposed(text: string, at: number): boolean {
  const [before, after] = lineAround(text, at);
  return (
    endsInMaking(before) ||
    OUTPUT.test(before) ||
    endsInMaking(leadInOf(text, at)) ||
    SUPPOSES.test(before.slice(-80)) ||
    QUALIFIES.test(after.slice(0, 120))
  );
}
