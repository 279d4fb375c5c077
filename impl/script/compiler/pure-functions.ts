// The built-in functions that change nothing, run no script and do not look at who calls them.
import type { Bytes } from '../../text/bytes.ts';

/** What one gives when it has no error. A `number` is never a bigint, and a `fresh` container is one that it has made. */
type Result = 'number' | 'string' | 'boolean' | 'fresh' | 'any';

const NAMES: Readonly<Record<Result, string>> = {
  number: `strlen len strchars strcharlen strwidth strdisplaywidth stridx strridx match matchend char2nr type index count
    byteidx charidx strgetchar indent nextnonblank prevnonblank line col`,
  string: 'strpart strcharpart printf tolower toupper trim join escape tr nr2char string strtrans list2str',
  boolean: 'empty has_key',
  fresh: 'split copy range keys values items matchlist matchstrpos str2list',
  any: `get matchstr repeat max min abs str2nr str2float float2nr floor ceil round sqrt pow and or xor invert slice
    getline shiftwidth`,
};

let results: Map<Bytes, Result> | undefined;

export function pureFunctions(): ReadonlyMap<Bytes, Result> {
  return (results ??= new Map(
    Object.entries(NAMES).flatMap(([result, names]) => names.split(/\s+/).map((name) => [name, result as Result])),
  ));
}
