import type { Wording } from "./wording.js";

type Row = [please: string, thanks: string, greeting: string, asks: string, familiar?: string, respectful?: string];

// biome-ignore format: a table
const ROWS: Record<string, Row> = {
  af: ["asseblief, (?:kan|sal) jy", "dankie", "hallo, goeiemôre, goeiedag", "^(?:wat|wie|waar|wanneer|hoe*|watter|is|het|sal|gaan)"],
  am: ["እባክ*", "አመሰግናለሁ, እናመሰግናለን", "ሰላም, እንደምን", "ምን*, ማን*, የት*, መቼ*, እንዴት, ስንት, ለምን, ወይ$"],
  ar: ["من فضلك, لو سمحت*, رجاء*, الرجاء, أرجو*, ارجو*, هل يمكنك, ممكن", "شكر*, أشكرك, مشكور", "مرحب*, أهلا*, اهلا, السلام عليكم, (?:صباح|مساء) الخير", "^(?:ما|ماذا|ماهو|ماهي|هل|كيف|متى|أين|اين|وين|كم|لماذا|ليش|ايش|وش|شو|أي|من هو|من هي)"],
  az: ["zəhmət olmasa, xahiş, lütfən", "təşəkkür*, sağ ol*", "salam, sabahınız xeyir", "nə, nədir, necə*, harada*, hara, kim*, niyə, hansı*, neçə*, *(?:mı|mu|mü|dirmi|mi)$"],
  bn: ["দয়া করে, অনুগ্রহ করে, প্লিজ", "ধন্যবাদ", "হ্যালো, নমস্কার, সুপ্রভাত", "কি, কী, কে, কখন, কবে, কোথায়, কেন, কেমন, কত*, কোন, কিভাবে, কয়টা"],
  ca: ["si us plau, sisplau, per favor, ^(?:em )?(?:pots|podries|podria)", "gràcies, merci", "hola, bon dia, bona tarda", "^(?:a |de |per |en )?(?:què|qui|quin*|quan*|on|com), ^hi ha"],
  cy: ["os gwel* (?:yn )?dda, pl[iî]s, ^(?:alli|elli|allwch|wnei)", "diolch", "helo, shwmae, bore da", "^(?:beth|pwy|ble|pryd|pam|sut|faint|pa|sawl|oes|ydy*|a oes|a yw|fydd)"],
  da: ["venligst, vær sød, (?:kan|vil|kunne) du", "tak", "hej, goddag, godmorgen", "^(?:hvad|hvem|hvor*|hvilke*|er|har|bliver|skal)"],
  el: ["παρακαλώ, (?:μπορείς|μπορείτε|μπορούσες) να", "ευχαριστ*", "γεια, καλημέρα, καλησπέρα", "^(?:σε )?(?:τι|ποι*|πού|πότε|πώς|πως|πόσ*|γιατί|υπάρχ*|είναι|έχω)"],
  fa: ["لطفا*, خواهش, بی زحمت, میشه, ممکن است", "ممنون*, متشکر*, مرسی, سپاس*", "سلام, درود, صبح بخیر", "آیا, چه, چی, چیست, چیه, کجا*, کی, کیست, چرا, چطور*, چگونه, چند*, چقدر*, کدام"],
  fi: ["ole hyvä, olkaa hyvä, voisit(?:te)?ko, voitko", "kiitos, kiitti", "hei, moi, terve, huomenta", "^(?:mikä|mitä|mitkä|missä|mistä|mihin|milloin|miksi|miten|millai*|kuka|kuinka|*k[oö])"],
  he: ["בבקשה, אנא, תוכלי?", "תודה", "שלום, היי, בוקר טוב", "^(?:מה|מהו|מהי|מי|מתי|איפה|היכן|למה|איך|כמה|האם|ב?איזה|ב?איזו|אילו)"],
  hi: ["कृपया, कृपा, प्लीज*, ज़रा", "धन्यवाद, शुक्रिया", "नमस्ते, नमस्कार, हैलो, सुप्रभात", "क्या, कौन*, कब, कहाँ, कहां, क्यों, कैस*, कितन*, किस", "तुम*, तू, तुझ*, तेर[ाीे]", "(?<!अपने )आप, आप(?:क[ाीेो]|ने|से|में)"],
  hu: ["kérlek, kérem, légy szíves, légyszi, legyen szíves, tudnál", "köszön*, köszi", "szia, helló, jó (?:napot|reggelt|estét)", "mi, mit, mik, mikor, hol, miért, hogyan, milyen, mennyi*, hány*, melyik, ^ki, ^van*"],
  hy: ["խնդրում եմ, խնդրեմ", "շնորհակալ*, մերսի", "բարև*, ողջույն", "ինչ*, ով, երբ, որտեղ, քանի*, որքան, արդյոք, որն"],
  id: ["tolong, mohon, silakan, bisakah, bolehkah, dapatkah", "terima kasih, makasih", "halo, hai, selamat (?:pagi|siang|sore|malam)", "apa, apakah, siapa, kapan, mana, dimana, mengapa, kenapa, bagaimana, berapa*, adakah"],
  is: ["vinsamlega*, geturðu, getur þú, gætirðu, viltu", "takk, þakka", "halló, hæ, góðan dag*", "^(?:hvað*|hver*|hvar|hvenær|hvort|af hverju|er|eru|á ég|verður|mun)"],
  it: ["per favore, per piacere, per cortesia, cortesemente, ^(?:mi )?(?:puoi|potresti|potrebbe|può)", "grazie, ringrazio", "ciao, salve, buongiorno, buonasera", "^(?:a |di |in )?(?:che|cosa|cos'è|chi|dov*|quand*|quant*|qual*|come|com'è|perché|c'è|ci sono)", "tu, ti, te, tu[oae], tuoi, hai, sai, puoi, vuoi, pensi, potresti, dovresti"],
  jv: ["tulung, mangga, monggo", "matur nuwun, suwun", "halo, sugeng (?:enjing|siang|sonten)", "apa, opo, sapa, sopo, kapan, endi, ngendi, kenapa, piye, kepiye, pira, piro"],
  ka: ["გთხოვ*, თუ შეიძლება, შეგიძლია*", "მადლობ*, გმადლობ*", "გამარჯობა*, სალამი", "რა, რას, რაა, ვინ, სად, როდის, რატომ, როგორ*, რამდენ*, რომელ*"],
  km: ["សូម", "អរគុណ", "សួស្តី, ជំរាបសួរ", "តើ, អ្វី, ប៉ុន្មាន, ឯណា, ពេលណា, ទេ$"],
  kn: ["ದಯವಿಟ್ಟು, ದಯಮಾಡಿ", "ಧನ್ಯವಾದ*", "ನಮಸ್ಕಾರ, ಹಲೋ, ಶುಭೋದಯ", "ಏನು, ಏನಿದೆ, ಯಾರು, ಯಾವ*, ಎಲ್ಲಿ*, ಏಕೆ, ಹೇಗ*, ಎಷ್ಟು, *ೆಯೇ$, *ೆಯಾ$"],
  lv: ["lūdzu, vai (?:tu )?vari", "paldies", "sveik*, labdien, labrīt, čau", "^(?:kas|ko|kur*|kad|kāpēc|kā|kād*|cik*|vai)"],
  ml: ["ദയവായി, പ്ലീസ്", "നന്ദി", "ഹലോ, നമസ്കാരം, സുപ്രഭാതം", "എന്ത*, ആരാണ്, എപ്പോ*, എവിടെ*, എങ്ങനെ*, എത്ര*, ഏത*, *ോ$"],
  mn: ["өгнө үү, өгөөч, гуйя", "баярлалаа", "сайн байна уу, сайн уу", "(?:уу|үү|вэ|бэ|юу)$, хэн, хэзээ, хаана, яагаад, ямар, хэд*"],
  ms: ["tolong, sila, mohon, bolehkah", "terima kasih", "helo, hai, selamat (?:pagi|petang)", "apa, apakah, siapa*, bila*, mana*, mengapa, kenapa, bagaimana*, berapa*, adakah"],
  my: ["ကျေးဇူးပြု", "ကျေးဇူးတင်", "မင်္ဂလာပါ, ဟယ်လို", "(?:လား|လဲ|နည်း)$, ဘယ်"],
  nb: ["vennligst, vær så snill, er du snill, (?:kan|kunne) du", "takk", "hei, hallo, god (?:morgen|dag)", "^(?:hva|hvem|hvor*|hvilke*|når|er|har|blir|skal|finnes)"],
  nl: ["alsjeblieft, alstublieft, aub, graag, (?:kun|kan|wil|zou) je, (?:kunt|wilt|zou) u", "bedankt, dank*", "hallo, hoi, goede(?:morgen|middag|navond)", "^(?:wat|wie|waar*|wanneer|hoe*|welke?|is|zijn|heb|heeft|gaat|wordt|moet)", "je, jij, jouw?, jezelf, jullie", "u, uw, uzelf, alstublieft"],
  pl: ["proszę, poproszę, czy (?:możesz|mógłbyś|mogłabyś)", "dziękuj*, dzięki$", "cześć, witaj*, witam, hej, dzień dobry", "^(?:o |w |na |z )?(?:co|kto|gdzie|kiedy|dlaczego|jak*|ile|czy|któr*)"],
  ro: ["(?:te|vă) rog, ^(?:poți|puteți|ai putea)", "mulțum*, mersi", "salut, bună (?:ziua|dimineața|seara), ^bună$", "^(?:la |în |de )?(?:ce|cine|unde|când|cum|care|cât*|câți|este|există)"],
  sl: ["prosim, (?:ali|mi) lahko", "hvala", "živjo, zdravo, pozdravljen*, dober dan", "^(?:ob |v |na )?(?:kaj|kdo|kje|kdaj|zakaj|kak*|koliko|kater*|ali)"],
  sq: ["(?:të|ju) lutem, a mund", "faleminderit", "përshëndetje, mirëdita, mirëmëngjes", "^(?:në )?(?:çfarë|cfare|kush|ku|kur|pse|si|sa|cil*|a)"],
  sv: ["snälla, vänligen, är du snäll, (?:kan|skulle) du", "tack", "hej, hallå, god (?:morgon|dag)", "^(?:vad|vem|var|vart|när|varför|hur|vilk*|är|har|finns|kommer|blir)"],
  sw: ["tafadhali, naomba, unaweza", "asante*", "habari$, jambo, hujambo, shikamoo", "je, nini, nani, wapi, lini, gani, *ngapi, vipi, ipi"],
  ta: ["தயவு*", "நன்றி", "வணக்கம்", "என்ன*, யார்*, எப்போ*, எங்க*, ஏன், எப்படி, எவ்வளவு, எத்தனை, எந்த, எது, *(?:தா|மா|ளா)$"],
  te: ["దయచేసి, ప్లీజ్", "ధన్యవాద*", "నమస్కారం, నమస్తే, హలో", "ఏమి*, ఏంటి, ఎవరు, ఎప్పుడు, ఎక్కడ*, ఎందుకు, ఎలా, ఎంత*, ఎన్ని, ఏ, ఏది, *(?:ందా|యా|నా)$"],
  th: ["กรุณา, โปรด(?!$), รบกวน, ได้ไหม, ช่วย", "ขอบคุณ, ขอบใจ", "สวัสดี, หวัดดี", "อะไร, ไหม, มั้ย, ใคร, ไหน, เมื่อไ, ทำไม, อย่างไร, ยังไง, เท่าไ, กี่, หรือเปล่า, หรือไม่, หรือยัง"],
  tl: ["paki*, pakiusap, please, (?:pwede|puwede|maaari) (?:mo )?ba*", "salamat", "kumusta, kamusta, magandang (?:umaga|hapon|gabi)", "^(?:ano*|sino*|saan*|nasaan|kailan|bakit|paano|ilan*|magkano|gaano|alin*), ba, bang"],
  tr: ["lütfen, rica, m[ıiuü]s[ıiuü]n(?:[ıiuü]z)?$", "teşekkür*, sağ ?ol*", "merhaba, selam, günaydın, iyi günler", "ne, nedir, neler*, nasıl*, nere*, kim, kimdir, neden, hangi*, kaç*, m[ıiuü], m[ıiuü]y[ıiuü]m"],
  ur: ["براہ (?:کرم|مہربانی), برائے مہربانی, پلیز", "شکریہ", "سلام, السلام, ہیلو", "کیا, کون*, کب, کہاں, کیوں, کیس*, کتن*, کس"],
  vi: ["vui lòng, làm ơn, xin hãy, giúp tôi, bạn có thể", "cảm ơn, cám ơn", "xin chào, chào", "gì, ai, đâu, nào, tại sao, bao (?:nhiêu|giờ|lâu), mấy, (?:không|chưa)$", "mày, tao", "quý (?:vị|khách), ạ, dạ, thưa"],
};

/** The little that is known of each of the other languages of the built-in domain. */
export function otherWording(language: string): Wording | undefined {
  if (!Object.hasOwn(ROWS, language)) return undefined;
  const [please, thanks, greeting, asks, familiar, respectful] = ROWS[language] as Row;
  return { please, thanks, greeting, asks, familiar, respectful };
}
