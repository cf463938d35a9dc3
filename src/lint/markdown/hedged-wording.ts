// What the words around a path or a name say about it. They are read in English only.

/** The text on an offset's line, before it and from it on, as far as a sentence may reach. */
export function lineAround(text: string, at: number): [before: string, after: string] {
  const before = text.slice(Math.max(0, at - 200), at);
  return [before.slice(before.lastIndexOf('\n') + 1), text.slice(at, at + 300).replace(/[\r\n][^]*/, '')];
}

/** Before a path: "write it to", "for example", "do not". */
const HEDGE_BEFORE =
  /\b(?:creat|generat|writ|sav)(?:e[sd]?|ing)(?:[^.;]{0,60} (?:to|into|as))?:? [`[*"]*$|\b(?:e\.g\.|for example|such as|examples?\**:|optional|if there is|do not|don't|never)[^;]{0,80}$/i;
/** From the path on: "if it exists". */
const HEDGE_AFTER =
  /^\S+ exists\b|\b(?:if|when) (?:it )?(?:is )?(?:exists|present|available|installed)|\(optional/i;

/** A list whose opening line announces examples or output. */
const HEDGED_LIST =
  /\b(?:creat|generat|writ|example|such as|optional)[^\n]{0,80}:\**\s*(?:\n *[-*+] [^\n]*)+$/i;

/** Whether the words around a path or a name make it doubtful. This can only turn a warning into advice. */
export function isSupposed(text: string, at: number): boolean {
  const [before, after] = lineAround(text, at);
  return (
    HEDGE_BEFORE.test(before) ||
    HEDGE_AFTER.test(after.slice(0, 120)) ||
    HEDGED_LIST.test(text.slice(Math.max(0, at - 600), at))
  );
}
