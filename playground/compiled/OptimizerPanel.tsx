import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CodeReport, RunRequest, RunResult } from '../../runtime/index.ts';
import { Ending } from '../result/Ending.tsx';
import { Output } from '../result/Output.tsx';
import { buildName, BUILDS } from '../share/program.ts';
import { Select } from '../ui/Select.tsx';
import { runner } from '../worker/client.ts';
import { Awaited } from './Awaited.tsx';
import { behavesAlike, compareBuilds } from './compare-builds.ts';
import { IrListing } from './IrListing.tsx';
import { useAnswer } from './use-answer.ts';

interface Built {
  name: string;
  result: RunResult;
  code?: CodeReport;
}

const known = new WeakMap<RunRequest, Built[]>();

function buildAll(program: RunRequest): Promise<Built[]> {
  return Promise.all(
    BUILDS.map(async (build) => {
      const request = { ...program, ...build };
      const [result, code] = await Promise.all([runner.run(request), runner.describe(request)]);
      return { name: buildName(build), result, code };
    }),
  );
}

export function OptimizerPanel({ program }: { program: RunRequest }): JSX.Element {
  return (
    <Awaited asking={useAnswer(program, buildAll, known)}>
      {(builds) => (
        <>
          <p class="compiled-lead">{compareBuilds(builds[0].result, builds[1].result, builds[2].result)}</p>
          <div class="builds">
            {builds.map((build) => (
              <BuildOutput build={build} plain={builds[0]} />
            ))}
          </div>
          <Functions builds={builds} />
        </>
      )}
    </Awaited>
  );
}

function BuildOutput({ build, plain }: { build: Built; plain: Built }): JSX.Element {
  const { name, result } = build;
  const differs = !behavesAlike(result, plain.result);
  return (
    <section class="build" aria-label={name} data-differs={differs || undefined}>
      <h2>{name}</h2>
      <div class="result">
        <Output label={`Output, ${name}`} text={result.stdout} />
        {result.status !== 'exited' && <Ending result={result} />}
        <p class="muted">
          {differs && <strong>Differs. </strong>}
          {result.status === 'exited' && `Exit code ${result.exitCode}.`}
        </p>
      </div>
    </section>
  );
}

function Functions({ builds }: { builds: Built[] }): JSX.Element | null {
  const [chosen, choose] = useState('');
  const [plain, strict, lenient] = builds;
  const names = plain.code?.functions.map(({ name }) => name) ?? [];
  const irOf = ({ code }: Built, name: string): string | undefined =>
    code?.functions.find((one) => one.name === name)?.ir;
  if (names.length === 0) return null;

  // The function worth seeing first is one that the aliasing rule changed.
  const name = names.includes(chosen)
    ? chosen
    : (names.find((one) => irOf(strict, one) !== irOf(lenient, one)) ?? names[0]);
  return (
    <>
      <label class="compiled-choice">
        LLVM IR of{' '}
        <Select
          label="Function"
          options={Object.fromEntries(names.map((one) => [one, one]))}
          value={name}
          onChange={choose}
        />
      </label>
      {[[strict, lenient], [lenient, strict], [plain]].map(([build, other]) => {
        const ir = irOf(build, name);
        return (
          <div class="build">
            <h2>{build.name}</h2>
            {ir ? (
              <IrListing ir={ir} against={other && irOf(other, name)} label={`IR, ${build.name}`} />
            ) : (
              <p class="muted">This build has no such function: it was inlined or removed.</p>
            )}
          </div>
        );
      })}
    </>
  );
}
