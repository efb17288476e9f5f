// Runs in Node and in Chromium.
import '@angular/compiler';
import { compare, Comparison } from '../timing';
import { fieldsCast, fieldsSend } from '../workloads/fields';
import { shapeCast, smallObjects } from '../workloads/shape';
import { warmUp } from '../workloads/warm-up';
import { repeated } from '../workloads/workload';

export function measure(issues: string, rounds: number): Comparison[] {
  const json = repeated(issues, 5000);
  warmUp();
  const workloads = [shapeCast(json), fieldsCast(json), fieldsSend(json), smallObjects()];
  return workloads.map((workload) => compare(workload, rounds));
}
