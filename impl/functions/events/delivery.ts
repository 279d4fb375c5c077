// Handing the messages of Channels to callbacks and buffers, and obeying those of `:help channel-commands`.
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { fail } from '../../errors/errors.ts';
import { callValue, evaluateText, executeText } from '../../script/services.ts';
import { isNumber, List, type Funcref, type Value } from '../../values/value.ts';
import { jsonText } from '../json.ts';
import { appendOutput, sendNewLines } from './buffer-streams.ts';
import { invoke } from './callbacks.ts';
import { closePart, collectEvents, jobState, type Channel, type Job, type Part } from './handles.ts';
import { framed, idOf, log, send, takeLine, takeMessage, takeText } from './messages.ts';

/** The errors of a command from a job are shown only with 'verbose'. */
function quietly<T>(vim: Editor, work: () => T): T {
  const step = vim.options.verbose > 2 ? 0 : 1;
  vim.flow.silenced += step;
  try {
    return work();
  } finally {
    vim.flow.silenced -= step;
  }
}

function obey(vim: Editor, channel: Channel, [command, argument, ...rest]: Value[]): void {
  if (typeof argument !== 'string') fail(903);
  if (command === 'ex') return void executeText(vim, argument);
  if (command === 'normal') return void executeText(vim, `normal! ${argument}`);
  if (command === 'redraw') return;
  if (command !== 'expr' && command !== 'call') fail(905, command as string);
  const [args, id] = command === 'call' ? rest : [new List(), ...rest];
  if (id !== undefined && !isNumber(id)) fail('904b');
  if (!(args instanceof List)) fail(904);
  const result = command === 'expr' ? evaluateText(vim, argument) : callValue(vim, argument, args.items);
  if (id === undefined) return;
  const reply = (value: Value): string => framed(vim, channel.out, new List([id, value]));
  send(vim, channel, attempt(vim, undefined, reply, result ?? 'ERROR') ?? reply('ERROR'), command);
}

function takeRequest({ requests }: Part, id: Value | undefined): Funcref | undefined {
  const at = requests.findIndex((request) => request.id === id);
  return at < 0 ? undefined : requests.splice(at, 1)[0].callback;
}

function deliverJson(vim: Editor, channel: Channel, part: Part): boolean {
  const message = takeMessage(part, undefined, false);
  if (message === undefined) return false;
  const id = idOf(message);
  const isList = message instanceof List;
  if (isList && typeof id === 'string') quietly(vim, () => attempt(vim, undefined, obey, vim, channel, message.items));
  if (isList && !isNumber(id)) return true;
  const isReply = isNumber(id) && id > 0;
  const requested = takeRequest(part, isReply ? id : 0);
  const isGeneral = !isReply || (!isList && !requested);
  if (isGeneral && part.buffer) appendOutput(vim, channel, part, jsonText(vim, message, part.mode === 'js'));
  const callback = requested ?? (isGeneral ? (part.callback ?? channel.callback) : undefined);
  if (callback) invoke(vim, callback, [channel, isList ? message.items[1] : message]);
  else if (channel.keepsMessages && !(isGeneral && part.buffer)) part.messages.push({ value: message, kept: true });
  return true;
}

/** Acts on one message, if there is one. */
function deliver(vim: Editor, channel: Channel, part: Part): boolean {
  if (!part.hasUnread) return false;
  if (part.buffer && !part.buffer.loaded) part.buffer = undefined;
  if (part.isJson) return deliverJson(vim, channel, part);
  const general = part.callback ?? channel.callback;
  if (!general && !part.buffer && part.requests.length === 0) {
    if (!channel.closeCallback && !channel.keepsMessages) takeText(part);
    return false;
  }
  const text = part.mode === 'nl' ? takeLine(part) : takeText(part).replaceAll('\0', '\n');
  if (text === undefined) return false;
  log(vim, channel, `'${text}'`, 'RECV');
  if (part.buffer) appendOutput(vim, channel, part, text);
  const callback = takeRequest(part, 0) ?? general;
  if (callback) invoke(vim, callback, [channel, text]);
  return true;
}

export function discardUnread(channel: Channel): void {
  for (const part of channel.outputs) [part.text, part.messages.length] = ['', 0];
}

function serveChannel(vim: Editor, channel: Channel): void {
  sendNewLines(vim, channel);
  const ends = !channel.finished && !channel.outputs.some((part) => part.isOpen);
  if (ends) {
    channel.finished = true;
    closePart(vim, channel.in);
  }
  for (const part of channel.outputs) while (deliver(vim, channel, part)) vim.budget.spend(1);
  const { closeCallback } = channel;
  if (!ends) return;
  jobState(vim).channels.delete(channel);
  if (!closeCallback) return;
  channel.closeCallback = undefined;
  invoke(vim, closeCallback, [channel]);
  if (!channel.keepsMessages) discardUnread(channel);
}

export function serveChannels(vim: Editor): void {
  for (const channel of [...jobState(vim).channels].reverse()) serveChannel(vim, channel);
}

function bury(vim: Editor, job: Job): void {
  if (job.status !== 'ended') return;
  job.status = 'dead';
  jobState(vim).jobs.delete(job);
  if (job.channel) closePart(vim, job.channel.in);
  if (job.exitCallback) invoke(vim, job.exitCallback, [job, job.exitStatus]);
}

export function serveJobs(vim: Editor): void {
  for (const job of [...jobState(vim).jobs].reverse()) bury(vim, job);
}

/** As `job_status()`, which is also when the script may learn that the job has ended. */
export function jobStatus(vim: Editor, job: Job): string {
  if (job.status === 'run') collectEvents(vim, 0);
  bury(vim, job);
  return job.status;
}
