import { cpuOnce } from "./measure.js";
import { report } from "./report.js";

/**
 * Repeats each piece to the given length, and reports the one that `read` is slowest on, beside a tenth of it.
 * Linear time gives a ratio of about 10, and quadratic time about 100.
 */
export async function reportGrowth(
  name: string,
  pieces: readonly string[],
  length: number,
  read: (text: string) => unknown,
): Promise<void> {
  const milliseconds = async (text: string): Promise<number> => (await cpuOnce(() => read(text))) / 1000;
  let worst = { piece: "", whole: 0, tenth: 0 };
  for (const piece of pieces) {
    const short = "".padEnd(length / 10, piece);
    read(short);
    const [tenth, whole] = [await milliseconds(short), await milliseconds("".padEnd(length, piece))];
    if (whole > worst.whole) worst = { piece, whole, tenth };
  }
  console.log(`The slowest text repeats ${JSON.stringify(worst.piece)}.`);
  const what = `${name}, the slowest ${length} characters`;
  report({ what, unit: "ms", ours: worst.whole, peer: "a tenth of them", theirs: worst.tenth });
}
