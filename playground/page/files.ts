import { decodeSource, languageOfFile, type Language, type RunRequest } from '../../runtime/index.ts';

import { messageOf } from '../ui/text.tsx';

const MAX_FILE_BYTES = 1_000_000;

export const FILE_NAMES: Record<Language, string> = { cpp: 'program.cpp', c: 'program.c', arduino: 'sketch.ino' };

/** The file's program, with the settings of `current` that still apply. Rejects with a message for the reader. */
export async function readProgramFile(file: File, current: RunRequest): Promise<RunRequest> {
  try {
    if (file.size > MAX_FILE_BYTES) throw new Error('It is larger than the limit of 1 MB.');
    const source = decodeSource(new Uint8Array(await file.arrayBuffer()));
    return { ...withLanguage(current, languageOfFile(file.name) ?? current.language), source };
  } catch (cause) {
    throw new Error(`${file.name} was not opened. ${messageOf(cause)}`, { cause });
  }
}

/** A sketch belongs on an Uno and the others on a PC, so the target goes back to its default between them. */
export function withLanguage(program: RunRequest, language: Language): RunRequest {
  const keepsTarget = (language === 'arduino') === (program.language === 'arduino');
  return { ...program, language, target: keepsTarget ? program.target : undefined };
}
