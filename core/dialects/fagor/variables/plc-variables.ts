import {
  type Access,
  ALWAYS_ZERO,
  indexWithin,
  type Variable,
  type Variables,
  wholeWithin,
} from './variable';

const LAST_MARK = 5957;
const WORD_BITS = 32;
/** So many bits take one action from the loop budget. */
const BITS_PER_EFFORT = 4;

/** No PLC program runs, so its inputs, outputs, marks and registers hold what was last put there. */
export const PLC_VARIABLES: Variables = {
  PLCI: bits('I', 512, WORD_BITS),
  PLCO: bits('O', 512, WORD_BITS),
  PLCM: bits('M', LAST_MARK, WORD_BITS),
  PLCMM: bits('M', LAST_MARK, 1),
  // Beyond the user's 499 come the registers that the control and the PLC share.
  PLCR: word('R', 565),
  PLCT: word('T', 512),
  PLCC: word('C', 256),
  PLCMSG: ALWAYS_ZERO,
};

function wordFrom(access: Access, value: number): number {
  return wholeWithin(access, value, -(2 ** 31), 2 ** 32 - 1);
}

/** A run of single bits, the first of them the lowest. */
function bits(letter: string, last: number, count: number): Variable {
  // A program that waits for a mark asks for the same names a million times.
  const known: string[][] = [];
  const names = (access: Access): string[] => {
    const first = indexWithin(access, 1, last);
    access.state.flow.spend(count / BITS_PER_EFFORT);
    return (known[first] ??= Array.from(
      { length: Math.min(count, last - first + 1) },
      (_, bit) => `${letter}${first + bit}`,
    ));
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

function word(letter: string, last: number): Variable {
  const name = (access: Access): string => `${letter}${indexWithin(access, 1, last)}`;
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
