// A ticket marks a prompt as part of a run, and names its files. Idle hooks load this, so it stays small.
import { join } from 'node:path';
import { cacheFolder } from '../../platform/cache-folder';

export const TICKET = /drift-[0-9a-f]{12}/;

/** Where a session writes its own analysis. Within `.claude` the client would always ask first. */
export const answersFolder = (): string => join(cacheFolder(), 'drift');
