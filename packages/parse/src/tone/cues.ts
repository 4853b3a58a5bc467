/** The wording from which tone is read in one language. Each pattern counts once for every match. */
export interface Cues {
  polite: RegExp;
  rude: RegExp;
  /** Leaves the hearer room to refuse. */
  hedged: RegExp;
  /** Asks, where it could have ordered. */
  softened: RegExp;
  formal: RegExp;
  casual: RegExp;
}

const words = (list: string, ...patterns: string[]): RegExp =>
  new RegExp([`\\b(?:${list.replaceAll(", ", "|").replaceAll("'", "['’]?")})\\b`, ...patterns].join("|"), "gi");
const characters = (list: string, ...patterns: string[]): RegExp =>
  new RegExp([...list.split(" "), ...patterns].join("|"), "gi");

const PLAYFUL = "[!?！？]{2,}|[:;]-?[)D](?![a-z])|\\ud83d[\\ude00-\\ude4e]|\\ud83e[\\udd10-\\udd2f]";

const english = (): Cues => ({
  polite: words(
    "please, pls, plz, kindly, thanks?, thx, appreciated?, grateful, sorry, excuse me, pardon, apolog(?:ies|i[sz]e), " +
      "(?:can|could|would) you, may i, could i, would it be possible, i was wondering, do you mind, dear, regards",
  ),
  rude: words(
    "idiots?, morons?, stupid, dumb, useless, incompetent, pathetic, clowns?, shut up, get lost, damn(?:ed|it)?, " +
      "(?:the|to) hell, wtf, stfu, ffs, crap(?:py)?, (?:bull)?shit(?:ty)?, fuck(?:ing|ed)?, screw you, you suck, " +
      "bloody, garbage (?:app|bot|service), are you (?:deaf|blind|kidding), wrong with you, do your job",
  ),
  hedged: words(
    "wonder(?:ing|ed)? (?:if|whether), (?:would|do) you mind, be possible, possibly, perhaps, maybe, by any chance, " +
      "any chance, if you (?:could|can|have|get|don't mind), if possible, no rush, was hoping, i guess, i suppose",
  ),
  softened: words(
    "please, pls, plz, kindly, (?:can|could|would|will) (?:you|u), (?:may|can|could) (?:i|we), i'd like, would like",
  ),
  formal: words(
    "dear, sincerely, regards, kindly, sir, madam, hereby, pursuant, regarding, furthermore, therefore, shall, " +
      "i am writing, would be grateful, i would (?:like|appreciate), i wish to, earliest convenience, " +
      "please (?:find|advise|be advised), enclosed, [ei]nquire, with (?:regard|reference) to, in accordance with",
  ),
  casual: words(
    "hey, yo, hiya, sup, yeah, yep, yup, nope, nah, gonna, wanna, gotta, gimme, lemme, kinda, dunno, ain't, lol, " +
      "lmao, omg, btw, idk, tbh, pls, plz, thx, ur, u(?!\\.), ya, dude, bro, mate, guys, cheers, awesome, wtf, " +
      "ha(?:ha)+, damn, crap, shit, fuck(?:ing)?",
    PLAYFUL,
  ),
});

const chinese = (): Cues => ({
  polite: characters(
    "(?<![申邀聘宴])[请請](?![假求客]) 您 [谢謝]{2} [多感][谢謝] 麻[烦煩](?=[你您帮幫问問把给給]) [劳勞][驾駕烦煩] 拜[托託] " +
      "辛苦 不好意思 抱歉 [对對]不起 打[扰擾] 能否 可否 能不能 可不可以 [能以][帮幫]我",
  ),
  rude: characters(
    "[滚滾](?![动動轮輪烫燙]) [闭閉]嘴 [废廢][物话話] 白[痴癡] 蠢 笨蛋 傻[逼子瓜] 他[妈媽]的 混蛋 [脑腦][残殘] 有病吧 去死 " +
      "垃圾(?![桶袋箱邮郵分车車]) 什[么麼](?:破|鬼|玩意) 搞什[么麼] [听聽]不懂人[话話] [烦煩]死",
  ),
  hedged: characters(
    "不知道?(?:能|可|是否|[你您]) 方便的[话話] 方不方便 可以的[话話] 如果(?:方便|可以|有空) 也[许許] 或[许許] 是否可以 不着?急",
  ),
  softened: characters("(?<![申邀聘宴])[请請] 麻[烦煩] 能否 可否 能不能 可不可以 [吗嗎] 一下 我想"),
  formal: characters(
    "尊敬的 [贵貴](?:公司|司|方) [敬烦煩恳懇][请請] 此致 [谨謹](?!慎) [兹茲] 特此 查收 予以 [鉴鑑][于於] 事宜 [阁閣]下 您 [为為]盼",
  ),
  casual: characters("哈哈 嘿 嗨 啦 呀 嘛 [呗唄] [哦噢喔] [嗯咋啥咱俺] 哥[们們] 老[铁鐵] 拜拜 玩意 666 ～", PLAYFUL),
});

const MAKERS = new Map([
  ["en", english],
  ["zh", chinese],
]);
const made = new Map<string, Cues | undefined>();

export function cuesOf(language: string): Cues | undefined {
  if (!made.has(language)) made.set(language, MAKERS.get(language)?.());
  return made.get(language);
}
