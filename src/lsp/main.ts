import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server';

/** Standard input and output are the only transport, so `--stdio` changes nothing. */
export function main(): void {
  serve(createConnection(process.stdin, process.stdout));
}
