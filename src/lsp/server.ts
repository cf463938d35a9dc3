// The language server's side of the protocol. Every answer comes from a new catalog.
import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Severity } from '../config/config';
import { causeOf } from '../platform/failure';
import { realPathOf } from '../platform/paths';
import { isRecord } from '../platform/values';
import { actionsAt, MAKE_EXECUTABLE, makeExecutable } from './actions';
import { completionsAt, hoverAt } from './assist';
import { diagnosticOf, findingsIn } from './diagnostics';
import { fileOf, OpenFile, type Workspace } from './open-file';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ['"', '|'] },
  hoverProvider: true,
  executeCommandProvider: { commands: [MAKE_EXECUTABLE] },
};

/** An edit can mend or break a link in another buffer. Those wait for a pause in the typing. */
const PAUSE_MS = 400;

export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  let folders: string[] = [];
  let level: Severity = 'warning';
  let pause: NodeJS.Timeout | undefined;
  /** By buffer: why it cannot be checked. The user is told each cause once. */
  const faults = new Map<string, string>();
  const edited = new Set<string>();
  const earlier: Workspace['earlier'] = new Map();

  /** Undefined for a file that the lint leaves alone, and if anything goes wrong. */
  function using<Result>(uri: string, work: (file: OpenFile) => Result): Result | undefined {
    const [document, path] = [documents.get(uri), fileOf(uri)];
    if (!document || path === undefined) return undefined;
    try {
      const file = new OpenFile(document, path, { folders, documents: documents.all(), earlier });
      const result = file.isLinted ? work(file) : undefined;
      faults.delete(uri);
      return result;
    } catch (error) {
      const message = `fingerpost: ${causeOf(error)}`;
      if (![...faults.values()].includes(message))
        void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
      faults.set(uri, message);
      return undefined;
    }
  }

  function publish(uri: string): void {
    const diagnostics = using(uri, (file) => findingsIn(file, level).map((one) => diagnosticOf(file, one)));
    void connection.sendDiagnostics({
      uri,
      version: documents.get(uri)?.version,
      diagnostics: diagnostics ?? [],
    });
  }

  function publishSoon(except?: string): void {
    clearTimeout(pause);
    const others = (): string[] => documents.keys().filter((uri) => uri !== except);
    pause = setTimeout(() => others().forEach(publish), PAUSE_MS).unref();
  }

  function onDiskChange(): void {
    earlier.clear();
    publishSoon();
  }

  // eslint-disable-next-line @typescript-eslint/no-deprecated -- some editors send only `rootUri`
  connection.onInitialize(({ workspaceFolders, rootUri, initializationOptions, capabilities }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ''];
    folders = uris.flatMap((uri) => fileOf(uri) ?? []).map(realPathOf);
    const asked: unknown = isRecord(initializationOptions) && initializationOptions.level;
    if (asked === 'info' || asked === 'error') level = asked;
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: '**/{*.md,*.json,*.toml,.gitignore}' }];
      connection.onInitialized(() => {
        connection.client
          .register(DidChangeWatchedFilesNotification.type, { watchers })
          .catch(() => undefined);
      });
    }
    return { capabilities: CAPABILITIES, serverInfo: { name: 'fingerpost', version: FINGERPOST_VERSION } };
  });

  documents.onDidChangeContent(({ document: { uri } }) => {
    // Edits that came together get one answer.
    if (!edited.has(uri)) setTimeout(() => edited.delete(uri) && publish(uri));
    edited.add(uri);
    publishSoon(uri);
  });
  documents.onDidClose(({ document: { uri } }) => {
    faults.delete(uri);
    publish(uri);
    publishSoon();
  });
  documents.onDidOpen(() => earlier.clear());
  documents.onDidSave(onDiskChange);
  connection.onDidChangeWatchedFiles(onDiskChange);
  connection.onShutdown(() => clearTimeout(pause));

  connection.onCodeAction(
    ({ textDocument, range }) => using(textDocument.uri, (file) => actionsAt(file, range, level)) ?? [],
  );
  connection.onCompletion(
    ({ textDocument, position }) => using(textDocument.uri, (file) => completionsAt(file, position)) ?? [],
  );
  connection.onHover(({ textDocument, position }) =>
    using(textDocument.uri, (file) => hoverAt(file, position)),
  );
  connection.onExecuteCommand(({ command, arguments: given = [] }) => {
    const [uri, script] = given as unknown[];
    if (command === MAKE_EXECUTABLE) using(String(uri), (file) => makeExecutable(file, script));
    publishSoon();
  });

  documents.listen(connection);
  connection.listen();
}
