import { expect, test } from 'vitest';
import { hideSecrets, holdsSecret } from '../../src/platform/secrets';

// Put together here, so that secret scanners pass over this file.
const BODY = 'Zq81'.repeat(9);

test.each([
  `ghp_${BODY}`,
  `sk-ant-api03-${BODY}`,
  '"DB_PASSWORD": "Zq81-horse!"',
  '"apiKey":"Zq81-Zq81"',
  '"Authorization": "Bearer Zq81.Zq81"',
  '"Authorization": "Basic Zq81Zq81=="',
  'postgres://sam:Zq81horse@db/app',
  'https://example.com/mcp?access_token=Zq81Zq81&a=b',
  '"command": "API_TOKEN=\\"Zq81Zq81\\" make"',
  'db --password Zq81horse',
  '["--api-key", "Zq81-Zq81"]',
  '"A": "${API_TOKEN:-Zq81-Zq81}"',
])('%s is found and hidden', (text) => {
  expect(holdsSecret(text)).toBe(true);
  expect(hideSecrets(text)).not.toContain('Zq81');
});

test.each([`"X": "${BODY}"`, '"password": "two Zq81 words"', '"SIGNING_KEY": "Zq81-Zq81"'])(
  '%s is only hidden',
  (text) => {
    expect(holdsSecret(text)).toBe(false);
    expect(hideSecrets(text)).not.toContain('Zq81');
  },
);

test.each([
  '"API_KEY": "your-key-123"',
  '"TOKEN": "<token 1>"',
  '"CREDENTIALS": "./key2.json"',
  '"TOKEN": "op://vault/a1"',
  '"TOKEN": "${input:a1}"',
])('%s is no secret', (text) => expect(holdsSecret(text)).toBe(false));

test.each([
  '"Authorization": "Bearer ${API_TOKEN}"',
  '"MAX_THINKING_TOKENS": "10000000"',
  'model: claude-sonnet-4-5-20250929',
  'skills/sk-learn-model-selection/SKILL.md',
  'description: Use Bearer authentication. The token: refresh it daily.',
  'the task-decomposition-strategies skill',
])('%s is left as it is', (text) => expect(hideSecrets(text)).toBe(text));

test('a password needs no digit', () => {
  expect(holdsSecret('"DB_PASSWORD": "correct-horse"')).toBe(true);
  expect(hideSecrets('"DB_PASSWORD": "correct-horse"')).toBe('"DB_PASSWORD": "<hidden>"');
});
