import { run } from '../../runtime/index.ts';
import { nodeCompiler } from '../../toolchain/index.ts';

const compiler = nodeCompiler();

export const runC = (source, settings = {}, limits = {}) =>
  run(compiler, { source, language: 'c', ...settings }, { limits });
export const runCpp = (source, settings = {}, limits = {}) => runC(source, { language: 'cpp', ...settings }, limits);
