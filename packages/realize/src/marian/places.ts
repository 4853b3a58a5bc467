const CITIES = `Amsterdam 阿姆斯特丹,Athens 雅典,Atlanta 亚特兰大,Auckland 奥克兰,Bangalore 班加罗尔,Bangkok 曼谷,Barcelona 巴塞罗那,
Berlin 柏林,Birmingham 伯明翰,Boston 波士顿,Brisbane 布里斯班,Brussels 布鲁塞尔,Budapest 布达佩斯,Buenos Aires 布宜诺斯艾利斯,Busan 釜山,
Cairo 开罗,California 加利福尼亚,Cape Town 开普敦,Changsha 长沙,Chengdu 成都,Chicago 芝加哥,Chongqing 重庆,Copenhagen 哥本哈根,Dalian 大连,
Dallas 达拉斯,Denver 丹佛,Detroit 底特律,Doha 多哈,Dongguan 东莞,Dubai 迪拜,Dublin 都柏林,Edinburgh 爱丁堡,Florida 佛罗里达,Frankfurt 法兰克福,
Fuzhou 福州,Geneva 日内瓦,Guangdong 广东,Guangzhou 广州,Hamburg 汉堡,Hangzhou 杭州,Hanoi 河内,Harbin 哈尔滨,Hawaii 夏威夷,Hefei 合肥,
Helsinki 赫尔辛基,Ho Chi Minh City 胡志明市,Houston 休斯敦,Istanbul 伊斯坦布尔,Jakarta 雅加达,Johannesburg 约翰内斯堡,Kuala Lumpur 吉隆坡,
Kunming 昆明,Kyiv 基辅,Kyoto 京都,Lagos 拉各斯,Las Vegas 拉斯维加斯,Lisbon 里斯本,Liverpool 利物浦,Los Angeles 洛杉矶,Lyon 里昂,Macau 澳门,
Madrid 马德里,Manchester 曼彻斯特,Manila 马尼拉,Melbourne 墨尔本,Mexico City 墨西哥城,Miami 迈阿密,Milan 米兰,Montreal 蒙特利尔,Moscow 莫斯科,
Mumbai 孟买,Munich 慕尼黑,Nairobi 内罗毕,Nanjing 南京,New Delhi 新德里,Ningbo 宁波,Osaka 大阪,Oslo 奥斯陆,Ottawa 渥太华,Oxford 牛津,Perth 珀斯,
Philadelphia 费城,Prague 布拉格,Qingdao 青岛,Rio de Janeiro 里约热内卢,Riyadh 利雅得,Rome 罗马,Rotterdam 鹿特丹,San Francisco 旧金山,
Sanya 三亚,Scotland 苏格兰,Seattle 西雅图,Seoul 首尔,Shenyang 沈阳,Shenzhen 深圳,Sichuan 四川,Stockholm 斯德哥尔摩,Suzhou 苏州,Sydney 悉尼,
São Paulo 圣保罗,Taipei 台北,Tel Aviv 特拉维夫,Texas 得克萨斯,Tianjin 天津,Toronto 多伦多,Vancouver 温哥华,Venice 威尼斯,Vienna 维也纳,
Warsaw 华沙,Washington 华盛顿,Wuhan 武汉,Wuxi 无锡,Xiamen 厦门,Yunnan 云南,Zhejiang 浙江,Zhengzhou 郑州,Zurich 苏黎世`;

/** Countries, from Unicode's data, and large cities: the English name with the Chinese. */
export function places(): [en: string, zh: string][] {
  const [en, zh] = ["en", "zh"].map((lang) => new Intl.DisplayNames(lang, { type: "region", fallback: "none" }));
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const countries = letters.flatMap((a) => letters.map((b) => [en?.of(a + b), zh?.of(a + b)]));
  const cities = CITIES.split(/,\n?/).map((city) => city.split(/ (?=\p{Script=Han})/u));
  return [...countries, ...cities].filter((pair): pair is [string, string] => pair.every(Boolean));
}
