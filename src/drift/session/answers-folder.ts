import { join } from 'node:path';
import { cacheFolder } from '../../platform/cache-folder';

/** Where a session writes its own analysis. Within `.claude` the client would always ask first. */
export const answersFolder = (): string => join(cacheFolder(), 'drift');
