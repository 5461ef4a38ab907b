import { openOracle } from "../oracle/oracle.ts";
import { runtimeNamed } from "../oracle/runtimes.ts";
import { Rig } from "../run/rig.ts";
import { type RunObserver, run, runOn } from "../run/run.ts";
import type { Finished } from "../run/run-record.ts";
import { sparing } from "../subjects/costly.ts";
import { objectSubject } from "./object-subject.ts";
import type { Plan } from "./plan.ts";

/** A run, for the command and for programs alike. It writes nothing. */
export async function carryOut({ module, ...plan }: Plan, observer: RunObserver): Promise<Finished> {
  if (!module) return run(plan, observer);
  const subject = sparing(objectSubject(module, plan.timeoutMs));
  const rig = new Rig(await openOracle(runtimeNamed(plan.runtime), observer.log), subject, plan.profile, observer.log);
  return runOn(rig, plan, observer).finally(() => rig.close());
}
