import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFailed, setOutput } from '@actions/core';
import { forgetInheritedRepository } from '../git/repository';
import { inert } from '../report/safe';
import { messageOf, UserError } from '../support/errors';
import { joinWords } from '../support/words';
import { readInputs, requireVariable, type Inputs } from './inputs';
import { inspect, type Inspection } from './inspect';
import { publish } from './publish';
import { Server } from './server';
import { readTrigger, SUPPORTED_EVENTS, type Trigger } from './trigger';

async function main(): Promise<void> {
  const inputs = readInputs();
  const eventName = requireVariable('GITHUB_EVENT_NAME');
  const trigger = readTrigger(eventName);
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'gitpeek-'));
  const inspection = trigger
    ? await inspectInMirror(join(folder, 'mirror.git'), trigger, inputs)
    : unsupported(eventName);

  const mayFail = inputs.failOn !== 'never';
  publish(inspection, join(folder, 'report.json'), mayFail);
  process.exitCode = mayFail && !inspection.report.ok ? 1 : 0;
}

async function inspectInMirror(
  directory: string,
  trigger: Trigger,
  inputs: Inputs,
): Promise<Inspection> {
  try {
    await forgetInheritedRepository();
    const server = await Server.connect(
      directory,
      inputs.token,
      trigger.head ?? trigger.moved?.after ?? trigger.moved?.before ?? '',
    );
    return await server.reliably(() => inspect(server, trigger, inputs));
  } finally {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  }
}

function unsupported(eventName: string): Inspection {
  const note = `Nothing was checked: the event is ${eventName}, and gitpeek-check runs on ${joinWords(SUPPORTED_EVENTS, 'and')}.`;
  return {
    forced: false,
    report: { ok: true, event: 'ci', findings: [], skipped: [], notes: [note] },
  };
}

process.exitCode = 1;
main().catch((error: unknown) => {
  // For later steps that run whatever became of this one.
  if (process.env.GITHUB_OUTPUT) setOutput('ok', false);
  setFailed(
    inert([messageOf(error), ...(error instanceof UserError ? error.details : [])].join(' ')),
  );
});
