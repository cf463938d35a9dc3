import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createConnection } from 'vscode-languageserver';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { serve } from '../../src/lsp/server';
import { setUp } from '../session/support';

/** An editor on a scratch project, with the server in this process. */
export async function editor(files = {}, initializationOptions = {}) {
  const made = setUp(files);
  const [toServer, toEditor] = [new PassThrough(), new PassThrough()];
  const end = (input, output) =>
    createProtocolConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
  // Node's own `createConnection` would end this process along with the session.
  serve(createConnection(() => end(toServer, toEditor), { initialize() {}, exit() {} }));
  const client = end(toEditor, toServer);
  const [messages, waiting, texts] = [[], new Map(), new Map()];
  client.onNotification('window/showMessage', ({ message }) => messages.push(message));
  client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  client.listen();
  onTestFinished(() => client.sendRequest('shutdown').then(() => client.dispose()));
  const uriOf = (path) => pathToFileURL(join(made.root, path)).href;
  await client.sendRequest('initialize', { rootUri: uriOf(''), capabilities: {}, initializationOptions });

  const next = (path) => new Promise((resolve) => waiting.set(uriOf(path), resolve));
  let version = 0;
  /** Opens or replaces a buffer, and gives its diagnostics. */
  function type(path, text) {
    const [textDocument, answer] = [{ uri: uriOf(path), version: ++version }, next(path)];
    if (texts.has(path))
      client.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
    else
      client.sendNotification('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId: '', text },
      });
    texts.set(path, text);
    return answer;
  }
  const documentOf = (text) => TextDocument.create('', '', 0, text);

  return {
    ...made,
    client,
    toServer,
    messages,
    uriOf,
    next,
    type,
    /** Asks at the `‸` in the text. */
    async at(method, path, marked) {
      await type(path, marked.replace('‸', ''));
      const position = documentOf(marked).positionAt(marked.indexOf('‸'));
      const range = { start: position, end: position };
      return client.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(path) },
        position,
        range,
        context: { diagnostics: [] },
      });
    },
    edited: (path, edits, text = texts.get(path)) => TextDocument.applyEdits(documentOf(text), edits),
  };
}
