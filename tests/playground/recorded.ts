import { openTrace, record } from '../../runtime/index.ts';
import { nodeCompiler } from '../../toolchain/index.ts';

export const compiler = await nodeCompiler();

export async function recorded(source: string) {
  const { result, trace } = await record(compiler, { source, language: 'cpp' });
  if (!trace) throw new Error(result.compilerLog || result.message);
  const replay = openTrace(trace);
  return { result, replay, summary: replay.snapshotAt(replay.summaryStep) };
}
