import { parentPort, workerData } from 'node:worker_threads';
import { replyOf } from '../replies';
import { ProgramFolder } from '../storage/program-folder';
import { doJob, type JobOrder } from './jobs';

const order = workerData as JobOrder;

void replyOf(() => doJob(order, new ProgramFolder(order.programFolder))).then((reply) => {
  parentPort?.postMessage(reply, reply.ok ? buffersIn(reply.answer) : []);
});

/** Handed over rather than copied: a copy would hold up the station's thread. */
function buffersIn(answer: object): ArrayBuffer[] {
  const parts: unknown[] = ArrayBuffer.isView(answer) ? [answer] : Object.values(answer);
  return parts.filter((part) => ArrayBuffer.isView(part)).map((view) => view.buffer as ArrayBuffer);
}
