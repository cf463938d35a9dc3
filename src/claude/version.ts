/** The version of the client that started this process, if it says. It sets `claude-code_2-1-353_harness`. */
export const clientVersion = (): string | undefined =>
  /^claude-code[_/](\d+[-.]\d+[-.]\d+)/.exec(process.env.AI_AGENT ?? '')?.[1]?.replaceAll('-', '.');

const rankOf = (version: string): number =>
  version.split('.').reduce((rank, part) => rank * 10_000 + Number(part), 0);

export const isClientBefore = (version: string): boolean =>
  rankOf(clientVersion() ?? version) < rankOf(version);
