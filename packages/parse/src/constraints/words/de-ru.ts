import type { ConstraintWords } from "./words.js";

export const de: ConstraintWords = {
  numerals: `ein=1 einem=1 einen=1 zwei=2 drei=3 vier=4 fünf=5 sechs=6 sieben=7 acht=8 neun=9 zehn=10 zwölf=12 fünfzehn=15 zwanzig=20 dreißig=30
    vierzig=40 fünfzig=50 achtzig=80 hundert=100 einhundert=100 zweihundert=200 dreihundert=300 fünfhundert=500 tausend=1000`,
  parts: {
    limit: "in|mit|auf|maximal|max|höchstens|unter|als|etwa|ca|circa|ungefähr|von|nur|zu|.",
    text: "zusammenfassung|antwort|erklärung|beschreibung|version|fassung|e ?mail|mail|nachricht|brief|text|absatz|gedicht|geschichte|bericht|analyse|artikel|überblick|anleitung|schreiben|einladung|absage",
    tone: "ton|tonfall|stil|sprache|anrede|weise|art",
    do: "schreib*|formulier*|antworte*|klingt|klingen|mach*|halte?|bitte|aber|und|etwas|ganz|eher|sei|.",
    as: "(als|in|im|zu|mach|erstelle?)( mir)?( eine[rm]?| ein| form einer)?",
  },
  phrases: {
    words: "{limit} # >(wörtern?|worten?|wort|zeichen), # >wörter (max*|oder weniger)",
    sentences: "{limit} # (einzigen |kurzen )?>(satz|sätzen?|zeilen?), # >sätze (max*|oder weniger|reichen)",
    items:
      "# (kurzen? )?>(stichpunkt*|stichwort*|aufzählungspunkt*|bullet*|spiegelstrich*), (in|maximal|höchstens|mit) # >(punkten?|schritten), (nenne?|gib|liste|schlage?) (mir |uns )?(die )?(?!ein)# (?!(minute|sekunde|tag|stunde|sätze|wörter))([a-z]* )?[a-z]*(en|e|s|er)",
    short:
      "(fass*|erklär*|beschreib*|antworte*|halte?|sag*) ~ ~ >(kurz|knapp), kurz (und (knapp|bündig)|zusammen*|halten|fassen|gefasst), (kurze*|knappe*) ([a-z]* )?{text}, kürzer, kürze (das|den|die|es|diese*), prägnant*, nicht zu lang, in (aller kürze|wenigen worten), (bitte|aber|.) >kurz (.|bitte), kurzfassung",
    long: "ausführlich*, detailliert*, im detail, (einen|eine) >(lange*) {text}, mach* ~ länger, umfassende* {text}",
    json: "{as} >json, json format",
    table: "{as} >(tabelle|vergleichstabelle), tabellarisch*, tabellenform*",
    numbered: "*nummerier*",
    bullets: "stichpunkt*, (in|als|{number}) >stichwort*, stichwortartig, aufzählung*, bullet*, spiegelstrich*",
    list: "(als|in einer) >liste, listenform",
    paragraph: "(in|als|zu|schreib*) ({number} )?(einzigen |kurzen )?>(absatz|absätzen), fließtext",
    markdown: "{as} >markdown, markdown format*",
    child:
      "kindgerecht*, (erklär*|schreib*|wie|fass*) ~ ~ (für|einem) (ein )?([a-z]* )?>(kind|kinder), als (wäre|ob) ich (fünf|sechs|zehn|[3-9]|1[0-2]|ein kind), (für|einem) (einen |eine |ein )?>(fünf|sechs|sieben|acht|neun|zehn)jährige*, (für|einem) (einen |eine |ein )?([3-9]|1[0-2]) >jährige*, (für|einem) (einen )?>grundschüler*, kind (es |das )?versteh*",
    simple:
      "(einfache*|leichte*|verständliche*) (worte*|wörter*|sprache|deutsch|begriffe*), (leicht|einfach|allgemein) verständlich*, einfach erklär*, erklär* ~ (ganz |möglichst )?einfach(er)? ., ohne (fachbegriffe|fachjargon|fachchinesisch|fachwörter), für (laien|anfänger|einsteiger), vereinfach*",
    expert:
      "für (ein |einen )?(experten|fachleute|fachpublikum|spezialisten), (experten|fach)niveau, fachsprach*, mit fachbegriffen",
    formal:
      "(formell*|förmlich*), (formale*|professionelle*|sachliche*|geschäftliche*) ({tone}|{text}), professioneller, {do} >(professionell|formal), in der sie form",
    casual:
      "(informell*|umgangssprachlich*|salopp*), (lockere*|lässige*) ({tone}|{text}), {do} (es |das )?>(locker|lockerer|lässig), locker (formulier*|schreib*), (weniger|nicht so|nicht zu) (formell|förmlich|steif)",
    friendly:
      "(freundliche*|herzliche*|nette*|warme*) ({tone}|{text}), freundlicher, {do} (es |das )?>(freundlich|herzlich)(?! willkommen), freundlich (formulier*|schreib*|antwort*)",
  },
  except:
    "(ohne|keine|kein|keinen|nicht als|nicht in|statt) >(stichpunkt*|aufzählung*|tabelle*|json|markdown|liste*|bullet*|nummerier*|fließtext), (diese|diesen|ersten|letzten) # >(sätze*|wörter*|zeilen), (diese*|ihre*|deine*) >(kurze*|ausführliche*|formelle*|freundliche*|detaillierte*), knapp bei, kurz (vor|nach)",
};

export const ru: ConstraintWords = {
  numerals: `один=1 одно=1 одном=1 одним=1 одной=1 одну=1 одного=1 два=2 две=2 двух=2 двумя=2 паре=2 пару=2 три=3 трех=3 тремя=3 четыре=4 четырех=4 четырьмя=4
    пять=5 пяти=5 пятью=5 шесть=6 шести=6 семь=7 семи=7 восемь=8 восьми=8 девять=9 десять=10 десяти=10 двадцать=20 двадцати=20 тридцать=30 тридцати=30
    сорок=40 пятьдесят=50 пятидесяти=50 сто=100 ста=100 двести=200 двухсот=200 триста=300 трехсот=300 пятьсот=500 пятисот=500`,
  parts: {
    limit: "в|до|на|из|более|больше|максимум|около|примерно|чем|за|длиннее|пределах|.",
    text: "резюме|ответ*|объяснени*|описани*|верси*|письм*|сообщени*|текст*|пересказ*|обзор*|рассказ*|отчет*|анализ*|стать*|содержани*|изложени*",
    tone: "тон*|стил*|язык*|форм(е|а)|манер*",
    as: "(в|как|сделай*|составь*)( (виде|формате|форме))?",
  },
  phrases: {
    words: "{limit} # >(слов|слова|словах|символов|знаков), # >слов (максимум|или меньше)",
    sentences: "{limit} # (коротк* )?>(предложени*|строк*|фраз*), # >(предложением|предложениями|фразой|строкой)",
    items:
      "# (коротк* |основн* |главн* |ключев* )?>(пункт(а|ов|ах|ами)|тезис*|буллет*|буллит*), (дай*|назови*|перечисли*|предложи*|придумай*|список из) (мне )?(?!од)# (?!(минут|секунд|дн|час|предложени|слов))[а-я]*",
    short:
      "кратко, коротко, вкратце, покороче, лаконичн*, сжато, (кратк*|коротк*) {text}, в двух словах, сократи*, (сделай*|напиши*|можно) ~ >короче, без воды, не слишком длинно",
    long: "подробно, подробнее, поподробнее, детально, развернуто, (подробн*|развернут*|детальн*) {text}, (во всех|в) (деталях|подробностях), подлиннее, напиши* длинн*",
    json: "{as} >json, json формат*",
    table: "{as} (сравнительн* )?>таблиц*, таблицей, табличн*",
    numbered: "нумерованн*, пронумер*, с нумерацией",
    bullets:
      "маркированн*, по пунктам, тезисно, тезисами, буллет*, буллит*, (в|виде) ({number} )?>(пунктах|пунктов|тезисах|тезисов), пунктами",
    list: "списком, (виде|формате) >списка",
    paragraph: "(в|виде|напиши*) ({number} )?>абзац*, абзацем, (сплошным|связным) текстом",
    markdown: "{as} >(markdown|маркдаун*)",
    child:
      "(объясни*|расскажи*|напиши*|перепиши*|как|понятно) ~ ~ >(ребенку|детям|для (ребенка|детей)|первокласснику), (пяти|шести|семи|восьми|десяти)летне(му|го), (будто|словно) мне (пять|шесть|десять|[3-9]|1[0-2]), (понял|понятно) (даже )?(ребен*)",
    simple:
      "(простыми|понятными) словами, (простым|понятным|доступным) языком, попроще, доступно (объясн*|расскаж*), без (сложных )?(терминов|жаргона), для (новичк*|начинающ*|чайник*), упрости*, на пальцах",
    expert:
      "для (специалист*|эксперт*|профессионал*), (экспертн*|профессиональн*|продвинут*) уровн*, на уровне (эксперт*|специалист*)",
    formal:
      "(официальн*|делов*|формальн*) (делов* )?({tone}|{text}), (более|напиши*|перепиши*|ответь*|сделай*|звучало) ~ >(официальн(о|ым|ее)|формальн(о|ым|ее)), официальнее",
    casual: "неформальн*, (разговорн*|непринужденн*) {tone}, непринужденно, менее (официальн*|формальн*), по простому",
    friendly: "дружелюбн*, (дружеск*|тепл*|приветлив*) ({tone}|{text}), по дружески, доброжелательн*",
  },
  except:
    "(без|не|не надо|не нужно|вместо) >(таблиц*|списк*|json|markdown|нумерац*|буллет*|подробно), (эти|этих|первые|последние) # >(предложени*|слов*|строк*|пункт*), (в|из) >таблице",
};
