// A core as a module. It knows only MOVEQ, whose sign extension it leaves to WebAssembly.
//
//   m060 run --target module:toy.mjs toy.yaml

// (module (func (export "extend") (param i32) (result i32) local.get 0 i32.extend8_s))
const WASM = '0061736d0100000001060160017f017f03020100070a0106657874656e6400000a070105002000c00b';
const { instance } = await WebAssembly.instantiate(Buffer.from(WASM, 'hex'));

export default {
  name: 'toy',
  registers: ['d0', 'd1', 'd2', 'd3', 'd4', 'd5', 'd6', 'd7', 'pc', 'sr', 'ssp'],

  run({ steps, registers, memory }) {
    const bytes = new Map(
      memory.flatMap(([start, text]) =>
        [...Buffer.from(text, 'hex')].map((byte, i) => [start + i, byte]),
      ),
    );
    for (let step = 0; step < steps; step++, registers.pc += 2) {
      const [high, low] = [0, 1].map((offset) => bytes.get(registers.pc + offset) ?? 0);
      if ((high & 0xf1) !== 0x70) return { skip: 'the toy lacks this instruction' };
      const value = instance.exports.extend(low);
      registers[`d${(high >> 1) & 7}`] = value >>> 0;
      registers.sr = (registers.sr & ~15) | (value < 0 ? 8 : 0) | (value === 0 ? 4 : 0);
    }
    return { registers, memory: [] };
  },
};
