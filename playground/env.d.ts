/// <reference types="vite/client" />

/** This release's compiler files. The build writes it into the code, so a page never asks for another release's. */
declare const COMPILER_MANIFEST: Record<string, { file: string; size: number }>;
