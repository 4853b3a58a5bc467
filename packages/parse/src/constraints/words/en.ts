import type { ConstraintWords } from "./words.js";

export const en: ConstraintWords = {
  numerals: `single=1 one=1 two=2 couple=2 three=3 four=4 five=5 six=6 seven=7 eight=8 nine=9 ten=10 eleven=11 twelve=12 dozen=12
    fifteen=15 twenty=20 thirty=30 forty=40 fifty=50 sixty=60 seventy=70 eighty=80 ninety=90 hundred=100 thousand=1000`,
  parts: {
    limit:
      "in|into|to|under|within|than|most|max|maximum|of|about|around|roughly|approx*|exactly|just|only|below|exceed*|over|use|using|write|me|for|with|it|or|.",
    text: "summary|summaries|answers?|repl(y|ies)|responses?|explanation|overview|description|version|intro*|recap|rundown|breakdown|e ?mail|note|message|letter|paragraphs?|poem|story|essay|article|post|bio|report|guide|analysis|outline|account|review|speech|toast|blurb|caption|write up|synopsis|definition|list|plan|comparison|text|apology|invit*|announcement|reminder|thank you|greeting|tweet|request|proposal|instructions|walkthrough|pitch|joke",
    make: "(keep|make|making|keeping) (it|this|that|them|things|(the|your|my|this) [a-z]*( [a-z]*)?)( sound| seem| read| feel)?|(.|please|and|but|just|should|must|to) (be|stay)|sound|sounding",
    very: "(very |really |super |quite |fairly |pretty |extra |nice and |a bit |a little |a lot |much |way |more |as |slightly |strictly |[a-z]* (and|but) )?(more )?",
    as: "(as|in|into|to|use|using|with|me|make|create|build|want|need|produce|generate|return|output|format)( it| this)?( a| an| one| the form of a)?( simple| neat| nice| small| short| clean| single| markdown| comparison| valid| raw| plain| [a-z0-9]* column)?",
    manner: "tone|style|voice|register|language|way|manner|wording|english|terms|vibe",
    kid: "kids?|child|children|toddler|preschooler|kindergart*|little (kid|one|boy|girl|brother|sister)*|young (kids?|child*|readers?)|(first|second|third|fourth|fifth|sixth|[1-6](st|nd|rd|th)) grade*|(primary|elementary) school*",
    age: "[3-9]|1[0-2]|three|four|five|six|seven|eight|nine|ten|eleven|twelve",
    explain:
      "explain*|summar*|rewrite|reword|describe|simplif*|write|written|put|pitch*|suitable|aimed|story|version|it|this|that|enough|understandable",
    not: "no|not|without|dont|avoid|never|instead of|rather than|skip|less|nothing|stop|remove|drop",
    things:
      "items?|points?|ideas?|tips?|reasons?|examples?|ways?|steps?|options?|suggestions?|takeaways?|names?|things?|facts?|questions?|titles?|slogans?|taglines?|headlines?|alternatives?|benefits?|pros|highlights?|recommendations?|entries|topics?|keywords?|themes?|findings?|lessons?|risks?|differences?|causes?",
  },
  phrases: {
    words: `{limit} (a )?# >(words?|wrds|(chinese )?characters|chars), (a|an) # >word, # >words (or (less|fewer|so|under)|max*|tops|at most|only|please|limit)
      word (limit|count|cap) (of |is |to |under |. )?#, # >word ({text}|limit|max*)`,
    sentences: `{limit} (a )?# (of )?(short |simple |clear |brief |concise |quick |full |plain )?>(sentences?|sentances?), (a|an) # >(sentence|line) {text}
      # (short )?>(sentences?|lines?) (or (less|fewer|so)|max*|tops|at most|only|please|{text}), # >liner, (in|to|into) (a |just |only )?# >(line|lines) (.|for|and)
      (in|to|into) >(a sentence|a line) (.|for|and|please), sentence or #`,
    items: `# (of )?(short |brief |quick |key |main |concise |clear |simple |numbered )?>(bullet*|dot points?), (the|your|me|.) >top # (?!percent)[a-z]*
      (list|name|suggest|brainstorm|recommend|give|generate|provide|come up|think|need|want) (me |us |of |with |out )?(the |up to |at most |only |just |about |exactly )?# ([a-z]* )?([a-z]* )?{things}
      (list|brainstorm) (me |of |out )?(the |up to |at most )?# (?!(year|day|week|month|hour|minute|word|sentence))[a-z]*
      (in|as|into|to|than|most|max|maximum|maximum of|with|only|just) # (key |main |short |numbered |simple |easy |list )?>(points|steps|takeaways)
      (than|most|max|maximum|maximum of|up to|limit it to|keep it to) # >(items|entries|rows|ideas), # >(items|points|steps|entries) (max*|tops|at most|or (less|fewer))
      (the|a) # (key |main |most important |biggest )>(points|takeaways|ideas|findings), (a|an) # >(item|point|step) (list|summary|checklist|plan|guide)`,
    short: `briefly, concisely, succinctly, in (brief|a nutshell|a few words|a few sentences), {make} {very}>(short|brief|concise|succinct|snappy|terse|tight|quick)
      (short|brief|concise|quick|succinct|shorter|condensed) (and )?(. )?([a-z]* )?([a-z]* )?{text}, short and (sweet|simple|to the point|clear|snappy)
      shorter, shorten, more concise, (not|dont|nothing) ~ >too (long|wordy|detailed), (dont|do not) >(ramble|waffle), less (wordy|verbose), (no|without|skip the) >(fluff|waffle)
      . (but |and |just |very )?>(short|brief|concise) (please|pls|.), as (short|brief|concise|few words) as, (straight|get) >to the point, (but|and) >(short|brief|concise) ., (. |summar* [a-z]* )>in short .`,
    long: `in (great |full |more |much |as much |lots of |a lot of |exhaustive )?(detail|depth), at length, (detailed|lengthy|thorough|comprehensive|exhaustive|extensive|longer) (and )?(. )?([a-z]* )?([a-z]* )?{text}
      (write|me|want|need|draft|give) (a|the) (really |very |nice )?>long (. )?([a-z]* )?{text}, {make} {very}>(long|longer|detailed|thorough|comprehensive|exhaustive), as (long|detailed|thorough) as (possible|you)
      (explain*|describe|answer|cover) ~ >thoroughly, deep dive, go into detail, long form, (lots|plenty) of detail*, more detailed, dont (leave|skip) (anything|any detail*)`,
    json: `{as} >json, json (format*|only|output|please|object with|array of), . >json .`,
    table: `{as} >table(?! (for (two|three|four|five|six|[0-9]|tonight|dinner|lunch)|of contents|at|near|by|outside|reservation|booking|lamp|tennis|in (sql|postgres|mysql|my|the database)|called|named))
      tabular, tabulate, table (format|form|please), . >table .`,
    numbered: `numbered, number (the|each|them|your|every), ordered list, (as|in) a >ranked list`,
    bullets: `bullet (points?|list|form*|style|summary|it|them|the), bulletpoint*, bulleted, (in|as|into|use|using|with|to|just|only|me|few|some|short|key|of|{number}|.) >bullets, # >bullet
      dot points?, point form, unordered list`,
    list: `(as|in|into) (a |an )(simple |short |quick )?>(list|checklist)(?! (of (int|str|num|dict)*|called|named)), (in|as) >list (form|format)`,
    paragraph: `(in|as|into|to|write|me|just|only|want|use|than|.) (a |an )?({number} |a single )?(short |brief |single |flowing |continuous |plain |full |proper |concise |long |detailed )?>(paragraphs?|prose)
      paragraph (form|format), (one|single) >paragraph, (running|continuous|flowing) text`,
    markdown: `{as} >markdown, markdown (format*|please|only|headings?|headers?|syntax), . >markdown .`,
    child: `eli5, eli10, like (im|i am|i was|i were) (a )?({age}|{kid}), as if (im|i am|i was|i were) (a )?({age}|{kid}), (kid|child) friendly, (a|my|for|to) {age} >(years? olds?|yo|yr old|y o) (can|could|would|will)
      {explain} ~ ~ >(for|to) (a |an |my |our )?({age} (years? olds?|yo|yr olds?|y o)|{kid}), (that|so|even|words) (that |even )?(a|my) >(kid|child) (can|could|would|will), . >for (a |an |my )?({age} years? olds?|{kid}) ., (a|at) >(third|fourth|fifth|3rd|4th|5th|2nd|second) grade (reading )?level`,
    simple: `(plain|simple|simpler|easy|easier|everyday|basic|lay|laymans?|laymens?) (english|language|terms|words|wording|vocabulary), (explain*|put|say|describe|write|summar*|more) ~ ~ >simply, simplify(?! (the |this )?(fraction|expression|equation|code|function|[0-9]))
      {make} {very}>(simple|simpler), (easy|easier) to (understand|read|follow), (no|without|avoid|skip|drop) (the |any |all the |using )?([a-z]* )?>jargon, jargon free, dumb (it|this|that) down, non (technical|experts?|specialists?)
      (for|to|im) (a |an )?(total |complete |absolute )?>(beginners?|layman|layperson|laypeople|novices?|newbies?|dummies), beginner (friendly|level), (not|dont|nothing) ~ >too technical, less technical, simple (explanation|summary|version|way), short and simple`,
    expert: `(for|at|explain ~ to) (an |a |fellow )?([a-z]* )?>(experts?|specialists?)( audience| readers?| level| in| .), (expert|phd|graduate|postgraduate|advanced|specialist) (level|audience|readers?), (technical|academic|scholarly) (audience|readers?|depth|terms|terminology|language)
      (im|i am) (an|a) ([a-z]* )?>(expert|specialist), assume ~ (expert*|phd|know the|background|advanced), {make} {very}>technical, (dont|do not|no need to) >(dumb|simplify), skip the basics, highly technical
      {explain} ~ ~ >for (a |an )?(senior |experienced |professional )([a-z]* )?(engineers?|developers?|researchers?|audience)`,
    formal: `formally, professionally, {make} {very}>(formal|professional|businesslike|official), more (formal|professional), (formal|professional|business|official|corporate) (and [a-z]* |. [a-z]* )?{manner}
      (formal|professional) ([a-z]* )?([a-z]* )?{text}, (tone|style) (. |is |should be )?(formal|professional), (less|not so|not too) (casual|informal), (.|and|but) >(formal|professional) (please|.|and|but)`,
    casual: `casually, informally, {make} {very}>(casual|informal|chill|relaxed|conversational|chatty|laid back), more (casual|informal|conversational|relaxed), (casual|informal|conversational|relaxed|chatty|laid back|colloquial) (and [a-z]* |. [a-z]* )?{manner}
      (casual|informal) ([a-z]* )?([a-z]* )?{text}, (tone|style) (. |is |should be )?(casual|informal), (less|not so|not too|nothing too|nothing) (formal|stiff|stuffy), (dont|not) ~ >too (formal|stiff), (.|and|but) >(casual|informal) (please|.|and|but)`,
    friendly: `friendlier, warmly, {make} {very}>(friendly|warmer|approachable|warm (and|but)), more (friendly|approachable), (friendly|warm|warmer|approachable) (and [a-z]* |. [a-z]* )?{manner}
      (a|an|short|brief|and|.) >(friendly|warm) (. )?([a-z]* )?([a-z]* )?{text}, (tone|style) (. |is |should be )?(friendly|warm), (.|and|but) >friendly (please|.|and|but)`,
  },
  except: `{not} (use |using |give me |put it in |want |need |make it |be |as |in |too |so |any |a |the )?(a |any |too )?>(bullet*|tables?|json|markdown|numbered|paragraphs?|list|formal|casual|long|short|detailed|friendly|professional)
    (this|that|these|those|the|my|your|his|her|their|from) >(json|bullet*|table|markdown|numbered|paragraph), (this|that|your|his|her|their|got a|received a|sent a|wrote a|for the) >(short|brief|long|detailed|formal|friendly|quick|lengthy)
    (have|has|had|wrote|written|got|is|its|was|already|least) (about |around |over |only |just )?# >(words|sentences|bullet*), short (of|on|for|notice|term|circuit|cut|sleeve*), brief (me|us|the|him|her|them)
    quick (question|note to self), (is|are|was|were|days|much|takes?|getting|seems?) >shorter, shorter (than|route|way|flight), days are numbered, bullet (train*|proof|journal*), (be|make it) >quick, long (to|before|until|enough), word ~ >in a sentence, (how|for) >long
    (parse|parsing|read|reading|error|invalid) ~ >json, (ask|asking|looking|waiting) for (an |a )?>(experts?|specialists?), (it|keep it|make it) >warm(er)? in, no longer, number the [a-z]* (gave|sent|called)`,
};
