import { ValueError, valueLimits } from "@earthcloud/pipeline-lang/runtime";
import type { Module } from "../modules/module.js";
import { builtIns, FLOAT, INT, INTS, STRING } from "./built-in.js";
import { exact } from "./exact.js";

type Numbers = { numbers: number[] };

export const dataModules: Module[] = builtIns({ namespace: "data", tags: ["data"], published: true }, [
  {
    name: "SumList",
    description: "Adds up a list",
    params: { numbers: INTS },
    returns: INT,
    output: "total",
    run: ({ numbers }: Numbers) => numbers.reduce((sum, number) => exact(sum + number), 0),
  },
  {
    name: "Average",
    description: "The mean of a list, or 0 if it is empty",
    params: { numbers: INTS },
    returns: FLOAT,
    output: "average",
    run: ({ numbers }: Numbers) => numbers.reduce((sum, number) => sum + number, 0) / (numbers.length || 1),
  },
  {
    name: "Max",
    description: "The largest of a list, or 0 if it is empty",
    params: { numbers: INTS },
    returns: INT,
    output: "max",
    run: ({ numbers }: Numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0),
  },
  {
    name: "Min",
    description: "The smallest of a list, or 0 if it is empty",
    params: { numbers: INTS },
    returns: INT,
    output: "min",
    run: ({ numbers }: Numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0),
  },
  {
    name: "FilterGreaterThan",
    description: "Keeps the numbers above a threshold",
    params: { numbers: INTS, threshold: INT },
    returns: INTS,
    output: "filtered",
    run: ({ numbers, threshold }: Numbers & { threshold: number }) => numbers.filter((number) => number > threshold),
  },
  {
    name: "MultiplyEach",
    description: "Multiplies every number of a list",
    params: { numbers: INTS, multiplier: INT },
    returns: INTS,
    run: ({ numbers, multiplier }: Numbers & { multiplier: number }) =>
      numbers.map((number) => exact(number * multiplier)),
  },
  {
    name: "Range",
    description: "The integers from start to end, both included",
    params: { start: INT, end: INT },
    returns: INTS,
    output: "numbers",
    run: range,
  },
  {
    name: "FormatNumber",
    description: "Writes an integer with commas between thousands",
    params: { number: INT },
    returns: STRING,
    output: "formatted",
    run: ({ number }: { number: number }) => String(number).replace(/\B(?=(\d{3})+$)/g, ","),
  },
]);

function range({ start, end }: { start: number; end: number }): number[] {
  if (end - start >= valueLimits.listItems) {
    const limit = valueLimits.listItems.toLocaleString("en-US");
    throw new ValueError(`The range from ${start} to ${end} is too long: the limit is ${limit} items`);
  }
  const numbers: number[] = [];
  for (let number = start; number <= end; number++) numbers.push(number);
  return numbers;
}
