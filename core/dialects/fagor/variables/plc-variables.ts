import {
  LAST_RESOURCE,
  MESSAGE_MARKS,
  type ResourceKind,
  resourcesFrom,
  WORD_BITS,
  WORD_RANGE,
} from '#core/machine/plc-resources';
import {
  type Access,
  indexWithin,
  type Variable,
  type Variables,
  waiting,
  wholeWithin,
} from './variable';

/** So many bits take one action from the loop budget. */
const BITS_PER_EFFORT = 4;

const MESSAGES = resourcesFrom(`M${MESSAGE_MARKS.first}`, MESSAGE_MARKS.count);

/** No PLC program runs, so its inputs, outputs, marks and registers hold what was last put there. */
export const PLC_VARIABLES: Variables = {
  PLCI: bits('I', WORD_BITS),
  PLCO: bits('O', WORD_BITS),
  PLCM: bits('M', WORD_BITS),
  PLCMM: bits('M', 1),
  PLCR: word('R'),
  PLCT: word('T'),
  PLCC: word('C'),
  PLCMSG: waiting(activeMessage),
};

/** The lowest number has priority, and 0 means that no message is on. */
function activeMessage({ state, live }: Access): number {
  state.flow.spend(MESSAGES.length / BITS_PER_EFFORT);
  const index = MESSAGES.findIndex((mark) => live.status.registers[mark]);
  live.notePoll(`M${MESSAGE_MARKS.first + Math.max(index, 0)}`);
  return index + 1;
}

function wordFrom(access: Access, value: number): number {
  return wholeWithin(access, value, ...WORD_RANGE);
}

/** A run of single bits, the first of them the lowest. */
function bits(letter: ResourceKind, count: number): Variable {
  const last = LAST_RESOURCE[letter];
  // A program that waits for a mark asks for the same names a million times.
  const known: string[][] = [];
  const names = (access: Access): string[] => {
    const first = indexWithin(access, 1, last);
    access.state.flow.spend(count / BITS_PER_EFFORT);
    return (known[first] ??= resourcesFrom(`${letter}${first}`, Math.min(count, last - first + 1)));
  };
  return {
    index: 'required',
    waits: true,
    read(access) {
      const all = names(access);
      const { live } = access;
      live.notePoll(all[0] ?? letter);
      return all.reduce((sum, name, bit) => sum + (live.status.registers[name] ?? 0) * 2 ** bit, 0);
    },
    write(access, value) {
      const pattern = count === 1 ? wholeWithin(access, value, 0, 1) : wordFrom(access, value);
      for (const [bit, name] of names(access).entries())
        access.live.status.registers[name] = (pattern >>> bit) & 1;
    },
  };
}

function word(letter: ResourceKind): Variable {
  const name = (access: Access): string =>
    `${letter}${indexWithin(access, 1, LAST_RESOURCE[letter])}`;
  return {
    index: 'required',
    waits: true,
    read(access) {
      access.live.notePoll(name(access));
      return access.live.status.registers[name(access)] ?? 0;
    },
    write(access, value) {
      access.live.status.registers[name(access)] = wordFrom(access, value);
    },
  };
}
