import { defaultTarget, run, type CompileRequest } from '../../runtime/index.ts';
import { nodeCompiler } from '../../toolchain/index.ts';

export const compiler = nodeCompiler({ cache: false });

export function compile(source: string, options: Partial<CompileRequest> = {}) {
  const language = options.language ?? 'cpp';
  const target = defaultTarget(language);
  return compiler.compile({ source, language, target, optimize: false, strictAliasing: true, ...options });
}

/** What a program prints, or why it did not run to its end. */
export async function outputOf(source: string, options: Partial<CompileRequest> & { stdin?: string } = {}) {
  const result = await run(compiler, { source, language: 'cpp', ...options });
  return result.status === 'exited' ? result.stdout : `${result.status}: ${result.message}`;
}
