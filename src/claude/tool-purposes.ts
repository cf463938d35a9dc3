// What the tools that people name in frontmatter are for, in a line, for an editor to show.

const PURPOSES = new Map(
  Object.entries({
    Agent: 'Starts a subagent. `Agent(name)` is one agent.',
    AskUserQuestion: 'Asks the user to choose among options.',
    Bash: 'Runs shell commands, and so can also write files. `Bash(git log *)` is one command.',
    Edit: 'Replaces text in a file.',
    Glob: 'Finds files by name.',
    Grep: "Searches files' text.",
    LSP: 'Asks a language server about code.',
    Monitor: 'Watches the output of a background command.',
    NotebookEdit: 'Changes the cells of a Jupyter notebook.',
    PowerShell: 'Runs PowerShell commands, and so can also write files.',
    Read: 'Reads a file.',
    SendMessage: 'Sends a message to another agent.',
    Skill: 'Starts a skill or command. `Skill(name)` is one skill.',
    StructuredOutput:
      'Gives the answer under `--json-schema`. An agent that lists its tools needs it for that.',
    Task: 'The former name of `Agent`, which still works.',
    ToolSearch: 'Loads a deferred tool.',
    WebFetch: 'Fetches a URL. `WebFetch(domain:example.com)` is one site.',
    WebSearch: 'Searches the web.',
    Write: 'Creates or overwrites a file.',
  }),
);

export const purposeOf = (tool: string): string => PURPOSES.get(tool) ?? 'A built-in tool of Claude Code.';
