import { expectVerdicts } from './expect-verdicts.ts';

expectVerdicts('defined');
