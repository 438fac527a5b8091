import { parentPort, workerData } from 'node:worker_threads';
import { replyOf } from '../replies';
import { ProgramFolder } from '../storage/program-folder';
import { doJob, type JobOrder } from './jobs';

const order = workerData as JobOrder;

void replyOf(() => doJob(order, new ProgramFolder(order.programFolder))).then((reply) => {
  parentPort?.postMessage(reply);
});
