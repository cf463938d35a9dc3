// A cached `match` takes less time than loading every command does, so it has a bundle of its own.
import { addMatch } from './commands/match';
import { runProgram } from './program';

export const main = (args: string[]): Promise<void> => runProgram(addMatch, args);
