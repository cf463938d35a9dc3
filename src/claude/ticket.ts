/** Marks a subagent's prompt as one of /drift's probes, in a hook's event and in a transcript alike. */
export const TICKET = /drift-[0-9a-f]{12}/;
