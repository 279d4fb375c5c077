// The zone that $TZ names, from the host's compiled zone files (RFC 8536) or from a POSIX rule.
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { bytesToArray, type Bytes } from '../../text/bytes.ts';

export interface Offset {
  /** East of Greenwich. */
  readonly seconds: number;
  readonly name: Bytes;
}

/** What is in force at a number of seconds since 1970. */
export type Zone = (time: number) => Offset;

export const DAY = 86400;
const NAME = '([A-Za-z]{3,}|<[^>]+>)';
const SPAN = '([-+]?\\d+(?::\\d+){0,2})';
const CHANGE = `,M(\\d+)\\.(\\d)\\.(\\d)(?:/${SPAN})?`;

function spanSeconds(span: Bytes): number {
  const [hours, minutes = 0, seconds = 0] = span.split(':').map((part) => Math.abs(Number(part)));
  return (span[0] === '-' ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** The local time of a change such as "the last Sunday of March at 2". Week 5 is the last. */
function changeTime(year: number, [month, week, weekday, span = '2']: readonly Bytes[]): number {
  const first = new Date(Date.UTC(year, Number(month) - 1, 1));
  const days = new Date(Date.UTC(year, Number(month), 0)).getUTCDate();
  const day = ((Number(weekday) - first.getUTCDay() + 7) % 7) + 7 * (Number(week) - 1);
  return first.getTime() / 1000 + (day < days ? day : day - 7) * DAY + spanSeconds(span);
}

function ruleZone(rule: Bytes): Zone {
  const match = new RegExp(`^${NAME}${SPAN}?(?:${NAME}${SPAN}?(?:${CHANGE}${CHANGE})?)?`).exec(rule);
  const [, name = 'UTC', west = '0', summerName, summerWest, ...changes] = match ?? [];
  const winter = { seconds: 0 - spanSeconds(west), name: name.replace(/[<>]/g, '') };
  if (!summerName) return () => winter;
  const summer = {
    seconds: summerWest ? 0 - spanSeconds(summerWest) : winter.seconds + 3600,
    name: summerName.replace(/[<>]/g, ''),
  };
  const [begins, ends] = changes[0]
    ? [changes.slice(0, 4), changes.slice(4)]
    : [
        ['3', '2', '0'],
        ['11', '1', '0'],
      ];
  return (time) => {
    const year = new Date(time * 1000).getUTCFullYear();
    const [from, to] = [changeTime(year, begins) - winter.seconds, changeTime(year, ends) - summer.seconds];
    return (from < to ? time >= from && time < to : time >= from || time < to) ? summer : winter;
  };
}

function fileZone(data: Bytes): Zone {
  const view = new DataView(bytesToArray(data).buffer);
  const counts = (header: number): number[] =>
    [0, 1, 2, 3, 4, 5].map((field) => view.getUint32(header + 20 + 4 * field));
  const header = counts(0).reduce((end, count, field) => end + count * [1, 1, 8, 5, 6, 1][field], 44);
  const [, , , changeCount, typeCount] = counts(header);
  const [times, typeOfChange, types] = [0, 8, 9].map((bytesEach) => header + 44 + changeCount * bytesEach);
  const offsets = Array.from({ length: typeCount }, (_, type) => {
    const name = types + 6 * typeCount + view.getUint8(types + 6 * type + 5);
    return { seconds: view.getInt32(types + 6 * type), name: data.slice(name, data.indexOf('\0', name)) };
  });
  const changes = Array.from({ length: changeCount }, (_, at) => Number(view.getBigInt64(times + 8 * at)));
  const rule = data.split('\n').at(-2);
  const later = rule ? ruleZone(rule) : undefined;
  return (time) => {
    const last = changes.findLastIndex((change) => change <= time);
    return later && last === changeCount - 1
      ? later(time)
      : offsets[last < 0 ? 0 : data.charCodeAt(typeOfChange + last)];
  };
}

function loadZone(vim: Editor, name: Bytes): Zone {
  const data = vim.host.files.read(name[0] === '/' ? name : `/usr/share/zoneinfo/${name}`);
  try {
    if (data?.startsWith('TZif')) return fileZone(data);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return ruleZone(name);
}

const zones = defineState(() => new Map<Bytes, Zone>());

export function localZone(vim: Editor): Zone {
  const name = (vim.environment.get('TZ') ?? '/etc/localtime').replace(/^:/, '');
  if (!zones(vim).has(name)) zones(vim).set(name, loadZone(vim, name));
  return zones(vim).get(name)!;
}
