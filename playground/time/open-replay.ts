export { openTrace as openReplay } from '../worker/pending.ts';
