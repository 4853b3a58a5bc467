import { glued, has, type Match, type Rule, rule, typed, within } from "../chart/rule.js";
import type { Money } from "../chart/senses.js";
import { tidy } from "../numbers/figures.js";

/** Where pesos are written with "$", the sign means pesos and "dólares" still means dollars. */
function priced(amount: number, name: string, match: Match): Money {
  const { currencies } = match.chart.lexicon;
  const pesos = name === "$" && typed(match).includes("$") ? currencies.pesoSign : undefined;
  return { amount: tidy(amount), currency: pesos ?? currencies[name] ?? name };
}

const plus = ({ amount, currency }: Money, change: number): Money => ({ amount: tidy(amount + change), currency });

/** In "20 € 30 €" each sign belongs to the number before it, and in "2 $5 bills" to the number after. */
function signsNext({ chart, to }: Match): boolean {
  return glued(chart, to) && !glued(chart, to - 1) && chart.tokens[to]?.kind === "figure";
}

/** 三块蛋糕 is three pieces of cake, and "5 pounds of flour" is flour. */
function isMeasure(amount: number, { chart, to }: Match): boolean {
  if (chart.senses.has("weighs")) return true;
  if (chart.lexicon.language !== "zh") return !chart.lexicon.han && has(chart, to, "of");
  return !has(chart, to, "stop", "han", "digits") && Number.isInteger(amount) && amount < 10;
}

function coinCurrency(match: Match): string {
  const { language } = match.chart.lexicon;
  if (/pence$/i.test(typed(match))) return "GBP";
  if (language === "zh") return "元";
  return /centavos?$/i.test(typed(match)) || language === "en" || language === "ja" ? "$" : "EUR";
}

export const moneyRules: Rule[] = [
  rule(
    "price",
    "sign amount moneySuffix",
    ({ sign, amount, moneySuffix }, match) =>
      glued(match.chart, match.to - 1) && priced(amount * moneySuffix, sign, match),
  ),
  rule("price", "sign amount currency", ({ sign, amount, currency }, match) => {
    const [before, after] = [priced(amount, sign, match), priced(amount, currency, match)];
    const named = match.chart.tokens[match.to - 1]?.kind !== "mark";
    return named && (sign === "$" || sign === "¥" ? after : before);
  }),
  rule("price", "sign amount", ({ sign, amount }, match) => priced(amount, sign, match)),
  rule(
    "price",
    "amount moneySuffix? currency",
    ({ amount, moneySuffix = 1, currency }, match) =>
      !signsNext(match) && priced(amount * moneySuffix, currency, match),
  ),
  rule(
    "price",
    "amount of currency",
    ({ amount, currency }, match) => amount >= 1e6 && priced(amount, currency, match),
  ),
  rule(
    "price",
    "article currency",
    ({ currency }, match) =>
      !/real$/i.test(typed(match)) && match.chart.tokens[match.to - 1]?.kind === "word" && priced(1, currency, match),
  ),
  rule(
    "price",
    "amount faintCurrency",
    ({ amount, faintCurrency }, match) => !isMeasure(amount, match) && priced(amount, faintCurrency, match),
  ),

  rule("money", "price", ({ price }) => price),
  rule("money", "dash price", ({ price }, { chart, from }) => {
    const isSign = chart.tokens[from]?.text === "-" && glued(chart, from + 1) && !glued(chart, from);
    return isSign && chart.tokens[from - 1]?.kind !== "figure" && { ...price, amount: -price.amount };
  }),
  rule(
    "money",
    "price and? count coin count?",
    ({ price, count, coin }, { second, chart }) =>
      count * coin < 1 &&
      (second.count === undefined || (chart.lexicon.han && second.count < 10)) &&
      plus(price, count * coin + (second.count ?? 0) / 100),
  ),
  // 三块五, "3 euros 50"
  rule("money", "price count >stop", ({ price, count }, match) => {
    if (!Number.isInteger(price.amount) || !/^[\p{L}\d]/u.test(typed(match))) return false;
    if (match.chart.lexicon.language === "zh") return within(count, 1, 9) && plus(price, count / 10);
    return !match.chart.lexicon.han && within(count, 10, 99) && plus(price, count / 100);
  }),
  rule(
    "money",
    "count coin",
    ({ count, coin }, match) => !/角$/.test(typed(match)) && priced(count * coin, coinCurrency(match), match),
  ),
];
