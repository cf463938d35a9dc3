// `lint` alone, which loads in half the time that the whole command takes.
import { addLint } from './commands/lint';
import { runProgram } from './program';

export const main = (args: string[]): Promise<void> => runProgram(addLint, args);
