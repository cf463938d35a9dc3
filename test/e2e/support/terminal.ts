// Drives the real interactive client in tmux, on a socket of its own and in the default permission mode.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { onTestFinished, vi } from 'vitest';
import { findRoot } from '../../../src/platform/paths';
import { writeFiles } from '../../support/project';
import { CLAUDE, clientEnv } from './client';

const PERMISSION_PROMPT = /Do you want to [^]*esc to cancel/i;
const READY = /^❯/m;

/** A script would take these for turns of the conversation. */
const NO_SIDE_REQUESTS = {
  CLAUDE_CODE_DISABLE_TERMINAL_TITLE: '1',
  CLAUDE_CODE_DISABLE_AGENT_PROGRESS_SUMMARIES: '1',
  CLAUDE_CODE_ENABLE_PROMPT_SUGGESTION: '0',
};

/** What a user would have answered at the first start: the theme, the dummy key, and trust in the folder. */
const onboarded = (root) => ({
  hasCompletedOnboarding: true,
  theme: 'dark',
  customApiKeyResponses: { approved: ['not-a-key'], rejected: [] },
  projects: { [findRoot(undefined, root)]: { hasTrustDialogAccepted: true } },
});

/** Starts the client in a `project()`, waits for its prompt, and stops it when the test ends. */
export async function openTerminal({ root, home }, { model, args = [], env = {}, timeout = 100_000 } = {}) {
  writeFiles(home, { '.claude/.claude.json': JSON.stringify(onboarded(root)) });
  // A socket's path may be about 100 bytes long, which rules out the scratch home.
  const folder = mkdtempSync(join(tmpdir(), 'tmux-'));
  const environment = {
    ...clientEnv(home, model),
    ...NO_SIDE_REQUESTS,
    LANG: 'C.UTF-8',
    SHELL: '/bin/bash',
    ...env,
  };
  const tmux = (...words) =>
    execa('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'socket'), ...words], {
      extendEnv: false,
      env: environment,
    });

  const command = [CLAUDE, '--permission-mode', 'default', ...args];
  const started = await tmux('new-session', '-dP', '-F#{pane_pid}', '-x200', '-y500', '-c', root, ...command);
  onTestFinished(async () => {
    // Killed, since a client that leaves in good order writes to a home that is being removed.
    await execa('kill', ['-KILL', '--', `-${started.stdout}`], { reject: false });
    await tmux('kill-server').catch(() => {});
    rmSync(folder, { recursive: true, force: true });
  });

  const screen = async () => (await tmux('capture-pane', '-pJ', '-S-')).stdout.replace(/\s+$/gm, '');

  /**
   * Waits for text or a pattern on the screen, or for a function to give a truthy value, and returns the
   * screen. A permission prompt that was not waited for fails the test at once.
   */
  async function waitFor(wanted) {
    const holds = (shown) =>
      typeof wanted === 'function'
        ? wanted(shown)
        : wanted instanceof RegExp
          ? wanted.test(shown)
          : shown.includes(wanted);
    const { shown, met } = await vi.waitFor(
      async () => {
        const shown = await screen();
        const met = await holds(shown);
        if (met || PERMISSION_PROMPT.test(shown)) return { shown, met };
        throw new Error(`Waited in vain for ${wanted}. The screen:\n${shown}`);
      },
      { timeout, interval: 250 },
    );
    if (!met) throw new Error(`The client asks for permission:\n${shown}`);
    return shown;
  }

  /** Presses keys by their tmux names, such as `Enter`, `Escape` or `C-c`. */
  const press = (...keys) => tmux('send-keys', ...keys);

  /** Enters one line. Enter waits for the echo, or the client would take it for part of a paste. */
  async function type(line) {
    await tmux('set-buffer', '--', `${line} `);
    await tmux('paste-buffer', '-p');
    await waitFor((shown) => shown.slice(shown.lastIndexOf('\n❯')).includes(line.slice(0, 100)));
    await press('Enter');
  }

  /** Waits for a permission prompt, says yes, and returns the screen that showed it. */
  async function approve() {
    const asked = await waitFor(PERMISSION_PROMPT);
    const promptIn = (shown) => shown.slice(shown.lastIndexOf('──'));
    // The client ignores keys for a moment after a prompt opens.
    await vi.waitUntil(async () => promptIn(await screen()) !== promptIn(asked) || !(await press('Enter')), {
      timeout,
      interval: 1000,
    });
    return asked;
  }

  await waitFor(READY);
  return { screen, waitFor, type, press, approve };
}
