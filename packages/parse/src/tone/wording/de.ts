import type { Wording } from "./wording.js";

export const de: Wording = {
  please:
    "bitte, (?:kannst|könntest|würdest) du, (?:können|könnten|würden) sie, (?:könnt|könntet) ihr, wäre es möglich, (?:dürfte|könnte) ich",
  thanks: "danke*, dank$, (?:vielen|besten|herzlichen) dank, dankbar",
  courteous:
    "entschuldig*, verzeihung, tut mir leid, geehrte*, freundlichen grüßen, (?:hätte|würde) gerne?, guten (?:tag|morgen|abend)",
  wish: "ich (?:will|möchte|brauche|benötige|verlange|hätte gerne?|würde gerne?), wir (?:brauchen|möchten)",
  greeting: "hallo, hi, hey, moin, servus, guten (?:tag|morgen|abend), grüß gott, sehr geehrte*",
  asks: `^(?:um |in |an |für |mit )?(?:was|wer|wen|wem|wann|wo|wohin|woher|wie|wieviel*|warum|wieso|weshalb|welche*),
    ^(?:ist|sind|gibt|hat|habe ich|hast|haben|wird|bist|kann|muss|soll)`,
  orders: "^(?:sag|sage|gib|zeig|zeige|nenne|erzähl|erzähle) mir, ^erinnere",
  tells: "^(?:ich|wir|mein*|unser*|der|die|das|es|er|diese*|du|ihr|ihre|gestern|niemand)",
  rude: `idiot*, vollidiot*, dumm*, blöd*, bescheuert*, nutzlos*, unfähig*, inkompetent*, schei(?:ß|ss)*, verdammt*, arschloch, verarsch*, mist,
    halt (?:die klappe|den mund|das maul), zum teufel, dreck(?:s*)?, schrott, verpiss, spinn(?:st|t)`,
  hedged: `vielleicht, eventuell, möglicherweise, (?:wenn|falls) möglich, wäre es möglich, zufällig, frage mich, keine eile, bei gelegenheit,
    (?:wenn|falls) (?:du|sie) zeit, etwas ausmachen`,
  urgent: "sofort, unverzüglich, jetzt ?!, auf der stelle, gefälligst, ich verlange, beeil*",
  formal: "geehrte*, freundlichen grüßen, hiermit, anbei, bezüglich, gemäß, hochachtungsvoll",
  casual: "hey, moin, ha(?:ha)+, lol, geil, krass, nö, nee, jo, digga, schei(?:ß|ss)*",
  familiar: "du, dich, dir, dein*, euch, euer, eure*",
  // "Sie" differs from "sie" only by its capital: see `plainWords`.
  respectful: "SIE, (?:können|könnten|würden|haben) sie (?:mir|mich|uns|bitte)",
  good: "toll*, super, großartig*, wunderbar*, perfekt, ausgezeichnet*, hervorragend*, klasse$, prima, zufrieden, begeistert, ich liebe, gut gemacht, freue mich",
  bad: `schrecklich*, furchtbar*, hasse, enttäusch*, ärger*, verärgert, wütend, sauer, nutzlos*, inakzeptabel, unverschämt*, frechheit, katastroph*,
    nerv(?:t|ig)*, genervt, unzufrieden, mies*, abzocke, nase voll, gefällt mir (?:gar )?nicht`,
  not: "nicht, nie, kein*",
  agrees:
    "^(?:ja|genau|stimmt|richtig|klar|okay|ok|einverstanden)$, (?:hast|haben SIE|SIE haben|haben) (?:völlig )?recht, stimme (?:dir |SIE )?(?:voll )?zu, gute idee, klingt gut, das stimmt$",
  disagrees:
    "^(?:nein|nö|nee|falsch)$, stimmt (?:so )?nicht, nicht einverstanden, stimme (?:* )?nicht zu, das ist falsch, sehe (?:ich|das) anders, auf keinen fall, anderer meinung, irrst",
  complains: `beschwer(?:de|en), reklam*, inakzeptabel, immer noch (?:nicht|kein*), (?:funktioniert|geht) (?:einfach )?nicht, warte (?:schon )?seit, kaputt,
    (?:doppelt|zweimal) (?:abgebucht|berechnet|belastet), niemand (?:antwortet|meldet), stürzt, frechheit, dritten? mal`,
  offers:
    "(?:kann ich|ich kann) (?:dir|SIE|euch) (?:* )?helfen, (?:ich helfe|helfe ich), ich (?:empfehle|schlage vor), soll ich (?:dir|SIE), das hilft (?:dir|SIE)",
};
