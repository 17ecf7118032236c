import type { FloatFormat } from './types.ts';

interface Encoding {
  exponentBits: number;
  fractionBits: number;
  /** x87 stores the leading 1 that the IEEE formats leave out. */
  explicitOne?: boolean;
}

const ENCODINGS: Record<Exclude<FloatFormat, 'ppc_fp128'>, Encoding> = {
  half: { exponentBits: 5, fractionBits: 10 },
  float: { exponentBits: 8, fractionBits: 23 },
  double: { exponentBits: 11, fractionBits: 52 },
  x86_fp80: { exponentBits: 15, fractionBits: 63, explicitOne: true },
  fp128: { exponentBits: 15, fractionBits: 112 },
};

const scratch = new DataView(new ArrayBuffer(8));

/** `value * 2 ** exponent`, in steps that cannot overflow or round early. */
export function scale(value: number, exponent: number): number {
  const clamped = Math.max(-3000, Math.min(3000, exponent));
  const third = Math.trunc(clamped / 3);
  return value * 2 ** third * 2 ** third * 2 ** (clamped - 2 * third);
}

/** A finite magnitude as exactly `mantissa * 2 ** exponent`. */
export function decompose(value: number): { mantissa: bigint; exponent: number } {
  scratch.setFloat64(0, value);
  const biased = (scratch.getUint16(0) >> 4) & 0x7ff;
  const fraction = BigInt.asUintN(52, scratch.getBigUint64(0));
  return { mantissa: biased ? fraction | (1n << 52n) : fraction, exponent: Math.max(biased, 1) - 1075 };
}

export function signBit(value: number): boolean {
  scratch.setFloat64(0, value);
  return scratch.getInt8(0) < 0;
}

/** `numerator / denominator`, with ties to even. */
export function divideRounded(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twice = 2n * (numerator % denominator);
  return twice > denominator || (twice === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The nearest double to the number that `bits` encode. */
export function floatFromBits(format: FloatFormat, bits: bigint): number {
  if (format === 'ppc_fp128') return floatFromBits('double', bits >> 64n);
  if (format === 'double') {
    scratch.setBigUint64(0, BigInt.asUintN(64, bits));
    return scratch.getFloat64(0);
  }
  const { exponentBits, fractionBits, explicitOne } = ENCODINGS[format];
  const low = fractionBits + (explicitOne ? 1 : 0);
  const fraction = BigInt.asUintN(fractionBits, bits);
  const biased = Number(BigInt.asUintN(exponentBits, bits >> BigInt(low)));
  const sign = (bits >> BigInt(low + exponentBits)) & 1n ? -1 : 1;
  if (biased === 2 ** exponentBits - 1) return fraction ? NaN : sign * Infinity;
  const mantissa = biased ? fraction | (1n << BigInt(fractionBits)) : fraction;
  return sign * scale(Number(mantissa), Math.max(biased, 1) - (2 ** (exponentBits - 1) - 1) - fractionBits);
}

export function floatToBits(format: FloatFormat, value: number): bigint {
  if (format === 'ppc_fp128') return floatToBits('double', value) << 64n;
  if (format === 'double') {
    scratch.setFloat64(0, value);
    return scratch.getBigUint64(0);
  }
  const { exponentBits, fractionBits, explicitOne } = ENCODINGS[format];
  const one = 1n << BigInt(fractionBits);
  const infinity = BigInt(2 ** exponentBits - 1) * one;
  let magnitude = Number.isNaN(value) ? infinity | (one >> 1n) : value === 0 ? 0n : infinity;
  if (Number.isFinite(value) && value !== 0) {
    const { mantissa, exponent } = decompose(value);
    const bias = 2 ** (exponentBits - 1) - 1;
    const biased = Math.max(1, exponent + mantissa.toString(2).length - 1 + bias);
    const shift = BigInt(exponent - (biased - bias - fractionBits));
    const rounded = shift >= 0n ? mantissa << shift : divideRounded(mantissa, 1n << -shift);
    // Adding lets a mantissa that rounded up carry into the exponent.
    const encoded = BigInt(biased - 1) * one + rounded;
    if (encoded < infinity) magnitude = encoded;
  }
  if (explicitOne && magnitude >= one) magnitude = (magnitude / one) * 2n * one + one + (magnitude % one);
  const signPlace = BigInt(exponentBits + fractionBits + (explicitOne ? 1 : 0));
  return signBit(value) ? magnitude | (1n << signPlace) : magnitude;
}
