// The text that goes to one of the plugin's agents, and the text that comes back.
import { JsonDocument } from '../../platform/json';
import { readFrontmatter } from '../frontmatter/frontmatter';

export const systemPromptOf = (agentFile: string): string =>
  agentFile.slice(readFrontmatter(agentFile).bodyStart).trim();

/** The JSON object in an answer that may have a fence or a sentence around it. */
export const jsonIn = (text: string): unknown =>
  new JsonDocument(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)).value;
