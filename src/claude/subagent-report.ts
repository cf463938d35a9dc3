// What a subagent reported, from the hook event of its SubagentHandback call or of its stop.
import { parseRecord } from '../platform/json-record';
import { readDecoded } from '../platform/read';
import { isRecord } from '../platform/values';
import { textOf } from './loading';
import { blocksOf } from './transcripts/blocks';

export interface SubagentReport {
  text: string;
  /** It opens with the subagent's prompt. Empty in the modes in which the client keeps none. */
  transcript: string;
  model: string | undefined;
}

function transcriptIn(file: string): string {
  try {
    return readDecoded(file).text;
  } catch {
    return '';
  }
}

/** In auto mode the report is this tool's input, and the last message only closing words. */
const handbackIn = (transcript: string): unknown =>
  transcript
    .split('\n')
    .filter((line) => line.includes('SubagentHandback'))
    .flatMap((line) => blocksOf(parseRecord(line) ?? {}))
    .findLast(({ type, name }) => type === 'tool_use' && name === 'SubagentHandback')?.input;

export function subagentReportOf(event: Record<string, unknown>): SubagentReport {
  // The event of a tool call names only the session's transcript.
  const file =
    textOf(event.agent_transcript_path) ||
    textOf(event.transcript_path).replace(
      /\.jsonl$/,
      () => `/subagents/agent-${textOf(event.agent_id)}.jsonl`,
    );
  const transcript = transcriptIn(file);
  const handback = event.tool_input ?? handbackIn(transcript);
  const text = textOf(isRecord(handback) ? handback.message : event.last_assistant_message);
  return { text, transcript, model: /"model":"([^"]+)"/.exec(transcript)?.[1] };
}
