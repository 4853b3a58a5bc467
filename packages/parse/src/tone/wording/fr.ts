import type { Wording } from "./wording.js";

export const fr: Wording = {
  please: `s'il (?:te|vous) pla[iî]t, svp, stp, (?:peux|pourrais) tu, (?:pouvez|pourriez) vous, ^(?:est ce que )?(?:tu peux|vous pouvez|tu pourrais|vous pourriez),
    veuillez, merci de (?:bien|me|nous), je vous prie, serait il possible, (?:puis|pourrais) je, auriez vous`,
  thanks: "merci, remercie*, reconnaissant*",
  courteous:
    "pardon, désolée?, excuse[sz]?, cordialement, salutations, madame, monsieur, je voudrais, j'aimerais, souhaiterais, bonne journée",
  wish: "je (?:veux|voudrais|souhaite*), j'aimerais, j'ai besoin, il me faut, j'exige",
  greeting: "bonjour, bonsoir, salut, coucou, allô",
  asks: `^(?:à |de |dans |pour )?(?:quel(?:le)?s?|quand|comment|pourquoi|combien|qui|que|quoi), ^où, (?:qu')?est ce, y a t il, c'est quoi,
    ^* (?:t )?(?:il|elle), ^(?:ai|dois|suis) je, ^(?:as|es) tu, ^(?:avez|êtes) vous`,
  orders: "^(?:dis|dites|donne|donnez|montre|montrez|rappelle|rappelez) moi",
  tells: "^(?:je|j'ai|mon|ma|mes|le|la|les|c'est|ça|ce|cette|il|elle|ils|nous|on|votre|hier|personne)",
  rude: `idiot*, imbécile*, stupide*, débile*, abruti*, connard*, cons?, conneries?, merde, merdique, putain, bordel, ta gueule, tais toi,
    incompétent*, incapables, (?:es|êtes|c'est|t'es) (?:vraiment )?nul*, fou(?:s|tez) de, foutre, fait chier, bon à rien`,
  hedged: `peut être, si possible, serait il possible, je me demandais, éventuellement, par hasard, si (?:ça|cela) ne (?:te|vous) dérange,
    quand (?:tu auras|vous aurez), rien ne presse, auriez vous`,
  urgent: "tout de suite, immédiatement, maintenant ?!, sur le champ, j'exige, dépêche*",
  formal:
    "madame, monsieur, cordialement, veuillez, je vous prie, salutations, par la présente, ci joint, je me permets",
  casual: "salut, coucou, mdr, ptdr, lol, ouais, stp, mec, truc, putain, merde, chui, ouf",
  familiar: "tu, te, toi, tes, ta, (?<!(?:le|un|du|ce) )ton, t'(?:as|ai|en|est|aime*|inquiète*|avais|étais), tiens?$",
  respectful: "(?<!rendez )vous, votre, vos, vôtres?, (?!chez |assez |nez |rez )*ez",
  good: "j'adore, génial*, excellent*, parfait, super$, formidable, magnifique, merveilleu*, ravie?, contente?, satisfaite?, bravo, bon travail",
  bad: `horrible, nul(?:le)?(?! part), déteste, déçue?s?, décevant*, inadmissible, inacceptable, marre, furieu*, énerv*, en colère, honte*,
    lamentable, scandaleu*, arnaque, catastroph*, pire, inutile, n'aime pas`,
  not: "pas, jamais, plus, peu",
  agrees:
    "^(?:oui|ouais|exactement|absolument|tout à fait|bien sûr|ok)$, (?<!pas (?:du tout )?)d'accord, (?:as|avez) raison, bonne idée, ça marche$, ça me va",
  disagrees:
    "^non$, pas (?:du tout )?d'accord, (?:as|avez) tort, c'est faux, pas (?:vrai|ça|ce que), je ne (?:pense|crois) pas$, ^pas du tout, hors de question, trompe[sz]",
  complains: `réclamation, plainte, plaindre, inadmissible, inacceptable, toujours (?:pas|rien), ne (?:marche|fonctionne) (?:pas|plus), j'attends depuis,
    (?:débité|facturé|prélevé)* deux fois, personne ne, arrivé* (?:cassé|abîmé)*, marre, troisième fois`,
  offers:
    "(?:je peux|puis je) (?:vous aider|t'aider), je (?:te|vous) (?:conseille|recommande|suggère), (?:veux tu|voulez vous) que je, n'hésite* pas, avec plaisir",
};
