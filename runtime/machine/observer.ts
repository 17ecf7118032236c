import type { Finding } from '../findings.ts';
import type { Machine } from './machine.ts';
import type { Site } from './site.ts';

/** Watches a run. With an observer, all the reader's variables live in memory, at the addresses they always have. */
export interface Observer {
  /** The reader's code is about to run `site`'s line. `again` is true at the head of a loop. */
  step(machine: Machine, site: Site, again: boolean): void;
  /** Called before the faulty access takes effect. */
  finding(machine: Machine, finding: Finding): void;
  /** The run is over. If it was cut short, the stack is as it was then. */
  end(machine: Machine): void;
}
