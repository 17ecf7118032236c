/** One subcommand. `main` returns the process's exit code. */
export interface Command {
  usage: string;
  main(args: string[]): Promise<number>;
}

/** The command line was wrong. The message names the cause. */
export class UsageError extends Error {}

export const EXIT = { clean: 0, findings: 1, failed: 2 } as const;
